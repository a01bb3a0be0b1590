package schema

import (
	"strings"

	"github.com/lexarium/lexarium/lexicon"
)

// reference is an IDREF that came before its ID, which may never come.
type reference struct {
	id, attribute, path string
	spot
}

// identify takes the IDs and references in the text that was just matched.
func (c *checker) identify(at spot, attribute string) {
	for _, id := range c.Identifiers {
		line, known := c.ids[id.Value]
		switch {
		case id.Reference && !known && c.wholeFile:
			c.references = append(c.references, reference{strings.Clone(id.Value), strings.Clone(attribute), c.path(len(c.frames)-1, attribute), at})
		case id.Reference:
		case known:
			c.repeatedID(at, attribute, id.Value, line)
		case c.ids == nil:
			c.ids = map[string]int{strings.Clone(id.Value): at.Line}
		default:
			c.ids[strings.Clone(id.Value)] = at.Line
		}
	}
	c.Identifiers = c.Identifiers[:0]
}

func (c *checker) repeatedID(at spot, attribute, id string, line int) {
	fault := c.fault(RepeatedID, at, attribute)
	fault.Value, fault.Message = id, lexicon.Say("the id %q is used twice", excerpt(id))
	if line > 0 {
		fault.Message = lexicon.Say("the id %q is taken on line %d", excerpt(id), line)
	}
	c.faults = append(c.faults, fault)
}

func (r reference) fault() Fault {
	return Fault{
		Problem: UnknownID, Line: r.Line, Column: r.Column, Offset: r.Offset, Path: r.path, Attribute: r.attribute, Value: r.id,
		Message: lexicon.Say("no element has the id %q", excerpt(r.id)),
	}
}
