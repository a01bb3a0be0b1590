package store

import (
	"context"
	"errors"
)

// Sweep removes what is no longer of use: expired logins, old events, schemas
// that no dictionary has, the tables of loads that were killed, and the derived
// tables of generations that were replaced an hour ago, which no reader can
// still be using.
func (s *Store) Sweep(ctx context.Context) error {
	err := s.exec(ctx, `
		DELETE FROM credentials WHERE expires_at < now();
		DELETE FROM schemas s WHERE added_at < now() - interval '1 day'
			AND NOT EXISTS (SELECT FROM generations WHERE (settings #>> '{schema,id}')::bigint = s.id);
		DELETE FROM events WHERE at < now() - interval '1 day' AND id < (SELECT max(id) FROM events)`)
	if err != nil {
		return err
	}
	ids, err := all(ctx, s.db, single[int64], `
		SELECT id FROM generations
		WHERE state = 'loading' AND pg_try_advisory_xact_lock($1, id::int) OR state = 'retired' AND since < now() - interval '1 hour'`,
		generationLock)
	for _, id := range ids {
		err = errors.Join(err, s.dropUnused(ctx, id))
	}
	return err
}

// dropUnused drops all of a generation that was never used, and the derived
// tables of a retired one. It leaves a live one alone.
func (s *Store) dropUnused(ctx context.Context, generation int64) error {
	return s.Transact(ctx, func(tx *Store) error {
		state, _, err := first(ctx, tx.db, single[string], `SELECT state FROM generations WHERE id = $1 FOR UPDATE`, generation)
		tables, record := allTables, `DELETE FROM generations WHERE id = $1`
		if state == "retired" {
			tables, record = derivedTables, `UPDATE generations SET state = 'archived' WHERE id = $1`
		} else if state != "loading" {
			return err
		}
		// Behind a backup, it is better to give up and try again later.
		script := `SET LOCAL lock_timeout = '2s';`
		for _, table := range tables {
			script += `DROP TABLE IF EXISTS {` + table + `};`
		}
		if err := (&Tables{Store: tx, generation: generation}).run(ctx, script); err != nil {
			return err
		}
		return tx.exec(ctx, record, generation)
	})
}
