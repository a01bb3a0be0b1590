package store

import (
	"context"
	"time"

	"github.com/lexarium/lexarium/lexicon"
)

const selectLocks = `
	SELECT l.key, u.login, l.since, l.expires_at FROM locks l JOIN users u ON u.id = l.user_id
	WHERE l.dictionary_id = $1 AND l.expires_at > now() `

func lockFields(l *lexicon.Lock) []any { return []any{&l.Key, &l.User, &l.Since, &l.Expires} }

// Locks gives the locks in force, oldest first.
func (t *Tables) Locks(ctx context.Context) ([]lexicon.Lock, error) {
	return all(ctx, t.db, lockFields, selectLocks+`ORDER BY l.since`, t.dictionary)
}

// ForeignLock gives a lock that someone other than the user has on one of the keys.
func (t *Tables) ForeignLock(ctx context.Context, user lexicon.User, keys []string) (lexicon.Lock, bool, error) {
	return first(ctx, t.db, lockFields, selectLocks+`AND l.user_id <> $2 AND l.key = ANY($3) LIMIT 1`, t.dictionary, user.ID, keys)
}

// TakeLock takes or renews a lock unless another user holds it, and gives the
// lock as it then is. Fresh says that the user did not hold it before.
func (t *Tables) TakeLock(ctx context.Context, user lexicon.User, key string, lifetime time.Duration) (lock lexicon.Lock, fresh bool, err error) {
	// Writing the row in every case makes this one atomic step.
	err = t.db.QueryRow(ctx, `
		INSERT INTO locks AS l (dictionary_id, key, user_id, expires_at) VALUES ($1, $2, $3, now() + $4::interval)
		ON CONFLICT (dictionary_id, key) DO UPDATE SET
			user_id    = CASE WHEN l.expires_at <= now() THEN $3 ELSE l.user_id END,
			since      = CASE WHEN l.expires_at <= now() THEN now() ELSE l.since END,
			expires_at = CASE WHEN l.expires_at <= now() OR l.user_id = $3 THEN excluded.expires_at ELSE l.expires_at END
		RETURNING key, (SELECT login FROM users WHERE id = l.user_id), since, expires_at, since = now() AND user_id = $3`,
		t.dictionary, key, user.ID, lifetime).Scan(append(lockFields(&lock), &fresh)...)
	return lock, fresh, err
}

// ReleaseLocks ends the user's locks on those keys, and gives the keys that had one.
func (t *Tables) ReleaseLocks(ctx context.Context, user lexicon.User, keys ...string) ([]string, error) {
	return all(ctx, t.db, single[string],
		`DELETE FROM locks WHERE dictionary_id = $1 AND user_id = $2 AND key = ANY($3) RETURNING key`, t.dictionary, user.ID, keys)
}

// Presence gives who has the dictionary open, and where.
func (t *Tables) Presence(ctx context.Context) ([]lexicon.Presence, error) {
	return all(ctx, t.db, func(p *lexicon.Presence) []any { return []any{&p.User, &p.Key} }, `
		SELECT DISTINCT u.login, p.key FROM presence p JOIN users u ON u.id = p.user_id
		WHERE p.dictionary_id = $1 AND p.expires_at > now() ORDER BY 1, 2`, t.dictionary)
}

// SetPresence records where a page is, and reports whether that is news.
func (t *Tables) SetPresence(ctx context.Context, page string, user lexicon.User, key string, lifetime time.Duration) (moved bool, err error) {
	err = t.db.QueryRow(ctx, `
		INSERT INTO presence VALUES ($1, $2, $3, $4, now() + $5::interval)
		ON CONFLICT (page) DO UPDATE SET dictionary_id = $2, key = $3, expires_at = excluded.expires_at
		RETURNING NOT EXISTS (SELECT FROM presence WHERE page = $1 AND dictionary_id = $2 AND key = $3)`,
		page, t.dictionary, key, user.ID, lifetime).Scan(&moved)
	return moved, explain(err)
}

// Lapse removes the locks and the presence that have expired, and the presence
// of a page that was closed, if one is named. It gives the events to announce.
func (s *Store) Lapse(ctx context.Context, closedPage string) ([]lexicon.Event, error) {
	return all(ctx, s.db, func(e *lexicon.Event) []any { return []any{&e.Type, &e.Dictionary, &e.Key, &e.User} }, `
		WITH unlocked AS (DELETE FROM locks WHERE expires_at <= now() RETURNING $2::text AS type, dictionary_id, key, user_id),
		     gone AS (DELETE FROM presence WHERE expires_at <= now() OR page = $1 RETURNING $3::text, dictionary_id, '', user_id)
		SELECT e.type, d.code, e.key, u.login FROM (TABLE unlocked UNION ALL TABLE gone) e
		JOIN dictionaries d ON d.id = e.dictionary_id JOIN users u ON u.id = e.user_id`,
		closedPage, lexicon.EventUnlocked, lexicon.EventPresence)
}
