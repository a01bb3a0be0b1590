package xmldoc

import (
	"strings"

	"github.com/lexarium/lexarium/lexicon"
)

type tokenType uint8

const (
	startTag tokenType = iota
	emptyTag
	endTag
	textToken
	commentToken
	declaration
	doctypeToken
)

type token struct {
	typ   tokenType
	name  string
	value string
	attrs []lexicon.Attr
	lexicon.Span
}

// fault is a breach of well-formedness at an offset of the scanner's source.
type fault struct {
	at    int
	cause lexicon.Message
	// short means that the source ended too soon, which more input may mend.
	short bool
}

func faultAt(at int, cause lexicon.Message) *fault { return &fault{at: at, cause: cause} }

// scanner cuts a string into tokens and checks that each is well-formed.
type scanner struct {
	src      string
	pos      int
	more     bool   // src is a window, and the file goes on
	encoding string // what src was converted from, if anything
	doctype  *Doctype
	expanded int // bytes that entities have added
	nesting  int // entities being expanded
}

func (s *scanner) done() bool { return s.pos >= len(s.src) }

func (s *scanner) endsInside(start int, cause lexicon.Message) *fault {
	return &fault{at: start, cause: cause, short: true}
}

func (s *scanner) unfinishedTag(start int) *fault {
	return s.endsInside(start, lexicon.Say("this tag is never finished"))
}

func (s *scanner) next(t *token) *fault {
	*t = token{Span: lexicon.Span{Start: s.pos}}
	var f *fault
	switch rest := s.src[s.pos:]; {
	case rest[0] != '<':
		f = s.text(t)
	case len(rest) == 1:
		f = s.unfinishedTag(s.pos)
	case rest[1] == '/':
		f = s.endTag(t)
	case rest[1] == '?':
		f = s.instruction(t)
	case rest[1] == '!':
		f = s.bang(t)
	default:
		f = s.startTag(t)
	}
	t.End = s.pos
	return f
}

func (s *scanner) text(t *token) (f *fault) {
	end := strings.IndexByte(s.src[s.pos:], '<')
	if end < 0 {
		if s.more {
			return s.endsInside(s.pos, lexicon.Say("this text never ends"))
		}
		end = len(s.src) - s.pos
	}
	t.typ = textToken
	t.value, f = s.resolve(s.pos, s.pos+end, false)
	s.pos += end
	return f
}

func (s *scanner) endTag(t *token) *fault {
	s.pos += len("</")
	t.typ, t.name = endTag, s.name()
	s.space()
	switch {
	case s.done():
		return s.unfinishedTag(t.Start)
	case t.name == "" || !s.take(">"):
		return faultAt(s.pos, lexicon.Say("the end tag </%s lacks its >", t.name))
	}
	return nil
}

func (s *scanner) startTag(t *token) *fault {
	s.pos++
	if t.name = s.name(); t.name == "" {
		return faultAt(t.Start, lexicon.Say("this < begins no tag; write &lt; for the sign itself"))
	}
	for {
		spaced := s.space()
		switch {
		case s.take(">"):
			t.typ = startTag
			return nil
		case s.take("/>"):
			t.typ = emptyTag
			return nil
		case s.done() || s.src[s.pos:] == "/":
			return s.unfinishedTag(t.Start)
		}
		if f := s.attribute(t, spaced); f != nil {
			return f
		}
	}
}

