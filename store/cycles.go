package store

import (
	"context"

	"github.com/lexarium/lexarium/internal/cycles"
	"github.com/lexarium/lexarium/lexicon"
)

func edgeFields(e *cycles.Edge) []any { return []any{&e.From, &e.To} }

// EdgesAt gives the steps of the hierarchy that begin or end at those entries,
// each from the lower key to the higher.
func (t *Tables) EdgesAt(ctx context.Context, keys []string) ([]cycles.Edge, error) {
	return all(ctx, t.db, edgeFields, t.sql(`
		SELECT start.key, n.key FROM {entries} start, LATERAL `+step("start", lexicon.Broader, lexicon.Narrower)+` n WHERE start.key = ANY($1)
		UNION
		SELECT n.key, start.key FROM {entries} start, LATERAL `+step("start", lexicon.Narrower, lexicon.Broader)+` n WHERE start.key = ANY($1)
		ORDER BY 1, 2`), keys)
}

// EdgesAbove gives all the steps of the hierarchy that lead up from those entries.
func (t *Tables) EdgesAbove(ctx context.Context, keys []string) ([]cycles.Edge, error) {
	up := step("reached", lexicon.Broader, lexicon.Narrower)
	return all(ctx, t.db, edgeFields, t.sql(`
		WITH RECURSIVE reached AS (
			SELECT id, key FROM {entries} WHERE key = ANY($1)
			UNION
			SELECT n.id, n.key FROM reached, LATERAL `+up+` n
		)
		SELECT reached.key, n.key FROM reached, LATERAL `+up+` n ORDER BY 1, 2`), keys)
}
