package store

import (
	"context"
	"regexp"
	"strconv"
	"strings"
)

// keyFamily is SQL for the key $1 and those numbered after it, which in the
// order of bytes lie between ~0 and ~:.
const keyFamily = `key = $1 OR key >= $1 || '~0' AND key < $1 || '~:'`

// Namesakes gives the entries with the keys base, base~2 and so on.
func (t *Tables) Namesakes(ctx context.Context, base string) ([]Entry, error) {
	return t.entries(ctx, `WHERE `+keyFamily+` ORDER BY id`, base)
}

// FreeKey gives base if no entry has that key, and else the first free one of
// base~2, base~3 and so on. Those in reserved are not free either.
func (t *Tables) FreeKey(ctx context.Context, base string, reserved func(key string) bool) (string, error) {
	keys, err := all(ctx, t.db, single[string], t.sql(`SELECT key FROM {entries} WHERE `+keyFamily), base)
	taken := map[string]bool{}
	for _, key := range keys {
		taken[key] = true
	}
	key, _ := numbered(base, 1, func(key string) bool { return taken[key] || reserved(key) })
	return key, err
}

// NumberedKey gives base~n; base~1 is written as base.
func NumberedKey(base string, n int) string {
	if n == 1 {
		return base
	}
	return base + "~" + strconv.Itoa(n)
}

// numbered gives the first key from base~n on that is not taken.
func numbered(base string, n int, taken func(string) bool) (string, int) {
	for ; ; n++ {
		if key := NumberedKey(base, n); !taken(key) {
			return key, n
		}
	}
}

// NextKey counts on to a key of the pattern that no entry has, or ever had.
func (t *Tables) NextKey(ctx context.Context, pattern string) (string, error) {
	for {
		var key string
		var used bool
		err := t.db.QueryRow(ctx, t.sql(`
			WITH next AS (
				UPDATE dictionaries SET key_counter = key_counter + 1 WHERE id = $1
				RETURNING replace($2, '[id]', key_counter::text) AS key
			)
			SELECT key, EXISTS (SELECT FROM {entries} WHERE key = next.key COLLATE "C")
			         OR EXISTS (SELECT FROM changes WHERE dictionary_id = $1 AND key = next.key COLLATE "C")
			FROM next`), t.dictionary, pattern).Scan(&key, &used)
		if err != nil || !used {
			return key, err
		}
	}
}

// RaiseCounter moves the counter past the keys of the pattern that an import brought.
func (t *Tables) RaiseCounter(ctx context.Context, pattern string) error {
	before, after, ok := strings.Cut(pattern, "[id]")
	if !ok {
		return nil
	}
	return t.run(ctx, `
		UPDATE dictionaries SET key_counter = greatest(key_counter,
			(SELECT max(substring(key FROM $3)::bigint) FROM {entries} WHERE key LIKE $2))
		WHERE id = $1`,
		t.dictionary, likeEscapes.Replace(before)+"%", "^"+regexp.QuoteMeta(before)+"([0-9]{1,15})"+regexp.QuoteMeta(after)+"$")
}
