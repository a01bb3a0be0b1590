package store

import (
	"context"

	"github.com/lexarium/lexarium/lexicon"
)

// Listed gives the entries that lists show, in their order.
func (t *Tables) Listed(ctx context.Context) (numbers []lexicon.Number, err error) {
	err = t.db.QueryRow(ctx, t.sql(`SELECT ARRAY(SELECT entry FROM `+listed+` l ORDER BY sort, entry)`)).Scan(&numbers)
	return numbers, err
}

const resolvedLinks = `SELECT l.type, l.entry, e.id FROM {links} l JOIN {entries} e ON e.key = l.target WHERE l.role <> $1`

// NumberedLinks gives the links between entries, by their type.
func (t *Tables) NumberedLinks(ctx context.Context) (map[string][]lexicon.Edge, error) {
	return t.edges(ctx, resolvedLinks)
}

// NumberedLinksAt is like [Tables.NumberedLinks] for the links from and to some entries. Those
// between two of them come twice.
func (t *Tables) NumberedLinksAt(ctx context.Context, numbers []lexicon.Number) (map[string][]lexicon.Edge, error) {
	return t.edges(ctx, resolvedLinks+` AND l.entry = ANY($2) UNION ALL `+resolvedLinks+` AND e.id = ANY($2)`, numbers)
}

func (t *Tables) edges(ctx context.Context, links string, args ...any) (map[string][]lexicon.Edge, error) {
	type ends struct {
		typ      string
		from, to []lexicon.Number
	}
	types, err := all(ctx, t.db, func(e *ends) []any { return []any{&e.typ, &e.from, &e.to} },
		t.sql(`SELECT type, array_agg(entry), array_agg(id) FROM (`+links+`) l GROUP BY type`), append([]any{lexicon.PartOf}, args...)...)
	edges := make(map[string][]lexicon.Edge, len(types))
	for _, e := range types {
		list := make([]lexicon.Edge, len(e.from))
		for i := range list {
			list[i] = lexicon.Edge{From: e.from[i], To: e.to[i]}
		}
		edges[e.typ] = list
	}
	return edges, err
}

// ChangedSince gives the entries that were written after the change with that ID, and still exist.
func (t *Tables) ChangedSince(ctx context.Context, change int64) ([]lexicon.Number, error) {
	return all(ctx, t.db, single[lexicon.Number], t.sql(`
		SELECT id FROM {entries} WHERE key = ANY(ARRAY(SELECT key FROM changes WHERE dictionary_id = $1 AND id > $2))`), t.dictionary, change)
}

// Number gives the number of the entry with a key.
func (t *Tables) Number(ctx context.Context, key string) (lexicon.Number, bool, error) {
	return first(ctx, t.db, single[lexicon.Number], t.sql(`SELECT id FROM {entries} WHERE key = $1`), key)
}

// NumberedHits is like [Tables.Hits] for entries that are given by number.
func (t *Tables) NumberedHits(ctx context.Context, numbers []lexicon.Number) (map[lexicon.Number]lexicon.Hit, error) {
	type numbered struct {
		lexicon.Hit
		number lexicon.Number
	}
	hits, err := all(ctx, t.db, func(h *numbered) []any { return append(hitFields(&h.Hit), &h.number) }, t.sql(`
		SELECT key, headwords, summary, id FROM {entries} JOIN {listing} ON entry = id WHERE id = ANY($1) AND entry = ANY($1)`), numbers)
	byNumber := make(map[lexicon.Number]lexicon.Hit, len(hits))
	for _, hit := range hits {
		byNumber[hit.number] = hit.Hit
	}
	return byNumber, err
}
