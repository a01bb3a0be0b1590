package edit

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/lexarium/lexarium/clients/wordnet/synset"
	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
)

// Read gives a synset as the batch has it, with its literals in either format.
func (b *Batch) Read(key string) synset.Synset {
	e := b.find(key)
	if e == nil || e.IsWord() {
		return synset.Synset{}
	}
	var roots []*lexicon.Node
	for _, word := range b.words(e) {
		roots = append(roots, word.Root)
	}
	return synset.Read(e.Root, roots)
}

// words gives the entries that have a sense in a synset: the stored ones in the
// order of the file, and then those that the batch gave one.
func (b *Batch) words(e *entry) (words []*entry) {
	if !b.isLMF() {
		return nil
	}
	if e.parts == nil && e.version != 0 {
		parts, err := b.dictionary.Parts(b.ctx, e.Key)
		b.fail(err)
		e.parts = []string{}
		for _, part := range parts {
			e.parts = append(e.parts, part.Key)
		}
		b.load(e.parts...)
	}
	for _, word := range b.living() {
		if slices.ContainsFunc(word.Senses(), func(s synset.Sense) bool { return s.Synset == e.Key }) {
			words = append(words, word)
		}
	}
	// Those that are not among the parts wrap around, to the end.
	slices.SortStableFunc(words, func(x, y *entry) int {
		return cmp.Compare(uint(slices.Index(e.parts, x.Key)), uint(slices.Index(e.parts, y.Key)))
	})
	return words
}

// wordOf gives the entry that has a sense, and not just an addition to it.
func (b *Batch) wordOf(sense string) *entry {
	if b.holder(synset.End{ID: sense}) == nil {
		return nil
	}
	for _, word := range b.living() {
		if _, ok := word.Sense(sense); ok {
			return word
		}
	}
	return nil
}

// findWord gives the entry of a lemma in a synset's lexicon, or nil.
func (b *Batch) findWord(in *entry, lemma, pos string) (found *entry) {
	b.adopt(b.dictionary.Unlisted(b.ctx, lemma))
	for _, word := range b.living() {
		form, class := word.Lemma()
		fits := word.IsWord() && word.container == in.container && form == lemma && synset.CommonPOS(class) == synset.CommonPOS(pos)
		if fits && (found == nil || class == pos && !hasClass(found, pos)) {
			found = word
		}
	}
	return found
}

func hasClass(word *entry, pos string) bool {
	_, class := word.Lemma()
	return class == pos
}

// needWord gives the entry of a lemma in a synset's lexicon, and makes one if there is none.
func (b *Batch) needWord(in *entry, lemma, pos string) *entry {
	if word := b.findWord(in, lemma, pos); word != nil {
		return word
	}
	id := b.freeID(idPrefix(in.container.ID) + synset.IDPart(lemma) + "-" + synset.IDPart(pos))
	word := &entry{Entry: synset.Entry{Key: id, Scope: in.Scope, Dialect: in.Dialect}, container: in.container, near: in.near}
	b.set(word, in.Dialect.NewWord(id, lemma, pos))
	b.add(word)
	return word
}

// idPrefix is what the ids of a lexicon begin with.
func idPrefix(lexiconID string) string {
	if !xmldoc.IsName(lexiconID) {
		return "wn-"
	}
	return lexiconID + "-"
}

// freeID gives base, or else base-2, base-3 and so on.
func (b *Batch) freeID(base string) string {
	for n, id := 2, base; ; n, id = n+1, base+"-"+strconv.Itoa(n) {
		isHeld := func(e *entry) bool { return e.Holds(synset.End{ID: id}) }
		if b.err != nil || !slices.ContainsFunc(b.entries, isHeld) && b.storedHolder(id) == "" {
			return id
		}
	}
}

// posOf gives the part of speech that a synset's words have.
func (b *Batch) posOf(e *entry) string { return cmp.Or(b.Read(e.Key).POS, "u") }

// addSense makes a lemma a literal of a synset, unless it is one, and gives the id of the sense.
func (b *Batch) addSense(to *entry, lemma string) string {
	for _, literal := range b.Read(to.Key).Literals {
		if literal.Word == lemma {
			return literal.ID
		}
	}
	word := b.needWord(to, lemma, b.posOf(to))
	id := b.freeID(synset.IDPart(word.Key) + "-" + synset.IDPart(strings.TrimPrefix(to.Key, idPrefix(to.container.ID))))
	b.set(word, word.WithSense(synset.Sense{ID: id, Synset: to.Key}, 0))
	return id
}

func (b *Batch) dropSense(id string) {
	if word := b.wordOf(id); word != nil {
		b.set(word, word.WithoutSense(id))
	}
}

// fileSense puts a sense into the entry of its lemma and of its synset's part of
// speech. A word that has no other sense is respelled, and so keeps its forms.
func (b *Batch) fileSense(id string, in *entry, lemma string) {
	word, pos := b.wordOf(id), b.posOf(in)
	if word == nil || lemma == "" {
		return
	}
	switch form, class := word.Lemma(); {
	case form == lemma && synset.CommonPOS(class) == synset.CommonPOS(pos):
	case form != "" && len(word.Senses()) == 1 && b.findWord(in, lemma, pos) == nil:
		b.set(word, word.WithLemma(lemma, pos))
	default:
		sense, _ := word.Sense(id)
		b.set(word, word.WithoutSense(id))
		word = b.needWord(in, lemma, pos)
		b.set(word, word.WithSense(sense, 0))
	}
}
