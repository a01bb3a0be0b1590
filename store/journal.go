package store

import (
	"context"
	"math"

	"github.com/lexarium/lexarium/lexicon"
)

// Revision is a version of an entry with the place that it had.
type Revision struct {
	lexicon.Revision
	Place Place
}

// Change is a row of the journal. Old has no version for a new entry.
type Change struct {
	Revision
	ID         int64
	Dictionary string
	Old        lexicon.Entry
	oldPlace   Place
}

const selectChanges = `
	SELECT c.id, d.code, s.uuid::text, s.author, s.at, s.comment, c.action, c.title,
	       c.key, c.version, coalesce(c.xml, ''), coalesce(c.place, '{}'),
	       coalesce(c.old_key, ''), coalesce(c.old_version, 0), coalesce(c.old_xml, ''), coalesce(c.old_place, '{}')
	FROM changes c JOIN changesets s ON s.id = c.changeset_id JOIN dictionaries d ON d.id = c.dictionary_id `

func changeFields(c *Change) []any {
	return []any{
		&c.ID, &c.Dictionary, &c.Changeset, &c.User, &c.At, &c.Comment, &c.Action, &c.Title,
		&c.Key, &c.Version, &c.XML, &c.Place, &c.Old.Key, &c.Old.Version, &c.Old.XML, &c.oldPlace,
	}
}

// Changes gives the changes of a changeset, in order.
func (s *Store) Changes(ctx context.Context, uuid string) ([]Change, error) {
	return all(ctx, s.db, changeFields, selectChanges+`WHERE s.uuid = $1 ORDER BY c.id`, uuid)
}

// ChangedAmong gives those of the keys that the journal has after the change with that ID.
func (t *Tables) ChangedAmong(ctx context.Context, change int64, keys []string) ([]string, error) {
	return all(ctx, t.db, single[string], `SELECT DISTINCT key FROM changes WHERE dictionary_id = $1 AND key = ANY($2) AND id > $3`, t.dictionary, keys, change)
}

// History gives the versions of an entry, newest first, back through the keys
// that it had before. It is empty for a key that no entry has had.
func (t *Tables) History(ctx context.Context, key string) ([]Revision, error) {
	changes, err := t.changesOf(ctx, key, math.MaxInt64)
	if err != nil {
		return nil, err
	}
	var history []Revision
	var imported Entry
	for _, change := range changes {
		history, imported = append(history, change.Revision), Entry{Entry: change.Old, Place: change.oldPlace}
	}
	if len(changes) == 0 {
		if imported, err = t.neverChanged(ctx, key); err != nil {
			return nil, err
		}
	}
	if imported.Version == 0 {
		return history, nil
	}
	oldest, err := t.firstImport(ctx, imported)
	return append(history, oldest), err
}

func (t *Tables) changesOf(ctx context.Context, key string, before int64) ([]Change, error) {
	changes, err := all(ctx, t.db, changeFields,
		selectChanges+`WHERE c.dictionary_id = $1 AND c.key = $2 AND c.id < $3 ORDER BY c.id DESC`, t.dictionary, key, before)
	for i, change := range changes {
		if change.Old.Key != "" && change.Old.Key != key {
			earlier, err := t.changesOf(ctx, change.Old.Key, change.ID)
			return append(changes[:i+1], earlier...), err
		}
	}
	return changes, err
}

func (t *Tables) neverChanged(ctx context.Context, key string) (Entry, error) {
	entries, err := t.Entries(ctx, key)
	return entries[key], err
}

// firstImport gives the revision that the dictionary's first import made, for
// which the journal has no row of its own.
func (t *Tables) firstImport(ctx context.Context, entry Entry) (Revision, error) {
	r := Revision{Revision: lexicon.Revision{Entry: entry.Entry, Action: lexicon.Import}, Place: entry.Place}
	err := t.db.QueryRow(ctx, `
		SELECT uuid::text, author, at, comment FROM switches JOIN changesets ON id = changeset_id
		WHERE dictionary_id = $1 AND old_generation_id IS NULL`, t.dictionary).Scan(&r.Changeset, &r.User, &r.At, &r.Comment)
	return r, err
}

// Deletions gives the latest deletions of entries that have not come back,
// from the one before the change with that ID; 0 begins with the newest.
func (t *Tables) Deletions(ctx context.Context, before int64, limit int) ([]Change, error) {
	return all(ctx, t.db, changeFields, t.sql(selectChanges+`
		WHERE c.dictionary_id = $1 AND c.xml IS NULL AND ($2::bigint = 0 OR c.id < $2)
		  AND NOT EXISTS (SELECT FROM changes later WHERE later.dictionary_id = $1 AND later.key = c.key AND later.id > c.id)
		ORDER BY c.id DESC LIMIT $3`), t.dictionary, before, limit)
}

// LastChange gives the ID of the dictionary's newest change, or 0.
func (t *Tables) LastChange(ctx context.Context) (id int64, err error) {
	err = t.db.QueryRow(ctx, `SELECT coalesce(max(id), 0) FROM changes WHERE dictionary_id = $1`, t.dictionary).Scan(&id)
	return id, err
}

// Successor gives the key that the entry with this one was last given instead.
func (t *Tables) Successor(ctx context.Context, key string) (string, bool, error) {
	return first(ctx, t.db, single[string], `
		SELECT key FROM changes c WHERE dictionary_id = $1 AND old_key = $2 AND old_key <> key
		  AND NOT EXISTS (SELECT FROM changes later WHERE later.dictionary_id = $1 AND later.key = $2 AND later.id > c.id)
		ORDER BY id DESC LIMIT 1`, t.dictionary, key)
}
