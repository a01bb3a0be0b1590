package store

import (
	"context"
	"strconv"

	"github.com/lexarium/lexarium/lexicon"
)

func hitFields(h *lexicon.Hit) []any {
	return []any{&h.Key, (*packedHeadwords)(&h.Headwords), &h.Summary}
}

// Hits gives, by key, how lists show those entries. Missing ones are left out.
func (t *Tables) Hits(ctx context.Context, keys []string) (map[string]lexicon.Hit, error) {
	hits, err := all(ctx, t.db, hitFields, t.sql(`
		SELECT key, headwords, coalesce(summary, '') FROM {entries} LEFT JOIN {listing} ON entry = id WHERE key = ANY($1)`), keys)
	byKey := make(map[string]lexicon.Hit, len(hits))
	for _, hit := range hits {
		byKey[hit.Key] = hit
	}
	return byKey, err
}

func neighbourFields(n *lexicon.Neighbour) []any {
	return append(hitFields(&n.Hit), &n.Type, &n.Role, &n.Missing)
}

// holderOf is SQL for the ID of the entry that has a target as its key or anchor, or null.
func holderOf(target string) string {
	return `coalesce((SELECT id FROM {entries} WHERE key = ` + target + `), (SELECT min(entry) FROM {anchors} WHERE anchor = ` + target + `))`
}

// linksTo is SQL for the links to a key, and those of other entries to its entry's anchors.
func linksTo(key string) string {
	return `(
		SELECT * FROM {links} WHERE target = ` + key + `
		UNION ALL
		SELECT l.* FROM {entries} e JOIN {anchors} a ON a.entry = e.id JOIN {links} l ON l.target = a.anchor
		WHERE e.key = ` + key + ` AND l.entry <> e.id AND a.anchor <> e.key)`
}

// LinksFrom gives where the links of an entry lead.
func (t *Tables) LinksFrom(ctx context.Context, key string) ([]lexicon.Neighbour, error) {
	return all(ctx, t.db, neighbourFields, t.sql(`
		SELECT coalesce(e.key, l.target), s.headwords, coalesce(s.summary, ''), l.type, l.role, e.id IS NULL
		FROM {entries} source JOIN {links} l ON l.entry = source.id
		LEFT JOIN {entries} e ON e.id = `+holderOf("l.target")+` LEFT JOIN {listing} s ON s.entry = e.id
		WHERE source.key = $1 AND (e.id <> source.id OR l.role <> $2) ORDER BY l.type, s.sort`), key, lexicon.Loose)
}

// LinksTo gives the entries that link to a key, or into its entry.
func (t *Tables) LinksTo(ctx context.Context, key string) ([]lexicon.Neighbour, error) {
	return all(ctx, t.db, neighbourFields, t.sql(`
		SELECT e.key, s.headwords, coalesce(s.summary, ''), l.type, l.role, false
		FROM `+linksTo("$1")+` l JOIN {entries} e ON e.id = l.entry LEFT JOIN {listing} s ON s.entry = e.id
		ORDER BY l.type, s.sort, e.id`), key)
}

// Link leads from the entry with the key Source.
type Link struct{ Source, Type, Target string }

func linkFields(l *Link) []any { return []any{&l.Source, &l.Type, &l.Target} }

// LinksAt gives the links to those targets, by their sources.
func (t *Tables) LinksAt(ctx context.Context, targets []string) ([]Link, error) {
	return all(ctx, t.db, linkFields, t.sql(`
		SELECT e.key, l.type, l.target FROM {links} l JOIN {entries} e ON e.id = l.entry
		WHERE l.target = ANY($1) ORDER BY e.key`), targets)
}

// step is SQL for the keys and IDs of the entries one level from the entry
// that is called from. A file may store either direction of a link, or both.
func step(from string, forward, backward lexicon.LinkRole) string {
	return `(
		SELECT e.id, e.key FROM {links} l JOIN {entries} e ON e.key = l.target
		WHERE l.entry = ` + from + `.id AND l.role = ` + strconv.Itoa(int(forward)) + `
		UNION ALL
		SELECT e.id, e.key FROM {links} l JOIN {entries} e ON e.id = l.entry
		WHERE l.target = ` + from + `.key AND l.role = ` + strconv.Itoa(int(backward)) + `)`
}

// Above gives the entries directly above one in the hierarchy.
func (t *Tables) Above(ctx context.Context, key string) ([]lexicon.Hit, error) {
	return t.level(ctx, key, step("start", lexicon.Broader, lexicon.Narrower))
}

// Below gives the entries directly below one in the hierarchy.
func (t *Tables) Below(ctx context.Context, key string) ([]lexicon.Hit, error) {
	return t.level(ctx, key, step("start", lexicon.Narrower, lexicon.Broader))
}

func (t *Tables) level(ctx context.Context, key, step string) ([]lexicon.Hit, error) {
	return all(ctx, t.db, hitFields, t.sql(`
		SELECT n.key, s.headwords, s.summary
		FROM (SELECT DISTINCT n.* FROM {entries} start, LATERAL `+step+` n WHERE start.key = $1) n
		JOIN {listing} s ON s.entry = n.id ORDER BY s.sort, s.entry`), key)
}

// LinkTypes gives the types of link in use, commonest first.
func (t *Tables) LinkTypes(ctx context.Context) ([]string, error) {
	return all(ctx, t.db, single[string], t.sql(`
		SELECT type FROM {links} WHERE role <> $1 AND type <> '' GROUP BY type ORDER BY count(*) DESC, type`), lexicon.PartOf)
}

// Totals are the sizes of a dictionary.
type Totals struct {
	Entries   int // that are listed
	Headwords int
	Links     int
	Dangling  int // links to keys that no entry has
	Invalid   int // entries that their schema does not allow
}

// Totals counts what the dictionary holds.
func (t *Tables) Totals(ctx context.Context) (n Totals, err error) {
	err = t.db.QueryRow(ctx, t.sql(`
		SELECT (SELECT count(*) FROM `+listed+` l), (SELECT count(*) FROM {headwords}), (SELECT count(*) FROM {invalid}),
		       count(*) FILTER (WHERE l.role <> $1),
		       count(*) FILTER (WHERE e.id IS NULL AND l.role <> $2 AND NOT EXISTS (SELECT FROM {anchors} WHERE anchor = l.target))
		FROM {links} l LEFT JOIN {entries} e ON e.key = l.target`), lexicon.PartOf, lexicon.Loose).
		Scan(&n.Entries, &n.Headwords, &n.Invalid, &n.Links, &n.Dangling)
	return n, err
}
