package dictionary

import (
	"context"
	"slices"

	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/store"
)

func (w *writer) planRestore(ctx context.Context, change lexicon.Change, old *store.Entry) (step, error) {
	history, err := w.tables.History(ctx, change.Key)
	if err != nil {
		return step{}, err
	}
	at := slices.IndexFunc(history, func(r store.Revision) bool { return r.Version == change.Restore && r.XML != "" })
	switch {
	case at < 0:
		return step{}, lexicon.Errorf(lexicon.NotFound, "%q has no version %d.", change.Key, change.Restore)
	case old == nil && history[0].XML != "":
		return step{}, w.noEntry(change.Key) // it lives on under another key
	case old == nil:
		return w.revive(ctx, history[at])
	}
	if err := w.checkVersion(ctx, change, old); err != nil {
		return step{}, err
	}
	before, err := w.parse(old)
	if err != nil {
		return step{}, err
	}
	after, err := w.carry(ctx, history[at], old.Container)
	if err != nil {
		return step{}, err
	}
	if history[at].Key == old.Key {
		// The key may have been stated twice then, which is no reason to take another now.
		return w.keepKey(lexicon.Restore, old, before.Root, after), nil
	}
	return w.revise(ctx, lexicon.Restore, old, before.Root, after.XML, after.Root)
}

func (w *writer) keepKey(action lexicon.Action, old *store.Entry, before *lexicon.Node, after Document) step {
	entry := *old
	entry.XML, entry.Derived = after.XML, w.reader.statedKey(after.Root) != old.Key
	return w.newStep(action, old, &entry, before, after.Root)
}

// revive brings a deleted entry back, to its old place if the file is still the same.
func (w *writer) revive(ctx context.Context, revision store.Revision) (_ step, err error) {
	entry := &store.Entry{Entry: revision.Entry, Place: revision.Place}
	if entry.Generation != w.record.Generation {
		if entry.Place, err = w.place(ctx, shelf{mainContainer(w.file), entry.Element}); err != nil {
			return step{}, err
		}
	}
	after, err := w.carry(ctx, revision, entry.Container)
	if err != nil {
		return step{}, err
	}
	if !slices.Contains(w.Settings.Entries, entry.Element) {
		return step{}, lexicon.Errorf(lexicon.Invalid, "The entry must be <%s>, not <%s>.", w.Settings.Entries[0], entry.Element)
	}
	entry.XML, entry.Derived = after.XML, w.reader.statedKey(after.Root) != entry.Key
	return w.newStep(lexicon.Restore, nil, entry, nil, after.Root), w.claim(ctx, entry.Key)
}

// carry makes an old version fit a container of the present file.
func (w *writer) carry(ctx context.Context, revision store.Revision, container int) (Document, error) {
	document, err := w.document(ctx, revision.Entry, revision.Place)
	if err != nil {
		return Document{}, err
	}
	return document.movedTo(w.file.Scope(container))
}

func (d Document) movedTo(scope xmldoc.Scope) (Document, error) {
	moved := xmldoc.Transplant(d.XML, d.Root, d.Scope, scope)
	if moved == d.XML {
		return Document{d.Entry, d.Root, scope}, nil
	}
	d.XML = moved
	return parseStored(d.Entry, scope)
}
