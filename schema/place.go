package schema

import (
	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema/internal/derive"
	"github.com/lexarium/lexarium/schema/internal/pattern"
)

// Place is where entries stand in a document. It is safe for concurrent use.
type Place struct {
	schema *Schema
	// inside is the elements allowed there, or nil if the schema knows no such place.
	inside *pattern.Pattern
}

// Place gives the place below some ancestors, from the root down. The schema
// may describe the whole document or one entry. If it does neither, an entry
// is validated by any declaration of its name.
func (s *Schema) Place(ancestors []Name) *Place {
	c := s.borrow()
	defer c.release()
	return c.place(ancestors)
}

func (c *checker) place(ancestors []Name) *Place {
	place, state := &Place{schema: c.schema}, c.schema.start
	for _, name := range ancestors {
		state = c.Open(c.Within(state, pattern.Element, c.symbol(name)))
	}
	if len(ancestors) > 0 && state != pattern.Nothing {
		place.inside = c.Within(state, pattern.Element, derive.Any)
	}
	return place
}

// allowed gives the set of elements that an entry of some name must be among.
func (p *Place) allowed(c *checker, name Name) *pattern.Pattern {
	s := p.schema
	has := func(set *pattern.Pattern) bool {
		return c.Within(set, pattern.Element, c.symbol(name)) != pattern.Nothing
	}
	switch {
	case p.inside != nil && (has(p.inside) || !has(s.start)):
		return p.inside
	case has(s.start) || s.named[name] == nil:
		return s.start
	}
	return s.named[name]
}

// Validate gives the faults of an entry, in their order. The namespaces are the
// declarations in force around it, by names such as "xmlns" and "xmlns:dc". Its
// IDs must differ from one another; its IDREFs are not followed. It stops
// after about a thousand faults.
func (p *Place) Validate(entry *lexicon.Node, namespaces map[string]string) []Fault {
	c := p.begin(entry, namespaces)
	defer c.release()
	c.walk(entry, nil)
	return inOrder(c.faults)
}

func (p *Place) begin(entry *lexicon.Node, namespaces scope) *checker {
	c := p.schema.borrow()
	c.begin(namespaces).each = p.allowed(c, p.schema.scopeOf(namespaces, entry.Attrs).element(entry.Name))
	return c
}

const maxFaults = 1000

// hasEnough reports whether more faults of an entry would only waste memory.
func (c *checker) hasEnough() bool {
	if c.outlining {
		c.faults = c.faults[:0]
	}
	return len(c.faults) >= maxFaults
}

// walk checks an element, and describes it in part unless that is nil.
func (c *checker) walk(n *lexicon.Node, part *Part) {
	c.push(tag{written: n.Name, attrs: n.Attrs, spot: spot{n, xmldoc.Place{Offset: n.Start}}})
	depth, declarations := len(c.frames)-1, c.declarations()
	c.enter(declarations)
	for _, child := range n.Children {
		switch {
		case c.hasEnough():
		case child.Type == lexicon.ElementNode:
			c.walk(child, part.adopt(child))
		case child.Type == lexicon.TextNode:
			c.addText(child.Value, spot{child, xmldoc.Place{Offset: child.Start}})
		}
	}
	if c.hasEnough() {
		c.frames = c.frames[:depth]
		return
	}
	end := n.Inner.End
	if end == n.End { // <a/> has no inside to point at
		end = n.Start
	}
	matched := c.pop(xmldoc.Place{Offset: end})
	if part != nil {
		part.describe(&c.frames[:depth+1][depth], declarations, matched)
	}
}
