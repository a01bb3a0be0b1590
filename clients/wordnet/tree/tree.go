package tree

import (
	"cmp"
	"slices"
	"sync"
	"sync/atomic"

	"github.com/lexarium/lexarium/lexicon"
)

// Step leads to a synset by a relation.
type Step struct {
	To       lexicon.Number
	Relation *Relation
}

// Tree is what some relations make of a wordnet, followed down or up. Since a
// synset may hang in several places, or below itself, it is a tree only in name.
type Tree struct {
	// Reverse follows the same relations the other way.
	Reverse *Tree
	Up      bool

	net    *Net
	starts []int32 // by number: where its steps begin
	steps  []Step
	totals []atomic.Int32 // by number; 0 until counted
	// knots give synsets that lie on a cycle together the same number.
	knots func() []int32
	tops  func() []lexicon.Number
}

func newTree(net *Net, relations []*Relation) *Tree {
	down, up := &Tree{net: net}, &Tree{net: net, Up: true}
	down.Reverse, up.Reverse = up, down
	knots := sync.OnceValue(down.findKnots)
	for _, t := range []*Tree{down, up} {
		t.knots, t.tops, t.totals = knots, sync.OnceValue(t.findTops), make([]atomic.Int32, len(net.rank))
		t.collect(relations)
		t.tidy()
	}
	return down
}

// collect counts the steps from each synset, and then puts each in its place.
func (t *Tree) collect(relations []*Relation) {
	each := func(use func(from lexicon.Number, step Step)) {
		for _, r := range relations {
			for _, edge := range r.edges {
				if t.Up || r.Symmetric {
					use(edge.From, Step{edge.To, r})
				}
				if !t.Up || r.Symmetric {
					use(edge.To, Step{edge.From, r})
				}
			}
		}
	}
	t.starts = make([]int32, len(t.net.rank)+1)
	each(func(from lexicon.Number, _ Step) { t.starts[from+1]++ })
	for i := range t.net.rank {
		t.starts[i+1] += t.starts[i]
	}
	next := slices.Clone(t.starts)
	t.steps = make([]Step, t.starts[len(t.net.rank)])
	each(func(from lexicon.Number, step Step) {
		t.steps[next[from]] = step
		next[from]++
	})
}

// tidy puts each level in the alphabet. A synset stands in it once, by its first relation.
func (t *Tree) tidy() {
	rank, kept := t.net.rank, t.steps[:0]
	for number := range rank {
		level := t.steps[t.starts[number]:t.starts[number+1]]
		t.starts[number] = int32(len(kept))
		if len(level) > 1 {
			slices.SortStableFunc(level, func(a, b Step) int { return cmp.Compare(rank[a.To], rank[b.To]) })
			level = slices.CompactFunc(level, func(a, b Step) bool { return a.To == b.To })
		}
		kept = append(kept, level...)
	}
	t.starts[len(rank)], t.steps = int32(len(kept)), kept
}

// Steps gives the synsets one level from this one, in the alphabet.
func (t *Tree) Steps(from lexicon.Number) []Step {
	if !t.net.Has(from) {
		return nil
	}
	return t.steps[t.starts[from]:t.starts[from+1]]
}

// Counter counts descendants. It is used by one goroutine.
type Counter struct {
	tree  *Tree
	seen  []lexicon.Number // by number: the synset for which it was last counted
	queue []lexicon.Number
}

// Counter prepares to count.
func (t *Tree) Counter() *Counter {
	return &Counter{tree: t, seen: make([]lexicon.Number, len(t.net.rank))}
}

// Total counts the other synsets that the tree leads to from one, each once.
func (c *Counter) Total(from lexicon.Number) int {
	if len(c.tree.Steps(from)) == 0 {
		return 0
	}
	known := &c.tree.totals[from]
	if known.Load() == 0 {
		c.seen[from], c.queue = from, append(c.queue[:0], from)
		for i := 0; i < len(c.queue); i++ {
			for _, step := range c.tree.Steps(c.queue[i]) {
				if c.seen[step.To] != from {
					c.seen[step.To], c.queue = from, append(c.queue, step.To)
				}
			}
		}
		known.Store(int32(len(c.queue)))
	}
	return int(known.Load()) - 1
}

// Tops gives the synsets that hang below no other: those with the most
// descendants first, and those with none in the alphabet.
func (t *Tree) Tops() []lexicon.Number { return t.tops() }

// mostWeighed bounds the counting, which may cover the whole net for each top.
const mostWeighed = 2000

func (t *Tree) findTops() []lexicon.Number {
	var tops, unfiled []lexicon.Number
	for _, number := range t.net.listed {
		switch {
		case len(t.Reverse.Steps(number)) > 0:
		case len(t.Steps(number)) > 0:
			tops = append(tops, number)
		default:
			unfiled = append(unfiled, number)
		}
	}
	weight := t.Counter().Total
	if len(tops) > mostWeighed {
		weight = func(number lexicon.Number) int { return len(t.Steps(number)) }
	}
	slices.SortStableFunc(tops, func(a, b lexicon.Number) int { return cmp.Compare(weight(b), weight(a)) })
	return append(tops, unfiled...)
}
