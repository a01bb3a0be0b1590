package dictionary

import (
	"context"
	"slices"
	"sort"
	"strings"

	"github.com/lexarium/lexarium/internal/fold"
	"github.com/lexarium/lexarium/lexicon"
)

// FieldNames gives the fields that entries have, as a query writes them.
func (d *Dictionary) FieldNames(ctx context.Context) ([]string, error) {
	return d.tables.FieldNames(ctx)
}

// Groups parts the entries by their value of a field, in lower case.
func (d *Dictionary) Groups(ctx context.Context, field string) ([]lexicon.Group, error) {
	return d.tables.Groups(ctx, field, d.Settings.Aliases)
}

// WordList gives all values of a field in the dictionary's alphabet, and the
// place among them of a text. The list is shared, and must not be changed.
func (d *Dictionary) WordList(ctx context.Context, field, text string) (list []lexicon.Occurrence, place int, err error) {
	edition, err := d.Edition(ctx)
	if err != nil {
		return nil, 0, err
	}
	sorter := fold.NewSorter(d.Settings.Language, d.Settings.Alphabet)
	// Only the beginning of a long value is worth its sort key.
	keyOf := func(value string) string { return string(sorter.Key(fold.Clip(fold.Case(value), 60))) }
	list, err = Remember(d, "word list", [4]any{edition, field, d.Settings.Language, d.Settings.Alphabet}, func() ([]lexicon.Occurrence, error) {
		list, err := d.tables.Occurrences(ctx, field, d.Settings.Aliases)
		sortOccurrences(list, keyOf)
		return list, err
	})
	if text == "" {
		return list, 0, err
	}
	return list, sort.Search(len(list), func(i int) bool { return keyOf(list[i].Value) >= keyOf(text) }), err
}

func sortOccurrences(list []lexicon.Occurrence, keyOf func(string) string) {
	type keyed struct {
		key string
		lexicon.Occurrence
	}
	sorted := make([]keyed, len(list))
	for i, o := range list {
		sorted[i] = keyed{keyOf(o.Value) + "\x00\x00" + o.Value, o}
	}
	slices.SortFunc(sorted, func(a, b keyed) int { return strings.Compare(a.key, b.key) })
	for i := range sorted {
		list[i] = sorted[i].Occurrence
	}
}
