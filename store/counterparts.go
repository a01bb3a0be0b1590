package store

import (
	"context"
	"slices"
	"strings"

	"github.com/jackc/pgx/v5"

	"github.com/lexarium/lexarium/lexicon"
)

// meeting gives SQL with its four arguments, which defines met: what the entries
// with those keys, or with nil all, reach, with the entry of the other dictionary that has it.
func (s *Store) meeting(ctx context.Context, from, to Dictionary, keys []string) (sql string, args []any, err error) {
	theirs, err := s.Tables(to).Schemes(ctx)
	if err != nil {
		return "", nil, err
	}
	ours, err := s.Tables(from).Schemes(ctx)
	// Within one scheme, the maps would only lead back.
	maps := len(ours) > 0 && len(theirs) > 0 && (len(ours) > 1 || !slices.Equal(ours, theirs))
	theirKeys := lexicon.KeyScheme(to.Code)
	if from.ID == to.ID {
		theirs, maps = []string{theirKeys}, false
	} else if slices.Contains(ours, theirKeys) {
		theirs = append(theirs, theirKeys)
	}
	sql = s.Tables(from).reach(chosenBy(keys), maps) + s.Tables(to).sql(`, met AS (
		SELECT r.*, i.entry AS counterpart FROM reached r JOIN {identifiers} i USING (scheme, value) WHERE scheme = ANY($1)
		UNION ALL SELECT r.*, e.id FROM reached r JOIN {entries} e ON e.key = r.value WHERE r.scheme = $4 AND $4::text = ANY($1)
	) `)
	return sql, []any{pgx.QueryExecModeCacheDescribe, theirs, lexicon.KeyScheme(from.Code), keys, theirKeys}, err
}

// Counterparts gives, by key, the counterparts that some entries have in
// another dictionary, surest first. The maps count only for an entry that has none without them.
func (s *Store) Counterparts(ctx context.Context, from, to Dictionary, keys []string) (map[string][]lexicon.Counterpart, error) {
	met, args, err := s.meeting(ctx, from, to, keys)
	if err != nil || len(keys) == 0 {
		return nil, err
	}
	type row struct {
		lexicon.Counterpart
		of string
	}
	found, err := all(ctx, s.db, func(r *row) []any { return append(hitFields(&r.Hit), &r.of, &r.Mapped, &r.Confidence) },
		met+s.Tables(to).sql(`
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
	source := s.Tables(of)
	// Meeting is mutual, and quicker from the smaller side.
	from, to, ours := of, by, "entry"
	const size = `(SELECT coalesce(max(id), 0) FROM {entries})`
	isLarger, _, err := first(ctx, s.db, single[bool], `SELECT `+source.sql(size)+` > `+s.Tables(by).sql(size))
	if err != nil {
		return nil, err
	}
	if isLarger {
		from, to, ours = by, of, "counterpart"
	}
	met, args, err := s.meeting(ctx, from, to, nil)
	if err != nil {
		return nil, err
	}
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
		met+source.sql(`
		SELECT coalesce(f.value, ''), count(*), count(m.entry) FROM `+listed+` l
		LEFT JOIN (SELECT entry, min(folded) AS value FROM {fields} WHERE path = ANY($5) GROUP BY entry) f USING (entry)
		LEFT JOIN (SELECT DISTINCT `+ours+` AS entry FROM met) m USING (entry)
		GROUP BY 1 ORDER BY 1`), append(args, paths.holding(field))...)
}
