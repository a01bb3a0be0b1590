package store

import (
	"context"

	"github.com/lexarium/lexarium/lexicon"
)

// DerivedAfter gives the next entries whose key is not the one in their XML, in the order of their IDs.
func (t *Tables) DerivedAfter(ctx context.Context, id, limit int) ([]Entry, error) {
	return t.entries(ctx, `WHERE derived AND id > $1 ORDER BY id LIMIT $2`, id, limit)
}

// SharedID is an id inside the entry with the key Key that Holder has too, or has as its key.
type SharedID struct{ ID, Key, Holder string }

// SharedIDs gives the ids inside entries that are not unique, but for their first use.
func (t *Tables) SharedIDs(ctx context.Context) ([]SharedID, error) {
	return all(ctx, t.db, func(s *SharedID) []any { return []any{&s.ID, &s.Key, &s.Holder} }, t.sql(`
		SELECT a.anchor, e.key, coalesce(keyed.key, (SELECT key FROM {entries} WHERE id = a.first))
		FROM (SELECT *, row_number() OVER same AS n, first_value(entry) OVER same AS first
		      FROM {anchors} WINDOW same AS (PARTITION BY anchor ORDER BY entry)) a
		JOIN {entries} e ON e.id = a.entry LEFT JOIN {entries} keyed ON keyed.key = a.anchor AND NOT keyed.derived
		WHERE a.n > 1 OR keyed.id IS NOT NULL ORDER BY e.id, a.anchor`))
}

// MayDangle gives the IDs of the entries with a link to a key that no entry
// has, or with any link to one of those other dictionaries. Loose links count if asked for.
func (t *Tables) MayDangle(ctx context.Context, others []string, loose bool) ([]int, error) {
	return all(ctx, t.db, single[int], t.sql(`
		SELECT entry FROM {links} l WHERE (role <> $1 OR $3)
		AND NOT EXISTS (SELECT FROM {entries} WHERE key = l.target) AND NOT EXISTS (SELECT FROM {anchors} WHERE anchor = l.target)
		UNION SELECT entry FROM {outlinks} WHERE dictionary = ANY($2) ORDER BY entry`), lexicon.Loose, others, loose)
}

// IDsBetweenEntries gives the ids in the rest of the file, such as its header.
func (t *Tables) IDsBetweenEntries(ctx context.Context) ([]string, error) {
	return all(ctx, t.db, single[string], t.sql(`
		SELECT found[1] FROM {gaps}, regexp_matches(xml, '[\s:]id\s*=\s*["'']([^"'']+)', 'g') found`))
}
