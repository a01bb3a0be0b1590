package dictionary

import (
	"context"
	"maps"
	"slices"
	"strings"

	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/store"
)

// settleLinks deals with the links to the keys and anchors that written steps
// gave up. It comes after them, so that a changeset may delete entries that
// link to each other. It gives the entries that it rewrote.
func (w *writer) settleLinks(ctx context.Context, steps []step) (map[string]lexicon.Entry, error) {
	gone, sources := map[string]bool{}, map[string]bool{}
	for _, s := range steps {
		// A restore reports nothing: it puts back what was there.
		if !s.givesUpKey() || s.links == lexicon.KeepLinks || s.Action == lexicon.Restore {
			continue
		}
		linking, err := w.tables.BrokenLinks(ctx, append(s.was.Anchors, s.Old.Key))
		if err != nil {
			return nil, err
		}
		if len(linking) > 0 && s.links == lexicon.RefuseIfLinked {
			return nil, linkedError(s, linking)
		}
		for _, link := range linking {
			gone[link.Target], sources[link.Source] = true, true
		}
	}
	if len(sources) == 0 {
		return nil, nil
	}
	return w.removeLinks(ctx, slices.Sorted(maps.Keys(sources)), gone)
}

func linkedError(s step, linking []store.BrokenLink) error {
	const shown = 5
	var names []string
	for _, link := range linking {
		names = append(names, link.Source)
	}
	if names = slices.Compact(names); len(names) > shown {
		names = append(names[:shown], "…")
	}
	if s.New != nil {
		return lexicon.Errorf(lexicon.Conflict, "The key %q cannot change while other entries link to it: %s.", s.Old.Key, strings.Join(names, ", "))
	}
	return lexicon.Errorf(lexicon.Conflict, "Other entries link to %q: %s. Say whether to remove those links or keep them.", s.Old.Key, strings.Join(names, ", "))
}

func (w *writer) removeLinks(ctx context.Context, sources []string, gone map[string]bool) (map[string]lexicon.Entry, error) {
	entries, err := w.tables.Entries(ctx, sources...)
	if err != nil {
		return nil, err
	}
	steps := make([]step, len(sources))
	for i, key := range sources {
		old := entries[key]
		before, err := w.parse(&old)
		if err != nil {
			return nil, err
		}
		edit := xmldoc.NewEdit(old.XML)
		for _, link := range w.reader.Describe(before.Root, nil).Links {
			if gone[link.Target] {
				edit.Cut(link.Span)
			}
		}
		if steps[i], err = w.planUpdate(ctx, &old, edit.String()); err != nil {
			return nil, err
		}
	}
	if err := w.commit(ctx, steps); err != nil {
		return nil, err
	}
	rewritten := map[string]lexicon.Entry{}
	for _, s := range steps {
		rewritten[s.New.Key] = s.New.Entry
	}
	return rewritten, nil
}
