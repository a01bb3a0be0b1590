package derive

import (
	"slices"

	"github.com/lexarium/lexarium/schema/internal/pattern"
)

// Completion gives the shortest way to the end of p, as a set of alternative
// leaves for each thing that is missing.
func (m *Machine) Completion(p *Pattern) []*Pattern {
	switch {
	case p.Nullable() || p == pattern.Nothing:
		return nil
	case p.Is(pattern.Leaf):
		return []*Pattern{p}
	case p.Is(pattern.OneOrMore | pattern.Inside):
		return m.Completion(p.A)
	case !p.Is(pattern.Choice):
		return append(m.Completion(p.A), m.Completion(p.B)...)
	}
	cheapest := slices.DeleteFunc(slices.Clone(p.Alternatives), func(one *Pattern) bool { return one.Need > p.Need })
	return m.shortest(cheapest, m.Completion)
}

// Lacking is Completion for the attributes without which p cannot be closed.
func (m *Machine) Lacking(p *Pattern) []*Pattern {
	switch {
	case p == pattern.Nothing || m.Close(p) != pattern.Nothing:
		return nil
	case p.Is(pattern.Attribute):
		return []*Pattern{p}
	case p.Is(pattern.OneOrMore | pattern.Inside):
		return m.Lacking(p.A)
	case !p.Is(pattern.Choice):
		return append(m.Lacking(p.A), m.Lacking(p.B)...)
	}
	return m.shortest(p.Alternatives, m.Lacking)
}

// shortest completes the cheapest of some alternatives. Its first gap also
// offers the beginnings of those that are as cheap.
func (m *Machine) shortest(alternatives []*Pattern, complete func(*Pattern) []*Pattern) (best []*Pattern) {
	var beginnings []*Pattern
	for _, one := range alternatives {
		switch gaps := complete(one); {
		case best == nil || len(gaps) < len(best):
			best, beginnings = gaps, []*Pattern{gaps[0]}
		case len(gaps) == len(best):
			beginnings = append(beginnings, gaps[0])
		}
	}
	best[0] = m.Choice(beginnings...)
	return best
}

// Required gives attributes that every match of p has, one for each such name.
func (m *Machine) Required(p *Pattern) *Pattern {
	switch {
	case p.Has&pattern.Attribute == 0 || p.Nullable():
		return pattern.Nothing
	case p.Is(pattern.Attribute):
		return p
	case p.Is(pattern.OneOrMore | pattern.Inside):
		return m.Required(p.A)
	}
	k := keyOf(opRequired, 0, p, 0)
	if required := m.results[k]; required != nil {
		return required
	}
	if !p.Is(pattern.Choice) {
		return m.remember(k, m.Choice(m.Required(p.A), m.Required(p.B)))
	}
	common := slices.Clone(m.Required(p.Alternatives[0]).Members())
	for _, one := range p.Alternatives[1:] {
		common = slices.DeleteFunc(common, func(leaf *Pattern) bool { return !Names(m.Required(one), leaf.Names.Name) })
	}
	return m.remember(k, m.choiceOf(common))
}

// Names reports whether a set has a leaf of just that name.
func Names(set *Pattern, name pattern.Name) bool {
	return slices.ContainsFunc(set.Members(), func(leaf *Pattern) bool { return leaf.Names.Name == name })
}
