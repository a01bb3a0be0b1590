package dictionary

import (
	"context"
	"slices"
	"strings"

	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/store"
)

// mending is what becomes of the links to one dictionary.
type mending struct {
	dictionary string            // as the links have it: "" from within
	renamed    map[string]string // the new keys by the old
	removed    map[string]bool
	// guarded are the targets whose links refuse their deletion, with the keys of their entries.
	guarded map[string]string
}

func mendingAfter(steps []step) (m mending, targets []string) {
	m = mending{renamed: map[string]string{}, removed: map[string]bool{}, guarded: map[string]string{}}
	for _, s := range steps {
		if s.links == lexicon.KeepLinks {
			continue
		}
		if s.givesUpKey() && s.New != nil {
			m.renamed[s.Old.Key], targets = s.New.Key, append(targets, s.Old.Key)
		}
		for _, target := range s.lostTargets() {
			switch targets = append(targets, target); {
			case s.heirs[target] != "":
				m.renamed[target] = s.heirs[target]
			case s.links == lexicon.RemoveLinks:
				m.removed[target] = true
			default:
				m.guarded[target] = s.Old.Key
			}
		}
	}
	return m, targets
}

// lostTargets gives what a deletion takes away, or an update that minds its links.
func (s step) lostTargets() []string {
	switch {
	case s.New == nil:
		return append(slices.Clone(s.was.Anchors), s.Old.Key)
	case s.links == lexicon.RemoveLinks:
		return slices.DeleteFunc(slices.Clone(s.was.Anchors), func(id string) bool { return slices.Contains(s.is.Anchors, id) })
	}
	return nil
}

// settleLinks deals with the links to the keys and anchors that written steps
// gave up. It comes after them, so that a changeset may delete entries that
// link to each other.
func (w *writer) settleLinks(ctx context.Context, steps []step, linking []store.Dictionary) error {
	m, targets := mendingAfter(steps)
	if len(targets) == 0 {
		return nil
	}
	held, err := w.tables.Holders(ctx, targets)
	if err != nil {
		return err
	}
	targets = slices.DeleteFunc(targets, func(target string) bool { return held[target].Key != "" })
	links, err := w.tables.LinksAt(ctx, targets)
	if err != nil {
		return err
	}
	if err := w.mend(ctx, m, links); err != nil {
		return err
	}
	m.dictionary = w.Code
	for _, other := range linking {
		if err := w.settleLinksFrom(ctx, other, m, targets); err != nil {
			return err
		}
	}
	return nil
}

func (w *writer) settleLinksFrom(ctx context.Context, other store.Dictionary, m mending, targets []string) error {
	links, err := w.tables.Tables(other).Outlinks(ctx, w.Code, targets)
	if len(links) == 0 {
		return err
	}
	if !other.Role.Includes(lexicon.Editor) {
		return lexicon.Errorf(lexicon.Conflict, "A dictionary that you may not change links to %q. Keep those links as they are, or ask an editor of both.", links[0].Target)
	}
	from, err := w.transaction.writer(ctx, other.Code, lexicon.Editor)
	if err != nil {
		return err
	}
	return from.mend(ctx, m, links)
}

// mend rewrites the entries that the links come from.
func (w *writer) mend(ctx context.Context, m mending, links []store.Link) error {
	links, err := w.sinceUndone(ctx, m, links)
	if err != nil {
		return err
	}
	var sources []string
	for _, link := range links {
		if key, ok := m.guarded[link.Target]; ok {
			return linkedError(key, slices.DeleteFunc(links, func(l store.Link) bool { return m.guarded[l.Target] != key }))
		}
		sources = append(sources, link.Source)
	}
	for keys := range slices.Chunk(slices.Compact(sources), batchSize) {
		entries, err := w.tables.Entries(ctx, keys...)
		steps := make([]step, len(keys))
		for i := 0; err == nil && i < len(keys); i++ {
			steps[i], err = w.planMend(ctx, m, entries[keys[i]])
		}
		if err != nil {
			return err
		}
		if err := w.commit(ctx, steps); err != nil {
			return err
		}
		for _, s := range steps {
			w.transaction.mended[[2]string{w.Code, s.Old.Key}] = s.New.Entry
		}
	}
	return nil
}

// planMend asks no schema: a link that must go, goes, and the entry is flagged if that leaves it invalid.
func (w *writer) planMend(ctx context.Context, m mending, old store.Entry) (step, error) {
	before, err := w.parse(&old)
	if err != nil {
		return step{}, err
	}
	edit := xmldoc.NewEdit(old.XML)
	var followed []lexicon.Link
	for _, link := range w.reader.Describe(before.Root, nil).Links {
		switch {
		case link.Dictionary != m.dictionary:
		case m.removed[link.Target]:
			edit.Cut(link.Span)
		case m.renamed[link.Target] != "":
			followed = append(followed, link)
		}
	}
	edit.Retarget(followed, m.renamed, before.Scope)
	return w.planUpdate(ctx, &old, edit.String())
}

func linkedError(key string, links []store.Link) error {
	const shown = 5
	var names []string
	for _, link := range links {
		names = append(names, link.Source)
	}
	if names = slices.Compact(names); len(names) > shown {
		names = append(names[:shown], "…")
	}
	return lexicon.Errorf(lexicon.Conflict, "Other entries link to %q: %s. Say whether to remove those links or keep them.", key, strings.Join(names, ", "))
}
