package schema

import (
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
