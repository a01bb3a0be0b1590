package xmldoc

import "github.com/lexarium/lexarium/lexicon"

// EventType says what a [Stream] has met.
type EventType uint8

// The types of event. <a/> is an Opened and a Closed. One text may come in
// several pieces. Comments and processing instructions are passed over.
const (
	Opened EventType = iota
	Closed
	Characters
	DoctypeDeclared
)

// Place is a spot in a file: bytes of UTF-8 from 0, lines and characters from 1.
type Place struct{ Offset, Line, Column int }

// After gives the place that is reached by reading text from p.
func (p Place) After(text string) Place {
	at := position{p.Line, p.Column}.after(text)
	return Place{p.Offset + len(text), at.line, at.column}
}

// Event is one step through a file.
type Event struct {
	Type  EventType
	Name  string         // of an element, with its prefix
	Text  string         // with its references resolved
	Attrs []lexicon.Attr // their spans point into Raw
	Raw   string         // as written
	Place
}
