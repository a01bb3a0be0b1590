package edit

import (
	"github.com/lexarium/lexarium/clients/wordnet/synset"
	"github.com/lexarium/lexarium/lexicon"
)

// Merge makes two synsets one. The first stays, and gains the literals, texts
// and links of the other, and the links that led to it from any dictionary.
func (b *Batch) Merge(key, other string) {
	kept, gone := b.subject(key), b.subject(other)
	if key == other {
		b.fail(lexicon.Errorf(lexicon.Invalid, "Pick another synset than this one."))
	}
	if b.err != nil {
		return
	}
	for range b.Read(other).Literals {
		// Read again, since each move renumbers the literals that are left.
		if left := b.Read(other).Literals; len(left) > 0 {
			b.moveLiteral(gone, left[0], kept)
		}
	}
	b.set(kept, kept.Absorbing(gone.Entry))
	for _, l := range gone.Links() {
		if l.From.ID = key; l.To.ID != other {
			b.link(l)
		}
	}
	gone.deleted, b.heirs[other] = true, key
	b.redirect(other, func(end synset.End) synset.End { return synset.End{ID: key, Word: end.Word} })
}
