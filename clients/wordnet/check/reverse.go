package check

import (
	"cmp"
	"maps"
	"slices"

	"github.com/lexarium/lexarium/clients/wordnet/synset"
	"github.com/lexarium/lexarium/lexicon"
)

func missingReverse(n *net, e *entry) (faults []Fault) {
	for i, l := range e.links {
		to := n.answerer(e, l)
		if to == nil || slices.ContainsFunc(n.back(l), func(name string) bool { return n.convention.Answers(l.name, name) }) {
			continue
		}
		if reverse, stored := n.convention.Reverse(l.name); stored && (!n.isLMF() || n.joins(synset.TypeOf(reverse), e, l)) {
			fault := at(Relations, i, lexicon.Say("The link %q to %v has no %q coming back.", l.name, to.mention(), reverse))
			faults = append(faults, n.adding(fault, to, link{from: l.target, name: reverse, target: l.from}))
		}
	}
	return faults
}

// answerer gives the entry that would hold the reverse of a link, or nil.
func (n *net) answerer(from *entry, l link) *entry {
	to := n.target(from, l)
	if to == nil || to.isWord != from.isWord || l.literal != "" || l.target == l.from {
		return nil
	}
	return to
}

// back gives the names of the links that go the other way.
func (n *net) back(l link) []string { return n.between[[2]string{l.target, l.from}] }

// learnConvention counts, for each relation, how often a link comes back.
func (n *net) learnConvention() {
	n.between = make(map[[2]string][]string, 2*len(n.entries))
	for _, e := range n.entries {
		for _, l := range e.links {
			if ends := [2]string{l.from, l.target}; !slices.Contains(n.between[ends], l.name) {
				n.between[ends] = append(n.between[ends], l.name)
			}
		}
	}
	tallies := map[string]lexicon.LinkTally{}
	for _, e := range n.entries {
		for _, l := range e.links {
			if n.answerer(e, l) != nil {
				tallies[l.name] = counted(tallies[l.name], l.name, n.back(l))
			}
		}
	}
	commonestFirst := func(a, b lexicon.LinkTally) int { return cmp.Or(b.Links-a.Links, cmp.Compare(a.Type, b.Type)) }
	n.convention = synset.NewConvention(n.settings.Format, slices.SortedFunc(maps.Values(tallies), commonestFirst))
}

func counted(tally lexicon.LinkTally, name string, back []string) lexicon.LinkTally {
	if tally.Links++; tally.Back == nil {
		tally.Type, tally.Back = name, map[string]int{}
	}
	for _, name := range back {
		tally.Back[name]++
	}
	return tally
}
