package wordnet

import (
	"context"

	"github.com/lexarium/lexarium/clients/generic"
	"github.com/lexarium/lexarium/clients/wordnet/tree"
	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/lexicon"
)

// shownAround is how many hypernyms, and hyponyms, an entry shows. The trees have the rest.
const shownAround = 8

// hierarchy is a synset between its hypernyms and its hyponyms.
type hierarchy struct {
	path         []lexicon.Hit // one from the top
	above, below []node
	moreAbove    int
	self         node
	beside       comparison
}

func readHierarchy(ctx context.Context, d *dictionary.Dictionary, key string) (h hierarchy, err error) {
	c, err := centreAt(ctx, d, key)
	if err != nil {
		return h, err
	}
	toTop, err := c.paths(ctx, 1)
	if err != nil {
		return h, err
	}
	if len(toTop.paths) > 0 {
		h.path = toTop.paths[0]
	}
	if h.beside, err = compareWith(ctx, d, generic.Address(ctx).Get(besideParameter)); err != nil {
		return h, err
	}
	t, numbers := c.net.Hierarchy(), []lexicon.Number{c.number}
	first := func(steps []tree.Step) []lexicon.Number {
		start := len(numbers)
		for _, step := range steps[:min(len(steps), shownAround)] {
			numbers = append(numbers, step.To)
		}
		return numbers[start:]
	}
	above, below := first(t.Reverse.Steps(c.number)), first(t.Steps(c.number))
	nodes, err := readNodes(ctx, d, t, h.beside, numbers)
	for _, number := range above {
		h.above = append(h.above, nodes[number])
	}
	for _, number := range below {
		h.below = append(h.below, nodes[number])
	}
	h.self, h.moreAbove = nodes[c.number], len(t.Reverse.Steps(c.number))-len(above)
	return h, err
}
