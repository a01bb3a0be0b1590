package compact

import (
	"slices"
	"strings"

	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema/internal/syntax"
)

const (
	xmlnsNamespace = "http://www.w3.org/2000/xmlns"
	maxAttrs       = 1000
)

// annotations reads the ## lines and the square brackets that may lead any
// part of a schema, as the attributes and children of a nameless node.
func (p *parser) annotations() *syntax.Node {
	notes := &syntax.Node{At: p.token.at}
	for p.token.kind == documentation {
		t := p.next()
		notes.Children = append(notes.Children, t.at.Documentation(t.text))
	}
	if p.token.is("[") {
		notes.Children = append(notes.Children, within(p, "[", "]", func() (elements []*syntax.Node) {
			p.annotationAttrs(notes, true)
			for p.token.isName() {
				elements = append(elements, p.foreignElement())
			}
			return elements
		})...)
	}
	return notes
}

func (p *parser) leadAnnotated(read func() annotated) annotated {
	notes := p.annotations()
	return p.annotate(read(), notes)
}

// annotate puts annotations into a node, or after it if it holds only text.
func (p *parser) annotate(nodes annotated, notes *syntax.Node) annotated {
	n := nodes[0]
	for _, attr := range notes.Attrs {
		p.addAttr(n, attr, notes.At)
	}
	if n.Name == "value" || n.Name == "param" || n.Name == "name" {
		return slices.Insert(nodes, 1, notes.Children...)
	}
	n.Children = slices.Insert(n.Children, 0, notes.Children...)
	return nodes
}

// followed adds the annotations that >> attaches.
func (p *parser) followed(nodes annotated) annotated {
	for p.accept(">>") {
		nodes = append(nodes, p.foreignElement())
	}
	return nodes
}

// foreignElement reads an annotation that stands right in the schema, where it
// must not pass for a part of it.
func (p *parser) foreignElement() *syntax.Node {
	n := p.annotationElement()
	if n.Space == syntax.RelaxNG {
		p.fail(n.At, lexicon.Say("the annotation %s needs a namespace other than that of RELAX NG", n.Name))
	}
	return n
}

func (p *parser) annotationElement() *syntax.Node {
	n := &syntax.Node{At: p.token.at}
	n.Space, n.Name = p.annotationName()
	n.Text = within(p, "[", "]", func() string {
		p.annotationAttrs(n, false)
		var text strings.Builder
		for p.token.kind == literal || p.token.isName() {
			if p.token.kind == literal {
				text.WriteString(p.literal())
				continue
			}
			child := p.annotationElement()
			n.Children = append(n.Children, child)
			text.WriteString(child.Text)
		}
		return text.String()
	})
	return n
}

func (p *parser) annotationAttrs(n *syntax.Node, foreign bool) {
	for p.token.isName() && p.peek().is("=") {
		at := p.token.at
		space, name := p.annotationName()
		switch {
		case space == "" && name == "xmlns", strings.TrimSuffix(space, "/") == xmlnsNamespace:
			p.fail(at, lexicon.Say("xmlns declares namespaces, and cannot be used as a name"))
		case foreign && (space == "" || space == syntax.RelaxNG):
			p.fail(at, lexicon.Say("the annotation %s needs a namespace other than that of RELAX NG", name))
		}
		p.expect("=")
		p.addAttr(n, syntax.Attr{Space: space, Name: name, Value: p.literal()}, at)
	}
}

func (p *parser) addAttr(n *syntax.Node, attr syntax.Attr, at syntax.Position) {
	switch _, taken := n.Attr(attr.Space, attr.Name); {
	case taken:
		p.fail(at, lexicon.Say("the annotation %s is given twice", attr.Name))
	case len(n.Attrs) == maxAttrs:
		p.fail(at, lexicon.Say("an annotation has more than %d attributes", maxAttrs))
	}
	n.Attrs = append(n.Attrs, attr)
}

func (p *parser) annotationName() (space, name string) {
	if !p.token.isName() {
		p.expected(lexicon.Say("a name"))
	}
	t := p.next()
	if t.prefix == "" {
		return "", t.text
	}
	if space = p.lookUp(p.namespaces, t.prefix, t.at); space == inherited {
		p.fail(t.at, lexicon.Say("the prefix %s is inherited, so an annotation cannot use it", t.prefix))
	}
	return space, t.text
}
