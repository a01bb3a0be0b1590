package schema

import (
	"cmp"
	"slices"

	"github.com/lexarium/lexarium/schema/internal/pattern"
)

// weights has the number of leaves in the smallest instance of each element. It
// lacks those that are endless or huge.
type weights map[*pattern.Body]int

const maxWeight = 1000

func weigh(elements []*pattern.Pattern) weights {
	w := weights{}
	for round, changed := 0, true; changed && round < maxRounds; round++ {
		changed = false
		for _, element := range slices.Backward(elements) {
			if weight := 1 + w.lightest(element.Body.Content, nil).weight; weight < cmp.Or(w[element.Body], maxWeight) {
				w[element.Body], changed = weight, true
			}
		}
	}
	return w
}

// maxRounds is more than the depth of any real header.
const maxRounds = 20

// instance is the leaves of some content.
type instance struct {
	leaves []*pattern.Pattern
	weight int
}

var impossible = instance{weight: pattern.Never}

func (a instance) then(b instance) instance {
	if a.weight+b.weight >= pattern.Never {
		return impossible
	}
	return instance{slices.Concat(a.leaves, b.leaves), a.weight + b.weight}
}

// lightest gives the smallest instance of p that has the element through, if that is given.
func (w weights) lightest(p, through *pattern.Pattern) instance {
	switch {
	case p == through:
		return instance{leaves: []*pattern.Pattern{p}}
	case through == nil && p.Nullable():
		return instance{}
	case p.Is(pattern.Leaf) && through == nil && !p.Names.AnyLocal:
		return w.leaf(p)
	case p.Is(pattern.Leaf | pattern.Empty | pattern.NotAllowed):
		return impossible
	case p.Is(pattern.OneOrMore):
		return w.lightest(p.A, through)
	}
	var ways []instance
	for _, one := range p.Alternatives {
		ways = append(ways, w.lightest(one, through))
	}
	if !p.Is(pattern.Choice) {
		ways = append(ways, w.lightest(p.A, nil).then(w.lightest(p.B, through)))
	}
	if !p.Is(pattern.Choice) && through != nil {
		ways = append(ways, w.lightest(p.A, through).then(w.lightest(p.B, nil)))
	}
	return slices.MinFunc(ways, func(a, b instance) int { return a.weight - b.weight })
}

func (w weights) leaf(p *pattern.Pattern) instance {
	weight := 1
	if p.Is(pattern.Element) {
		weight = cmp.Or(w[p.Body], pattern.Never)
	}
	return instance{}.then(instance{[]*pattern.Pattern{p}, weight})
}
