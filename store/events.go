package store

import (
	"context"
	"time"

	"github.com/jackc/pgx/v5"

	"github.com/lexarium/lexarium/lexicon"
)

const eventChannel = "lexarium_events"

// Announce records events, which servers hear of when the transaction commits.
// It should be the transaction's last step: others wait from here to the commit,
// so that IDs rise in the order of commits and no reader can pass one by.
func (s *Store) Announce(ctx context.Context, events ...lexicon.Event) error {
	if len(events) == 0 {
		return nil
	}
	var batch pgx.Batch // one transaction, if this is in none
	batch.Queue(`SELECT pg_advisory_xact_lock($1, 0), pg_notify($2, '')`, eventLock, eventChannel)
	for _, e := range events {
		batch.Queue(`INSERT INTO events (type, dictionary, key, login, version) VALUES ($1, $2, $3, $4, $5)`,
			e.Type, e.Dictionary, e.Key, e.User, e.Version)
	}
	return s.db.SendBatch(ctx, &batch).Close()
}

// Events gives the next events after an ID.
func (s *Store) Events(ctx context.Context, after int64, limit int) ([]lexicon.Event, error) {
	return all(ctx, s.db, func(e *lexicon.Event) []any { return []any{&e.ID, &e.Type, &e.Dictionary, &e.Key, &e.User, &e.Version} },
		`SELECT id, type, dictionary, key, login, version FROM events WHERE id > $1 ORDER BY id LIMIT $2`, after, limit)
}

// EventRange gives the IDs of the oldest and the newest event that are kept, or zeros.
func (s *Store) EventRange(ctx context.Context) (oldest, newest int64, err error) {
	err = s.db.QueryRow(ctx, `SELECT coalesce(min(id), 0), coalesce(max(id), 0) FROM events`).Scan(&oldest, &newest)
	return oldest, newest, err
}

// quietCheck is how long Listen waits before it checks that silence is not a
// dead connection.
const quietCheck = 20 * time.Second

// Listen calls wake once it is listening, and then whenever there may be new
// events. It returns when wake fails, the connection breaks or ctx ends.
func (s *Store) Listen(ctx context.Context, wake func() error) error {
	conn, err := s.connect(ctx)
	if err != nil {
		return err
	}
	defer conn.Close(context.WithoutCancel(ctx))
	if _, err := conn.Exec(ctx, `LISTEN `+eventChannel); err != nil {
		return err
	}
	for err == nil {
		if err = wake(); err == nil {
			err = awaitNotification(ctx, conn)
		}
	}
	return err
}

func awaitNotification(ctx context.Context, conn *pgx.Conn) error {
	quiet, cancel := context.WithTimeout(ctx, quietCheck)
	defer cancel()
	if _, err := conn.WaitForNotification(quiet); err == nil || quiet.Err() == nil {
		return err
	}
	check, cancel := context.WithTimeout(ctx, quietCheck)
	defer cancel()
	return conn.Ping(check)
}
