package edit

import (
	"slices"
	"strings"

	"github.com/lexarium/lexarium/clients/wordnet/synset"
	"github.com/lexarium/lexarium/lexicon"
)

// membership is a sense as a synset may list it: by its own id, or by its word's.
type membership struct{ synset, sense, word string }

func memberships(word synset.Entry) (list []membership) {
	for _, sense := range word.Senses() {
		list = append(list, membership{sense.Synset, sense.ID, word.Key})
	}
	return list
}

// settleWords draws the consequences of the senses that came, went or moved.
func (b *Batch) settleWords() {
	var was, is []membership
	for _, word := range slices.Clone(b.entries) {
		if !word.IsWord() {
			continue
		}
		// A word that the user is editing as XML is theirs to leave empty.
		if len(word.Senses()) == 0 && word.Root.Is("LexicalEntry") && word.XML != word.stored.XML && !word.involved {
			word.deleted = true
		}
		if was = append(was, memberships(word.stored)...); !word.deleted {
			is = append(is, memberships(word.Entry)...)
		}
	}
	b.followRenamedSenses(was, is)
	for _, m := range is {
		if !slices.Contains(was, m) {
			b.enlist(m)
		}
	}
	for _, m := range was {
		if !slices.Contains(is, m) {
			b.delist(m, is)
		}
	}
}

// followRenamedSenses keeps the links to a sense that was given another id in the XML of its word.
func (b *Batch) followRenamedSenses(was, is []membership) {
	for _, old := range was {
		i := slices.IndexFunc(is, func(m membership) bool {
			return m.word == old.word && m.synset == old.synset && !slices.Contains(was, m)
		})
		if i >= 0 && !slices.Contains(is, old) && b.byKey[old.word].involved {
			b.heirs[old.sense] = is[i].sense
			b.replace(synset.End{ID: old.sense}, synset.End{ID: is[i].sense})
		}
	}
}

// listsWords reports whether the members of synsets are words, as in some
// editions of the English wordnet, and not senses.
func (b *Batch) listsWords(e *entry) bool {
	members := e.stored.Members()
	if len(members) == 0 {
		members = b.someMembers()
	}
	return len(members) > 0 && b.storedHolder(members[0]) == members[0]
}

// someMembers gives the members of any synset, or none if the file lists none.
func (b *Batch) someMembers() []string {
	values, err := b.dictionary.Values(b.ctx, "@members", 1)
	if b.fail(err) || len(values) == 0 {
		return nil
	}
	return strings.Fields(values[0])
}

func (b *Batch) memberID(e *entry, m membership) string {
	if b.listsWords(e) {
		return m.word
	}
	return m.sense
}

func (b *Batch) enlist(m membership) {
	e := b.find(m.synset)
	if e == nil || !synset.IsEditable(e.Root) {
		return
	}
	members := e.Members()
	if len(members) == 0 && len(b.someMembers()) > 0 {
		b.order(e, b.ids(e.Key)[1:])
	} else if id := b.memberID(e, m); len(members) > 0 && !slices.Contains(members, id) {
		b.set(e, e.WithMembers(append(members, id)))
	}
}

// order lists the senses of a synset as its members.
func (b *Batch) order(e *entry, senses []string) {
	var members []string
	for _, sense := range senses {
		if word := b.wordOf(sense); word != nil {
			if id := b.memberID(e, membership{e.Key, sense, word.Key}); !slices.Contains(members, id) {
				members = append(members, id)
			}
		}
	}
	b.set(e, e.WithMembers(members))
}

func (b *Batch) delist(m membership, remaining []membership) {
	isGone := !slices.ContainsFunc(remaining, func(other membership) bool { return other.sense == m.sense })
	if isGone && b.links == lexicon.RemoveLinks {
		b.redirect(m.sense, nowhere)
	}
	e := b.find(m.synset)
	if e == nil {
		return
	}
	b.set(e, e.WithMembers(slices.DeleteFunc(e.Members(), func(id string) bool {
		stays := slices.ContainsFunc(remaining, func(other membership) bool {
			return other.synset == m.synset && (id == other.sense || id == other.word)
		})
		return (id == m.sense || id == m.word) && !stays
	})))
	if isGone {
		b.set(e, e.WithoutSource(m.sense))
	}
}
