package store

import "context"

// Claim is an entry whose key had to be settled.
type Claim struct {
	ID, Line int
	Wanted   string
	Stated   bool   // Wanted is in its XML, and in that of an earlier entry
	Key      string // the one it got
}

// SettleKeys makes the keys unique. A stated key goes to the first entry that
// states it. Any other entry keeps the key that the same XML had in the
// generation being replaced, if there is one, and else is numbered.
func (l *Load) SettleKeys(ctx context.Context, replaced *Dictionary) ([]Claim, error) {
	claims, err := l.claims(ctx, replaced != nil)
	if err != nil || len(claims) == 0 {
		return nil, err
	}
	ids := make([]int, len(claims))
	for i, c := range claims {
		ids[i] = c.ID
	}
	inherited, taken, err := l.takenKeys(ctx, ids, replaced)
	if err != nil {
		return nil, err
	}
	keys, next := make([]string, len(claims)), map[string]int{}
	for i, c := range claims {
		if keys[i] = inherited[c.ID]; keys[i] == "" {
			keys[i], next[c.Wanted] = numbered(c.Wanted, max(next[c.Wanted], 1), func(key string) bool { return taken[key] })
			taken[keys[i]] = true
		}
		claims[i].Key = keys[i]
	}
	return claims, l.run(ctx, `
		UPDATE {entries} e SET key = n.key, derived = true FROM unnest($1::int[], $2::text[]) n(id, key)
		WHERE e.id = n.id AND (e.key <> n.key OR NOT e.derived)`, ids, keys)
}

// claims gives the entries that lose a key to another and, when a generation is
// replaced, all with a derived key.
func (l *Load) claims(ctx context.Context, allDerived bool) ([]Claim, error) {
	return all(ctx, l.lanes[0].conn, func(c *Claim) []any { return []any{&c.ID, &c.Line, &c.Wanted, &c.Stated} }, l.sql(`
		SELECT id, line, key, NOT derived FROM (
			SELECT id, line, key, derived, row_number() OVER (PARTITION BY key ORDER BY derived, id) AS n FROM {entries}
		) e WHERE n > 1 OR derived AND $1 ORDER BY id`), allDerived)
}

// takenKeys gives the keys that claimants inherit, by ID, and all the keys that
// a numbered one could run into.
func (l *Load) takenKeys(ctx context.Context, claimants []int, replaced *Dictionary) (map[int]string, map[string]bool, error) {
	const others = `SELECT key FROM {entries} WHERE id NOT IN (SELECT unnest($1::int[]))`
	sql := `SELECT 0, key FROM (` + others + `) o WHERE key LIKE '%~%' OR key IN (SELECT key FROM {entries} WHERE id = ANY($1))`
	if replaced != nil {
		sql += ` UNION ALL
			SELECT new.id, old.key
			FROM (SELECT id, md5(xml), row_number() OVER (PARTITION BY md5(xml) ORDER BY id) FROM {entries} WHERE id = ANY($1)) new
			JOIN (SELECT key, md5(xml), row_number() OVER (PARTITION BY md5(xml) ORDER BY position, id)
			      FROM ` + l.Store.Tables(*replaced).sql(`{entries}`) + ` WHERE derived) old USING (md5, row_number)
			WHERE NOT EXISTS (SELECT FROM (` + others + `) o WHERE o.key = old.key)`
	}
	type held struct {
		id  int
		key string
	}
	found, err := all(ctx, l.lanes[0].conn, func(h *held) []any { return []any{&h.id, &h.key} }, l.sql(sql), claimants)
	inherited, taken := map[int]string{}, map[string]bool{}
	for _, h := range found {
		inherited[h.id], taken[h.key] = h.key, true
	}
	return inherited, taken, err
}
