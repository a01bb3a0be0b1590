package form

import (
	"slices"
	"strings"

	"github.com/lexarium/lexarium/clients/generic/layout"
	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema"
)

// Blank gives a new entry: what the schema requires, and what most entries have.
func (f *Form) Blank(name schema.Name) (*Entry, error) {
	start, end := choiceOf(f.namesAt(nil), name, sort{}).tags()
	e, err := f.Open(start + end)
	if err != nil {
		return nil, err
	}
	return e, e.furnish(top, 0)
}

// Depths below a new element, down to which it gets what is usual, and what is required.
const maxUsualDepth, maxRequiredDepth = 4, 12

// furnish gives a new element its attributes, its children and its default text.
func (e *Entry) furnish(at Address, depth int) error {
	if err := e.furnishAttributes(at); err != nil || depth > maxRequiredDepth {
		return err
	}
	if _, err := e.complete(at, 0, "", depth); err != nil {
		return err
	}
	for i := 0; i < maxAdditions && depth < maxUsualDepth; i++ {
		p, _ := e.part(at)
		offer, ok := e.usualChild(p)
		if !ok {
			break
		}
		if _, err := e.add(p, offer, depth+1); err != nil {
			return err
		}
	}
	if _, err := e.complete(at, 0, "", depth); err != nil {
		return err
	}
	p, _ := e.part(at)
	if text := e.defaultText(p); text != "" && p.Node.Text() == "" {
		return e.change(func(edit *xmldoc.Edit) { edit.SetOwnText(p.Node, text, e.Scope) })
	}
	return nil
}

// usualChild gives a child that a new element should begin with, and lacks.
func (e *Entry) usualChild(p *schema.Part) (Offer, bool) {
	if p.Rule == nil || e.isText(p) {
		return Offer{}, false
	}
	offers, habit := e.offers(p), e.Usage.of(p.Node)
	for _, offer := range offers {
		kind := offer.kind()
		n := standIn(p.Node, kind)
		has := slices.ContainsFunc(p.Children, func(c *schema.Part) bool { return kindOf(c.Node) == kind })
		if !has && !isInside(p.Node, kind) && (habit.mostly(habit.children[kind]) || e.isKey(n, "") || e.Sheet.Of(n).Default != "") {
			return offer, true
		}
	}
	// An element with nothing in it would leave nowhere to type.
	if len(p.Children) == 0 && len(p.Node.Attrs) <= 1 && len(offers) > 0 && (offers[0].weight > 0 || len(offers) <= maxAdditions/2) && habit.childless*2 <= habit.count {
		first := offers[0]
		return first, !isInside(p.Node, first.kind())
	}
	return Offer{}, false
}

func isInside(n *lexicon.Node, kind Kind) bool {
	return n != nil && (kindOf(n) == kind || isInside(n.Parent, kind))
}

func (e *Entry) furnishAttributes(at Address) error {
	for range maxAdditions {
		p, err := e.part(at)
		if err != nil {
			return err
		}
		absent := absentAttributes(p)
		i := slices.IndexFunc(absent, func(a schema.Attribute) bool { return a.Required || e.isUsual(p.Node, a) })
		if i < 0 {
			break
		}
		if _, err := e.addAttribute(p, absent[i]); err != nil {
			return err
		}
	}
	return nil
}

func (e *Entry) isUsual(n *lexicon.Node, a schema.Attribute) bool {
	name, _ := e.namesAt(n).SpellAttribute(xmldoc.Name(a.Name))
	habit, settings := e.Usage.of(n), e.Sheet.OfAttribute(n, name)
	_, isLink := e.Links.Field(n, name)
	switch {
	case settings.Default != "" && settings.Default != a.Default, e.isKey(n, name):
		return true
	case settings.Widget == layout.Hidden:
		return false
	}
	return habit.mostly(habit.valuesOf(name).count) || habit.count == 0 && isLink && !slices.ContainsFunc(n.Attrs, e.isLinkOf(n))
}

func (e *Entry) isLinkOf(n *lexicon.Node) func(lexicon.Attr) bool {
	return func(a lexicon.Attr) bool {
		_, ok := e.Links.Field(n, a.Name)
		return ok
	}
}

func (e *Entry) addAttribute(p *schema.Part, a schema.Attribute) (Address, error) {
	name, declaration := e.namesAt(p.Node).SpellAttribute(xmldoc.Name(a.Name))
	return AddressOf(p.Node).With(name), e.change(func(edit *xmldoc.Edit) {
		if declaration != nil {
			edit.AddAttr(p.Node, declaration[0], declaration[1])
		}
		edit.AddAttr(p.Node, name, e.defaultValue(p.Node, name, a))
	})
}

// furnishMarks gives the new marks in a running text their attributes. It gives
// the address of the first that is left to fill in, or else that of the text.
func (e *Entry) furnishMarks(at Address) (Address, error) {
	field, _ := at.in(e.Root())
	var marks []Address
	for n := range field.Descendants() {
		if _, value := layout.Sort(n); !strings.Contains(e.Saved.XML, n.In(e.XML)) && (len(n.Attrs) == 0 || len(n.Attrs) == 1 && value != "") {
			marks = append(marks, AddressOf(n))
		}
	}
	next := at
	for _, mark := range slices.Backward(marks) {
		if err := e.furnishAttributes(mark); err != nil {
			return "", err
		}
		n, _ := mark.in(e.Root())
		if i := slices.IndexFunc(n.Attrs, func(a lexicon.Attr) bool { return a.Value == "" }); i >= 0 {
			next = mark.With(n.Attrs[i].Name)
		}
	}
	return next, nil
}
