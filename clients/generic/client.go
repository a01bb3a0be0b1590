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
	// Wording gives the words for a dictionary's entries, in the visitor's language.
	Wording(ctx context.Context, d *dictionary.Dictionary) (Wording, error)
	// Blank gives the XML from which a new entry starts.
	Blank(ctx context.Context, d *dictionary.Dictionary) (string, error)
	// Form gives the form for a dictionary's entries, or nil if they are edited as XML.
	Form(d *dictionary.Dictionary) Form
}

// Wording is how the history and the merge speak of entries.
type Wording interface {
	// Lines puts an entry into words, in which its versions are compared.
	Lines(entry *lexicon.Node) []Line
	// Label names an element, or an attribute that is given as a node with @ before its name.
	Label(n *lexicon.Node) string
	// IsSingle reports whether a parent has at most one element of that name.
	IsSingle(name string) bool
}

// Edit is the state of a form.
type Edit struct {
	// Document is what the form was opened on: Saved, or a later state of the edit.
	dictionary.Document
	// Saved is the version that the edit began from. It is zero for a new entry.
	Saved lexicon.Entry
	// Typed is nil until something was sent.
	Typed url.Values
	// Annex is what a [WideForm] has kept of the edit beside the XML.
	Annex string
}

// Form edits an entry through fields.
type Form interface {
	// Render shows the fields as they were typed, or else as the entry has them.
	Render(ctx context.Context, edit Edit) (templ.Component, error)
	// Apply gives the entry's XML with what was typed.
	Apply(ctx context.Context, edit Edit) (string, error)
	// Finish is Apply for a save: it refuses what may be typed, but not saved.
	Finish(ctx context.Context, edit Edit) (string, error)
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
