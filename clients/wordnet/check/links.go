package check

import (
	"slices"

	"github.com/lexarium/lexarium/clients/wordnet/synset"
	"github.com/lexarium/lexarium/lexicon"
)

func danglingLink(n *net, e *entry) (faults []Fault) {
	for i, l := range e.links {
		if l.target != "" && n.target(e, l) == nil {
			message := lexicon.Say("The link %q leads to %s, which is not in this wordnet.", l.name, l.target)
			faults = append(faults, n.removingLink(at(Relations, i, message), e, l))
		}
	}
	return faults
}

// identity is the same for the links that say the same, under any name.
func (l link) identity() link {
	l.span = lexicon.Span{}
	if t := synset.TypeOf(l.name); t != nil {
		l.name = t.VisDic
	} else {
		l.name = synset.CommonType(l.name)
	}
	return l
}

func repeatedLink(n *net, e *entry) (faults []Fault) {
	for _, i := range repeats(e.links, link.identity) {
		if l := e.links[i]; l.target != "" {
			to := n.mention(l.target)
			if target := n.target(e, l); target != nil {
				to = target.mention()
			}
			message := lexicon.Say("The link %q to %v is there more than once.", l.name, to)
			faults = append(faults, n.removingLink(at(Relations, i, message), e, l))
		}
	}
	return faults
}

func selfLink(n *net, e *entry) (faults []Fault) {
	for i, l := range e.links {
		// A literal may well be derived from another in its synset.
		if l.target != "" && l.target == l.from && l.literal == "" {
			message := lexicon.Say("The link %q leads back to where it begins.", l.name)
			faults = append(faults, n.removingLink(at(Relations, i, message), e, l))
		}
	}
	return faults
}

func unknownRelation(n *net, e *entry) (faults []Fault) {
	for i, l := range e.links {
		switch t := synset.TypeOf(l.name); {
		case l.target == "":
		case l.name == "":
			faults = append(faults, at(Relations, i, lexicon.Say("The link to %v names no relation.", n.mention(l.target))))
		case t == nil:
			faults = append(faults, at(Relations, i, lexicon.Say("%q is not a known relation.", l.name)))
		case n.isLMF() && (t.GWA != l.name || !n.joins(t, e, l)):
			faults = append(faults, at(Relations, i, lexicon.Say("WN-LMF has no relation %q between such ends.", l.name)))
		}
	}
	return faults
}

// senseToSynset are the relations that WN-LMF lets lead from a sense to a synset.
var senseToSynset = []string{"domain_topic", "domain_region", "exemplifies", "other"}

// joins reports whether WN-LMF allows a relation between the ends of a link.
func (n *net) joins(t *synset.RelationType, from *entry, l link) bool {
	switch to := n.target(from, l); {
	case !from.isWord:
		return t.Synsets
	case to != nil && !to.isWord:
		return slices.Contains(senseToSynset, t.GWA)
	}
	return t.Literals
}
