package datatype

import "strings"

// Collapse trims XML's white space from a text, and makes each run of it
// inside one space. It allocates only if such a run must change.
func Collapse(text string) string {
	for text != "" && isSpace(rune(text[0])) {
		text = text[1:]
	}
	for text != "" && isSpace(rune(text[len(text)-1])) {
		text = text[:len(text)-1]
	}
	for i := range len(text) {
		if c := text[i]; c <= ' ' && (c != ' ' || text[i+1] == ' ') {
			return strings.Join(strings.FieldsFunc(text, isSpace), " ")
		}
	}
	return text
}

func isSpace(r rune) bool { return r == ' ' || r == '\t' || r == '\n' || r == '\r' }
