package edit

import (
	"slices"

	"github.com/lexarium/lexarium/clients/wordnet/synset"
	"github.com/lexarium/lexarium/lexicon"
)

// Name shows the ends of links as their synsets, that of a literal with that
// literal alone. Ends that do not exist are left out.
func (b *Batch) Name(ends []synset.End) map[synset.End]lexicon.Hit {
	links := make([]lexicon.Link, len(ends))
	for i, end := range ends {
		links[i].Target = end.ID
	}
	found, err := b.dictionary.Follow(b.ctx, links)
	b.fail(err)
	names := map[synset.End]lexicon.Hit{}
	for i, n := range found {
		switch end := ends[i]; {
		case n.Missing:
		case n.Key != end.ID:
			names[end] = b.nameSense(end.ID, n.Hit)
		case end.Word != "":
			names[end] = narrowed(n.Hit, end.Word)
		default:
			names[end] = n.Hit
		}
	}
	return names
}

func (b *Batch) nameSense(id string, word lexicon.Hit) lexicon.Hit {
	e := b.wordOf(id)
	if e == nil {
		return word
	}
	sense, _ := e.Sense(id)
	hits, err := b.dictionary.Hits(b.ctx, sense.Synset)
	b.fail(err)
	if hit, ok := hits[sense.Synset]; ok {
		return narrowed(hit, word.Title())
	}
	return word
}

func narrowed(hit lexicon.Hit, word string) lexicon.Hit {
	headword := lexicon.Headword{Text: word}
	if i := slices.IndexFunc(hit.Headwords, func(h lexicon.Headword) bool { return h.Text == word }); i >= 0 {
		headword = hit.Headwords[i]
	}
	hit.Headwords = []lexicon.Headword{headword}
	return hit
}
