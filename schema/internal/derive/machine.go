// Package derive matches documents against patterns by derivatives, after James
// Clark's "An algorithm for RELAX NG validation".
//
// It differs in taking each step in two halves. First it asks which leaves
// could match the next element, attribute or text; then it derives by the set
// of those that did. So a state tells nothing of an element's ancestors, every
// step can be remembered, and a few hundred states serve a whole dictionary.
// A set of leaves is kept as their choice.
package derive

import (
	"slices"

	"github.com/lexarium/lexarium/schema/internal/pattern"
)

// Pattern is a state of a match, or a set of leaves.
type Pattern = pattern.Pattern

// maxMemory bounds what a machine remembers, in entries of about 100 bytes.
const maxMemory = 200_000

// Machine computes derivatives and remembers them. It serves one goroutine at a
// time. It is only a cache: a state from one machine is good in any other.
type Machine struct {
	results map[key]*Pattern
	choices map[uint64]*Pattern // by the hash of their alternatives
	leaps   map[key][]leap
	steps   map[key][]*Pattern
	memory  int
	matched []*Pattern // a stack, which spares allocations

	// Identifiers collects the IDs and IDREFs in the texts that match.
	Identifiers []Identifier
}

type operation uint64

const (
	opPair operation = iota
	opNext
	opWithin
	opStep
	opOpen
	opFinished
	opClose
	opForgive
	opRelax
	opRequired
)

// key is two words, which hash quickly.
type key struct{ subject, argument uint64 }

func keyOf(op operation, kind pattern.Kind, p *Pattern, argument uint64) key {
	return key{p.ID<<4 | uint64(op), argument<<16 | uint64(kind)}
}

// NewMachine gives a machine that remembers nothing yet.
func NewMachine() *Machine {
	return &Machine{results: map[key]*Pattern{}, choices: map[uint64]*Pattern{}, leaps: map[key][]leap{}, steps: map[key][]*Pattern{}}
}

// Trim forgets everything once that has become too much.
func (m *Machine) Trim() {
	if m.memory > maxMemory {
		*m = *NewMachine()
	}
}

func (m *Machine) remember(k key, result *Pattern) *Pattern {
	m.memory++
	m.results[k] = result
	return result
}

// pair makes a group, an interleave or an Inside, the same for the same operands.
func (m *Machine) pair(kind pattern.Kind, a, b *Pattern) *Pattern {
	if p := pattern.Reduce(a, b); p == pattern.Nothing || p != nil && kind != pattern.Inside {
		return p
	}
	k := keyOf(opPair, kind, a, b.ID)
	if p := m.results[k]; p != nil {
		return p
	}
	return m.remember(k, pattern.New(Pattern{Kind: kind, A: a, B: b}))
}

// Choice makes a choice, the same for the same alternatives.
func (m *Machine) Choice(parts ...*Pattern) *Pattern {
	if len(parts) == 1 {
		return parts[0]
	}
	return m.choiceOf(pattern.Flatten(parts))
}

func (m *Machine) choiceOf(flat []*Pattern) *Pattern {
	switch len(flat) {
	case 0:
		return pattern.Nothing
	case 1:
		return flat[0]
	}
	var hash uint64
	for _, one := range flat {
		hash = (hash ^ one.ID) * 0x9E3779B97F4A7C15
	}
	p := m.choices[hash]
	if p == nil || !slices.Equal(p.Alternatives, flat) {
		p = pattern.New(Pattern{Kind: pattern.Choice, Alternatives: slices.Clone(flat)})
		m.choices[hash] = p
		m.memory += 2 + len(flat)/8
	}
	return p
}

// each gives the choice of what change makes of each member of p.
func (m *Machine) each(p *Pattern, change func(*Pattern) *Pattern) *Pattern {
	var parts []*Pattern
	for _, one := range p.Members() {
		if changed := change(one); changed != pattern.Nothing {
			parts = append(parts, changed)
		}
	}
	return m.Choice(parts...)
}

// rebuild applies change to the operands of p, which is no leaf.
func (m *Machine) rebuild(p *Pattern, change func(*Pattern) *Pattern) *Pattern {
	switch p.Kind {
	case pattern.Choice:
		return m.each(p, change)
	case pattern.Inside:
		return m.pair(p.Kind, change(p.A), p.B)
	case pattern.OneOrMore:
		a := change(p.A)
		if a.Is(pattern.NotAllowed | pattern.Empty) {
			return a
		}
		return pattern.New(Pattern{Kind: p.Kind, A: a})
	}
	return m.pair(p.Kind, change(p.A), change(p.B))
}
