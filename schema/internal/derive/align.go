package derive

import (
	"cmp"
	"slices"

	"github.com/lexarium/lexarium/schema/internal/pattern"
)

// Slip is a place where some content departs from its model.
type Slip struct {
	Index int
	// Missing is the leaves of which one should stand before the item at Index.
	// It is nil if that item itself is unexpected, in the state State.
	Missing, State *Pattern
}

// Leniency weighs an unexpected item against missing ones, which cost 2 each.
type Leniency int

const (
	// FewestSlips takes one missing item over an unexpected one, and that over two missing.
	FewestSlips Leniency = 3
	// FewestUnexpected blames an item only if no addition can make room for it.
	FewestUnexpected Leniency = 1 << 16

	missingCost = 2
	// beam is how many explanations are followed at a time.
	beam = 24
)

// explanation is one way to read the items so far.
type explanation struct {
	state *Pattern
	cost  int
	slips *slipList
}

type slipList struct {
	Slip
	earlier *slipList
}

// Align finds the cheapest slips that explain why some items, each given as the
// leaves that it matched, do not fit p. Blaming the first item that does not
// fit would turn one element out of place into a fault at each that follows.
// With more, further items are to come, after the state that is returned.
func (m *Machine) Align(p *Pattern, items []*Pattern, leniency Leniency, more bool) (slips []Slip, end *Pattern) {
	open := []explanation{{state: p}}
	for i, item := range items {
		var next []explanation
		for _, e := range open {
			for _, l := range m.leapsTo(e.state, item) {
				next = append(next, e.assume(i, l))
			}
			next = append(next, explanation{e.state, e.cost + int(leniency), &slipList{Slip{Index: i, State: e.state}, e.slips}})
		}
		open = cheapest(next, func(e explanation) (*Pattern, int) { return e.state, e.cost })
	}
	best := open[0]
	if !more {
		best = slices.MinFunc(open, func(a, b explanation) int {
			return cmp.Compare(a.cost+missingCost*a.state.Need, b.cost+missingCost*b.state.Need)
		})
		best = best.assume(len(items), leap{m.Completion(best.state), best.state})
	}
	for list := best.slips; list != nil; list = list.earlier {
		slips = append(slips, list.Slip)
	}
	slices.Reverse(slips)
	return slips, best.state
}

func (e explanation) assume(index int, l leap) explanation {
	for _, gap := range l.gaps {
		e.cost, e.slips = e.cost+missingCost, &slipList{Slip{Index: index, Missing: gap}, e.slips}
	}
	e.state = l.to
	return e
}

// cheapest keeps the cheapest way to each state, and of those the best few.
func cheapest[T any](ways []T, weigh func(T) (state *Pattern, cost int)) []T {
	slices.SortStableFunc(ways, func(a, b T) int {
		_, costA := weigh(a)
		_, costB := weigh(b)
		return cmp.Compare(costA, costB)
	})
	kept, states := ways[:0], make([]*Pattern, 0, beam)
	for _, way := range ways {
		if state, _ := weigh(way); len(kept) < beam && !slices.Contains(states, state) {
			kept, states = append(kept, way), append(states, state)
		}
	}
	return kept
}

// leap is a step that assumes some missing items first.
type leap struct {
	gaps []*Pattern
	to   *Pattern
}

// leapsTo gives the ways to take an item in p, the plain step first.
func (m *Machine) leapsTo(p, item *Pattern) []leap {
	if p.Has&item.Has == 0 {
		return nil
	}
	k := keyOf(opStep, 0, p, item.ID)
	found, ok := m.leaps[k]
	if ok {
		return found
	}
	if to := m.Step(p, item); to != pattern.Nothing {
		found = append(found, leap{to: to})
	}
	found = append(found, slices.DeleteFunc(m.leapsInside(p, item), func(l leap) bool { return len(l.gaps) == 0 })...)
	found = cheapest(found, func(l leap) (*Pattern, int) { return l.to, len(l.gaps) })
	for _, l := range found {
		m.memory += len(l.gaps) / 8
	}
	m.leaps[k], m.memory = found, m.memory+1
	return found
}

func (m *Machine) leapsInside(p, item *Pattern) (found []leap) {
	if p.Is(pattern.Leaf) {
		return nil
	}
	if p.Is(pattern.Choice) {
		for _, one := range p.Alternatives {
			found = append(found, m.leapsTo(one, item)...)
		}
		return m.joinTwins(found)
	}
	for _, l := range m.leapsTo(p.A, item) {
		found = append(found, leap{l.gaps, m.after(p, l.to)})
	}
	if p.Is(pattern.OneOrMore | pattern.Inside) {
		return found
	}
	for _, l := range m.leapsTo(p.B, item) {
		if p.Is(pattern.Group) {
			found = append(found, leap{append(m.Completion(p.A), l.gaps...), l.to})
		} else {
			found = append(found, leap{l.gaps, m.pair(p.Kind, p.A, l.to)})
		}
	}
	return found
}

// joinTwins makes one leap of those that differ only in the item that they assume.
func (m *Machine) joinTwins(leaps []leap) (joined []leap) {
	single := map[*Pattern]int{}
	for _, l := range leaps {
		if twin, ok := single[l.to]; ok && len(l.gaps) == 1 {
			joined[twin].gaps = []*Pattern{m.Choice(joined[twin].gaps[0], l.gaps[0])}
			continue
		}
		if len(l.gaps) == 1 {
			single[l.to] = len(joined)
		}
		joined = append(joined, l)
	}
	return joined
}
