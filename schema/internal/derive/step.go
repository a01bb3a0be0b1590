package derive

import (
	"slices"

	"github.com/lexarium/lexarium/schema/internal/pattern"
)

// Next gives the leaves of some kinds and of a name that may come first in p.
func (m *Machine) Next(p *Pattern, kinds pattern.Kind, name *Symbol) *Pattern {
	return m.leaves(opNext, p, kinds, name)
}

// Within gives the leaves of some kinds and of a name that stand anywhere in p.
func (m *Machine) Within(p *Pattern, kinds pattern.Kind, name *Symbol) *Pattern {
	return m.leaves(opWithin, p, kinds, name)
}

func (m *Machine) leaves(op operation, p *Pattern, kinds pattern.Kind, name *Symbol) *Pattern {
	switch {
	case p.Has&kinds == 0:
		return pattern.Nothing
	case p.Is(pattern.Leaf):
		if !name.in(p) || p.Is(pattern.Element) && p.Body.Content == pattern.Nothing {
			return pattern.Nothing
		}
		return p
	}
	k := keyOf(op, kinds, p, name.id)
	if found := m.results[k]; found != nil {
		return found
	}
	of := func(part *Pattern) *Pattern { return m.leaves(op, part, kinds, name) }
	switch {
	case p.Is(pattern.Choice):
		return m.remember(k, m.each(p, of))
	case p.Is(pattern.OneOrMore | pattern.Inside), p.Is(pattern.Group) && op == opNext && !p.A.Nullable():
		return m.remember(k, of(p.A))
	}
	return m.remember(k, m.Choice(of(p.A), of(p.B)))
}

// Step gives what is left of p after something that matched the leaves in set.
func (m *Machine) Step(p, set *Pattern) *Pattern {
	switch {
	case p.Has&set.Has == 0:
		return pattern.Nothing
	case p.Is(pattern.Text):
		return p
	case p.Is(pattern.Leaf):
		if p == set || slices.Contains(set.Alternatives, p) {
			return pattern.Blank
		}
		return pattern.Nothing
	}
	k := keyOf(opStep, 0, p, set.ID)
	if left := m.results[k]; left != nil {
		return left
	}
	return m.remember(k, m.step(p, set))
}

func (m *Machine) step(p, set *Pattern) *Pattern {
	if p.Is(pattern.Choice) {
		return m.each(p, func(one *Pattern) *Pattern { return m.Step(one, set) })
	}
	first := m.after(p, m.Step(p.A, set))
	switch {
	case p.Is(pattern.Interleave), p.Is(pattern.Group) && set.Has == pattern.Attribute:
		return m.Choice(first, m.pair(p.Kind, p.A, m.Step(p.B, set)))
	case p.Is(pattern.Group) && p.A.Nullable():
		return m.Choice(first, m.Step(p.B, set))
	}
	return first
}

// after gives what is left of p once that much is left of its first operand.
func (m *Machine) after(p, left *Pattern) *Pattern {
	if p.Is(pattern.OneOrMore) {
		return m.pair(pattern.Group, left, m.Choice(p, pattern.Blank))
	}
	return m.pair(p.Kind, left, p.B)
}

// Open gives the state at the start of an element that may be any in a set.
func (m *Machine) Open(elements *Pattern) *Pattern {
	k := keyOf(opOpen, 0, elements, 0)
	if state := m.results[k]; state != nil {
		return state
	}
	return m.remember(k, m.each(elements, func(e *Pattern) *Pattern { return m.pair(pattern.Inside, e.Body.Content, e) }))
}

// Finished gives the elements that a state has matched, if it may end here, and
// otherwise those that it could still match.
func (m *Machine) Finished(state *Pattern) *Pattern {
	if state.Is(pattern.Inside) {
		return state.B
	}
	k := keyOf(opFinished, 0, state, 0)
	if elements := m.results[k]; elements != nil {
		return elements
	}
	return m.remember(k, m.each(state, func(inside *Pattern) *Pattern {
		if state.Nullable() && !inside.Nullable() {
			return pattern.Nothing
		}
		return inside.B
	}))
}

// Close gives the state after the last attribute: Nothing if one is missing.
func (m *Machine) Close(p *Pattern) *Pattern { return m.dropAttributes(opClose, p, pattern.Nothing) }

// Forgive is Close as if no attribute were required.
func (m *Machine) Forgive(p *Pattern) *Pattern { return m.dropAttributes(opForgive, p, pattern.Blank) }

func (m *Machine) dropAttributes(op operation, p, replacement *Pattern) *Pattern {
	switch {
	case p.Has&pattern.Attribute == 0:
		return p
	case p.Is(pattern.Attribute):
		return replacement
	}
	k := keyOf(op, 0, p, 0)
	if closed := m.results[k]; closed != nil {
		return closed
	}
	return m.remember(k, m.rebuild(p, func(part *Pattern) *Pattern { return m.dropAttributes(op, part, replacement) }))
}

// Relax makes every leaf optional. The result matches whatever can be
// completed to match p.
func (m *Machine) Relax(p *Pattern) *Pattern {
	switch {
	case p.Has&^pattern.Text == 0:
		return p
	case p.Is(pattern.Leaf):
		return m.Choice(p, pattern.Blank)
	}
	k := keyOf(opRelax, 0, p, 0)
	if relaxed := m.results[k]; relaxed != nil {
		return relaxed
	}
	return m.remember(k, m.rebuild(p, m.Relax))
}

// Steps gives the step by each leaf of a set. The result is shared.
func (m *Machine) Steps(p, set *Pattern) []*Pattern {
	k := keyOf(opStep, 0, p, set.ID)
	steps := m.steps[k]
	if steps == nil {
		for _, leaf := range set.Members() {
			steps = append(steps, m.Step(p, leaf))
		}
		m.steps[k], m.memory = steps, m.memory+1+len(steps)/8
	}
	return steps
}
