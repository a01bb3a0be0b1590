package store

import (
	"context"
	"maps"
	"slices"
)

// AddSchema stores the files of a schema, and gives its ID.
func (s *Store) AddSchema(ctx context.Context, login, main string, files map[string][]byte) (id int64, err error) {
	names := slices.Sorted(maps.Keys(files))
	contents := make([][]byte, len(names))
	for i, name := range names {
		contents[i] = append([]byte{}, files[name]...) // nil would be null
	}
	err = s.db.QueryRow(ctx, `
		WITH added AS (INSERT INTO schemas (main, added_by) VALUES ($1, $4) RETURNING id),
		     files AS (INSERT INTO schema_files SELECT id, f.* FROM added, unnest($2::text[], $3::bytea[]) f)
		SELECT id FROM added`, main, names, contents, login).Scan(&id)
	return id, explain(err)
}

// Schema gives the files of a schema.
func (s *Store) Schema(ctx context.Context, id int64) (main string, files map[string][]byte, err error) {
	type file struct {
		name    string
		content []byte
	}
	found, err := all(ctx, s.db, func(f *file) []any { return []any{&main, &f.name, &f.content} },
		`SELECT main, name, content FROM schemas JOIN schema_files ON schema_id = id WHERE id = $1`, id)
	files = map[string][]byte{}
	for _, f := range found {
		files[f.name] = f.content
	}
	return main, files, err
}

// SchemaOf gives the main file of a schema, if that user added it.
func (s *Store) SchemaOf(ctx context.Context, login string, id int64) (string, bool, error) {
	return first(ctx, s.db, single[string], `SELECT main FROM schemas WHERE id = $1 AND added_by = $2`, id, login)
}

// ClearFlags makes all entries count as valid.
func (t *Tables) ClearFlags(ctx context.Context) error { return t.run(ctx, `DELETE FROM {invalid}`) }

// InvalidAfter gives the next entries that are flagged as invalid, in the order of their IDs.
func (t *Tables) InvalidAfter(ctx context.Context, id, limit int) ([]Entry, error) {
	return t.entries(ctx, `WHERE id IN (SELECT entry FROM {invalid} WHERE entry > $1 ORDER BY entry LIMIT $2) ORDER BY id`, id, limit)
}
