package dictionary

import (
	"context"
	"unicode/utf8"

	"github.com/lexarium/lexarium/lexicon"
)

const maxViewName = 40

// Views gives the names of the dictionary's stylesheets, in order.
func (d *Dictionary) Views(ctx context.Context) ([]string, error) { return d.tables.Views(ctx) }

// View gives the stylesheet with that name.
func (d *Dictionary) View(ctx context.Context, name string) ([]byte, error) {
	stylesheet, ok, err := d.tables.View(ctx, name)
	if err == nil && !ok {
		err = lexicon.Errorf(lexicon.NotFound, "%s has no view %q.", d.Name, name)
	}
	return stylesheet, err
}

// SaveView adds or replaces a stylesheet, or with nil removes it.
func (d *Dictionary) SaveView(ctx context.Context, name string, stylesheet []byte) error {
	if err := d.require(lexicon.Manager); err != nil {
		return err
	}
	if name == "" || name != lexicon.Tidy(name) || utf8.RuneCountInString(name) > maxViewName {
		return lexicon.Errorf(lexicon.Invalid, "Give the view a name of up to %d characters.", maxViewName)
	}
	return d.tables.SaveView(ctx, name, stylesheet)
}
