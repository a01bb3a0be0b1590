package wordnet

import (
	"strings"

	"github.com/lexarium/lexarium/lexicon"
)

// fitting gives the words that have room in a line of some letters, and whether others follow.
func fitting(hit lexicon.Hit, room int) (words []lexicon.Headword, more bool) {
	if len(hit.Headwords) == 0 {
		hit.Headwords = []lexicon.Headword{{Text: hit.Key}}
	}
	for i, word := range hit.Headwords {
		letters := []rune(word.Text)
		if len(letters) > room && i > 0 {
			return words, true
		} else if len(letters) > room {
			word.Text = strings.TrimSpace(string(letters[:room]))
			return []lexicon.Headword{word}, true
		}
		words, room = append(words, word), room-len(letters)-3
	}
	return words, false
}
