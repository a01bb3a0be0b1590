package layout

import (
	"cmp"
	"maps"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/lexarium/lexarium/lexicon"
)

// Texts is one text in several languages, by language tag. The tag "" stands
// for all languages that are not named.
type Texts map[string]string

// In gives the text in that language, or else in another region of it, for all
// languages, in English, or in any.
func (t Texts) In(lang string) string {
	if text := t[lang]; text != "" || len(t) == 0 {
		return text
	}
	tags := slices.Sorted(maps.Keys(t))
	for _, wanted := range []string{primary(lang), "", "en"} {
		for _, tag := range tags {
			if strings.EqualFold(primary(tag), wanted) && t[tag] != "" {
				return t[tag]
			}
		}
	}
	var first string
	for _, tag := range tags {
		first = cmp.Or(first, t[tag])
	}
	return first
}

func primary(tag string) string {
	language, _, _ := strings.Cut(tag, "-")
	return language
}

func (t Texts) over(base Texts) Texts {
	if len(t) == 0 {
		return base
	}
	if len(base) == 0 || t[""] != "" {
		return t
	}
	merged := maps.Clone(base)
	for tag, text := range t {
		if text != "" {
			merged[tag] = text
		}
	}
	return merged
}

var (
	wordStart = regexp.MustCompile(`(\p{Ll})(\p{Lu})`)
	joiners   = strings.NewReplacer("_", " ", "-", " ", ".", " ")
)

// Words makes a label of a name that has none: partOfSpeech is "Part of speech".
func Words(name string) string {
	name = lexicon.LocalName(strings.TrimPrefix(name, "@"))
	words := lexicon.Tidy(joiners.Replace(wordStart.ReplaceAllString(name, "$1 $2")))
	return capital(cmp.Or(strings.ToLower(words), name))
}

func capital(text string) string {
	for _, first := range text {
		return string(unicode.ToTitle(first)) + strings.TrimPrefix(text, string(first))
	}
	return ""
}
