package dictionary

import (
	"cmp"
	"context"
	"slices"

	"github.com/lexarium/lexarium/internal/cycles"
	"github.com/lexarium/lexarium/lexicon"
)

// rehanging is what a changeset does to the hierarchy.
type rehanging struct {
	keys []string // of the entries that may have gained a step
	// before has the steps that those had, under the keys that they have now.
	before map[cycles.Edge]bool
}

// mayRehang reports whether a step can add to the hierarchy. A new key can,
// since links may have been waiting for it.
func (s step) mayRehang() bool {
	isNew := func(link lexicon.Link) bool {
		return (link.Role == lexicon.Broader || link.Role == lexicon.Narrower) &&
			!slices.ContainsFunc(s.was.Links, func(old lexicon.Link) bool { return old.Role == link.Role && old.Target == link.Target })
	}
	return s.New != nil && s.Action != lexicon.Restore && (s.Old == nil || s.givesUpKey() || slices.ContainsFunc(s.is.Links, isNew))
}

// noteHierarchy looks at the hierarchy around steps that are yet to be written.
func (w *writer) noteHierarchy(ctx context.Context, steps []step) error {
	var old []string
	renamed := map[string]string{}
	for _, s := range steps {
		if w.transaction.undoing || !s.mayRehang() {
			continue
		}
		if w.rehanging.keys = append(w.rehanging.keys, s.New.Key); s.Old != nil {
			old, renamed[s.Old.Key] = append(old, s.Old.Key), s.New.Key
		}
	}
	if len(old) == 0 {
		return nil
	}
	edges, err := w.tables.EdgesAt(ctx, old)
	w.rehanging.before = make(map[cycles.Edge]bool, len(edges))
	for _, e := range edges {
		w.rehanging.before[cycles.Edge{From: cmp.Or(renamed[e.From], e.From), To: cmp.Or(renamed[e.To], e.To)}] = true
	}
	return err
}

// refuseCycles asks only about the steps that the hierarchy has gained, so a
// cycle that was there blocks nothing. It runs in the dictionary's turn, and so
// sees the half of a cycle that someone else has just saved.
func (w *writer) refuseCycles(ctx context.Context) error {
	if len(w.rehanging.keys) == 0 {
		return nil
	}
	gained, err := w.tables.EdgesAt(ctx, w.rehanging.keys)
	if gained = slices.DeleteFunc(gained, func(e cycles.Edge) bool { return w.rehanging.before[e] }); len(gained) == 0 {
		return err
	}
	tops := make([]string, len(gained))
	for i, e := range gained {
		tops[i] = e.To
	}
	above, err := w.tables.EdgesAbove(ctx, tops)
	if err != nil {
		return err
	}
	graph := cycles.New(above)
	for _, e := range gained {
		if cycle := graph.Through(e); cycle != nil {
			return w.cycleError(ctx, cycle)
		}
	}
	return nil
}

func (w *writer) cycleError(ctx context.Context, cycle []string) error {
	hits, err := w.Hits(ctx, cycle...)
	if err != nil {
		return err
	}
	words := Trail(cycle, func(key string) string { return hits[key].Title() })
	return lexicon.Errorf(lexicon.Invalid, "That would make a cycle, in which each stands below the next: %v. Nothing was saved.", words)
}

// EdgesAbove gives all the steps of the hierarchy that lead up from those entries.
func (d *Dictionary) EdgesAbove(ctx context.Context, keys ...string) ([]cycles.Edge, error) {
	return d.tables.EdgesAbove(ctx, keys)
}
