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

	paths map[pathStep]string
}

type pathStep struct{ parent, mark, name string }

// Read appends the fields of n, which stands below the path parent.
func (r *FieldReader) Read(fields []lexicon.Field, parent string, n *lexicon.Node) []lexicon.Field {
	path, before := r.path(parent, "", n.Name), len(fields)
	if text := r.Text(n); text != "" {
		fields = append(fields, lexicon.Field{Path: path, Value: text})
	}
	for _, attr := range n.Attrs {
		if !attr.DeclaresNamespace() {
			fields = append(fields, lexicon.Field{Path: r.path(path, "@", attr.Name), Value: lexicon.Tidy(attr.Value)})
		}
	}
	for child := range n.Elements() {
		fields = r.Read(fields, path, child)
	}
	if len(fields) == before {
		fields = append(fields, lexicon.Field{Path: r.path(path, "", "")})
	}
	return fields
}

// Text is the value of n as a field: "" if it only wraps other elements.
func (r *FieldReader) Text(n *lexicon.Node) string {
	own := n.OwnText()
	if own == "" {
		return ""
	}
	for child := range n.Elements() {
		if r.Annotates == nil || !r.Annotates(child) {
			return n.Text()
		}
	}
	return own
}

// path keeps the few paths that there are, which millions of fields share.
func (r *FieldReader) path(parent, mark, name string) string {
	if path, ok := r.paths[pathStep{parent, mark, name}]; ok {
		return path
	}
	path := mark + lexicon.LocalName(name)
	if parent != "" {
		path = parent + "/" + path
	}
	if r.paths == nil {
		r.paths = map[pathStep]string{}
	}
	path = strings.Clone(path)
	r.paths[pathStep{parent, mark, strings.Clone(name)}] = path
	return path
}
