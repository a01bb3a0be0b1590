// Package edit makes the changes to a wordnet that span entries: links with
// their reverses, the words of WN-LMF, and merges, splits, moves and deletions.
package edit

import (
	"context"
	"slices"

	"github.com/lexarium/lexarium/clients/wordnet/synset"
	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/lexicon"
)

// Batch gathers changes to entries, and gives them as one changeset. Each step
// sees what the earlier ones did. After an error the steps do nothing, and
// [Batch.Changes] reports it. It serves one request.
type Batch struct {
	ctx        context.Context
	dictionary *dictionary.Dictionary
	convention *synset.Convention
	entries    []*entry // in the order in which they were read
	byKey      map[string]*entry
	heirs      map[string]string
	links      lexicon.LinkPolicy
	err        error
}

// entry is an entry as the batch has made it.
type entry struct {
	synset.Entry
	stored    synset.Entry // zero for a new one
	version   int
	container dictionary.Container
	near      string   // for a new one: the key of a stored entry in its container
	parts     []string // the keys of its stored words, once they were asked for
	deleted   bool
	// involved entries are named in the changeset even if they stay as they
	// are, so that another's lock on them refuses it.
	involved bool
}

// New begins a batch.
func New(ctx context.Context, d *dictionary.Dictionary) *Batch {
	return &Batch{ctx: ctx, dictionary: d, byKey: map[string]*entry{}, heirs: map[string]string{}, links: lexicon.RemoveLinks}
}

// Err gives the first error of a step.
func (b *Batch) Err() error { return b.err }

func (b *Batch) fail(err error) bool {
	if b.err == nil {
		b.err = err
	}
	return b.err != nil
}

func (b *Batch) isLMF() bool { return b.dictionary.Settings.Format == synset.LMF }

func (b *Batch) dialect() synset.Dialect { return b.dictionary.Settings.Dialect }

// load reads the entries that the batch does not have yet.
func (b *Batch) load(keys ...string) {
	keys = slices.DeleteFunc(slices.Clone(keys), func(key string) bool { return b.byKey[key] != nil })
	if len(keys) > 0 && b.err == nil {
		b.adopt(b.dictionary.PlacedEntries(b.ctx, keys...))
	}
}

func (b *Batch) adopt(found []dictionary.Placed, err error) {
	if b.fail(err) {
		return
	}
	for _, p := range found {
		if b.byKey[p.Key] == nil {
			stored := synset.Entry{Key: p.Key, XML: p.XML, Root: p.Root, Scope: p.Scope, Dialect: b.dialect()}
			b.add(&entry{Entry: stored, stored: stored, version: p.Version, container: p.Container, near: p.Key})
		}
	}
}

func (b *Batch) add(e *entry) { b.entries, b.byKey[e.Key] = append(b.entries, e), e }

// find gives an entry, or nil if there is none or an error has occurred.
func (b *Batch) find(key string) *entry {
	b.load(key)
	if e := b.byKey[key]; e != nil && !e.deleted && b.err == nil {
		return e
	}
	return nil
}

// subject gives a synset that a step is about, or fails.
func (b *Batch) subject(key string) *entry {
	switch e := b.find(key); {
	case e == nil:
		b.fail(lexicon.Errorf(lexicon.NotFound, "%s has no entry %q.", b.dictionary.Name, key))
	case !synset.IsEditable(e.Root):
		b.fail(lexicon.Errorf(lexicon.Invalid, "The entry %q can be edited only as XML.", key))
	default:
		e.involved = true
		return e
	}
	return nil
}

// Expect refuses the batch unless the entry is at the version that the user saw.
func (b *Batch) Expect(key string, version int) {
	if e := b.find(key); e != nil && e.version != version {
		b.fail(lexicon.Errorf(lexicon.Stale, "%q has changed since it was read, and is now at version %d. Nothing was saved.", key, e.version))
	}
}

func (b *Batch) set(e *entry, xml string) {
	if next, err := e.Become(xml); !b.fail(err) {
		e.Entry = next
	}
}

// rewrite changes a synset through its model.
func (b *Batch) rewrite(e *entry, change func(*synset.Synset)) {
	s := synset.Read(e.Root, nil)
	change(&s)
	if xml, err := synset.Edit(e.XML, e.Scope, e.Dialect, s); !b.fail(err) {
		b.set(e, xml)
	}
}

func (b *Batch) living() []*entry {
	return slices.DeleteFunc(slices.Clone(b.entries), func(e *entry) bool { return e.deleted })
}

// Changes gives the changeset. It begins with the entry that was read first.
func (b *Batch) Changes() (changes []lexicon.Change, _ error) {
	b.settleWords()
	for _, e := range b.entries {
		change := lexicon.Change{Action: lexicon.Update, Key: e.Key, Version: e.version, XML: e.XML, Links: b.links, Heirs: b.heirs}
		switch {
		case e.version == 0 && e.deleted, !e.deleted && !e.involved && e.XML == e.stored.XML:
			continue
		case e.version == 0:
			change = lexicon.Change{Action: lexicon.Create, XML: e.XML, Near: e.near}
		case e.deleted:
			change.Action, change.XML = lexicon.Delete, ""
		}
		changes = append(changes, change)
	}
	return changes, b.err
}

// Apply makes the changes, with a comment for the history.
func (b *Batch) Apply(comment string) (lexicon.Receipt, error) {
	changes, err := b.Changes()
	if err != nil {
		return lexicon.Receipt{}, err
	}
	return b.dictionary.Submit(b.ctx, comment, changes)
}
