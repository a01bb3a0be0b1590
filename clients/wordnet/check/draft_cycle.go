package check

import (
	"context"
	"slices"

	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/internal/cycles"
)

// findDraftCycle looks for a cycle that a save would be refused for.
func (n *net) findDraftCycle(ctx context.Context, d *dictionary.Dictionary, draft, stored *entry) error {
	steps, had := draft.steps(), map[cycles.Edge]bool{}
	for _, l := range stored.links {
		step, _ := stored.step(l)
		had[step] = true
	}
	tops := []string{draft.key}
	for _, step := range steps {
		tops = append(tops, step.To)
	}
	if !slices.ContainsFunc(steps, func(step cycles.Edge) bool { return !had[step] }) {
		return nil
	}
	above, err := d.EdgesAbove(ctx, tops...)
	if err != nil {
		return err
	}
	graph := cycles.New(append(slices.DeleteFunc(slices.Clone(above), func(step cycles.Edge) bool { return had[step] }), steps...))
	for _, step := range steps {
		if keys := graph.Through(step); keys != nil && !had[step] && !slices.Contains(above, step) {
			return n.noteDraftCycle(ctx, d, draft, keys)
		}
	}
	return nil
}

func (n *net) noteDraftCycle(ctx context.Context, d *dictionary.Dictionary, draft *entry, keys []string) error {
	if keys[0] != draft.key { // it begins with a hyponym
		keys = append(keys[1:], draft.key)
	}
	n.cycles = map[string][]string{draft.key: keys}
	err := n.load(ctx, d, slices.DeleteFunc(slices.Clone(keys), func(key string) bool { return n.synsets[key] != nil }))
	for _, e := range n.entries {
		n.synsets[e.key] = e
	}
	return err
}
