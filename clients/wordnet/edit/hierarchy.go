package edit

import (
	"slices"

	"github.com/lexarium/lexarium/clients/wordnet/synset"
	"github.com/lexarium/lexarium/lexicon"
)

// upward gives the links of the hierarchy at a synset, each as it leads up,
// in whichever direction it is stored.
func (b *Batch) upward(key string) (links []synset.Link) {
	for _, l := range slices.Concat(b.Outgoing(key), b.Incoming(key)) {
		role := synset.RoleOf(l.Type)
		if role == lexicon.Narrower {
			reverse, _ := b.Convention().Reverse(l.Type)
			l = l.Reversed(reverse)
		}
		if role != lexicon.Related && l.From.Word == "" && l.From != l.To && !slices.ContainsFunc(links, l.Same) {
			links = append(links, synset.Link{From: l.From, To: l.To, Type: l.Type})
		}
	}
	return links
}

// Hypernyms gives the links that lead up from a synset to those that exist.
func (b *Batch) Hypernyms(key string) []synset.Link {
	return slices.DeleteFunc(b.upward(key), func(l synset.Link) bool { return l.From.ID != key || b.find(l.To.ID) == nil })
}

// Hyponyms gives the links that lead up to a synset from those that exist.
func (b *Batch) Hyponyms(key string) []synset.Link {
	return slices.DeleteFunc(b.upward(key), func(l synset.Link) bool { return l.To.ID != key || b.find(l.From.ID) == nil })
}

func (b *Batch) hypernymName() string { return b.Convention().Spell(synset.TypeOf("hypernym")) }

// Rehang moves a synset, and so all below it, under a new hypernym. That takes
// the place of the hypernym from or, if from is "", of all that it has. An
// instance stays an instance.
func (b *Batch) Rehang(key, from, to string) {
	if b.subject(key) == nil {
		return
	}
	if b.find(to) == nil {
		b.fail(lexicon.Errorf(lexicon.NotFound, "%s has no entry %q.", b.dictionary.Name, to))
	} else if key == to {
		b.fail(lexicon.Errorf(lexicon.Invalid, "A synset cannot be its own hypernym."))
	}
	link := synset.Link{From: synset.End{ID: key}, To: synset.End{ID: to}, Type: b.hypernymName()}
	var old []synset.Link
	for _, l := range b.upward(key) {
		if l.From.ID == key && (from == "" || l.To.ID == from) {
			old, link.Type = append(old, l), l.Type
		}
	}
	b.Relate(link)
	for _, l := range old {
		if !l.Same(link) {
			b.Unrelate(l)
		}
	}
}

// Delete removes a synset, or a word of WN-LMF, with the links to it unless
// they are to be kept. A synset takes its senses along, and the words that have
// no other. With rehang, its hyponyms go under its hypernyms.
func (b *Batch) Delete(key string, links lexicon.LinkPolicy, rehang bool) {
	e := b.find(key)
	if e == nil {
		b.fail(lexicon.Errorf(lexicon.NotFound, "%s has no entry %q.", b.dictionary.Name, key))
		return
	}
	if b.links = links; rehang {
		hypernyms := b.Hypernyms(key)
		for _, below := range b.Hyponyms(key) {
			for _, above := range hypernyms {
				b.Relate(synset.Link{From: below.From, To: above.To, Type: below.Type})
			}
		}
	}
	if links == lexicon.RefuseIfLinked && (len(b.Incoming(key)) > 0 || len(b.Hyponyms(key)) > 0) {
		b.fail(lexicon.Errorf(lexicon.Conflict, "Other entries link to “%s”", key))
	}
	for _, id := range b.ids(key)[1:] {
		b.dropSense(id)
	}
	e.deleted = true
}
