package adjust

import (
	"cmp"
	"slices"
	"strings"

	"github.com/lexarium/lexarium/clients/generic/layout"
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema"
)

// Catalogue has the parts of a dictionary's entries. Goroutines may share it.
type Catalogue struct {
	// Roots begin the tree of the parts in use, or of all parts if the schema is small.
	Roots []*Part
	// All has those, and then the rest of the schema.
	All []*Part

	parts map[string]*Part
	// holders have the children of each context, which is listed only once.
	holders map[string]*Part
}

// NewCatalogue takes some entries, the schema, which may be nil, and the names of the entry elements.
func NewCatalogue(entries []*lexicon.Node, s *schema.Schema, names []string) *Catalogue {
	c := &Catalogue{parts: map[string]*Part{}, holders: map[string]*Part{}}
	// The first entry that has a part is its example: a full one, that still fits a page.
	const fitting = 1500
	misfit := func(n *lexicon.Node) int { return max(n.End-n.Start-fitting, fitting-n.End+n.Start) }
	level := slices.SortedStableFunc(slices.Values(entries), func(a, b *lexicon.Node) int { return misfit(a) - misfit(b) })
	for _, entry := range level {
		c.see(c.place(nil, nil, entry, ""), entry, entry.OwnText())
	}
	// Level by level, so that the parts of a sense are listed under it, and not under a subsense.
	for len(level) > 0 {
		var next []*lexicon.Node
		for _, n := range level {
			next = c.addContent(n, next)
		}
		level = next
	}
	c.addAnywhere()
	if s != nil {
		c.addSchema(s, names)
	}
	return c
}

func (c *Catalogue) addContent(n *lexicon.Node, next []*lexicon.Node) []*lexicon.Node {
	parent := c.parts[selectorOf(n, "")]
	var last *Part
	sortAttribute, _ := layout.Sort(n)
	for _, attr := range n.Attrs {
		if !attr.DeclaresNamespace() && attr.Name != sortAttribute {
			last = c.place(parent, last, n, attr.Name)
			c.see(last, n, lexicon.Tidy(attr.Value))
		}
	}
	for child := range n.Elements() {
		last, next = c.place(parent, last, child, ""), append(next, child)
		c.see(last, child, child.OwnText())
	}
	return next
}

func (c *Catalogue) see(p *Part, n *lexicon.Node, text string) {
	for p.see(text); p.Example == nil; n = n.Parent {
		if n.Parent == nil {
			p.Example = n
		}
	}
}

// place gives the part for an element or its attribute. A new one goes into the tree after a sibling.
func (c *Catalogue) place(parent, after *Part, n *lexicon.Node, attribute string) *Part {
	selector := selectorOf(n, attribute)
	if p, known := c.parts[selector]; known {
		return p
	}
	p := c.add(&Part{Selector: selector, Node: n, Attribute: attribute})
	if parent == nil {
		c.Roots = append(c.Roots, p)
		return p
	}
	context := contextOf(parent.Node)
	p.Parent = cmp.Or(c.holders[context], parent)
	c.holders[context] = p.Parent
	p.Parent.Children = slices.Insert(p.Parent.Children, slices.Index(p.Parent.Children, after)+1, p)
	return p
}

func (c *Catalogue) add(p *Part) *Part {
	c.parts[p.Selector], c.All = p, append(c.All, p)
	return p
}

// addAnywhere lets a part that has several places be adjusted for all at once.
func (c *Catalogue) addAnywhere() {
	first := map[string]*Part{}
	for _, p := range c.All {
		step := stepOf(p.Node, p.Attribute)
		other, again := first[step]
		if !again {
			first[step] = p
			continue
		}
		if other.Anywhere == nil && c.parts[step] == nil {
			other.Anywhere = c.add(&Part{Selector: step, Node: other.Node, Attribute: other.Attribute, Example: other.Example, texts: other.texts, seen: other.seen})
		}
		p.Anywhere = other.Anywhere
	}
}

// Find gives the part for any selector, or nil if the text is none.
func (c *Catalogue) Find(text string) *Part {
	selector, ok := layout.ParseSelector(text)
	if !ok {
		return nil
	}
	if p, known := c.parts[text]; known {
		return p
	}
	p := &Part{Selector: text, Value: new(schema.Value)}
	p.Node, p.Attribute = selector.Specimen()
	if i := slices.IndexFunc(c.All, func(used *Part) bool { return selector.Selects(used.Node, used.Attribute) }); i >= 0 {
		p.Example = c.All[i].Example
	}
	return p
}

// InTree reports whether a part is among the roots or below them.
func (c *Catalogue) InTree(p *Part) bool { return p.Parent != nil || slices.Contains(c.Roots, p) }

// selectorOf names a part with its parent.
func selectorOf(n *lexicon.Node, attribute string) string {
	switch {
	case attribute != "":
		return contextOf(n) + "/" + stepOf(n, attribute)
	case n.Parent == nil:
		return stepOf(n, "")
	}
	return contextOf(n.Parent) + "/" + stepOf(n, "")
}

// contextOf names an element as the parent of others. A form says nothing by
// itself, as that of a headword is not that of a definition.
func contextOf(n *lexicon.Node) string {
	if n.Is("form") && n.Parent != nil {
		return stepOf(n.Parent, "") + "/" + stepOf(n, "")
	}
	return stepOf(n, "")
}

func stepOf(n *lexicon.Node, attribute string) string {
	if attribute != "" {
		return "@" + lexicon.LocalName(attribute)
	}
	name := lexicon.LocalName(n.Name)
	switch by, sort := layout.Sort(n); {
	case by == "":
		return name
	case sort == "":
		return name + "[!" + by + "]"
	case strings.ContainsAny(sort, `]"'`): // no selector can spell it
		return name + "[" + by + "]"
	default:
		return name + "[" + by + "=" + sort + "]"
	}
}
