// Package wordnet has the pages for synsets: the entry with its place in the
// hierarchy, and the form. Its model and formats are in package synset.
package wordnet

import (
	"context"

	"github.com/lexarium/lexarium/clients/generic"
	"github.com/lexarium/lexarium/clients/wordnet/check"
	"github.com/lexarium/lexarium/clients/wordnet/convert"
	"github.com/lexarium/lexarium/clients/wordnet/synset"
	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/internal/ui"
)

// Client is the wordnet client.
type Client struct {
	synset.Kind
	convert.Formats
	check.Checker
}

// Section implements [generic.Client].
func (Client) Section(ctx context.Context) string { return ui.T(ctx, "Wordnets") }

// Count implements [generic.Client].
func (Client) Count(ctx context.Context, n int) string {
	return ui.N(ctx, n, "%d synset", "%d synsets")
}

// Form implements [generic.Client].
func (Client) Form(d *dictionary.Dictionary) generic.Form { return generic.WideForm(form{d}) }

// Blank implements [generic.Client].
func (Client) Blank(_ context.Context, d *dictionary.Dictionary) (string, error) {
	return synset.Blank(d.Settings), nil
}
