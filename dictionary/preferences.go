package dictionary

import (
	"context"
	"strings"
	"unicode/utf8"

	"github.com/lexarium/lexarium/internal/query"
	"github.com/lexarium/lexarium/lexicon"
)

// Limits of what one user keeps in one dictionary.
const (
	maxPreference = 256 << 10 // bytes
	maxListName   = 60        // characters
	maxLists      = 200
	maxListKeys   = 200_000
)

// Preferences gives, by name, how the user has arranged their pages of the dictionary.
func (d *Dictionary) Preferences(ctx context.Context) (map[string][]string, error) {
	return d.tables.Preferences(ctx, d.user)
}

// Prefer stores one of the preferences.
func (d *Dictionary) Prefer(ctx context.Context, name string, items []string) error {
	if len(strings.Join(items, " ")) > maxPreference {
		return lexicon.Errorf(lexicon.TooLarge, "That is too much to keep.")
	}
	return d.tables.Prefer(ctx, d.user, name, items)
}

// Lists gives the user's lists, each with the query that finds its entries.
func (d *Dictionary) Lists(ctx context.Context) ([]lexicon.List, error) {
	lists, err := d.tables.Lists(ctx, d.user)
	for i, list := range lists {
		lists[i].Query = ListQuery(list)
	}
	return lists, err
}

// ListQuery gives the query that finds the entries of a list.
func ListQuery(list lexicon.List) string {
	if list.Query != "" {
		return list.Query
	}
	return query.Filter{Operator: query.List, Argument: list.Name}.String()
}

// List gives one of the user's lists as it was added.
func (d *Dictionary) List(ctx context.Context, name string) (lexicon.List, error) {
	list, ok, err := d.tables.List(ctx, d.user, name)
	if err == nil && !ok {
		err = lexicon.Errorf(lexicon.NotFound, "You have no list %q in %s.", name, d.Name)
	}
	return list, err
}

// AddList keeps a query, or else keys, under a new name.
func (d *Dictionary) AddList(ctx context.Context, list lexicon.List) error {
	lists, err := d.tables.Lists(ctx, d.user)
	switch {
	case err != nil:
		return err
	case list.Name == "" || utf8.RuneCountInString(list.Name) > maxListName:
		return lexicon.Errorf(lexicon.Invalid, "Give the list a name of up to %d characters.", maxListName)
	case len(lists) >= maxLists || len(list.Keys) > maxListKeys:
		return lexicon.Errorf(lexicon.TooLarge, "You can keep %d lists, each of up to %d keys.", maxLists, maxListKeys)
	case (list.Query == "") == (len(list.Keys) == 0):
		return lexicon.Errorf(lexicon.Invalid, "Give either a query or keys.")
	}
	if _, err := query.Parse(ListQuery(list)); err != nil {
		return err
	}
	added, err := d.tables.AddList(ctx, d.user, list)
	if err == nil && !added {
		err = lexicon.Errorf(lexicon.Conflict, "You have a list called %q already.", list.Name)
	}
	return err
}

// RemoveList removes one of the user's lists.
func (d *Dictionary) RemoveList(ctx context.Context, name string) error {
	return d.tables.RemoveList(ctx, d.user, name)
}

// listsIn gives the keys of the lists that a query names.
func (d *Dictionary) listsIn(ctx context.Context, tree query.Node) (map[string][]string, error) {
	keys := map[string][]string{}
	for _, name := range argumentsOf(tree, query.List) {
		list, _, err := d.tables.List(ctx, d.user, name)
		if err != nil {
			return nil, err
		}
		if keys[name] = list.Keys; len(list.Keys) == 0 {
			return nil, lexicon.Errorf(lexicon.BadQuery, "You have no list of keys called %q.", name)
		}
	}
	return keys, nil
}

// FieldPaths gives the paths of the fields that entries have, such as "entry/sense/@n".
func (d *Dictionary) FieldPaths(ctx context.Context) ([]string, error) {
	return d.tables.FieldPaths(ctx)
}

// FieldsOf gives, by key, the values that entries have at those paths.
func (d *Dictionary) FieldsOf(ctx context.Context, keys, paths []string) (map[string][]lexicon.Field, error) {
	return d.tables.FieldsOf(ctx, keys, paths)
}
