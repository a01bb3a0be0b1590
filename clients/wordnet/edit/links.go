package edit

import (
	"slices"

	"github.com/lexarium/lexarium/clients/wordnet/synset"
	"github.com/lexarium/lexarium/lexicon"
)

// Convention gives the wordnet's habit with relations.
func (b *Batch) Convention() synset.Convention {
	if b.convention == nil {
		tallies, err := b.dictionary.LinkTallies(b.ctx)
		b.fail(err)
		b.convention = new(synset.NewConvention(b.dictionary.Settings.Format, tallies))
	}
	return *b.convention
}

// storedHolder gives the key of the stored entry that has an id, or "".
func (b *Batch) storedHolder(id string) string {
	ends, err := b.dictionary.Follow(b.ctx, []lexicon.Link{{Target: id}})
	if b.fail(err) || ends[0].Missing {
		return ""
	}
	return ends[0].Key
}

// holder gives the entry that an end is or stands in, or nil.
func (b *Batch) holder(end synset.End) *entry {
	search := func() *entry {
		if i := slices.IndexFunc(b.entries, func(e *entry) bool { return !e.deleted && e.Holds(end) }); i >= 0 && b.err == nil {
			return b.entries[i]
		}
		return nil
	}
	if e := search(); e != nil {
		return e
	}
	b.load(b.storedHolder(end.ID))
	return search()
}

// loadSources reads the entries that link to an id.
func (b *Batch) loadSources(id string) {
	key := b.storedHolder(id)
	if key == "" {
		return
	}
	sources, err := b.dictionary.LinksTo(b.ctx, key)
	b.fail(err)
	var keys []string
	for _, source := range sources {
		if source.Dictionary.Code == "" {
			keys = append(keys, source.Key)
		}
	}
	b.load(append(keys, key)...)
}

// linksTo gives the links to a synset, its literals or a sense.
func (b *Batch) linksTo(id string) (links []synset.Link) {
	b.loadSources(id)
	for _, e := range b.living() {
		links = append(links, slices.DeleteFunc(e.Links(), func(l synset.Link) bool { return l.To.ID != id })...)
	}
	return links
}

// redirect points the links to an id where lead says; to nowhere removes them.
func (b *Batch) redirect(id string, lead func(synset.End) synset.End) {
	b.loadSources(id)
	for _, e := range b.living() {
		b.set(e, e.Relinked(func(l synset.Link) synset.End {
			if l.To.ID == id {
				return lead(l.To)
			}
			return l.To
		}))
	}
}

// replace points the links to one end at another.
func (b *Batch) replace(old, heir synset.End) {
	b.redirect(old.ID, func(end synset.End) synset.End {
		if end == old {
			return heir
		}
		return end
	})
}

func nowhere(synset.End) synset.End { return synset.End{} }

func (b *Batch) link(l synset.Link) {
	if e := b.holder(l.From); e != nil && l.From != l.To {
		b.set(e, e.WithLink(l))
	}
}

// unlink removes the links from one end to another whose names are unwanted.
func (b *Batch) unlink(from, to synset.End, unwanted func(name string) bool) {
	if e := b.holder(from); e != nil {
		b.set(e, e.Relinked(func(l synset.Link) synset.End {
			if l.From == from && l.To == to && unwanted(l.Type) {
				return synset.End{}
			}
			return l.To
		}))
	}
}

func named(name string) func(string) bool {
	return func(other string) bool { return synset.SameType(name, other) }
}

// Relate adds a link as the wordnet stores such links: with its reverse, alone,
// or as its reverse alone.
func (b *Batch) Relate(l synset.Link) {
	b.link(l)
	b.answer(l)
}

// Unrelate removes a link, and its reverse.
func (b *Batch) Unrelate(l synset.Link) {
	b.unlink(l.From, l.To, named(l.Type))
	b.unlink(l.To, l.From, func(back string) bool { return b.Convention().Answers(l.Type, back) })
}

// answer does for a link that was just added what the convention asks.
func (b *Batch) answer(l synset.Link) {
	c := b.Convention()
	reverse, stored := c.Reverse(l.Type)
	if reverse == "" || !b.canHold(l.Reversed(reverse)) {
		return
	}
	isTurned := !stored && !c.Uses(synset.TypeOf(l.Type)) && c.Uses(synset.TypeOf(reverse))
	if stored || isTurned {
		b.link(l.Reversed(reverse))
	}
	if isTurned {
		b.unlink(l.From, l.To, named(l.Type))
	}
}

// canHold reports whether the format has a place for a link.
func (b *Batch) canHold(l synset.Link) bool {
	from, to, t := b.holder(l.From), b.holder(l.To), synset.TypeOf(l.Type)
	switch {
	case from == nil || to == nil:
		return false
	case !b.isLMF():
		return true
	case from.IsWord():
		return t.Literals && to.IsWord()
	}
	return t.Synsets && !to.IsWord()
}

// Reverses gives the links that lead to a synset or its literals, and that it
// does not answer with a link of its own.
func (b *Batch) Reverses(key string) []synset.Link {
	incoming, own := b.Incoming(key), b.Outgoing(key)
	return slices.DeleteFunc(incoming, func(l synset.Link) bool {
		return slices.ContainsFunc(own, func(back synset.Link) bool {
			return back.From == l.To && back.To == l.From && b.Convention().Answers(l.Type, back.Type)
		})
	})
}

// Incoming gives the links that lead to a synset or its literals from elsewhere in the wordnet.
func (b *Batch) Incoming(key string) (links []synset.Link) {
	ids := b.ids(key)
	for _, id := range ids {
		links = append(links, b.linksTo(id)...)
	}
	return slices.DeleteFunc(links, func(l synset.Link) bool { return slices.Contains(ids, l.From.ID) })
}

// Outgoing gives the links of a synset and its literals.
func (b *Batch) Outgoing(key string) (links []synset.Link) {
	ids := b.ids(key)
	for _, e := range b.living() {
		links = append(links, slices.DeleteFunc(e.Links(), func(l synset.Link) bool { return !slices.Contains(ids, l.From.ID) })...)
	}
	return links
}

// ids gives the key of a synset, and the ids of its senses.
func (b *Batch) ids(key string) []string {
	ids := []string{key}
	for _, literal := range b.Read(key).Literals {
		if literal.ID != "" {
			ids = append(ids, literal.ID)
		}
	}
	return ids
}
