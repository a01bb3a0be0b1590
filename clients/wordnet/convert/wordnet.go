// Package convert carries wordnets between VisDic XML, WN-LMF, the tab files of
// the Open Multilingual Wordnet, and Princeton's database. Each format is read
// into one model or written from it, and what does not fit is counted.
package convert

import (
	"slices"
)

// wordnet is all that more than one of the formats can hold.
type wordnet struct {
	about
	concepts []*concept
}

// about is what a wordnet says of itself.
type about struct {
	label, language, email, license, version, url, citation string
}

// fields names the parts by their attributes, which are WN-LMF's in VisDic too.
func (a *about) fields() []field {
	return []field{
		{"label", &a.label}, {"language", &a.language}, {"email", &a.email}, {"license", &a.license},
		{"version", &a.version}, {"url", &a.url}, {"citation", &a.citation},
	}
}

type field struct {
	name  string
	value *string
}

func (a *about) attributes() (pairs []string) {
	for _, f := range a.fields() {
		pairs = append(pairs, f.name, *f.value)
	}
	return pairs
}

// concept is a synset.
type concept struct {
	stored                       string // its key in the dictionary, which may be an escaped form of key
	key, pos, domain             string
	ili, iliDefinition           string
	satellite, unlexicalized     bool
	literals                     []literal
	definitions, examples, notes []string
	links                        []link
}

type literal struct {
	word, sense string
	language    string // unless it is the wordnet's
	position    string // of an adjective: a, p or ip
	notes       []string
	frames      []string
	links       []link
}

// link leads to a synset, or to one of its words.
type link struct {
	name         string // as VisDic files have it
	target, word string
	// implied says that it only mirrors a link of its target.
	implied bool
}

func (w *wordnet) byKey() map[string]*concept {
	concepts := make(map[string]*concept, len(w.concepts))
	for _, c := range slices.Backward(w.concepts) {
		concepts[c.key] = c
	}
	return concepts
}

// dropForeign is for the formats that have one language.
func (w *wordnet) dropForeign(ls *losses) {
	for _, c := range w.concepts {
		c.literals = slices.DeleteFunc(c.literals, func(l literal) bool {
			ls.addEach(count(l.language != ""), foreignWord, l.language)
			return l.language != ""
		})
	}
}
