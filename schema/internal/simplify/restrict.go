package simplify

import (
	"cmp"
	"slices"

	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema/internal/pattern"
	"github.com/lexarium/lexarium/schema/internal/syntax"
)

// context is where a pattern stands, as far as the restrictions care.
type context struct {
	// outer names the innermost pattern that prohibits something.
	outer      string
	prohibited pattern.Kind
	repeated   bool // in oneOrMore
	grouped    bool // in a group or interleave in oneOrMore
	listed     bool
}

func (c context) within(outer string, prohibited pattern.Kind) context {
	c.outer, c.prohibited = outer, c.prohibited|prohibited
	return c
}

const compound = pattern.Attribute | pattern.Text | pattern.List | pattern.Group | pattern.Interleave | pattern.OneOrMore | pattern.Empty

var kindNames = map[pattern.Kind]string{
	pattern.Empty: "empty", pattern.Text: "text", pattern.Data: "data", pattern.Value: "value", pattern.List: "list",
	pattern.Attribute: "attribute", pattern.Element: "element", pattern.Group: "group",
	pattern.Interleave: "interleave", pattern.OneOrMore: "oneOrMore",
}

type placed struct {
	*pattern.Pattern
	context
}

// restrictions remembers what it has checked, since definitions are shared.
type restrictions map[placed]bool

// restrict checks the restrictions of section 7 on all that start reaches.
func restrict(start *pattern.Pattern, at *syntax.Position) error {
	r := restrictions{}
	if err := r.check(start, context{}.within("start", compound|pattern.Typed), at); err != nil {
		return err
	}
	for _, element := range start.Elements() {
		if err := r.check(element.Body.Content, context{}, element.At); err != nil {
			return err
		}
	}
	return nil
}

func (r restrictions) check(p *pattern.Pattern, c context, at *syntax.Position) error {
	if p == nil || r[placed{p, c}] {
		return nil
	}
	r[placed{p, c}], at = true, cmp.Or(p.At, at)
	if err := checkPlace(p, c, at); err != nil {
		return err
	}
	switch p.Kind {
	case pattern.Attribute:
		c = context{}.within("attribute", pattern.Attribute|pattern.Element)
	case pattern.List:
		c = c.within("list", pattern.List|pattern.Element|pattern.Attribute|pattern.Text|pattern.Interleave)
		c.listed = true
	case pattern.Data:
		c = c.within("except", compound|pattern.Element)
	case pattern.OneOrMore:
		c.repeated = true
	case pattern.Group, pattern.Interleave:
		c.grouped = c.repeated
		if err := checkPair(p); err != nil {
			return err
		}
	}
	for _, part := range append([]*pattern.Pattern{p.A, p.B}, p.Alternatives...) {
		if err := r.check(part, c, at); err != nil {
			return err
		}
	}
	return nil
}

func checkPlace(p *pattern.Pattern, c context, at *syntax.Position) error {
	switch {
	case p.Is(c.prohibited) && c.outer == "start":
		return at.Refuse(lexicon.Say("a schema starts with one element, or a choice of elements, and not with <%s>", kindNames[p.Kind]))
	case p.Is(c.prohibited):
		return at.Refuse(lexicon.Say("<%s> cannot stand here in <%s>", kindNames[p.Kind], c.outer))
	case p.Is(pattern.Attribute) && c.grouped:
		return at.Refuse(lexicon.Say("the attribute %s is in a group that repeats", p.Names.String()))
	case p.Is(pattern.Attribute) && p.Names.AnyLocal && !c.repeated:
		return at.Refuse(lexicon.Say("an attribute of any name must be inside oneOrMore or zeroOrMore"))
	case !c.listed && mixesTypes(p):
		return at.Refuse(lexicon.Say("data or a value must be all the content of its element or attribute; use text among elements, and list for several values"))
	}
	return nil
}

// mixesTypes reports whether p puts a typed text beside other content.
func mixesTypes(p *pattern.Pattern) bool {
	const content = pattern.Textual | pattern.Element
	switch p.Kind {
	case pattern.OneOrMore:
		return p.Has&pattern.Typed != 0
	case pattern.Group, pattern.Interleave:
		return p.Has&pattern.Typed != 0 && p.A.Has&content != 0 && p.B.Has&content != 0
	}
	return false
}

func checkPair(p *pattern.Pattern) error {
	if twice := overlap(p, pattern.Attribute); twice != nil {
		return twice.At.Refuse(lexicon.Say("the attribute %s could occur twice", twice.Names.String()))
	}
	if !p.Is(pattern.Interleave) {
		return nil
	}
	if twice := overlap(p, pattern.Element); twice != nil {
		return p.At.Refuse(lexicon.Say("<%s> is in two parts of one interleave", twice.Names.String()))
	}
	if p.A.Has&p.B.Has&pattern.Text != 0 {
		return p.At.Refuse(lexicon.Say("text is in two parts of one interleave"))
	}
	return nil
}

// overlap gives a leaf of the second operand that shares a name with one of the first.
func overlap(p *pattern.Pattern, kind pattern.Kind) (found *pattern.Pattern) {
	if p.A.Has&p.B.Has&kind == 0 {
		return nil
	}
	names := map[pattern.Name]bool{}
	var all, wildcards []*pattern.NameClass
	p.A.Walk(kind, func(leaf *pattern.Pattern, _ bool) {
		if all = append(all, &leaf.Names); leaf.Names.AnyLocal {
			wildcards = append(wildcards, &leaf.Names)
		} else {
			names[leaf.Names.Name] = true
		}
	})
	p.B.Walk(kind, func(leaf *pattern.Pattern, _ bool) {
		rivals := wildcards
		if leaf.Names.AnyLocal {
			rivals = all
		}
		if found == nil && (names[leaf.Names.Name] || slices.ContainsFunc(rivals, leaf.Names.Overlaps)) {
			found = leaf
		}
	})
	return found
}
