package simplify

import (
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema/internal/pattern"
	"github.com/lexarium/lexarium/schema/internal/syntax"
)

type grammar struct {
	parent      *grammar
	definitions map[string]*definition // the start is under ""
}

// definition is the defines of one name, or the starts.
type definition struct {
	parts    []component
	combine  string
	plain    bool // one part does not say how to combine
	compiled *pattern.Pattern
	open     bool // it is being compiled
}

// component is a define or a start.
type component struct {
	node  *syntax.Node
	scope scope
}

func (c component) name() string { return token(c.node, "name") }

// title names a definition in a message.
func title(n *syntax.Node) string {
	if name := token(n, "name"); name != "" {
		return name
	}
	return "start"
}

func (c *compiler) grammar(n *syntax.Node, s scope) (*pattern.Pattern, error) {
	g := &grammar{parent: s.grammar, definitions: map[string]*definition{}}
	s.grammar = g
	parts, err := c.components(n, s)
	if err != nil {
		return nil, err
	}
	for _, part := range parts {
		d := g.definitions[part.name()]
		if d == nil {
			d = &definition{}
			g.definitions[part.name()], c.unreached = d, append(c.unreached, d)
		}
		if err := d.add(part); err != nil {
			return nil, err
		}
	}
	if g.definitions[""] == nil {
		return nil, n.At.Refuse(lexicon.Say("the grammar has no start"))
	}
	return c.define(g.definitions[""], n)
}

func (d *definition) add(part component) error {
	switch combine := token(part.node, "combine"); {
	case combine == "" && d.plain:
		return part.node.At.Refuse(lexicon.Say("%s is defined twice, with no word on how to combine the two", title(part.node)))
	case combine == "":
		d.plain = true
	case d.combine != "" && d.combine != combine:
		return part.node.At.Refuse(lexicon.Say("%s is combined both by choice and by interleave", title(part.node)))
	default:
		d.combine = combine
	}
	d.parts = append(d.parts, part)
	return nil
}

// components gives the defines and starts in n, through divs and includes.
func (c *compiler) components(n *syntax.Node, s scope) (all []component, err error) {
	defer func() { c.nesting-- }()
	if err := c.descend(n); err != nil {
		return nil, err
	}
	for _, child := range children(n) {
		found := []component{{child, s.enter(child)}}
		switch child.Name {
		case "div":
			found, err = c.components(child, s.enter(child))
		case "include":
			found, err = c.include(child, s.enter(child))
		}
		if err != nil {
			return nil, err
		}
		all, c.nodes = append(all, found...), c.nodes+1
	}
	return all, nil
}

func (c *compiler) include(n *syntax.Node, s scope) ([]component, error) {
	root, inner, err := c.follow(n, s)
	if err != nil {
		return nil, err
	}
	if root.Name != "grammar" {
		return nil, n.At.Refuse(lexicon.Say("%s holds no grammar, and so cannot be included", inner.file.path))
	}
	included, err := c.components(root, inner.enter(root))
	if err != nil {
		return nil, err
	}
	own, err := c.components(n, s)
	if err != nil {
		return nil, err
	}
	found := map[string]bool{} // by the names that are overridden
	for _, part := range own {
		found[part.name()] = false
	}
	var kept []component
	for _, part := range included {
		if _, overridden := found[part.name()]; overridden {
			found[part.name()] = true
		} else {
			kept = append(kept, part)
		}
	}
	for _, part := range own {
		if !found[part.name()] {
			return nil, part.node.At.Refuse(lexicon.Say("%s has no %s to override", inner.file.path, title(part.node)))
		}
	}
	return append(kept, own...), nil
}

func (c *compiler) ref(n *syntax.Node, g *grammar) (*pattern.Pattern, error) {
	if n.Name == "parentRef" && g != nil {
		g = g.parent
	}
	if g == nil || g.definitions[token(n, "name")] == nil {
		return nil, n.At.Refuse(lexicon.Say("%s is not defined", title(n)))
	}
	return c.define(g.definitions[token(n, "name")], n)
}

func (c *compiler) define(d *definition, from *syntax.Node) (*pattern.Pattern, error) {
	switch {
	case d.compiled != nil:
		return d.compiled, nil
	case d.open && c.reachable:
		return nil, from.At.Refuse(lexicon.Say("%s contains itself, with no element in between", title(from)))
	case d.open:
		return pattern.Nothing, nil
	}
	d.open = true
	var parts []*pattern.Pattern
	for _, part := range d.parts {
		p, err := c.sequence(part.node, children(part.node), part.scope)
		if err != nil {
			return nil, err
		}
		parts = append(parts, annotate(p, notesOf(part.node), false))
	}
	if at := &d.parts[len(parts)-1].node.At; d.combine == "interleave" {
		d.compiled = pair(pattern.Interleave, at, parts...)
	} else {
		d.compiled = c.choice(at, parts...)
	}
	return d.compiled, nil
}
