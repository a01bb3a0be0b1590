package store

import (
	"context"

	"github.com/jackc/pgx/v5"

	"github.com/lexarium/lexarium/lexicon"
)

// Schemes gives the schemes in which the entries have identifiers.
func (t *Tables) Schemes(ctx context.Context) ([]string, error) {
	// Each step goes to the next scheme in the index, and so passes over the repeats.
	return all(ctx, t.db, single[string], t.sql(`
		WITH RECURSIVE found AS (
			SELECT min(scheme) AS scheme FROM {identifiers}
			UNION ALL SELECT (SELECT min(scheme) FROM {identifiers} WHERE scheme > found.scheme) FROM found WHERE scheme IS NOT NULL
		) SELECT scheme FROM found WHERE scheme IS NOT NULL`))
}

// SchemeUses says where the entries keep their identifiers, commonest first.
func (t *Tables) SchemeUses(ctx context.Context) ([]lexicon.SchemeUse, error) {
	return all(ctx, t.db, func(u *lexicon.SchemeUse) []any { return []any{&u.Scheme, &u.Field, &u.Value, &u.Entries} }, t.sql(`
		SELECT scheme, field, min(value), count(*) FROM {identifiers} GROUP BY scheme, field ORDER BY count(*) DESC, scheme, field`))
}

// Identified gives the first entry that has an identifier of that scheme in that field.
func (t *Tables) Identified(ctx context.Context, scheme, field string) (key string, ok bool, err error) {
	return first(ctx, t.db, single[string], t.sql(`
		SELECT key FROM {entries} WHERE id = (SELECT min(entry) FROM {identifiers} WHERE scheme = $1 AND field = $2)`), scheme, field)
}

// minConfidence is SQL for the least confidence at which a mapping counts.
const minConfidence = `0.25`

// reach is SQL that defines reached: the identifiers of the chosen entries and,
// with maps, those that the maps lead to from there, as far as they are in one
// of the schemes $1. An entry's key is an identifier in the scheme $2.
func (t *Tables) reach(chosen string, maps bool) string {
	own := t.sql(`
		WITH chosen AS NOT MATERIALIZED (` + chosen + `),
		own AS (
			SELECT c.key, i.entry, i.scheme, i.value FROM chosen c JOIN {identifiers} i ON i.entry = c.id
			UNION ALL SELECT key, id, $2, key FROM chosen WHERE $2::text = ANY($1::text[])
		), `)
	if !maps {
		return own + `reached AS (SELECT *, 1::real AS confidence, false AS mapped FROM own) `
	}
	// An identifier goes to the common scheme, and on to any but its own.
	return own + `common AS (
			SELECT *, scheme AS origin, 1::real AS confidence FROM own
			UNION ALL
			SELECT o.key, o.entry, m.common, m.common_value, o.scheme, m.confidence FROM own o JOIN mappings m USING (scheme, value)
			WHERE m.confidence >= ` + minConfidence + `
		), reached AS (
			SELECT key, entry, scheme, value, confidence, scheme <> origin AS mapped FROM common WHERE scheme = ANY($1)
			UNION ALL
			SELECT c.key, c.entry, m.scheme, m.value, c.confidence * m.confidence, true
			FROM common c JOIN mappings m ON m.common = c.scheme AND m.common_value = c.value
			WHERE m.scheme = ANY($1) AND m.scheme <> c.origin AND m.confidence >= ` + minConfidence + `
		) `
}

// chosenBy is SQL for the entries with the keys $3, or for all if there are none.
func chosenBy(keys []string) string {
	if keys == nil {
		return `SELECT id, key FROM {entries} WHERE $3::text[] IS NULL`
	}
	return `SELECT id, key FROM {entries} WHERE key = ANY($3)`
}

// IdentifiersIn gives, by key, the value in one scheme of the entries with those
// keys, or with nil of all: the one that they state, or else the surest that the maps give.
func (t *Tables) IdentifiersIn(ctx context.Context, scheme string, keys []string) (map[string]string, error) {
	found, err := all(ctx, t.db, func(pair *[2]string) []any { return []any{&pair[0], &pair[1]} },
		t.reach(chosenBy(keys), true)+`SELECT DISTINCT ON (entry) key, value FROM reached ORDER BY entry, mapped, confidence DESC, value`,
		pgx.QueryExecModeCacheDescribe, []string{scheme}, "", keys)
	values := make(map[string]string, len(found))
	for _, pair := range found {
		values[pair[0]] = pair[1]
	}
	return values, err
}

// Shares reports whether any entry has an identifier in the scheme that one of the other's has too.
func (t *Tables) Shares(ctx context.Context, other Dictionary, scheme string) (shared bool, err error) {
	err = t.db.QueryRow(ctx, t.sql(`SELECT EXISTS (SELECT FROM {identifiers} JOIN `)+t.Tables(other).sql(`{identifiers}`)+
		` USING (scheme, value) WHERE scheme = $1)`, scheme).Scan(&shared)
	return shared, err
}
