package schema

import (
	"strings"

	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema/internal/derive"
	"github.com/lexarium/lexarium/schema/internal/pattern"
)

// pendingText is the text since the last tag, which comments may have cut up.
type pendingText struct {
	first  string
	joined []byte
	filled bool // with more than white space
	spot
}

func (t *pendingText) String() string {
	if t.joined != nil {
		return string(t.joined)
	}
	return t.first
}

func (c *checker) addText(text string, at spot) {
	f := c.top()
	t := &f.text
	if !t.filled && !derive.IsBlank(text) {
		t.filled, t.spot = true, at
	}
	switch typed := f.content != nil && f.content.Has&pattern.Typed != 0; {
	case t.first == "", !typed && derive.IsBlank(t.first):
		t.first = text
	case !typed: // what it says does not matter
	case t.joined == nil:
		t.joined = []byte(t.first + text)
	default:
		t.joined = append(t.joined, text...)
	}
}

// endText checks the pending text of the element on top, which may be its last.
func (c *checker) endText(last bool) {
	f := c.top()
	text, filled, at := f.text.String(), f.text.filled, f.text.spot
	f.text = pendingText{}
	switch {
	case filled && f.each != nil:
		c.unexpectedText(item{written: text, spot: at}, f.each)
	case f.content == nil:
	case filled:
		c.take(item{written: text, spot: at, matched: c.matchText(f, text, at, last)})
	case last && !f.hasChildren && f.state.Has&pattern.Typed != 0:
		// White space alone may be a value, or nothing.
		allowed := c.Next(f.state, pattern.Textual, derive.Any)
		f.state = c.Choice(f.state, c.Step(f.state, c.Match(allowed, text, f.scope)))
	}
}

func (c *checker) matchText(f *frame, text string, at spot, last bool) *pattern.Pattern {
	if f.content.Has&pattern.Typed == 0 {
		return pattern.AnyText
	}
	allowed := c.Within(f.content, pattern.Textual, derive.Any)
	matched := c.Match(allowed, text, f.scope)
	if len(c.Identifiers) > 0 {
		c.identify(at, "")
	}
	if matched == pattern.Nothing && (last && !f.hasChildren || f.content.Has&pattern.Element == 0) {
		c.badValue(at, "", text, allowed)
		return allowed
	}
	return matched
}

// badValue notes a text of the element on top, or of its attribute, that none
// of some leaves allows.
func (c *checker) badValue(at spot, attribute, text string, allowed *pattern.Pattern) {
	f := c.top()
	fault := c.fault(BadValue, at, attribute)
	fault.Value, fault.Wanted = text, f.scope.describeValue(allowed, text)
	switch {
	case attribute != "":
		fault.Message = lexicon.Say("the attribute %s cannot be %q; expected %v", attribute, excerpt(text), fault.Wanted)
	case text == "":
		fault.Message = lexicon.Say("<%s> is empty; expected %v", f.written, fault.Wanted)
	default:
		fault.Message = lexicon.Say("<%s> cannot be %q; expected %v", f.written, excerpt(text), fault.Wanted)
	}
	c.faults = append(c.faults, fault)
}

// reference is an IDREF that came before its ID, with the fault it is if that never comes.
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
