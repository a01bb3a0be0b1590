package adjust

import (
	"bytes"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/lexarium/lexarium/internal/fold"
	"github.com/lexarium/lexarium/lexicon"
)

// CheckAlphabet refuses a letter that is listed twice.
func CheckAlphabet(alphabet string) error {
	seen := map[string]bool{}
	for _, letter := range slices.Concat(fold.Letters(alphabet)...) {
		if seen[letter] {
			return lexicon.Errorf(lexicon.Invalid, "The alphabet lists “%s” twice. A letter can have only one place.", norm.NFC.String(letter))
		}
		seen[letter] = true
	}
	return nil
}

// InOrder sorts words as the dictionary's lists would.
func InOrder(words []string, language, alphabet string) []string {
	sorter, keys := fold.NewSorter(language, alphabet), map[string][]byte{}
	for _, word := range words {
		keys[word] = bytes.Clone(sorter.Key(word))
	}
	return slices.Compact(slices.SortedFunc(slices.Values(words), func(a, b string) int { return bytes.Compare(keys[a], keys[b]) }))
}

// Spread picks about so many of some sorted words, and the first for each initial if those are fewer.
func Spread(words []string, about int) (picked []string) {
	var initials []string
	for _, word := range words {
		initials = append(initials, fold.Clip(fold.Case(word), 1))
	}
	fewInitials := len(slices.Compact(slices.Clone(initials))) <= 2*about
	for i, word := range words {
		if i%(len(words)/about+1) == 0 || fewInitials && initials[i] != initials[i-1] {
			picked = append(picked, word)
		}
	}
	return picked
}

// LettersIn writes an alphabet of the letters that words have, in the order of
// their language. It is "" for a script with too many.
func LettersIn(words []string, language string) string {
	const most = 120
	var letters []string
	for _, r := range norm.NFC.String(strings.ToLower(strings.Join(words, " "))) {
		if unicode.IsLetter(r) && len(letters) <= most && !slices.Contains(letters, string(r)) {
			letters = append(letters, string(r))
		}
	}
	if len(letters) > most {
		return ""
	}
	return strings.Join(InOrder(letters, language, ""), " ")
}
