package schema

import (
	"cmp"
	"slices"

	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema/internal/derive"
	"github.com/lexarium/lexarium/schema/internal/pattern"
)

func matchesOf(items []item) []*pattern.Pattern {
	sets := make([]*pattern.Pattern, len(items))
	for i, it := range items {
		sets[i] = it.matched
	}
	return sets
}

// settle finds what is wrong with the children of the element on top. The end
// is nil if more are to come.
func (c *checker) settle(f *frame, end *xmldoc.Place) {
	var slips []derive.Slip
	slips, f.state = c.Align(f.from, matchesOf(f.items), derive.FewestSlips, end == nil)
	for _, slip := range withoutDisplaced(slips, f.items) {
		switch {
		case slip.Missing == nil:
			c.unexpected(f, slip)
		case slip.Index < len(f.items):
			c.missing(f, slip.Missing, f.items[slip.Index].Place)
		default:
			c.missing(f, slip.Missing, *end)
		}
	}
}

// withoutDisplaced makes one slip of an element that is unexpected where it
// stands and missing where it belongs.
func withoutDisplaced(slips []derive.Slip, items []item) []derive.Slip {
	unexpected := map[Name]int{}
	for _, slip := range slips {
		if slip.Missing == nil {
			unexpected[items[slip.Index].name]++
		}
	}
	return slices.DeleteFunc(slips, func(slip derive.Slip) bool {
		for _, name := range namesIn(cmp.Or(slip.Missing, pattern.Nothing)) {
			if unexpected[name] > 0 {
				unexpected[name]--
				return true
			}
		}
		return false
	})
}

func (c *checker) unexpected(f *frame, slip derive.Slip) {
	if it := f.items[slip.Index]; it.name.Local == "" {
		c.unexpectedText(it, slip.State)
	} else {
		c.unexpectedElement(len(c.frames)-1, slip.Index, it, slip.State)
	}
}

// unexpectedElement notes the item at an index of the frame at a depth.
func (c *checker) unexpectedElement(depth, index int, it item, state *pattern.Pattern) {
	parent := &c.frames[depth]
	allowed := c.Next(state, pattern.Element|pattern.Textual, derive.Any)
	fault := Fault{
		Problem: UnexpectedElement, Node: it.node, Line: it.Line, Column: it.Column, Offset: it.Offset,
		Path: c.path(depth, "") + pathStep(it.written, parent.number(index, it.written)), Expected: namesIn(allowed), owner: parent.name,
		misplaced: parent.content != nil && c.Within(parent.content, pattern.Element, c.symbol(it.name)) != pattern.Nothing,
	}
	switch {
	case it.name.unbound():
		fault.Message = lexicon.Say("the prefix of %s is not declared", it.written)
	case allowed == pattern.Nothing && depth == 0:
		fault.Message = lexicon.Say("<%s> is not allowed here", it.written)
	case allowed == pattern.Nothing:
		fault.Message = lexicon.Say("<%s> is not allowed here; expected the end of <%s>", it.written, parent.written)
	default:
		fault.Message = lexicon.Say("<%s> is not allowed here; expected %v", it.written, parent.scope.describeElements(allowed, it.name))
	}
	c.faults = append(c.faults, fault)
}

func (c *checker) unexpectedText(it item, state *pattern.Pattern) {
	f, allowed := c.top(), c.Next(state, pattern.Element, derive.Any)
	fault := c.fault(UnexpectedText, it.spot, "")
	fault.Value, fault.Expected = lexicon.Tidy(it.written), namesIn(allowed)
	fault.Message = lexicon.Say("the text %q is not allowed here; expected the end of <%s>", excerpt(fault.Value), f.written)
	if allowed != pattern.Nothing {
		fault.Message = lexicon.Say("the text %q is not allowed here; expected %v", excerpt(fault.Value), f.scope.describe(allowed, Name{}))
	}
	c.faults = append(c.faults, fault)
}

func (c *checker) missing(f *frame, gap *pattern.Pattern, at xmldoc.Place) {
	if gap.Has&pattern.Element == 0 {
		c.badValue(f.spot, "", "", gap)
		return
	}
	fault := c.fault(MissingElement, spot{f.node, at}, "")
	fault.Expected, fault.Message = namesIn(gap), lexicon.Say("<%s> lacks %v", f.written, f.scope.describe(gap, Name{}))
	c.faults = append(c.faults, fault)
}
