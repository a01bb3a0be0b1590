// Package format is the generic kind of dictionary: it knows TEI, LIFT and
// JMdict, and guesses the shape of any other XML.
package format

import (
	"cmp"
	"slices"
	"strings"

	"github.com/lexarium/lexarium/internal/table"
	"github.com/lexarium/lexarium/lexicon"
)

// Kind takes any XML with entries in it, so it is offered a file last.
type Kind struct{}

// Name implements [lexicon.Kind].
func (Kind) Name() string { return "generic" }

// Detect implements [lexicon.Kind].
func (Kind) Detect(sample *lexicon.Node, chosen []string) (lexicon.Settings, bool) {
	if settings, ok := table.Detect(sample); ok && (len(chosen) == 0 || slices.Equal(chosen, settings.Entries)) {
		return settings, true
	}
	for _, s := range standards {
		if root := rootOf(sample); slices.ContainsFunc(s.roots, root.Is) && (len(chosen) == 0 || chosen[0] == s.group || slices.Contains(s.entries, chosen[0])) {
			return s.settings(root, chosen), true
		}
	}
	names := chosen
	if len(names) == 0 {
		names = guessEntryNames(sample)
	}
	entries := Entries(sample, names)
	settings := lexicon.Settings{Entries: names, Key: guessKey(entries)}
	settings.Headword = guessHeadword(entries, settings.Key)
	settings.KeyPattern = numericPattern(entries, settings.Key)
	settings.Language = cmp.Or(commonest(entries, func(entry *lexicon.Node) string {
		return inheritedLanguage(follow(entry, settings.Headword))
	}), languageAttr(rootOf(sample), "langCode", "sourceLang", "source-lang", "source_lang", "lang_from", "src"), headerLanguage(sample))
	// In ISO's LMF the name of a field is an attribute, and the lemma has several.
	if parent, ok := strings.CutSuffix(settings.Headword, "/feat/@val"); ok && feature(follow(entries[0], parent), "writtenForm") != nil {
		settings.Headword = parent + `/feat[@att="writtenForm"]/@val`
	}
	return settings, len(names) > 0
}

func rootOf(sample *lexicon.Node) *lexicon.Node {
	for root := range sample.Elements() {
		return root
	}
	return nil
}

// Entries gives the outermost elements of a sample that have one of the names.
func Entries(n *lexicon.Node, names []string) (entries []*lexicon.Node) {
	for child := range n.Elements() {
		if slices.Contains(names, lexicon.LocalName(child.Name)) {
			entries = append(entries, child)
		} else {
			entries = append(entries, Entries(child, names)...)
		}
	}
	return entries
}

// commonest gives the answer that most nodes give, other than "".
func commonest(nodes []*lexicon.Node, ask func(*lexicon.Node) string) (best string) {
	votes := map[string]int{}
	for _, n := range nodes {
		if answer := ask(n); answer != "" {
			if votes[answer]++; votes[answer] > votes[best] {
				best = answer
			}
		}
	}
	return best
}

// mostly reports whether at least that share of the nodes passes the test.
func mostly(share float64, nodes []*lexicon.Node, test func(*lexicon.Node) bool) bool {
	passed := 0
	for _, n := range nodes {
		if test(n) {
			passed++
		}
	}
	return passed > 0 && float64(passed) >= share*float64(len(nodes))
}
