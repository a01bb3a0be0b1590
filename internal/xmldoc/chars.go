package xmldoc

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/lexarium/lexarium/lexicon"
)

const (
	bom        = "\uFEFF"
	whiteSpace = " \t\r\n"
)

// The ranges beyond ASCII of XML 1.0, fifth edition, section 2.3.
var (
	nameStart = &unicode.RangeTable{
		R16: []unicode.Range16{
			{0xC0, 0xD6, 1}, {0xD8, 0xF6, 1}, {0xF8, 0x2FF, 1}, {0x370, 0x37D, 1}, {0x37F, 0x1FFF, 1},
			{0x200C, 0x200D, 1}, {0x2070, 0x218F, 1}, {0x2C00, 0x2FEF, 1}, {0x3001, 0xD7FF, 1},
			{0xF900, 0xFDCF, 1}, {0xFDF0, 0xFFFC, 1},
		},
		R32: []unicode.Range32{{0x10000, 0xEFFFF, 1}},
	}
	nameRest = &unicode.RangeTable{R16: []unicode.Range16{{0xB7, 0xB7, 1}, {0x300, 0x36F, 1}, {0x203F, 0x2040, 1}}}
)

func isSpace(c byte) bool { return lexicon.IsSpace(rune(c)) }

func isBlank(text string) bool { return strings.TrimLeft(text, whiteSpace) == "" }

// IsName reports whether text is an XML name.
func IsName(text string) bool { return text != "" && nameLength(text) == len(text) }

func nameLength(text string) int {
	for i, r := range text {
		switch {
		case 'a' <= r && r <= 'z', 'A' <= r && r <= 'Z', r == '_', r == ':':
		case i > 0 && ('0' <= r && r <= '9' || r == '-' || r == '.'):
		case r >= utf8.RuneSelf && (unicode.Is(nameStart, r) || i > 0 && unicode.Is(nameRest, r)):
		default:
			return i
		}
	}
	return len(text)
}

func isChar(r rune) bool {
	return lexicon.IsSpace(r) || 0x20 <= r && r <= 0xD7FF || 0xE000 <= r && r <= 0xFFFD || 0x10000 <= r && r <= unicode.MaxRune
}

// char checks the character at an offset and gives its size.
func (s *scanner) char(at int) (int, *fault) {
	r, size := utf8.DecodeRuneInString(s.src[at:])
	switch {
	case r == utf8.RuneError && size == 1:
		return 0, faultAt(at, lexicon.Say("the byte 0x%X is not UTF-8; if the file has another encoding, name it with --encoding", s.src[at]))
	case r == utf8.RuneError && s.encoding != "":
		// A decoder leaves U+FFFD for what it could not read.
		return 0, faultAt(at, lexicon.Say("this character is not in %s; name the file's real encoding with --encoding", s.encoding))
	case !isChar(r):
		return 0, faultAt(at, lexicon.Say("XML cannot hold the character %U", r))
	}
	return size, nil
}

func (s *scanner) checkChars(start, end int) *fault {
	for i := start; i < end; {
		size, f := s.char(i)
		if f != nil {
			return f
		}
		i += size
	}
	return nil
}

var lineEnds = strings.NewReplacer("\r\n", "\n", "\r", "\n")

func unixLineEnds(text string) string {
	if !strings.Contains(text, "\r") {
		return text
	}
	return lineEnds.Replace(text)
}

// position is a line and a column, both from 1.
type position struct{ line, column int }

var origin = position{1, 1}

// after gives the position that is reached by reading text from p.
func (p position) after(text string) position {
	last := strings.LastIndexAny(text, "\r\n")
	if last < 0 {
		return position{p.line, p.column + utf8.RuneCountInString(text)}
	}
	breaks := strings.Count(text, "\n") + strings.Count(text, "\r") - strings.Count(text, "\r\n")
	return position{p.line + breaks, 1 + utf8.RuneCountInString(text[last+1:])}
}
