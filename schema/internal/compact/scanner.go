package compact

import (
	"slices"
	"strings"

	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema/internal/syntax"
)

type kind int

const (
	end           kind = iota
	symbol             // punctuation
	keyword            // element
	identifier         // entry, \element
	prefixedName       // tei:entry
	anyInPrefix        // tei:*
	literal            // "noun"
	documentation      // ## lines
)

type token struct {
	kind         kind
	prefix, text string
	at           syntax.Position
}

// is reports whether t is one of those keywords or symbols.
func (t token) is(texts ...string) bool {
	return (t.kind == keyword || t.kind == symbol) && slices.Contains(texts, t.text)
}

func (t token) isName() bool {
	return t.kind == keyword || t.kind == identifier || t.kind == prefixedName
}

func (t token) String() string {
	if t.prefix != "" {
		return t.prefix + ":" + t.text
	}
	return t.text
}

var (
	keywords = strings.Fields(`attribute default datatypes div element empty external grammar include inherit list
		mixed namespace notAllowed parent start string text token`)
	symbols = strings.Fields(`|= &= >> = { } ( ) [ ] , & | ? * + - ~`)
	quotes  = []string{`"""`, `'''`, `"`, `'`}
)

func (s *scanner) scan() token {
	s.skipSeparators()
	at := s.at
	switch {
	case s.char == endOfText:
		return token{kind: end, at: at}
	case s.take("##"):
		return token{kind: documentation, text: s.documentation(), at: at}
	case isNameStart(s.char) || s.char == '\\':
		return s.name()
	}
	if i := slices.IndexFunc(symbols, s.take); i >= 0 {
		return token{kind: symbol, text: symbols[i], at: at}
	}
	if i := slices.IndexFunc(quotes, s.take); i >= 0 {
		return token{kind: literal, text: s.quoted(quotes[i], at), at: at}
	}
	s.fail(at, lexicon.Say("the character %q cannot stand here", s.char))
	return token{kind: end, at: at}
}

func (s *scanner) skipSeparators() {
	for {
		s.while(func(r rune) bool { return isBlank(r) || !isInLine(r) })
		if ahead := *s; s.char != '#' || ahead.take("##") {
			return
		}
		s.while(isInLine)
	}
}

// documentation joins the lines of ## that follow each other.
func (s *scanner) documentation() string {
	var lines []string
	for {
		s.while(func(r rune) bool { return r == '#' })
		s.take(" ")
		lines = append(lines, s.while(isInLine))
		s.advance()
		if s.while(isBlank); !s.take("##") {
			return strings.Join(lines, "\n")
		}
	}
}

func (s *scanner) name() token {
	t := token{kind: identifier, at: s.at}
	if s.take(`\`) {
		t.text = s.localName()
		return t
	}
	t.text = s.localName()
	switch {
	case s.take(":*"):
		t.kind, t.prefix, t.text = anyInPrefix, t.text, "*"
	case s.take(":"):
		t.kind, t.prefix, t.text = prefixedName, t.text, s.localName()
	case slices.Contains(keywords, t.text):
		t.kind = keyword
	}
	return t
}

func (s *scanner) localName() string {
	if !isNameStart(s.char) {
		s.fail(s.at, lexicon.Say("a name is missing here"))
	}
	return s.while(isNameChar)
}

func (s *scanner) quoted(quote string, start syntax.Position) string {
	var text strings.Builder
	for ; !s.take(quote); s.advance() {
		switch {
		case s.char == endOfText, s.char == lineEnd && len(quote) == 1:
			s.fail(start, lexicon.Say("what begins here is never closed by %s", quote))
			return ""
		case s.char == lineEnd:
			text.WriteByte('\n')
		default:
			text.WriteRune(s.char)
		}
	}
	return text.String()
}
