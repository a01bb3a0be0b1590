package store

import (
	"context"

	"github.com/lexarium/lexarium/lexicon"
)

// Preferences gives those of a user in this dictionary, by name.
func (t *Tables) Preferences(ctx context.Context, user lexicon.User) (preferences map[string][]string, err error) {
	err = t.db.QueryRow(ctx, `SELECT coalesce(jsonb_object_agg(name, items), '{}') FROM preferences WHERE user_id = $1 AND dictionary_id = $2`,
		user.ID, t.dictionary).Scan(&preferences)
	return preferences, err
}

// Prefer stores one preference.
func (t *Tables) Prefer(ctx context.Context, user lexicon.User, name string, items []string) error {
	return t.exec(ctx, `
		INSERT INTO preferences VALUES ($1, $2, $3, coalesce($4::text[], '{}'))
		ON CONFLICT (user_id, dictionary_id, name) DO UPDATE SET items = excluded.items`, user.ID, t.dictionary, name, items)
}

// Lists gives a user's lists in this dictionary by their names, without their keys.
func (t *Tables) Lists(ctx context.Context, user lexicon.User) ([]lexicon.List, error) {
	return all(ctx, t.db, func(l *lexicon.List) []any { return []any{&l.Name, &l.Query} },
		`SELECT name, query FROM lists WHERE user_id = $1 AND dictionary_id = $2 ORDER BY lower(name), name`, user.ID, t.dictionary)
}

// List gives one of them whole.
func (t *Tables) List(ctx context.Context, user lexicon.User, name string) (lexicon.List, bool, error) {
	return first(ctx, t.db, func(l *lexicon.List) []any { return []any{&l.Name, &l.Query, &l.Keys} },
		`SELECT name, query, keys FROM lists WHERE user_id = $1 AND dictionary_id = $2 AND name = $3`, user.ID, t.dictionary, name)
}

// AddList stores a list, and reports whether its name was free.
func (t *Tables) AddList(ctx context.Context, user lexicon.User, l lexicon.List) (bool, error) {
	_, added, err := first(ctx, t.db, single[bool], `
		INSERT INTO lists VALUES ($1, $2, $3, $4, coalesce($5::text[], '{}')) ON CONFLICT DO NOTHING RETURNING true`,
		user.ID, t.dictionary, l.Name, l.Query, l.Keys)
	return added, err
}

// RemoveList removes a list, if the user has it.
func (t *Tables) RemoveList(ctx context.Context, user lexicon.User, name string) error {
	return t.exec(ctx, `DELETE FROM lists WHERE user_id = $1 AND dictionary_id = $2 AND name = $3`, user.ID, t.dictionary, name)
}
