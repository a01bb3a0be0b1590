package edit

import (
	"maps"
	"slices"

	"github.com/lexarium/lexarium/clients/wordnet/synset"
)

// Annex is the part of an edit that the synset's own XML cannot hold.
type Annex struct {
	// Before and After are the literals of a WN-LMF synset. Only what differs
	// between them is applied, so what others did to the words meanwhile stays.
	// The origins of After count in Before.
	Before, After []synset.Literal `json:",omitempty"`
	// Respelled has the new words of VisDic's literals by the old, or "" for one that was removed.
	Respelled map[string]string `json:",omitempty"`
	// Dropped are links from other entries that are to go.
	Dropped []synset.Link `json:",omitempty"`
}

// With adds to the annex a change of the literals, whose origins count in before.
func (a Annex) With(format string, before, after []synset.Literal) Annex {
	if format != synset.LMF {
		a.Respelled = respelled(a.Respelled, before, after)
	} else if a.Before, a.After = before, after; slices.EqualFunc(before, after, sameLiteral) {
		a.Before, a.After = nil, nil
	}
	return a
}

func respelled(earlier map[string]string, before, after []synset.Literal) map[string]string {
	now := map[string]string{}
	for _, was := range before {
		word := ""
		if i := slices.IndexFunc(after, func(is synset.Literal) bool { return is.Origin == was.Origin }); i >= 0 {
			word = after[i].Word
		}
		if word != was.Word && was.Word != "" {
			now[was.Word] = word
		}
	}
	all := maps.Clone(now)
	for old, word := range earlier {
		if later, ok := now[word]; ok {
			word = later
		}
		all[old] = word
	}
	return all
}
