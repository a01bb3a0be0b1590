package store

import (
	"context"

	"github.com/lexarium/lexarium/lexicon"
)

// Linking gives the other dictionaries that have a field of links to the one
// with that code, each with the user's role, which may be none.
func (s *Store) Linking(ctx context.Context, user lexicon.User, code string) ([]Dictionary, error) {
	return all(ctx, s.db, dictionaryFields, selectDictionaries+`
		WHERE d.code <> $3 AND $3 IN (
			SELECT value FROM jsonb_each_text(g.settings -> 'links') UNION ALL SELECT value FROM jsonb_each_text(g.settings #> '{schema,links}')
		) ORDER BY d.code`, user.ID, user.Admin, code)
}

// Outlinks gives the links to those targets in the dictionary with that code.
func (t *Tables) Outlinks(ctx context.Context, code string, targets []string) ([]Link, error) {
	return all(ctx, t.db, linkFields, t.sql(`
		SELECT e.key, l.type, l.target FROM {outlinks} l JOIN {entries} e ON e.id = l.entry
		WHERE l.dictionary = $1 AND l.target = ANY($2) ORDER BY e.key`), code, targets)
}

// OutlinksTo gives the entries that those links come from.
func (t *Tables) OutlinksTo(ctx context.Context, code string, targets []string) ([]lexicon.Neighbour, error) {
	return all(ctx, t.db, neighbourFields, t.sql(`
		SELECT e.key, s.headwords, coalesce(s.summary, ''), l.type, $3::int, false
		FROM {outlinks} l JOIN {entries} e ON e.id = l.entry LEFT JOIN {listing} s ON s.entry = e.id
		WHERE l.dictionary = $1 AND l.target = ANY($2) ORDER BY l.type, s.sort, e.id`), code, targets, lexicon.Related)
}

// Holders gives, by target, the entries that have those as their keys or anchors.
func (t *Tables) Holders(ctx context.Context, targets []string) (map[string]lexicon.Hit, error) {
	type holder struct {
		lexicon.Hit
		target string
	}
	found, err := all(ctx, t.db, func(h *holder) []any { return append(hitFields(&h.Hit), &h.target) }, t.sql(`
		SELECT e.key, s.headwords, coalesce(s.summary, ''), wanted.target
		FROM unnest($1::text[]) wanted(target) JOIN {entries} e ON e.id = `+holderOf(`wanted.target COLLATE "C"`)+`
		LEFT JOIN {listing} s ON s.entry = e.id`), targets)
	holders := make(map[string]lexicon.Hit, len(found))
	for _, h := range found {
		holders[h.target] = h.Hit
	}
	return holders, err
}

// Anchors gives the ids inside an entry.
func (t *Tables) Anchors(ctx context.Context, key string) ([]string, error) {
	return all(ctx, t.db, single[string], t.sql(`SELECT anchor FROM {anchors} JOIN {entries} ON id = entry WHERE key = $1`), key)
}
