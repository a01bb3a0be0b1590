package dictionary

import (
	"context"
	"slices"
	"strings"

	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/store"
)

// parseTyped reads the XML of an edit, and trims it to its element. Before is
// the entry's earlier tree, whose faults the edit may keep.
func (w *writer) parseTyped(xml string, container int, before *lexicon.Node) (string, *lexicon.Node, error) {
	if len(xml) > xmldoc.MaxEntrySize {
		return "", nil, lexicon.Errorf(lexicon.TooLarge, "An entry may not be longer than %d MB.", xmldoc.MaxEntrySize>>20)
	}
	scope := w.file.Scope(container)
	root, err := xmldoc.Parse(xml, scope)
	if err != nil {
		return "", nil, err
	}
	allowed, known := w.Settings.Entries, []string(nil)
	if before != nil {
		allowed, known = []string{lexicon.LocalName(before.Name)}, xmldoc.Unbound(before, scope)
	}
	if !slices.Contains(allowed, lexicon.LocalName(root.Name)) {
		return "", nil, lexicon.Errorf(lexicon.Invalid, "The entry must be <%s>, not <%s>.", strings.Join(allowed, "> / <"), root.Name)
	}
	for _, prefix := range xmldoc.Unbound(root, scope) {
		if !slices.Contains(known, prefix) {
			return "", nil, lexicon.Errorf(lexicon.Invalid, "The prefix %s: is declared neither in the entry nor in its file.", prefix)
		}
	}
	if key := w.reader.key.Value(root); len(key) > store.MaxKeySize && (before == nil || key != w.reader.key.Value(before)) {
		return "", nil, lexicon.Errorf(lexicon.Invalid, "A key may not be longer than %d bytes.", store.MaxKeySize)
	}
	return root.In(xml), root, nil
}

func (w *writer) planUpdate(ctx context.Context, old *store.Entry, typed string) (step, error) {
	before, err := w.parse(old)
	if err != nil {
		return step{}, err
	}
	xml, after, err := w.parseTyped(typed, old.Container, before.Root)
	if err != nil {
		return step{}, err
	}
	return w.revise(ctx, lexicon.Update, old, before.Root, xml, after)
}

// revise gives an entry new XML. It keeps its key unless the XML states another.
func (w *writer) revise(ctx context.Context, action lexicon.Action, old *store.Entry, before *lexicon.Node, xml string, after *lexicon.Node) (step, error) {
	entry := *old
	entry.XML = xml
	stated := w.reader.statedKey(after)
	if stated != "" && stated != old.Key && stated != w.reader.statedKey(before) {
		if err := w.claim(ctx, stated); err != nil {
			return step{}, err
		}
		entry.Key = stated
	}
	entry.Derived = entry.Key != stated
	return w.newStep(action, old, &entry, before, after), nil
}

// claim reserves a key that must be free.
func (w *writer) claim(ctx context.Context, key string) error {
	holders, err := w.tables.Entries(ctx, key)
	if len(holders) > 0 || w.arriving[key] {
		return lexicon.Errorf(lexicon.Conflict, "%s has an entry with the key %q already.", w.Name, key)
	}
	w.arriving[key] = true
	return err
}

// derive reserves a key made from base.
func (w *writer) derive(ctx context.Context, base string) (string, error) {
	key, err := w.tables.FreeKey(ctx, base, func(key string) bool { return w.arriving[key] })
	w.arriving[key] = true
	return key, err
}

func (w *writer) planCreate(ctx context.Context, change lexicon.Change) (step, error) {
	container, err := w.containerNear(ctx, change.Near)
	if err != nil {
		return step{}, err
	}
	xml, root, err := w.parseTyped(change.XML, container, nil)
	if err == nil && w.reader.statedKey(root) == "" {
		xml, root, err = w.giveKey(ctx, change, container, root)
	}
	if err != nil {
		return step{}, err
	}
	entry := &store.Entry{Entry: lexicon.Entry{Key: w.reader.statedKey(root), XML: xml}}
	if change.Key != "" && change.Key != entry.Key {
		return step{}, lexicon.Errorf(lexicon.Invalid, "The change names the key %q, which the entry's XML does not state.", change.Key)
	}
	if entry.Place, err = w.place(ctx, shelf{container, lexicon.LocalName(root.Name)}); err != nil {
		return step{}, err
	}
	s := w.newStep(lexicon.Create, nil, entry, nil, root)
	if entry.Derived = entry.Key == ""; entry.Derived {
		entry.Key, err = w.derive(ctx, baseKey(root, s.is))
		return s, err
	}
	return s, w.claim(ctx, entry.Key)
}

// giveKey writes a key into an entry that has none, if the dictionary's
// entries have a place for one.
func (w *writer) giveKey(ctx context.Context, change lexicon.Change, container int, root *lexicon.Node) (_ string, _ *lexicon.Node, err error) {
	key, xml := change.Key, change.XML
	for key == "" && w.Settings.KeyPattern != "" {
		if key, err = w.tables.NextKey(ctx, w.Settings.KeyPattern); err != nil {
			return "", nil, err
		}
		if w.arriving[key] {
			key = ""
		}
	}
	if key != "" {
		xml, _ = w.reader.key.Set(xml, root, key, w.file.Scope(container))
	}
	return w.parseTyped(xml, container, nil)
}
