package store

import (
	"context"

	"github.com/lexarium/lexarium/lexicon"
)

// LinkTallies counts, for up to sample links of each type, the links that come
// back from their targets. The commonest type is first.
func (t *Tables) LinkTallies(ctx context.Context, sample int) ([]lexicon.LinkTally, error) {
	fields := func(tally *lexicon.LinkTally) []any { return []any{&tally.Type, &tally.Links, &tally.Back} }
	return all(ctx, t.db, fields, t.sql(`
		WITH types AS (
			SELECT type, count(*) AS total FROM {links} WHERE role <> $1 AND type <> '' GROUP BY type
		), picked AS MATERIALIZED (
			SELECT row_number() OVER () AS n, l.type, l.entry, `+holderOf("l.target")+` AS holder
			FROM {links} l JOIN types USING (type) WHERE l.role <> $1 AND abs(hashint8(l.entry)::bigint) % (total / $2 + 1) = 0
		), back AS (
			SELECT p.type, b.type AS name, count(DISTINCT p.n) AS links
			FROM picked p JOIN {entries} e ON e.id = p.entry, LATERAL (
				SELECT type FROM {links} l WHERE l.entry = p.holder
				AND (l.target = e.key OR l.role = $3 AND EXISTS (SELECT FROM {anchors} WHERE anchor = l.target AND entry = e.id)) OFFSET 0) b
			GROUP BY p.type, b.type
		)
		SELECT type, (SELECT count(holder) FROM picked WHERE type = types.type),
		       (SELECT coalesce(jsonb_object_agg(name, links), '{}') FROM back WHERE type = types.type)
		FROM types ORDER BY total DESC, type`), lexicon.PartOf, sample, lexicon.Loose)
}
