package fold

import (
	"slices"

	"golang.org/x/text/collate"
	"golang.org/x/text/language"
	"golang.org/x/text/unicode/norm"
)

// Sorter makes keys whose byte order is the alphabetical order of a language.
// It is used by one goroutine at a time.
type Sorter struct {
	collator *collate.Collator
	buffer   collate.Buffer
	alphabet *alphabet // nil unless the dictionary has its own
}

// NewSorter takes a BCP 47 tag. A language with no rules of its own, or none,
// gets the order of the Unicode Collation Algorithm. An alphabet, as [Letters]
// reads it, comes before the language, which then only settles its ties.
func NewSorter(tag, alphabet string) *Sorter {
	parsed := language.Make(tag)
	// The tables lack Norwegian, whose alphabet is the Danish one.
	if base, _ := parsed.Base(); slices.Contains([]string{"no", "nb", "nn"}, base.String()) {
		parsed = language.Danish
	}
	s := &Sorter{collator: collate.New(parsed)}
	if len(Letters(alphabet)) > 0 {
		s.alphabet = newAlphabet(alphabet)
	}
	return s
}

// Key gives a key that is valid until the next call.
func (s *Sorter) Key(text string) []byte {
	s.buffer.Reset()
	// The tables of x/text put some composed letters, such as ά, after all the
	// plain ones; decomposed, they sort as they should.
	text = norm.NFD.String(text)
	key := s.collator.KeyFromString(&s.buffer, text)
	if s.alphabet != nil {
		return append(s.alphabet.appendKey(nil, text), key...)
	}
	return key
}