func (s *scanner) attribute(t *token, spaced bool) (f *fault) {
	attr := lexicon.Attr{Span: lexicon.Span{Start: s.pos}}
	if attr.Name = s.name(); attr.Name == "" || !spaced {
		return s.unexpected(attr.Start, lexicon.Say("the tag <%s> needs a space, an attribute or > here", t.name))
	}
	s.space()
	equals := s.take("=")
	s.space()
	if s.done() {
		return s.unfinishedTag(t.Start)
	}
	quote := s.src[s.pos]
	if !equals || quote != '"' && quote != '\'' {
		return faultAt(s.pos, lexicon.Say("the attribute %s needs a value in quotation marks", attr.Name))
	}
	s.pos++
	length := strings.IndexAny(s.src[s.pos:], string(quote)+"<")
	if length < 0 {
		return s.unfinishedTag(t.Start)
	}
	attr.Inner = lexicon.Span{Start: s.pos, End: s.pos + length}
	if s.src[attr.Inner.End] == '<' {
		return faultAt(attr.Inner.End, lexicon.Say("the value of %s holds a <; close its quotation marks, or write &lt;", attr.Name))
	}
	if attr.Value, f = s.resolve(attr.Inner.Start, attr.Inner.End, true); f != nil {
		return f
	}
	s.pos = attr.Inner.End + 1
	attr.End = s.pos
	return t.add(attr)
}

func (t *token) add(attr lexicon.Attr) *fault {
	if len(t.attrs) == maxAttrs {
		return faultAt(attr.Start, lexicon.Say("<%s> has more than %d attributes", t.name, maxAttrs))
	}
	for _, earlier := range t.attrs {
		if earlier.Name == attr.Name {
			return faultAt(attr.Start, lexicon.Say("<%s> has the attribute %s twice", t.name, attr.Name))
		}
	}
	t.attrs = append(t.attrs, attr)
	return nil
}

// unexpected blames a wrongly encoded character, if that is what stands at the
// place, before the syntax around it.
func (s *scanner) unexpected(at int, cause lexicon.Message) *fault {
	if _, f := s.char(at); f != nil {
		return f
	}
	return faultAt(at, cause)
}

func (s *scanner) instruction(t *token) *fault {
	s.pos += len("<?")
	t.typ, t.name = commentToken, s.name()
	if strings.EqualFold(t.name, "xml") {
		t.typ = declaration
	}
	if _, f := s.until("?>", t.Start); f != nil {
		return f
	}
	if after := s.src[t.Start+len("<?")+len(t.name):]; t.name == "" || !isSpace(after[0]) && !strings.HasPrefix(after, "?>") {
		return faultAt(t.Start, lexicon.Say("<? must be followed by a name"))
	}
	return nil
}

// bang reads what begins with <!.
func (s *scanner) bang(t *token) (f *fault) {
	switch {
	case s.take("<!--"):
		t.typ = commentToken
		return s.comment(t.Start)
	case s.take("<![CDATA["):
		t.typ = textToken
		t.value, f = s.until("]]>", t.Start)
		t.value = unixLineEnds(t.value)
		return f
	case s.take("<!DOCTYPE"):
		t.typ = doctypeToken
		return nil
	case len(s.src)-s.pos < len("<![CDATA["):
		return s.unfinishedTag(t.Start)
	}
	return faultAt(t.Start, lexicon.Say("<! begins neither a comment nor a CDATA section"))
}

func (s *scanner) comment(start int) *fault {
	body, f := s.until("-->", start)
	if i := strings.Index(body+"-", "--"); f == nil && i >= 0 {
		return faultAt(start+len("<!--")+i, lexicon.Say("a comment may not hold --"))
	}
	return f
}

// until moves past the next occurrence of end, and gives what stood before it.
func (s *scanner) until(end string, start int) (string, *fault) {
	length := strings.Index(s.src[s.pos:], end)
	if length < 0 {
		return "", s.endsInside(start, lexicon.Say("what begins here is never closed by %s", end))
	}
	body := s.src[s.pos : s.pos+length]
	f := s.checkChars(s.pos, s.pos+length)
	s.pos += length + len(end)
	return body, f
}

func (s *scanner) take(prefix string) bool {
	if !strings.HasPrefix(s.src[s.pos:], prefix) {
		return false
	}
	s.pos += len(prefix)
	return true
}

func (s *scanner) space() bool {
	start := s.pos
	for !s.done() && isSpace(s.src[s.pos]) {
		s.pos++
	}
	return s.pos > start
}

func (s *scanner) name() string {
	start := s.pos
	s.pos += nameLength(s.src[s.pos:])
	return s.src[start:s.pos]
}
