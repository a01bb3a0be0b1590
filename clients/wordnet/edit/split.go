package edit

import (
	"slices"

	"github.com/lexarium/lexarium/clients/wordnet/synset"
	"github.com/lexarium/lexarium/lexicon"
)

// Offshoot is what a split takes from a synset for a new one.
type Offshoot struct {
	Literals []synset.End
	Examples []synset.Origin
	// Links lead from the synset or to it. Their reverses go with them.
	Links      []synset.Link
	Definition string
	// Below makes the new synset a hyponym of the old. Otherwise it gets the same hypernyms.
	Below bool
}

// Split makes a new synset of a part of one, and gives its key.
func (b *Batch) Split(key string, part Offshoot) string {
	old := b.subject(key)
	if len(part.Literals) == 0 {
		b.fail(lexicon.Errorf(lexicon.Invalid, "Choose at least one literal for the new synset."))
	}
	if b.err != nil {
		return ""
	}
	whole := b.Read(key)
	fresh := synset.Synset{POS: whole.POS, Domain: whole.Domain, Definitions: []synset.Text{{Value: part.Definition}}}
	xml, err := synset.Edit(synset.Blank(b.dictionary.Settings), old.Scope, old.Dialect, fresh)
	b.fail(err)
	e := b.create(xml, old.near)
	if e == nil {
		return ""
	}
	for _, literal := range part.Literals {
		b.MoveLiteral(key, literal, e.Key)
	}
	source, target := old.MoveExamples(part.Examples, e.Entry)
	b.set(old, source)
	b.set(e, target)
	b.hang(e, key, part.Below)
	b.handOver(synset.End{ID: key}, synset.End{ID: e.Key}, part.Links)
	return e.Key
}

func (b *Batch) hang(e *entry, origin string, below bool) {
	hypernyms := []synset.Link{{To: synset.End{ID: origin}, Type: b.hypernymName()}}
	if !below {
		hypernyms = b.Hypernyms(origin)
	}
	for _, l := range hypernyms {
		l.From = synset.End{ID: e.Key}
		b.Relate(l)
	}
}

// handOver moves the chosen links of a synset, and their reverses, to another.
func (b *Batch) handOver(old, heir synset.End, chosen []synset.Link) {
	isChosen := func(l synset.Link) bool {
		return slices.ContainsFunc(chosen, func(c synset.Link) bool {
			return c.Same(l) || c.From == l.To && c.To == l.From && b.Convention().Answers(c.Type, l.Type)
		})
	}
	for _, l := range slices.Concat(b.Outgoing(old.ID), b.Incoming(old.ID)) {
		switch source := b.holder(l.From); {
		case !isChosen(l) || source == nil:
		case l.From == old:
			b.unlink(old, l.To, named(l.Type))
			l.From = heir
			b.link(l)
		case l.To == old:
			b.set(source, source.Relinked(func(other synset.Link) synset.End {
				if other.Same(l) {
					return heir
				}
				return other.To
			}))
		}
	}
}
