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
		reverse, stored := n.convention.Reverse(l.name)
		if !stored || !e.canBeAnswered(l) || n.isLMF() && !joins(synset.TypeOf(reverse), e, l) {
			continue
		}
		if !slices.ContainsFunc(n.back(l), func(name string) bool { return n.convention.Answers(l.name, name) }) {
			fault := at(Relations, i, lexicon.Say("The link %q to %v has no %q coming back.", relation(l.name), l.mention(), relation(reverse)))
			faults = append(faults, n.adding(fault, l.to, link{from: l.target, name: reverse, target: l.from}))
		}
	}
	return faults
}

// canBeAnswered reports whether a link joins two synsets, or two senses.
func (e *entry) canBeAnswered(l link) bool {
	return l.to != nil && l.to.isWord == e.isWord && l.literal == "" && l.target != l.from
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
			if e.canBeAnswered(l) {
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
