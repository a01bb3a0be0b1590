package tree

import (
	"slices"

	"github.com/lexarium/lexarium/lexicon"
)

// mostTried bounds the search for paths, whose number can double with each level.
const mostTried = 5000

// Paths gives up to limit ways from a synset to an end of the tree, each from
// that end and without the synset, and whether those are all. A way stops short of a cycle.
func (t *Tree) Paths(from lexicon.Number, limit int) (paths [][]lexicon.Number, all bool) {
	var path []lexicon.Number
	tried := 0
	var climb func(lexicon.Number) bool
	climb = func(at lexicon.Number) bool {
		isEnd := true
		for _, step := range t.Steps(at) {
			if step.To == from || slices.Contains(path, step.To) {
				continue
			}
			isEnd, path, tried = false, append(path, step.To), tried+1
			if len(paths) == limit || tried > mostTried || !climb(step.To) {
				return false
			}
			path = path[:len(path)-1]
		}
		if isEnd && len(path) > 0 {
			paths = append(paths, slices.Clone(path))
			slices.Reverse(paths[len(paths)-1])
		}
		return true
	}
	all = climb(from)
	return paths, all
}

// spread goes breadth first. It gives, by number, each synset's distance from
// the nearest root, from 1, and the synset that it was first reached from.
func (t *Tree) spread(roots []lexicon.Number) (levels []int32, homes []lexicon.Number) {
	levels, homes = make([]int32, len(t.net.rank)), make([]lexicon.Number, len(t.net.rank))
	queue := slices.Clone(roots)
	for _, root := range roots {
		levels[root] = 1
	}
	for i := 0; i < len(queue); i++ {
		for _, step := range t.Steps(queue[i]) {
			if levels[step.To] == 0 {
				levels[step.To], homes[step.To], queue = levels[queue[i]]+1, queue[i], append(queue, step.To)
			}
		}
	}
	return levels, homes
}
