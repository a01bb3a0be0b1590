package schema

import (
	"cmp"
	"slices"

	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema/internal/derive"
	"github.com/lexarium/lexarium/schema/internal/pattern"
)

// Part is an element of an entry, with what the schema allows in it.
type Part struct {
	Node *lexicon.Node
	Name Name
	// Rule is nil if the schema does not know the element by name. One that is
	// out of place has a rule from elsewhere.
	Rule     *Rule
	Parent   *Part
	Children []*Part // the child elements

	schema       *Schema
	scope        scope
	declarations *pattern.Pattern
	matched      *pattern.Pattern // those of them that it fits best
	content      *pattern.Pattern // after its attributes; Nothing if it is unknown
	items        []item
}

// Outline matches the elements of an entry, valid or not, with their rules.
// The namespaces are as for [Place.Validate].
func (p *Place) Outline(entry *lexicon.Node, namespaces map[string]string) *Part {
	c := p.begin(entry, namespaces)
	defer c.release()
	c.outlining = true
	root := &Part{Node: entry, schema: p.schema}
	c.walk(entry, root)
	return root
}

func (p *Part) adopt(n *lexicon.Node) *Part {
	if p == nil {
		return nil
	}
	child := &Part{Node: n, Parent: p, schema: p.schema}
	p.Children = append(p.Children, child)
	return child
}

func (p *Part) describe(f *frame, declarations, matched *pattern.Pattern) {
	p.Name, p.Rule, p.scope, p.declarations = f.name, p.schema.firstRule(matched), f.scope, declarations
	p.matched, p.content, p.items = matched, cmp.Or(f.content, pattern.Nothing), slices.Clone(f.items)
}

// Text describes the text that the element may have, given its attributes. It
// is nil if it may have none, or is unknown.
func (p *Part) Text() *Value {
	c := p.schema.borrow()
	defer c.release()
	return c.valueOf(c.Within(p.content, pattern.Textual, derive.Any))
}

// Mixed reports whether the element may hold text and elements together, given
// its attributes.
func (p *Part) Mixed() bool { return mixed(p.content) }

// Attributes gives those that are present and those that may be added to them,
// in the order of the schema, and then any others that are present. The choices
// of a present one depend only on those before it, so that a category can be
// changed while its subcategory stands.
func (p *Part) Attributes() []Attribute {
	c := p.schema.borrow()
	defer c.release()
	return c.describeAttributes(c.Open(p.declarations), p.Node.Attrs, p.scope)
}

func (c *checker) describeAttributes(open *pattern.Pattern, attrs []lexicon.Attr, namespaces scope) []Attribute {
	all := c.listAttributes(open, attrs, namespaces)
	state := open
	for i := range all {
		if attr := all[i].Present; attr != nil {
			declared := c.describeAttribute(&all[i], state)
			matched := c.Match(declared, attr.Value, namespaces)
			if c.Identifiers = c.Identifiers[:0]; matched == pattern.Nothing {
				matched = declared
			}
			if declared != pattern.Nothing {
				state = c.Step(state, matched)
			}
		}
	}
	for i := range all {
		if all[i].Present == nil {
			c.describeAttribute(&all[i], state)
		}
	}
	return slices.DeleteFunc(all, func(a Attribute) bool { return a.Present == nil && a.Value == nil })
}

// listAttributes names those that are declared or present.
func (c *checker) listAttributes(open *pattern.Pattern, attrs []lexicon.Attr, namespaces scope) []Attribute {
	names := namesIn(c.Within(open, pattern.Attribute, derive.Any))
	all := make([]Attribute, len(names), len(names)+len(attrs))
	for i, name := range names {
		all[i].Name = name
	}
	for i := range attrs {
		name := namespaces.attribute(attrs[i].Name)
		if at := slices.Index(names, name); at >= 0 {
			all[at].Present = &attrs[i]
		} else if !attrs[i].DeclaresNamespace() {
			all = append(all, Attribute{Name: name, Present: &attrs[i]})
		}
	}
	return all
}

// describeAttribute fills in what a state says of an attribute, and gives its declarations.
func (c *checker) describeAttribute(a *Attribute, state *pattern.Pattern) *pattern.Pattern {
	declared := c.Within(state, pattern.Attribute, c.symbol(a.Name))
	if declared != pattern.Nothing {
		first := declared.Members()[0]
		a.Notes, a.Value, a.Required = notesOf(first, first.A), c.valueOf(declared), derive.Names(c.Required(state), pattern.Name(a.Name))
	}
	return declared
}
