package compact

import (
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema/internal/syntax"
)

const (
	endOfText rune = -1
	// lineEnd differs from \x{A}, which a literal on one line may hold.
	lineEnd rune = -2
)

// scanner reads characters, with their escapes resolved, and makes tokens of
// them. A copy looks ahead. After a fault it gives only the end of the text, so
// that no caller has to check for one.
type scanner struct {
	rest string // from char on
	char rune
	size int // of char, as written
	at   syntax.Position
	err  error
}

func newScanner(file, text string) scanner {
	s := scanner{rest: strings.TrimPrefix(text, "\uFEFF"), at: syntax.Position{File: file, Line: 1, Column: 1}}
	s.decode()
	return s
}

// fail keeps the first fault, and ends the reading.
func (s *scanner) fail(at syntax.Position, cause lexicon.Message) {
	if s.err == nil {
		s.err = at.Refuse(cause)
	}
	s.rest, s.char, s.size = "", endOfText, 0
}

func (s *scanner) advance() {
	if s.char == lineEnd {
		s.at.Line, s.at.Column = s.at.Line+1, 1
	} else {
		s.at.Column += utf8.RuneCountInString(s.rest[:s.size])
	}
	s.rest = s.rest[s.size:]
	s.decode()
}

func (s *scanner) decode() {
	s.char, s.size = utf8.DecodeRuneInString(s.rest)
	switch {
	case s.rest == "":
		s.char = endOfText
	case strings.HasPrefix(s.rest, "\r\n"):
		s.char, s.size = lineEnd, 2
	case s.char == '\r' || s.char == '\n':
		s.char = lineEnd
	case s.char == utf8.RuneError && s.size == 1:
		s.fail(s.at, lexicon.Say("the byte 0x%X is not UTF-8; save the schema in that encoding", s.rest[0]))
	case strings.HasPrefix(s.rest, `\x`):
		s.decodeEscape()
	}
	if s.char >= 0 && (!utf8.ValidRune(s.char) || xmldoc.CheckText(string(s.char)) != nil) {
		s.fail(s.at, lexicon.Say("XML cannot hold the character %U", s.char))
	}
}

func (s *scanner) decodeEscape() {
	inner, isEscape := strings.CutPrefix(strings.TrimLeft(s.rest[1:], "x"), "{")
	if !isEscape {
		return
	}
	digits, rest, closed := strings.Cut(inner, "}")
	code, err := strconv.ParseUint(digits, 16, 31)
	if !closed || err != nil {
		s.fail(s.at, lexicon.Say("an escape is the hexadecimal code of a character, written like %s", `\x{17E}`))
		return
	}
	s.char, s.size = rune(code), len(s.rest)-len(rest)
}

// take moves past text if that comes next.
func (s *scanner) take(text string) bool {
	ahead := *s
	for _, r := range text {
		if ahead.char != r {
			return false
		}
		ahead.advance()
	}
	*s = ahead
	return true
}

// while gives the characters that come next and pass a test.
func (s *scanner) while(test func(rune) bool) string {
	var text strings.Builder
	for ; s.char != endOfText && test(s.char); s.advance() {
		text.WriteRune(s.char)
	}
	return text.String()
}

func isBlank(r rune) bool     { return r == ' ' || r == '\t' }
func isInLine(r rune) bool    { return r != lineEnd && r != '\n' }
func isNameStart(r rune) bool { return r > 0 && r != ':' && xmldoc.IsName(string(r)) }
func isNameChar(r rune) bool  { return r > 0 && r != ':' && xmldoc.IsName("a"+string(r)) }
