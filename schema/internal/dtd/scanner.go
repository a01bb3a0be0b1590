package dtd

import (
	"strings"

	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema/internal/syntax"
)

func isNameChar(r rune) bool { return xmldoc.IsName("a" + string(r)) }

// accept moves past text, if that is the next token.
func (r *reader) accept(text string) bool {
	r.space()
	return r.take(text)
}

func (r *reader) expect(text string) {
	if !r.accept(text) {
		r.expected(lexicon.Say("“%s”", text))
	}
}

// keyword moves past the next word if it is one of those, and gives it.
func (r *reader) keyword(words ...string) string {
	r.space()
	for _, word := range words {
		if ahead := r.input; ahead.take(word) && ahead.while(isNameChar) == "" {
			return r.advance(len(word))
		}
	}
	return ""
}

// word reads a name token, which may begin with a digit.
func (r *reader) word() string {
	r.space()
	word := r.while(isNameChar)
	if word == "" {
		r.expected(lexicon.Say("a name"))
	}
	return word
}

func (r *reader) name() (string, syntax.Position) {
	r.space()
	if ahead := r.input; !xmldoc.IsName(ahead.while(isNameChar)) {
		r.expected(lexicon.Say("a name"))
	}
	at := r.at
	return r.while(isNameChar), at
}

func (r *reader) atQuote() bool {
	r.space()
	return strings.HasPrefix(r.rest, `"`) || strings.HasPrefix(r.rest, "'")
}

func (r *reader) quoted() string {
	if !r.atQuote() {
		r.expected(lexicon.Say("a text in quotation marks"))
		return ""
	}
	at := r.at
	return r.until(r.advance(1), at)
}

// until gives the text before closing, and moves past both.
func (r *reader) until(closing string, start syntax.Position) string {
	text, _, closed := strings.Cut(r.rest, closing)
	if !closed {
		r.neverClosed(closing, start)
		return ""
	}
	r.advance(len(text) + len(closing))
	return text
}

func (r *reader) neverClosed(closing string, start syntax.Position) {
	r.fail(start, lexicon.Say("what begins here is never closed by %s", closing))
}

func (r *reader) expected(what lexicon.Message) {
	if r.rest == "" {
		r.fail(r.at, lexicon.Say("the schema ends where %v should follow", what))
		return
	}
	ahead := r.input
	found := []rune(ahead.while(func(r rune) bool { return !lexicon.IsSpace(r) }))
	r.fail(r.at, lexicon.Say("“%s” stands where %v should", string(found[:min(len(found), 30)]), what))
}
