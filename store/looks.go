package store

import "context"

// Layout gives the JSON in which the dictionary's client keeps its labels and styles.
func (t *Tables) Layout(ctx context.Context) (layout []byte, err error) {
	err = t.db.QueryRow(ctx, `SELECT layout FROM dictionaries WHERE id = $1`, t.dictionary).Scan(&layout)
	return layout, err
}

// SaveLayout stores what [Tables.Layout] gives.
func (t *Tables) SaveLayout(ctx context.Context, layout []byte) error {
	return t.exec(ctx, `UPDATE dictionaries SET layout = $2 WHERE id = $1`, t.dictionary, layout)
}

// Views gives the names of the dictionary's views, in order.
func (t *Tables) Views(ctx context.Context) ([]string, error) {
	return all(ctx, t.db, single[string], `SELECT name FROM views WHERE dictionary_id = $1 ORDER BY lower(name), name`, t.dictionary)
}

// View gives the stylesheet of a view.
func (t *Tables) View(ctx context.Context, name string) ([]byte, bool, error) {
	return first(ctx, t.db, single[[]byte], `SELECT stylesheet FROM views WHERE dictionary_id = $1 AND name = $2`, t.dictionary, name)
}

// SaveView adds or replaces a view, or with a nil stylesheet removes it.
func (t *Tables) SaveView(ctx context.Context, name string, stylesheet []byte) error {
	if stylesheet == nil {
		return t.exec(ctx, `DELETE FROM views WHERE dictionary_id = $1 AND name = $2`, t.dictionary, name)
	}
	return t.exec(ctx, `
		INSERT INTO views VALUES ($1, $2, $3) ON CONFLICT (dictionary_id, name) DO UPDATE SET stylesheet = $3`, t.dictionary, name, stylesheet)
}
