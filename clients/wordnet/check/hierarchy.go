package check

import (
	"slices"

	"github.com/lexarium/lexarium/clients/wordnet/synset"
	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/internal/cycles"
	"github.com/lexarium/lexarium/lexicon"
)

// step gives a link as a step up the hierarchy, if it is one.
func (e *entry) step(l link) (_ cycles.Edge, ok bool) {
	switch role := synset.RoleOf(l.name); {
	case e.isWord || l.target == "":
	case role == lexicon.Broader:
		return cycles.Edge{From: e.key, To: l.target}, true
	case role == lexicon.Narrower:
		return cycles.Edge{From: l.target, To: e.key}, true
	}
	return cycles.Edge{}, false
}

func (e *entry) steps() (steps []cycles.Edge) {
	for _, l := range e.links {
		if step, ok := e.step(l); ok && l.to != nil {
			steps = append(steps, step)
		}
	}
	return steps
}

func (n *net) findCycles() {
	var steps []cycles.Edge
	for _, e := range n.entries {
		steps = append(steps, e.steps()...)
	}
	n.cycles = map[string][]string{}
	for _, keys := range cycles.New(steps).All() {
		n.cycles[keys[0]] = keys
	}
}

func cycle(n *net, e *entry) []Fault {
	keys := n.cycles[e.key]
	if keys == nil {
		return nil
	}
	fault := at(Whole, 0, lexicon.Say("The hypernyms lead round in a cycle: %v.", dictionary.Trail(keys, n.mention)))
	up, down := cycles.Edge{From: e.key, To: keys[1]}, cycles.Edge{From: keys[len(keys)-2], To: e.key}
	if i := slices.IndexFunc(e.links, func(l link) bool { step, _ := e.step(l); return step == up || step == down }); i >= 0 {
		fault.Field, fault.Index = Relations, i
	}
	return []Fault{fault}
}

func posMismatch(_ *net, e *entry) (faults []Fault) {
	for i, l := range e.links {
		step, ok := e.step(l)
		if !ok {
			continue
		}
		switch to := l.to; {
		case to == nil || e.pos == "" || to.pos == "" || e.class() == to.class():
		case step.From == e.key:
			faults = append(faults, at(Relations, i, lexicon.Say("The part of speech is %s, but that of the hypernym %v is %s.", e.pos, to.mention(), to.pos)))
		case !slices.Contains(to.steps(), step): // or else the hyponym has the finding
			faults = append(faults, at(Relations, i, lexicon.Say("The part of speech is %s, but that of the hyponym %v is %s.", e.pos, to.mention(), to.pos)))
		}
	}
	return faults
}
