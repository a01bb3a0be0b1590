package xmldoc

import (
	"strings"

	"github.com/lexarium/lexarium/lexicon"
)

// Scope is what an entry inherits from the file around it.
type Scope struct {
	Doctype Doctype
	// Namespaces maps the declarations in force, such as "xmlns:dc", to their URIs.
	Namespaces map[string]string
}

// SyntaxError says where XML is not well-formed, and why.
type SyntaxError struct {
	Line, Column int
	Cause        lexicon.Message
	// Entry is as much of the faulty entry as could be read, or nil if the
	// fault lies between entries.
	Entry *lexicon.Node
}

func (e *SyntaxError) Error() string { return e.Refusal().Error() }

// Refusal words the error for someone who typed the XML.
func (e *SyntaxError) Refusal() *lexicon.Error {
	refusal := lexicon.Errorf(lexicon.Invalid, "Line %d, column %d: %v.", e.Line, e.Column, e.Cause)
	refusal.Line, refusal.Column = e.Line, e.Column
	return refusal
}

// Unwrap lets callers treat the error as any other refusal.
func (e *SyntaxError) Unwrap() error { return e.Refusal() }

func (f *fault) locate(src string, from position, entry *lexicon.Node) *SyntaxError {
	at := from.after(src[:min(f.at, len(src))])
	return &SyntaxError{Line: at.line, Column: at.column, Cause: f.cause, Entry: entry}
}

// Parse reads one entry. A byte-order mark, an XML declaration and white space
// may stand around it; the span of the result leaves them out.
func Parse(xml string, scope Scope) (*lexicon.Node, error) {
	p := parser{scanner: scanner{src: xml, doctype: &scope.Doctype}}
	// An entry has about as many nodes as tags, and most need far less than a block.
	size := min(strings.Count(xml, "<"), blockSize)
	p.nodes, p.lists = make([]lexicon.Node, size), make([]*lexicon.Node, size)
	root, f := p.only()
	if f != nil {
		return nil, f.locate(xml, origin, root)
	}
	return root, nil
}

// parser builds trees from tokens.
type parser struct {
	scanner
	// Nodes and lists of children are cut from blocks, which spares the garbage
	// collector millions of small objects in an import.
	nodes   []lexicon.Node
	lists   []*lexicon.Node
	pending []*lexicon.Node // the children of the open elements
}

const blockSize = 64

// only reads a source that holds one element and nothing else.
func (p *parser) only() (*lexicon.Node, *fault) {
	p.take(bom)
	var t token
	for t.typ = declaration; t.typ == declaration; {
		if p.space(); p.done() {
			return nil, faultAt(p.pos, lexicon.Say("there is no element"))
		}
		if f := p.next(&t); f != nil {
			return nil, f
		}
	}
	outside := lexicon.Say("an entry is one element, with nothing before or after it")
	if t.typ != startTag && t.typ != emptyTag {
		return nil, faultAt(t.Start, outside)
	}
	root, f := p.element(&t, 1)
	if p.space(); f == nil && !p.done() {
		f = faultAt(p.pos, outside)
	}
	return root, f
}

// element reads on from a start tag. After a fault it gives what it has read.
func (p *parser) element(start *token, depth int) (*lexicon.Node, *fault) {
	n := p.node(lexicon.ElementNode, start)
	n.Name, n.Attrs = start.name, start.attrs
	n.Inner = lexicon.Span{Start: start.End, End: start.End}
	if start.typ == emptyTag {
		return n, nil
	}
	if depth > maxDepth {
		return n, tooDeep(start.Start)
	}
	mark := len(p.pending)
	f := p.content(n, depth)
	p.adopt(n, mark)
	n.End = p.pos
	return n, f
}

func (p *parser) content(n *lexicon.Node, depth int) *fault {
	var t token
	for !p.done() {
		if f := p.next(&t); f != nil {
			return f
		}
		if t.typ == endTag {
			n.Inner.End = t.Start
			return checkEndTag(n.Name, &t)
		}
		if f := p.child(&t, depth); f != nil {
			return f
		}
	}
	return p.endsInside(n.Start, lexicon.Say("<%s> is never closed", n.Name))
}

func (p *parser) child(t *token, depth int) (f *fault) {
	var n *lexicon.Node
	switch t.typ {
	case startTag, emptyTag:
		n, f = p.element(t, depth+1)
	case textToken:
		n = p.node(lexicon.TextNode, t)
		n.Value = t.value
	case commentToken:
		n = p.node(lexicon.CommentNode, t)
	default:
		return misplaced(t)
	}
	p.pending = append(p.pending, n)
	return f
}

func (p *parser) node(typ lexicon.NodeType, t *token) *lexicon.Node {
	if len(p.nodes) == 0 {
		p.nodes = make([]lexicon.Node, blockSize)
	}
	n := &p.nodes[0]
	p.nodes = p.nodes[1:]
	n.Type, n.Span = typ, t.Span
	return n
}

// adopt makes the nodes that are pending since mark the children of n.
func (p *parser) adopt(n *lexicon.Node, mark int) {
	children := p.pending[mark:]
	if len(p.lists) < len(children) {
		p.lists = make([]*lexicon.Node, max(blockSize, len(children)))
	}
	n.Children, p.lists = p.lists[:len(children):len(children)], p.lists[len(children):]
	for i, child := range children {
		child.Parent, n.Children[i] = n, child
	}
	p.pending = p.pending[:mark]
}

func checkEndTag(open string, t *token) *fault {
	if t.name != open {
		return faultAt(t.Start, lexicon.Say("<%s> is closed by </%s>", open, t.name))
	}
	return nil
}

func misplaced(t *token) *fault {
	return faultAt(t.Start, lexicon.Say("an XML declaration or a DOCTYPE belongs at the top of a file, once"))
}

func tooDeep(at int) *fault {
	return faultAt(at, lexicon.Say("elements are nested more than %d deep", maxDepth))
}

func prefixOf(name string) string {
	prefix, _, ok := strings.Cut(name, ":")
	if !ok {
		return ""
	}
	return prefix
}
