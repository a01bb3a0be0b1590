package schema

import (
	"slices"
	"sync"

	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema/internal/derive"
	"github.com/lexarium/lexarium/schema/internal/pattern"
)

// Rule is one declaration of an element. A name may have several, and a rule
// may be among its own descendants.
type Rule struct {
	Name Name
	Notes

	schema   *Schema
	element  *pattern.Pattern
	children func() []*Rule
}

// Attribute is an attribute that an element has or may have.
type Attribute struct {
	Name Name
	Notes
	// Value is nil for one that is present though the schema does not allow it.
	Value    *Value
	Required bool
	// Present is the attribute in the element of a [Part], or nil.
	Present *lexicon.Attr
}

func (s *Schema) newRule(element *pattern.Pattern) *Rule {
	content := element.Body.Content
	return &Rule{
		Name: Name(element.Names.Name), Notes: notesOf(element, content), schema: s, element: element,
		children: sync.OnceValue(func() []*Rule { return s.rulesIn(content) }),
	}
}

// rulesIn gives the rules of the named elements in p, each once.
func (s *Schema) rulesIn(p *pattern.Pattern) (rules []*Rule) {
	seen := map[*Rule]bool{nil: true}
	p.Walk(pattern.Element, func(element *pattern.Pattern, _ bool) {
		if rule := s.rules[element]; !seen[rule] {
			seen[rule], rules = true, append(rules, rule)
		}
	})
	return rules
}

// Rules gives the rules of the elements with the given names and of all that
// they may hold, the nearest first. With no names it begins at the start.
func (s *Schema) Rules(entries ...Name) []*Rule {
	c := s.borrow()
	defer c.release()
	from := s.start
	if len(entries) > 0 {
		from = pattern.Nothing
	}
	for _, name := range entries {
		from = c.Choice(from, s.anywhere(name))
	}
	var rules []*Rule
	for _, element := range from.Elements() {
		if rule := s.rules[element]; rule != nil {
			rules = append(rules, rule)
		}
	}
	return rules
}

// Rule gives the rule for a new entry of some name, or nil if there is none.
func (p *Place) Rule(entry Name) *Rule {
	c := p.schema.borrow()
	defer c.release()
	return p.schema.firstRule(c.Within(p.allowed(c, entry), pattern.Element, c.symbol(entry)))
}

func (s *Schema) firstRule(set *pattern.Pattern) *Rule {
	for _, element := range set.Members() {
		if rule := s.rules[element]; rule != nil {
			return rule
		}
	}
	return nil
}

func (r *Rule) content() *pattern.Pattern { return r.element.Body.Content }

// Children gives the rules of the elements that r may hold, in the order of the schema.
func (r *Rule) Children() []*Rule { return slices.Clip(r.children()) }

// Attributes gives those that the element may have, in the order of the schema.
func (r *Rule) Attributes() []Attribute {
	c := r.schema.borrow()
	defer c.release()
	return c.describeAttributes(r.content(), nil, nil)
}

// Text describes the element's text, and is nil if it may have none.
func (r *Rule) Text() *Value {
	c := r.schema.borrow()
	defer c.release()
	return c.valueOf(c.Within(r.content(), pattern.Textual, derive.Any))
}

// Mixed reports whether the element may hold text and elements together.
func (r *Rule) Mixed() bool { return mixed(r.content()) }

func mixed(p *pattern.Pattern) bool {
	const both = pattern.Text | pattern.Element
	switch {
	case p.Has&both != both:
		return false
	case p.Is(pattern.Choice):
		return slices.ContainsFunc(p.Alternatives, mixed)
	case p.Is(pattern.OneOrMore):
		return true
	case p.Is(pattern.Inside):
		return mixed(p.A)
	}
	return p.A.Has&both != 0 && p.B.Has&both != 0 || mixed(p.A) || mixed(p.B)
}

// Repeats reports whether the element may hold more than one child of a name.
func (r *Rule) Repeats(child Name) bool {
	c := r.schema.borrow()
	defer c.release()
	set := c.Within(r.content(), pattern.Element, c.symbol(child))
	return c.Step(c.Step(c.Relax(r.content()), set), set) != pattern.Nothing
}
