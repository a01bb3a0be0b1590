// Package adjust is the model of the pages on which a manager adjusts a
// dictionary's editor: the parts of its entries, changes to their settings, and
// the file that carries those. It has no HTTP.
package adjust

import (
	"encoding/json"
	"maps"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/lexarium/lexarium/clients/generic/layout"
	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/lexicon"
)

// Settings are a dictionary's adjustments, with their layout read.
type Settings struct {
	layout.Layout
	Links    map[string]string
	Alphabet string
}

// Read shares no map with the adjustments.
func Read(a dictionary.Adjustments) (Settings, error) {
	own, err := layout.Parse(a.Layout)
	s := Settings{own, map[string]string{}, a.Alphabet}
	maps.Copy(s.Links, a.Links)
	return s, err
}

// Write checks the settings, and puts them into the adjustments.
func (s Settings) Write(a *dictionary.Adjustments) (err error) {
	if err := s.check(); err != nil {
		return err
	}
	a.Links, a.Alphabet = maps.Clone(s.Links), s.Alphabet
	a.Layout, err = json.Marshal(s.Layout)
	return err
}

// Selectors gives those that have settings, in order.
func (s Settings) Selectors() []string {
	all := slices.AppendSeq(slices.Collect(maps.Keys(s.Parts)), maps.Keys(s.Links))
	slices.Sort(all)
	return slices.Compact(all)
}

// Without gives the layout that a part inherits from.
func (s Settings) Without(selector string) layout.Layout {
	parts := maps.Clone(s.Parts)
	delete(parts, selector)
	return layout.Layout{Parts: parts}
}

const (
	maxText  = 4000 // characters in one setting
	maxParts = 2000
)

func (s Settings) check() error {
	selectors := s.Selectors()
	if len(selectors) > maxParts {
		return lexicon.Errorf(lexicon.TooLarge, "At most %d parts can be adjusted.", maxParts)
	}
	for _, selector := range append(selectors, Whole) {
		if _, ok := layout.ParseSelector(selector); !ok && selector != Whole {
			return layout.Layout{Parts: map[string]layout.Part{selector: {}}}.Check()
		}
		for name, value := range s.Of(selector) {
			place := strings.TrimSpace(selector + " " + name)
			if strings.ContainsFunc(place+value, isControl) || utf8.RuneCountInString(value) > maxText {
				return lexicon.Errorf(lexicon.Invalid, "The setting %q has a control character, or more than %d characters.", place, maxText)
			}
		}
	}
	if err := CheckAlphabet(s.Alphabet); err != nil {
		return err
	}
	return s.Check()
}

func isControl(r rune) bool { return unicode.IsControl(r) && !strings.ContainsRune("\t\r\n", r) }
