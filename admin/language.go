package admin

import (
	"regexp"
	"slices"
	"strings"
	"sync"

	"golang.org/x/text/collate"
	"golang.org/x/text/language"
	"golang.org/x/text/language/display"

	"github.com/lexarium/lexarium/internal/ui"
	"github.com/lexarium/lexarium/lexicon"
)

type namedLanguage struct{ name, tag string }

// languageNames are by the language of the interface, and in its order.
var languageNames = sync.OnceValue(func() (all [][]namedLanguage) {
	for _, l := range ui.Languages {
		var named []namedLanguage
		for _, base := range display.Values.BaseLanguages() {
			// Make takes an old code to the present one.
			tag := language.Make(base.String())
			if name := display.Tags(l.Tag).Name(tag); name != "" && tag != language.Und && tag.String() == base.String() {
				named = append(named, namedLanguage{name, tag.String()})
			}
		}
		order := collate.New(l.Tag)
		slices.SortStableFunc(named, func(a, b namedLanguage) int { return order.CompareString(a.name, b.name) })
		all = append(all, slices.CompactFunc(named, func(a, b namedLanguage) bool { return a.name == b.name }))
	}
	return all
})

var tagPattern = regexp.MustCompile(`^([a-z]{2,3}|x)(-[a-zA-Z0-9]{1,8})*$`)

// languageTag takes a tag, or a name in any language of the interface. A tag is
// in small letters, so "ga" is Irish, and "Ga" the language of Accra.
func languageTag(typed string) (string, error) {
	isTag := func(text string) bool {
		_, err := language.Parse(text)
		_, unregistered := err.(language.ValueError) //nolint:errorlint // Parse does not wrap it
		return tagPattern.MatchString(text) && (err == nil || unregistered)
	}
	if tag := strings.ReplaceAll(typed, "_", "-"); tag == "" || isTag(tag) {
		return tag, nil
	}
	for _, l := range slices.Concat(languageNames()...) {
		if strings.EqualFold(l.name, typed) {
			return l.tag, nil
		}
	}
	if tag := strings.ToLower(typed); isTag(tag) {
		return tag, nil
	}
	return "", lexicon.Errorf(lexicon.Usage, "%q is not in the list of languages. Choose from it, or give a tag such as cs or pt-BR.", typed)
}
