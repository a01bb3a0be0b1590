// Package generic is the workspace that every kind of dictionary is edited in:
// the list, the entry with its tabs, the lock and the draft, the XML editor,
// the history and the merging of clashing saves. A [Client] fills it in.
package generic

import (
	"context"
	"net/url"

	"github.com/a-h/templ"

	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/lexicon"
)

// Client is a kind of dictionary with its pages.
type Client interface {
	lexicon.Kind
	// Section labels the client in the top bar; "" leaves it out.
	Section(ctx context.Context) string
	// Count words a number of entries.
	Count(ctx context.Context, n int) string
	// View shows an entry for reading.
	View(ctx context.Context, d *dictionary.Dictionary, entry dictionary.Document) (templ.Component, error)
	// Lines puts an entry into words, in which its versions are compared.
	Lines(ctx context.Context, entry *lexicon.Node) []Line
	// Label names an element, or @ and an attribute, for a lexicographer.
	Label(ctx context.Context, name string) string
	// IsSingle reports whether a parent has at most one element of that name.
	IsSingle(name string) bool
	// Blank gives the XML from which a new entry starts.
	Blank(ctx context.Context, d *dictionary.Dictionary) (string, error)
	// Form gives the form for a dictionary's entries, or nil if they are edited as XML.
	Form(d *dictionary.Dictionary) Form
}

// Form edits an entry through fields.
type Form interface {
	// Render shows the fields as typed has them or, if that is nil, as the entry does.
	Render(ctx context.Context, entry dictionary.Document, typed url.Values) (templ.Component, error)
	// Apply gives the entry's XML with what was typed.
	Apply(ctx context.Context, entry dictionary.Document, typed url.Values) (string, error)
	// Check refuses what may be typed, but not saved.
	Check(entry dictionary.Document, typed url.Values) error
	// Suggest gives a value for the named field, given the others in typed.
	Suggest(ctx context.Context, field string, typed url.Values) (string, error)
}

// Line is one field of an entry, in words.
type Line struct {
	Label string
	Text  string
	// IsLink says that Text is a key, which is shown as that entry's headwords.
	IsLink bool
}
