package store

import (
	"context"
	"slices"
	"strings"

	"github.com/lexarium/lexarium/lexicon"
)

// pathsHolding finds a field as a query does.
func (t *Tables) pathsHolding(ctx context.Context, field string, aliases map[string]string) ([]int64, error) {
	paths, err := t.paths(ctx)
	ids := paths.holding(field)
	if meaning, ok := aliases[field]; ok && len(ids) == 0 {
		ids = paths.holding(meaning)
	}
	return ids, err
}

// FieldNames gives the fields that have had a value, as dotted paths below the entry element.
func (t *Tables) FieldNames(ctx context.Context) (names []string, err error) {
	paths, err := t.paths(ctx)
	for _, path := range paths {
		if len(path.steps) > 1 && !slices.Contains(path.steps, "") {
			names = append(names, strings.ReplaceAll(strings.Join(path.steps[1:], "."), lexicon.HasText, ""))
		}
	}
	slices.Sort(names)
	return slices.Compact(names), err
}

// Occurrences gives all the values of a field, in no order. Like a query, it
// does not tell apart those that differ in letter case.
func (t *Tables) Occurrences(ctx context.Context, field string, aliases map[string]string) ([]lexicon.Occurrence, error) {
	paths, err := t.pathsHolding(ctx, field, aliases)
	if err != nil {
		return nil, err
	}
	return all(ctx, t.db, func(o *lexicon.Occurrence) []any { return []any{&o.Value, &o.Entries} }, t.sql(`
		SELECT max(coalesce(written, folded) COLLATE "C"), count(DISTINCT entry) FROM {fields}
		WHERE path = ANY($1) AND folded <> '' GROUP BY folded`), paths)
}

// Groups parts the listed entries by their value of a field: the least, if they have several.
func (t *Tables) Groups(ctx context.Context, field string, aliases map[string]string) ([]lexicon.Group, error) {
	paths, err := t.pathsHolding(ctx, field, aliases)
	if err != nil {
		return nil, err
	}
	return all(ctx, t.db, func(g *lexicon.Group) []any { return []any{&g.Value, &g.Entries, &g.Headwords} }, t.sql(`
		SELECT coalesce(f.value, ''), array_agg(l.entry), sum(cardinality(string_to_array(l.headwords, $2)))
		FROM `+listed+` l LEFT JOIN (SELECT entry, min(folded) AS value FROM {fields} WHERE path = ANY($1) GROUP BY entry) f USING (entry)
		GROUP BY 1 ORDER BY 1`), paths, headwordSeparator)
}
