package lexicon

import (
	"iter"
	"strings"
)

// Span is the bytes from Start up to End of an entry's XML.
type Span struct{ Start, End int }

// In gives the bytes that the span covers.
func (s Span) In(xml string) string { return xml[s.Start:s.End] }

// NodeType tells elements from what stands between them.
type NodeType uint8

// The types of node. A CDATA section is text; a processing instruction counts
// as a comment.
const (
	ElementNode NodeType = iota
	TextNode
	CommentNode
)

// Node is a piece of XML that knows where its bytes are, so that an edit can
// be a splice. Its lookups go by local name, in any letter case, and take a nil
// node as an empty one.
type Node struct {
	Type     NodeType
	Name     string // of an element, with its prefix
	Value    string // of a text, with its references resolved
	Attrs    []Attr
	Children []*Node
	Parent   *Node
	Span
	// Inner lies between the tags. For <a/> it is the empty span at End.
	Inner Span
}

// Attr is an attribute of an element.
type Attr struct {
	Name  string // with its prefix
	Value string // with its references resolved
	Span
	Inner Span // between the quotes
}

// LocalName strips the prefix from the name of an element or attribute.
func LocalName(name string) string { return name[strings.IndexByte(name, ':')+1:] }

// Is reports whether n is an element with that name.
func (n *Node) Is(name string) bool {
	return n != nil && n.Type == ElementNode && strings.EqualFold(LocalName(n.Name), name)
}

// Elements yields the child elements.
func (n *Node) Elements() iter.Seq[*Node] {
	return func(yield func(*Node) bool) {
		if n == nil {
			return
		}
		for _, child := range n.Children {
			if child.Type == ElementNode && !yield(child) {
				return
			}
		}
	}
}

// All gives the child elements with that name.
func (n *Node) All(name string) []*Node {
	var found []*Node
	for child := range n.Elements() {
		if child.Is(name) {
			found = append(found, child)
		}
	}
	return found
}

// Child gives the first child element with that name, or nil.
func (n *Node) Child(name string) *Node {
	for child := range n.Elements() {
		if child.Is(name) {
			return child
		}
	}
	return nil
}

// Descendants yields the elements below n, in the order of the document.
func (n *Node) Descendants() iter.Seq[*Node] {
	return func(yield func(*Node) bool) { n.descend(yield) }
}

func (n *Node) descend(yield func(*Node) bool) bool {
	for child := range n.Elements() {
		if !yield(child) || !child.descend(yield) {
			return false
		}
	}
	return true
}

// Find gives the first element with that name anywhere below n, or nil.
func (n *Node) Find(name string) *Node {
	for element := range n.Descendants() {
		if element.Is(name) {
			return element
		}
	}
	return nil
}

// Attribute gives the attribute with that name, or nil.
func (n *Node) Attribute(name string) *Attr {
	if n == nil {
		return nil
	}
	for i := range n.Attrs {
		if strings.EqualFold(LocalName(n.Attrs[i].Name), name) && !n.Attrs[i].DeclaresNamespace() {
			return &n.Attrs[i]
		}
	}
	return nil
}

// Attr gives the tidied value of an attribute, or "".
func (n *Node) Attr(name string) string {
	if attr := n.Attribute(name); attr != nil {
		return Tidy(attr.Value)
	}
	return ""
}

// DeclaresNamespace reports whether a is xmlns or xmlns:prefix.
func (a Attr) DeclaresNamespace() bool {
	return a.Name == "xmlns" || strings.HasPrefix(a.Name, "xmlns:")
}

// Text gives the tidied text of n and all below it.
func (n *Node) Text() string { return Tidy(n.text(true)) }

// OwnText gives the tidied text of n without that of its child elements.
func (n *Node) OwnText() string { return Tidy(n.text(false)) }

func (n *Node) text(deep bool) string {
	switch {
	case n == nil:
		return ""
	case n.Type == TextNode:
		return n.Value
	case len(n.Children) == 1 && (deep || n.Children[0].Type == TextNode):
		return n.Children[0].text(deep)
	}
	var text strings.Builder
	for _, child := range n.Children {
		if deep || child.Type == TextNode {
			text.WriteString(child.text(deep))
		}
	}
	return text.String()
}

// Tidy trims XML white space and makes each run of it one space.
func Tidy(text string) string {
	afterSpace := true
	for i := range len(text) {
		c := text[i]
		if c <= ' ' && (c != ' ' || afterSpace || i == len(text)-1) {
			return strings.Join(strings.FieldsFunc(text, IsSpace), " ")
		}
		afterSpace = c == ' '
	}
	return text
}

// IsSpace reports whether XML takes r as white space.
func IsSpace(r rune) bool { return r == ' ' || r == '\n' || r == '\t' || r == '\r' }
