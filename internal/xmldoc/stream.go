package xmldoc

import (
	"io"
	"strings"
	"unicode/utf8"

	"github.com/lexarium/lexarium/lexicon"
)

// Stream reads a file of any size tag by tag, and checks that it is
// well-formed, though it may have several elements at its top.
type Stream struct {
	window
	in       scanner // kept here, to spare an allocation a token
	offset   int
	doctype  *Doctype
	markup   bool   // some entity holds tags
	inlined  string // what is left to read of such entities
	expanded int
	open     []Event
	started  bool // something other than white space was read
	rooted   bool
	closing  bool // the last event was the first half of <a/>
	event    Event
}

// NewStream reads a file from its beginning.
func NewStream(source *Source) *Stream {
	return &Stream{window: window{source: source, at: origin}}
}

// Next gives the next event, which the call after it overwrites, and io.EOF
// after the last. A fault of the file is a [*SyntaxError].
func (s *Stream) Next() (*Event, error) {
	if s.closing {
		s.closing, s.event.Type = false, Closed
		return &s.event, nil
	}
	for {
		if s.text == "" && s.inlined == "" && s.ended {
			return nil, s.finish()
		}
		found, f := s.step()
		switch {
		case found:
			return &s.event, nil
		case f == nil:
		case !f.short || s.ended:
			return nil, f.locate(s.text, s.at, nil)
		case len(s.text) > MaxEntrySize:
			return nil, faultAt(0, lexicon.Say("what begins here is longer than %d MB; is an end tag missing?", MaxEntrySize>>20)).locate("", s.at, nil)
		default:
			if err := s.fill(); err != nil {
				return nil, err
			}
		}
	}
}

// entityAllowance is how many bytes entities may add for each byte of the file.
const entityAllowance = 100

var noDoctype Doctype

// step reads one token. It changes nothing if it finds a fault, so that it can
// run again on a longer window.
func (s *Stream) step() (found bool, f *fault) {
	in := &s.in
	*in = scanner{src: s.text, more: !s.ended, encoding: s.source.convertedFrom(), doctype: s.doctype, expanded: s.expanded}
	if in.doctype == nil {
		in.doctype = &noDoctype
	}
	inlining := s.inlined != ""
	switch {
	case inlining:
		*in = scanner{src: s.inlined, doctype: s.doctype}
	case in.done():
		return false, &fault{short: true}
	case s.offset == 0 && in.take(bom):
		s.text, s.offset = s.text[len(bom):], len(bom)
		return false, nil
	}
	var t token
	if f = in.next(&t); f == nil {
		f = s.check(in, &t)
	}
	if f != nil {
		return false, f
	}
	raw := in.src[:in.pos]
	s.event = Event{Name: t.name, Text: t.value, Attrs: t.attrs, Raw: raw, Place: Place{s.offset, s.at.line, s.at.column}}
	if inlining {
		s.inlined = s.inlined[len(raw):]
	} else {
		s.pass(raw)
		s.offset += len(raw)
		s.expanded = max(0, in.expanded-entityAllowance*len(raw))
	}
	return s.take(&t), nil
}

// pass is consume with a short cut for the usual token: a bit of one line, in ASCII.
func (s *Stream) pass(raw string) {
	for i := range len(raw) {
		if c := raw[i]; c < ' ' || c >= utf8.RuneSelf {
			s.consume(len(raw))
			return
		}
	}
	s.text, s.at.column = s.text[len(raw):], s.at.column+len(raw)
}

func (s *Stream) check(in *scanner, t *token) (f *fault) {
	switch t.typ {
	case startTag:
		if len(s.open) >= maxDepth {
			return tooDeep(t.Start)
		}
	case endTag:
		if len(s.open) == 0 {
			return faultAt(t.Start, lexicon.Say("</%s> closes nothing", t.name))
		}
		return checkEndTag(s.open[len(s.open)-1].Name, t)
	case textToken:
		if text := t.In(in.src); len(s.open) == 0 && !isBlank(text) {
			return faultAt(len(text)-len(strings.TrimLeft(text, whiteSpace)), lexicon.Say("this text stands outside every element"))
		}
	case declaration:
		if s.started {
			return misplaced(t)
		}
	case doctypeToken:
		if s.doctype != nil || s.rooted {
			return misplaced(t)
		}
		doctype, f := in.readDoctype()
		if f == nil {
			s.declare(doctype)
		}
		return f
	}
	return nil
}

// take notes a token that was found sound, and says whether it is an event.
func (s *Stream) take(t *token) bool {
	s.started = s.started || t.typ != textToken
	switch t.typ {
	case startTag:
		s.rooted, s.open = true, append(s.open, s.event)
	case emptyTag:
		s.rooted, s.closing = true, true
	case endTag:
		s.event.Type, s.open = Closed, s.open[:len(s.open)-1]
	case textToken:
		s.event.Type = Characters
		return len(s.open) > 0 && !s.inline(s.event.Raw)
	case doctypeToken:
		s.event.Type = DoctypeDeclared
	default:
		return false
	}
	return true
}

func (s *Stream) finish() error {
	switch {
	case len(s.open) > 0:
		last := s.open[len(s.open)-1]
		return faultAt(0, lexicon.Say("the file ends before <%s> of line %d is closed", last.Name, last.Line)).locate("", s.at, nil)
	case !s.rooted:
		return faultAt(0, lexicon.Say("there is no element")).locate("", s.at, nil)
	}
	return io.EOF
}
