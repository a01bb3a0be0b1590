package schema

import (
	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema/internal/pattern"
)

// spot is where something stands. In an entry that is a node and an offset; in
// a file there are no nodes, but lines and columns.
type spot struct {
	node *lexicon.Node
	xmldoc.Place
}

// tag is a start tag.
type tag struct {
	written string
	attrs   []lexicon.Attr
	raw     string // in a file, where the spans of attrs point
	spot
}

// item is a child element, or a text, which has no name.
type item struct {
	written string // the name, or the text
	name    Name
	spot
	matched *pattern.Pattern
	nth     int // among the children of its name, once they are counted
}

// frame is an open element.
type frame struct {
	tag
	name  Name
	scope scope
	// content is the model of its children, and nil if the schema has none.
	// The items are aligned with from, and have led to state.
	content, from, state *pattern.Pattern
	// each is set in place of a model if the children are judged one by one.
	each    *pattern.Pattern
	items   []item
	counts  map[string]int // of its children so far, by name
	counted int            // items

	used        bool // since the last reset
	broken      bool // some item did not fit
	hasChildren bool
	text        pendingText
}
