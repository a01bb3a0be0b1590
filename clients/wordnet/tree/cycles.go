package tree

import (
	"slices"

	"github.com/lexarium/lexarium/lexicon"
)

// findKnots finds the strongly connected components, in Kosaraju's two passes.
// A symmetric relation always leads back, so it makes no cycle.
func (t *Tree) findKnots() []int32 {
	finished := make([]lexicon.Number, 0, len(t.net.listed))
	visited, knots := make([]int32, len(t.net.rank)), make([]int32, len(t.net.rank))
	for _, number := range t.net.listed {
		t.flood(number, number, visited, func(n lexicon.Number) { finished = append(finished, n) })
	}
	for _, number := range slices.Backward(finished) {
		t.Reverse.flood(number, number, knots, func(lexicon.Number) {})
	}
	return knots
}

// flood marks all that it reaches and that has no mark, and finishes the deepest first.
func (t *Tree) flood(from, mark lexicon.Number, marks []int32, finish func(lexicon.Number)) {
	if marks[from] != 0 {
		return
	}
	marks[from] = mark
	for _, step := range t.Steps(from) {
		if !step.Relation.Symmetric {
			t.flood(step.To, mark, marks, finish)
		}
	}
	finish(from)
}

// onCycle reports whether a step is part of a cycle.
func (t *Tree) onCycle(from lexicon.Number, step Step) bool {
	knots := t.knots()
	return !step.Relation.Symmetric && knots[from] == knots[step.To]
}
