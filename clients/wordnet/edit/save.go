package edit

import (
	"cmp"
	"slices"
	"strings"

	"github.com/lexarium/lexarium/clients/wordnet/synset"
	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
)

// Save stages the creation or the update of an entry with all that follows from
// it: the reverses of its links, and its words. It gives the entry's key.
func (b *Batch) Save(change lexicon.Change, annex Annex) string {
	e := b.stage(change)
	if e == nil {
		return ""
	}
	var before []synset.Link
	if e.version != 0 {
		before = e.stored.Links()
	}
	after := e.Links()
	b.followSpelling(e, annex.Respelled, before)
	b.relateAll(before, after)
	if b.isLMF() && !e.IsWord() {
		b.reviseLiterals(e, annex.Before, annex.After)
	}
	for _, l := range annex.Dropped {
		b.unlink(l.From, l.To, named(l.Type))
	}
	return e.Key
}

func (b *Batch) stage(change lexicon.Change) *entry {
	if change.Action == lexicon.Create {
		return b.create(change.XML, change.Near)
	}
	e := b.find(change.Key)
	if e == nil {
		b.fail(lexicon.Errorf(lexicon.NotFound, "%s has no entry %q.", b.dictionary.Name, change.Key))
		return nil
	}
	b.Expect(change.Key, change.Version)
	b.set(e, change.XML)
	e.involved = true
	return b.find(change.Key)
}

// create stages a new entry in the container of another, and gives it a key if it states none.
func (b *Batch) create(xml, near string) *entry {
	settings := b.dictionary.Settings
	container, err := b.dictionary.ContainerNear(b.ctx, near)
	b.fail(err)
	scope, err := b.dictionary.Scope(b.ctx, near)
	b.fail(err)
	e := &entry{Entry: synset.Entry{Scope: scope, Dialect: settings.Dialect}, container: container, near: near, involved: true}
	if b.set(e, xml); b.err != nil {
		return nil
	}
	if e.Key = b.statedKey(e.Entry); e.Key == "" {
		pattern := settings.KeyPattern
		if b.isLMF() {
			pattern = idPrefix(container.ID) + "[id]-" + synset.IDPart(cmp.Or(e.Root.Attr("partOfSpeech"), "u"))
		}
		e.Key = b.giveKey(e, pattern)
	}
	if b.find(e.Key) != nil {
		b.fail(lexicon.Errorf(lexicon.Conflict, "%s has an entry with the key %q already.", b.dictionary.Name, e.Key))
	}
	b.add(e)
	return b.find(e.Key)
}

func (b *Batch) giveKey(e *entry, pattern string) string {
	if !strings.Contains(pattern, "[id]") {
		b.fail(lexicon.Errorf(lexicon.Invalid, "This wordnet makes no keys. Give the synset one in its XML."))
		return ""
	}
	key, err := b.dictionary.NewKey(b.ctx, pattern)
	b.fail(err)
	if xml, err := e.WithID(b.dictionary.Settings.Key, key); !b.fail(err) {
		b.set(e, xml)
	}
	return key
}

func (b *Batch) statedKey(e synset.Entry) string {
	path, err := xmldoc.CompilePath(b.dictionary.Settings.Key)
	if b.fail(err) {
		return ""
	}
	return path.Value(e.Root)
}

// followSpelling keeps the links to VisDic's literals, which name them by their
// words, and respells the links in before likewise.
func (b *Batch) followSpelling(e *entry, respelled map[string]string, before []synset.Link) {
	lead := func(end synset.End) synset.End {
		switch word, ok := respelled[end.Word]; {
		case !ok || end.ID != e.Key || e.Holds(end):
			return end
		case word != "" && e.Holds(synset.End{ID: e.Key, Word: word}):
			return synset.End{ID: e.Key, Word: word}
		}
		return synset.End{}
	}
	if len(respelled) > 0 {
		b.redirect(e.Key, lead)
	}
	for i, l := range before {
		before[i].From = cmp.Or(lead(l.From), l.From)
	}
}

// relateAll makes the links that were before into those after, with their reverses.
func (b *Batch) relateAll(before, after []synset.Link) {
	for _, l := range before {
		if !slices.ContainsFunc(after, l.Same) {
			b.Unrelate(l)
		}
	}
	for _, l := range after {
		if !slices.ContainsFunc(before, l.Same) {
			b.Relate(l)
		}
	}
}
