package xmldoc

import (
	"strings"

	"github.com/lexarium/lexarium/lexicon"
)

// FieldReader lists the texts and attributes of entries as fields. It is used
// by one goroutine at a time; the zero value is ready.
type FieldReader struct {
	// Annotates reports whether a child element says something about the text
	// around it, as a sense number does, and is no part of that text. If it is
	// nil, none does.
	Annotates func(child *lexicon.Node) bool
	// Inline reports whether an element marks up running text. Several of them
	// make a text even where nothing stands between them. It may be nil.
	Inline func(child *lexicon.Node) bool

	paths map[pathStep]string
}

type pathStep struct{ parent, mark, name string }

// Read appends the fields of n, which stands below the path parent.
func (r *FieldReader) Read(fields []lexicon.Field, parent string, n *lexicon.Node) []lexicon.Field {
	path, before := r.path(parent, "/", n.Name), len(fields)
	field, below := r.value(n), path
	if field.Value != "" {
		field.Path = path
		fields, below = append(fields, field), r.path(path, lexicon.HasText, "")
	} else if r.isAllMarkup(n) {
		fields = append(fields, lexicon.Field{Path: path, Value: n.Text(), Parted: lexicon.Tidy(parted(n))})
	}
	for _, attr := range n.Attrs {
		if !attr.DeclaresNamespace() {
			fields = append(fields, lexicon.Field{Path: r.path(path, "/@", attr.Name), Value: lexicon.Tidy(attr.Value)})
		}
	}
	for child := range n.Elements() {
		fields = r.Read(fields, below, child)
	}
	if len(fields) == before {
		fields = append(fields, lexicon.Field{Path: r.path(path, "/", "")})
	}
	return fields
}

// value has no text for an element that only wraps others.
func (r *FieldReader) value(n *lexicon.Node) lexicon.Field {
	own := n.OwnText()
	for child := range n.Elements() {
		if own != "" && (r.Annotates == nil || !r.Annotates(child)) {
			return lexicon.Field{Value: n.Text(), Parted: lexicon.Tidy(parted(n))}
		}
	}
	return lexicon.Field{Value: own}
}

func (r *FieldReader) isAllMarkup(n *lexicon.Node) bool {
	count := 0
	for child := range n.Elements() {
		if count++; r.Inline == nil || !r.Inline(child) {
			return false
		}
	}
	return count > 1
}

func parted(n *lexicon.Node) string {
	if n.Type != lexicon.ElementNode {
		return n.Value
	}
	var text strings.Builder
	for _, child := range n.Children {
		text.WriteString(parted(child))
	}
	return " " + text.String() + " "
}

// path keeps the few paths that there are, which millions of fields share.
func (r *FieldReader) path(parent, mark, name string) string {
	if path, ok := r.paths[pathStep{parent, mark, name}]; ok {
		return path
	}
	path := strings.TrimPrefix(parent+mark+lexicon.LocalName(name), "/")
	if r.paths == nil {
		r.paths = map[pathStep]string{}
	}
	path = strings.Clone(path)
	r.paths[pathStep{parent, mark, strings.Clone(name)}] = path
	return path
}
