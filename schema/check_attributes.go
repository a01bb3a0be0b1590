package schema

import (
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema/internal/derive"
	"github.com/lexarium/lexarium/schema/internal/pattern"
)

// attributes checks those of the element on top, and gives the model of its children.
func (c *checker) attributes(f *frame, open *pattern.Pattern) *pattern.Pattern {
	c.checkXmlns(f)
	state := open
	for i := range f.attrs {
		attr := &f.attrs[i]
		if attr.DeclaresNamespace() {
			continue
		}
		declared := c.Within(state, pattern.Attribute, c.symbol(f.scope.attribute(attr.Name)))
		if declared == pattern.Nothing {
			c.unexpectedAttribute(f, attr, state)
			continue
		}
		matched := c.Match(declared, attr.Value, f.scope)
		if len(c.Identifiers) > 0 {
			c.identify(f.spotOf(attr), attr.Name)
		}
		if matched == pattern.Nothing {
			c.badValue(f.spotOf(attr), attr.Name, attr.Value, declared)
			matched = declared
		}
		state = c.Step(state, matched)
	}
	if content := c.Close(state); content != pattern.Nothing {
		return content
	}
	for _, gap := range c.Lacking(state) {
		c.missingAttribute(f, gap)
	}
	return c.Forgive(state)
}

func (t *tag) spotOf(attr *lexicon.Attr) spot {
	at := t.spot
	if at.node != nil {
		at.Offset = attr.Start
	} else {
		at.Place = at.After(t.raw[:attr.Start])
	}
	return at
}

func (c *checker) unexpectedAttribute(f *frame, attr *lexicon.Attr, state *pattern.Pattern) {
	name, allowed := f.scope.attribute(attr.Name), c.Within(state, pattern.Attribute, derive.Any)
	fault := c.fault(UnexpectedAttribute, f.spotOf(attr), attr.Name)
	fault.Expected = namesIn(allowed)
	switch {
	case name.unbound():
		fault.Message = lexicon.Say("the prefix of %s is not declared", attr.Name)
	case allowed == pattern.Nothing:
		fault.Message = lexicon.Say("<%s> cannot have the attribute %s", f.written, attr.Name)
	default:
		fault.Message = lexicon.Say("<%s> cannot have the attribute %s; expected %v", f.written, attr.Name, f.scope.describe(allowed, name))
	}
	c.faults = append(c.faults, fault)
}

func (c *checker) missingAttribute(f *frame, gap *pattern.Pattern) {
	fault := c.fault(MissingAttribute, f.spot, "")
	if fault.Expected = namesIn(gap); len(fault.Expected) > 0 {
		fault.Attribute = f.scope.spell(fault.Expected[0], "")
	}
	fault.Message = lexicon.Say("<%s> lacks the attribute %v", f.written, f.scope.describe(gap, Name{}))
	c.faults = append(c.faults, fault)
}
