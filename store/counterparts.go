package store

import (
	"context"
	"strings"

	"github.com/jackc/pgx/v5"

	"github.com/lexarium/lexarium/lexicon"
)

// met is SQL that follows [Tables.reach], and defines met: what was reached,
// with the entry here that has it. The keys here are the scheme $4.
func (t *Tables) met() string {
	return t.sql(`, met AS (
		SELECT r.*, i.entry AS counterpart FROM reached r JOIN {identifiers} i USING (scheme, value)
		UNION ALL SELECT r.*, e.id FROM reached r JOIN {entries} e ON e.key = r.value WHERE r.scheme = $4
	) `)
}

// meeting gives the arguments of [Tables.reach] and [Tables.met].
func (s *Store) meeting(ctx context.Context, from, to Dictionary, keys []string) ([]any, error) {
	schemes, err := s.Tables(to).Schemes(ctx)
	if err != nil {
		return nil, err
	}
	own, err := s.Tables(from).Schemes(ctx)
	for _, scheme := range own {
		if scheme == lexicon.KeyScheme(to.Code) {
			schemes = append(schemes, scheme)
		}
	}
	if from.ID == to.ID {
		schemes = []string{lexicon.KeyScheme(to.Code)}
	}
	return []any{pgx.QueryExecModeCacheDescribe, append([]string{}, schemes...), lexicon.KeyScheme(from.Code), keys, lexicon.KeyScheme(to.Code)}, err
}

// Counterparts gives, by key, the counterparts that some entries have in
// another dictionary, surest first. The maps count only for an entry that has none without them.
func (s *Store) Counterparts(ctx context.Context, from, to Dictionary, keys []string) (map[string][]lexicon.Counterpart, error) {
	args, err := s.meeting(ctx, from, to, keys)
	if err != nil || len(keys) == 0 {
		return nil, err
	}
	type row struct {
		lexicon.Counterpart
		of string
	}
	target := s.Tables(to)
	found, err := all(ctx, s.db, func(r *row) []any { return append(hitFields(&r.Hit), &r.of, &r.Mapped, &r.Confidence) },
		s.Tables(from).reach(chosenBy(keys))+target.met()+target.sql(`
		SELECT e.key, l.headwords, l.summary, m.key, m.mapped, round(m.confidence::numeric, 3)::float8
		FROM (SELECT key, counterpart, bool_and(mapped) AS mapped, max(confidence) AS confidence FROM met GROUP BY key, counterpart) m
		JOIN {entries} e ON e.id = m.counterpart JOIN {listing} l ON l.entry = e.id
		ORDER BY m.mapped, m.confidence DESC, l.sort, l.entry`), args...)
	byKey := make(map[string][]lexicon.Counterpart, len(found))
	for _, r := range found {
		if earlier := byKey[r.of]; len(earlier) == 0 || earlier[0].Mapped == r.Mapped {
			byKey[r.of] = append(earlier, r.Counterpart)
		}
	}
	return byKey, err
}

// Coverage counts the listed entries of a dictionary, and those that have a
// counterpart in another, by their value of a field.
func (s *Store) Coverage(ctx context.Context, of, by Dictionary, field string) ([]lexicon.Share, error) {
	args, err := s.meeting(ctx, of, by, nil)
	if err != nil {
		return nil, err
	}
	source := s.Tables(of)
	paths, err := source.paths(ctx)
	if err != nil {
		return nil, err
	}
	for alias, meaning := range of.Settings.Aliases {
		if strings.EqualFold(alias, field) {
			field = meaning
		}
	}
	return all(ctx, s.db, func(s *lexicon.Share) []any { return []any{&s.Value, &s.Entries, &s.Covered} },
		source.reach(chosenBy(nil))+s.Tables(by).met()+source.sql(`
		SELECT coalesce(f.value, ''), count(*), count(m.entry) FROM `+listed+` l
		LEFT JOIN (SELECT entry, min(folded) AS value FROM {fields} WHERE path = ANY($5) GROUP BY entry) f USING (entry)
		LEFT JOIN (SELECT DISTINCT entry FROM met) m USING (entry)
		GROUP BY 1 ORDER BY 1`), append(args, paths.holding(field))...)
}
