package datatype

import (
	"strings"

	"github.com/lexarium/lexarium/lexicon"
)

// spacing is what a type does with white space before it reads a text.
type spacing uint8

const (
	collapse spacing = iota
	replace
	preserve
)

func (s spacing) normalize(text string) string {
	switch s {
	case collapse:
		return Collapse(text)
	case replace:
		return strings.Map(plainSpace, text)
	}
	return text
}

func plainSpace(r rune) rune {
	if lexicon.IsSpace(r) {
		return ' '
	}
	return r
}

// Collapse is [lexicon.Tidy], but does not allocate where trimming is enough.
func Collapse(text string) string {
	if text != "" && (text[0] <= ' ' || text[len(text)-1] <= ' ') {
		text = strings.TrimFunc(text, lexicon.IsSpace)
	}
	return lexicon.Tidy(text)
}
