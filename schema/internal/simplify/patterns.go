package simplify

import (
	"github.com/lexarium/lexarium/schema/internal/pattern"
	"github.com/lexarium/lexarium/schema/internal/syntax"
)

func (c *compiler) pattern(n *syntax.Node, s scope) (*pattern.Pattern, error) {
	defer func() { c.nesting-- }()
	if err := c.descend(n); err != nil {
		return nil, err
	}
	switch s = s.enter(n); n.Name {
	case "empty":
		return pattern.Blank, nil
	case "notAllowed":
		return pattern.Nothing, nil
	case "text":
		return pattern.AnyText, nil
	case "element", "attribute":
		return c.named(n, s)
	case "data":
		return c.data(n, s)
	case "value":
		return c.value(n, s)
	case "grammar":
		return c.grammar(n, s)
	case "ref", "parentRef":
		p, err := c.ref(n, s.grammar)
		if err != nil {
			return nil, err
		}
		return annotate(p, notesOf(n), true), nil
	case "externalRef":
		root, inner, err := c.follow(n, s)
		if err != nil {
			return nil, err
		}
		return c.pattern(root, inner)
	}
	parts, err := c.each(n, children(n), s)
	if err != nil {
		return nil, err
	}
	return c.compose(n, parts), nil
}

// each compiles some children of a node.
func (c *compiler) each(parent *syntax.Node, nodes []*syntax.Node, s scope) ([]*pattern.Pattern, error) {
	parts := make([]*pattern.Pattern, len(nodes))
	following := notesAfterValues(parent)
	for i, n := range nodes {
		p, err := c.pattern(n, s)
		if err != nil {
			return nil, err
		}
		parts[i] = annotate(p, following[n], false)
	}
	return parts, nil
}

func (c *compiler) sequence(parent *syntax.Node, nodes []*syntax.Node, s scope) (*pattern.Pattern, error) {
	parts, err := c.each(parent, nodes, s)
	return pair(pattern.Group, &parent.At, parts...), err
}

func (c *compiler) compose(n *syntax.Node, parts []*pattern.Pattern) *pattern.Pattern {
	at := &n.At
	switch n.Name {
	case "choice", "except":
		return c.choice(at, parts...)
	case "interleave":
		return pair(pattern.Interleave, at, parts...)
	}
	p := pair(pattern.Group, at, parts...)
	if p.Is(pattern.Element | pattern.Attribute) {
		p = annotate(p, notesOf(n), false)
	}
	switch n.Name {
	case "optional":
		return c.choice(at, p, pattern.Blank)
	case "oneOrMore":
		return oneOrMore(at, p)
	case "zeroOrMore":
		return c.choice(at, oneOrMore(at, p), pattern.Blank)
	case "mixed":
		return pair(pattern.Interleave, at, p, pattern.AnyText)
	case "list":
		if p != pattern.Nothing {
			return pattern.New(pattern.Pattern{Kind: pattern.List, A: p, At: at, Declaration: &pattern.Declaration{}})
		}
	}
	return p
}

func (c *compiler) choice(at *syntax.Position, parts ...*pattern.Pattern) *pattern.Pattern {
	if len(parts) == 1 {
		return parts[0]
	}
	for _, part := range parts {
		if c.total += len(part.Alternatives); c.total > maxTotal {
			return pattern.Nothing // the next check of the size refuses the schema
		}
	}
	switch flat := pattern.Flatten(parts); len(flat) {
	case 0:
		return pattern.Nothing
	case 1:
		return flat[0]
	default:
		return pattern.New(pattern.Pattern{Kind: pattern.Choice, Alternatives: flat, At: at})
	}
}

// pair joins parts in a balanced tree, so that a derivative copies few nodes.
func pair(kind pattern.Kind, at *syntax.Position, parts ...*pattern.Pattern) *pattern.Pattern {
	switch len(parts) {
	case 0:
		return pattern.Blank
	case 1:
		return parts[0]
	}
	a, b := pair(kind, at, parts[:len(parts)/2]...), pair(kind, at, parts[len(parts)/2:]...)
	if p := pattern.Reduce(a, b); p != nil {
		return p
	}
	return pattern.New(pattern.Pattern{Kind: kind, A: a, B: b, At: at})
}

func oneOrMore(at *syntax.Position, p *pattern.Pattern) *pattern.Pattern {
	if p.Is(pattern.NotAllowed | pattern.Empty) {
		return p
	}
	return pattern.New(pattern.Pattern{Kind: pattern.OneOrMore, A: p, At: at})
}
