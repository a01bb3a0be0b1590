package store

import (
	"context"

	"github.com/lexarium/lexarium/lexicon"
)

// FieldPaths gives the paths at which entries have had values.
func (t *Tables) FieldPaths(ctx context.Context) ([]string, error) {
	return all(ctx, t.db, single[string], t.sql(`SELECT DISTINCT replace(path, $1, '') FROM {paths} WHERE path NOT LIKE '%/' ORDER BY 1`), lexicon.HasText)
}

// FieldsOf gives, by key, the values that entries have at those paths.
func (t *Tables) FieldsOf(ctx context.Context, keys, paths []string) (map[string][]lexicon.Field, error) {
	type row struct {
		lexicon.Field
		key string
	}
	// An entry's rows are written together, in the order of its XML.
	rows, err := all(ctx, t.db, func(r *row) []any { return []any{&r.key, &r.Path, &r.Value} }, t.sql(`
		SELECT e.key, replace(p.path, $3, ''), coalesce(f.written, f.folded)
		FROM {entries} e JOIN {fields} f ON f.entry = e.id JOIN {paths} p ON p.id = f.path
		WHERE e.key = ANY($1) AND replace(p.path, $3, '') = ANY($2) AND f.folded <> '' ORDER BY f.ctid`), keys, paths, lexicon.HasText)
	fields := map[string][]lexicon.Field{}
	for _, r := range rows {
		fields[r.key] = append(fields[r.key], r.Field)
	}
	return fields, err
}
