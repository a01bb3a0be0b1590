package tree

import (
	"cmp"
	"slices"

	"github.com/lexarium/lexarium/lexicon"
)

// Bundle is the neighbours of a synset by one direction of one relation.
type Bundle struct {
	Relation   *Relation
	Up         bool             // always, for a symmetric relation
	Neighbours []lexicon.Number // in the alphabet
}

// Bundles gives all the neighbours of a synset.
func (n *Net) Bundles(of lexicon.Number) (bundles []Bundle) {
	for _, r := range n.Relations {
		var above, below []lexicon.Number
		for _, edge := range r.edges {
			if edge.From == of {
				above = append(above, edge.To)
			}
			if edge.To == of {
				below = append(below, edge.From)
			}
		}
		if r.Symmetric {
			above, below = append(above, below...), nil
		}
		for _, b := range []Bundle{{r, true, above}, {r, false, below}} {
			slices.SortFunc(b.Neighbours, func(a, b lexicon.Number) int { return cmp.Compare(n.rank[a], n.rank[b]) })
			if b.Neighbours = slices.Compact(b.Neighbours); len(b.Neighbours) > 0 {
				bundles = append(bundles, b)
			}
		}
	}
	return bundles
}
