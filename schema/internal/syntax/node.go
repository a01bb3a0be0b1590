// Package syntax is the tree of a schema in the XML syntax of RELAX NG. Every
// schema language is read into it, so one compiler serves them all.
package syntax

import "github.com/lexarium/lexarium/lexicon"

// The namespaces of a schema.
const (
	RelaxNG = "http://relaxng.org/ns/structure/1.0"
	XSD     = "http://www.w3.org/2001/XMLSchema-datatypes"
	XML     = "http://www.w3.org/XML/1998/namespace"
	// Compatibility has the annotations documentation and defaultValue.
	Compatibility = "http://relaxng.org/ns/compatibility/annotations/1.0"
	// Lexarium has the annotations that no standard offers: the element label,
	// with xml:lang, and the attributes role, target and default.
	Lexarium = "urn:lexarium:schema"
)

// Position is a place in one of a schema's files, counted from 1.
type Position struct {
	File         string
	Line, Column int
}

// Node is an element of a schema: a pattern, a name class, a part of a
// grammar, or an annotation.
type Node struct {
	Space, Name string
	Attrs       []Attr
	Children    []*Node
	// Text is the element's own text, as written. In an annotation it includes
	// that of the elements inside.
	Text string
	// Namespaces maps the prefixes in force to their URIs, and "" to the default.
	Namespaces map[string]string
	At         Position
}

// Attr is an attribute of a [Node] that declares no namespace.
type Attr struct{ Space, Name, Value string }

// Attr gives the value of an attribute, and whether it is there.
func (n *Node) Attr(space, name string) (string, bool) {
	for _, attr := range n.Attrs {
		if attr.Space == space && attr.Name == name {
			return attr.Value, true
		}
	}
	return "", false
}

// Refuse words a fault of a schema, with its place.
func (p Position) Refuse(cause lexicon.Message) *lexicon.Error {
	refusal := lexicon.Errorf(lexicon.Invalid, "%s, line %d, column %d: %v.", p.File, p.Line, p.Column, cause)
	refusal.Line, refusal.Column = p.Line, p.Column
	return refusal
}
