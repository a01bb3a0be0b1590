package query

import (
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/lexarium/lexarium/lexicon"
)

// scanner reads the words of a query. What a word is depends on where it
// stands, so the parser asks for one kind at a time.
type scanner struct {
	src string
	pos int
}

func (s *scanner) rest() string { return s.src[s.pos:] }

func (s *scanner) done() bool { return s.pos >= len(s.src) }

func (s *scanner) space() { s.pos = len(s.src) - len(strings.TrimLeftFunc(s.rest(), unicode.IsSpace)) }

func (s *scanner) take(prefix string) bool {
	ok := strings.HasPrefix(s.rest(), prefix)
	if ok {
		s.pos += len(prefix)
	}
	return ok
}

func (s *scanner) fail(at int, cause lexicon.Message) error {
	column := 1 + utf8.RuneCountInString(s.src[:at])
	err := lexicon.Errorf(lexicon.BadQuery, "The query is faulty at character %d: %v.", column, cause)
	err.Line, err.Column = 1, column
	return err
}

var keywordPattern = regexp.MustCompile(`^(AND|OR|NOT)(?:$|[\s()"])`)

// keyword gives AND, OR or NOT if one comes next.
func (s *scanner) keyword() string {
	if match := keywordPattern.FindStringSubmatch(s.rest()); match != nil {
		return match[1]
	}
	return ""
}

func (s *scanner) takeKeyword(word string) bool {
	s.space()
	return s.keyword() == word && s.take(word)
}

var (
	fieldPattern    = regexp.MustCompile(`^(@?[\pL_][\pL\pM\pN_.:@/-]*)\s*([=~])`)
	operatorPattern = regexp.MustCompile(`^(?i:(has|key|under|links|by|changed|xpath|status|is|list)):`)
)

// atTerm reports whether something other than a further word of a text comes next.
func (s *scanner) atTerm() bool {
	return s.done() || s.keyword() != "" || fieldPattern.MatchString(s.rest()) || operatorPattern.MatchString(s.rest())
}

// text is a run of words, as a pattern. Quotation marks and backslashes make
// wildcards and operators plain characters.
type text struct {
	Pattern
	// plainFrom is where the last stretch that was neither quoted nor escaped begins.
	plainFrom int
}

// text reads words up to the next operator, or a bracket that it did not open.
func (s *scanner) text() (text, error) {
	var t text
	for depth := 0; !s.done(); {
		r, size := utf8.DecodeRuneInString(s.rest())
		switch {
		case unicode.IsSpace(r):
			if s.space(); s.atTerm() || depth == 0 && strings.HasPrefix(s.rest(), ")") {
				return t, nil
			}
			t.Text += " "
			continue
		case r == ')' && depth == 0:
			return t, nil
		case r == '"' || r == '\\':
			literal, err := s.literal()
			if err != nil {
				return t, err
			}
			t.Text += Literal(literal).Text
			t.plainFrom = len(t.Text)
			continue
		case r == '(':
			depth++
		case r == ')':
			depth--
		}
		t.Text += string(r)
		s.pos += size
	}
	return t, nil
}

// literal reads an escaped character or a quoted text.
func (s *scanner) literal() (string, error) {
	start := s.pos
	if s.take(`\`) {
		_, size := utf8.DecodeRuneInString(s.rest())
		s.pos += size
		return s.src[s.pos-max(size, 1) : s.pos], nil
	}
	var quoted []byte
	for s.pos++; !s.done(); s.pos++ {
		if s.take(`"`) {
			return string(quoted), nil
		}
		if strings.HasPrefix(s.rest(), `\"`) || strings.HasPrefix(s.rest(), `\\`) {
			s.pos++
		}
		quoted = append(quoted, s.src[s.pos])
	}
	return "", s.fail(start, lexicon.Say("this quotation mark is never closed"))
}

// regexpSource reads /…/, in which \/ is a slash.
func (s *scanner) regexpSource() (string, error) {
	start := s.pos
	for s.pos++; !s.done(); s.pos++ {
		if s.take("/") {
			return s.src[start+1 : s.pos-1], nil
		}
		if s.src[s.pos] == '\\' {
			s.pos++
		}
	}
	return "", s.fail(start, lexicon.Say("this regular expression is never closed by /"))
}
