package store

import (
	"context"

	"github.com/jackc/pgx/v5"

	"github.com/lexarium/lexarium/lexicon"
)

// Changeset is the record that the changes of one transaction share.
type Changeset struct {
	ID     int64
	UUID   string
	Author string
}

// AddChangeset begins a changeset in the journal.
func (s *Store) AddChangeset(ctx context.Context, author, comment string) (Changeset, error) {
	c := Changeset{Author: author}
	// The clock, unlike now(), is read after the wait for the turn to write.
	err := s.db.QueryRow(ctx, `INSERT INTO changesets (author, comment, at) VALUES ($1, $2, clock_timestamp()) RETURNING id, uuid::text`,
		author, comment).Scan(&c.ID, &c.UUID)
	return c, explain(err)
}

// Step takes one entry from Old to New. Old is nil for a new entry, and New for
// a deleted one.
type Step struct {
	Action   lexicon.Action
	Title    string
	Old, New *Entry
}

// Write stores the steps and their journal. It sets the ID and the version of
// each New.
func (t *Tables) Write(ctx context.Context, c Changeset, steps []Step) error {
	if err := t.number(ctx, steps); err != nil {
		return err
	}
	var batch pgx.Batch
	write, journal := t.sql(writeEntry), journalStep
	for _, step := range steps {
		old, now := step.Old, step.New
		if now == nil {
			batch.Queue(t.sql(`DELETE FROM {entries} WHERE id = $1`), old.ID)
		} else {
			batch.Queue(write, now.columns(&c.Author)...)
		}
		batch.Queue(journal, append([]any{c.ID, t.dictionary, step.Action, step.Title}, step.columns()...)...)
	}
	return t.db.SendBatch(ctx, &batch).Close()
}

// Fill stores entries as the load of their generation would have: at version 1,
// and with no journal. It sets the ID of each New.
func (t *Tables) Fill(ctx context.Context, steps []Step) error {
	if err := t.number(ctx, steps); err != nil {
		return err
	}
	var batch pgx.Batch
	write := t.sql(writeEntry)
	for _, step := range steps {
		step.New.Version = 1
		batch.Queue(write, step.New.columns(nil)...)
	}
	return t.db.SendBatch(ctx, &batch).Close()
}

func (e *Entry) columns(author *string) []any {
	return []any{e.ID, e.Key, e.Derived, e.Version, e.Element, e.Container, e.Position, e.Lead, e.XML, e.Trail, author}
}

const (
	writeEntry = `
		INSERT INTO {entries} (id, key, derived, version, element, container, position, lead, xml, trail, changed_by, changed_at)
		VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11, CASE WHEN $11::text IS NOT NULL THEN now() END)
		ON CONFLICT (id) DO UPDATE SET key = $2, derived = $3, version = $4, xml = $9, changed_by = $11, changed_at = excluded.changed_at`
	journalStep = `
		INSERT INTO changes (changeset_id, dictionary_id, action, title, key, version, xml, place, old_key, old_version, old_xml, old_place, old_hash)
		VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11, $12, sha256(convert_to($11, 'UTF8')))`
)

func (s Step) columns() []any {
	state := func(e *Entry) []any {
		if e == nil {
			return make([]any, 4)
		}
		return []any{e.Key, e.Version, e.XML, e.Place}
	}
	now := state(s.New)
	if s.New == nil {
		now[0], now[1] = s.Old.Key, s.Old.Version+1
	}
	return append(now, state(s.Old)...)
}

// lastVersion is SQL for the highest version that a key has had in the journal
// of dictionary $1, or 0.
func lastVersion(key string) string {
	return `coalesce(greatest(
		(SELECT version FROM changes WHERE dictionary_id = $1 AND key = ` + key + ` ORDER BY id DESC LIMIT 1),
		(SELECT max(old_version) FROM changes WHERE dictionary_id = $1 AND old_key = ` + key + ` AND old_key <> key)), 0)`
}

// number gives out IDs and versions. A key that was used before counts on from
// there, so that a version read before a deletion cannot match after it.
func (t *Tables) number(ctx context.Context, steps []Step) error {
	var arrivals []*Entry
	var keys []string
	for _, step := range steps {
		if step.New == nil {
			continue
		}
		step.New.ID, step.New.Version = 0, 1
		if step.Old != nil {
			step.New.ID, step.New.Version = step.Old.ID, step.Old.Version+1
		}
		if step.Old == nil || step.Old.Key != step.New.Key {
			arrivals, keys = append(arrivals, step.New), append(keys, step.New.Key)
		}
	}
	if len(keys) == 0 {
		return nil
	}
	var lastID int
	var versions []int
	err := t.db.QueryRow(ctx, t.sql(`
		SELECT (SELECT coalesce(max(id), 0) FROM {entries}),
		       ARRAY(SELECT `+lastVersion(`k.key COLLATE "C"`)+` FROM unnest($2::text[]) WITH ORDINALITY k(key, n) ORDER BY n)`),
		t.dictionary, keys).Scan(&lastID, &versions)
	if err != nil {
		return err
	}
	for i, entry := range arrivals {
		if entry.Version = max(entry.Version, versions[i]+1); entry.ID == 0 {
			entry.ID = lastID + 1 + i
		}
	}
	return nil
}
