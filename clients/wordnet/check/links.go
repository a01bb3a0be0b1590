package check

import (
	"slices"

	"github.com/lexarium/lexarium/clients/wordnet/synset"
	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/lexicon"
)

func danglingLink(n *net, e *entry) (faults []Fault) {
	for i, l := range e.links {
		if l.target != "" && l.to == nil {
			message := lexicon.Say("The link %q leads to %s, which is not in this wordnet.", relation(l.name), l.target)
			faults = append(faults, n.removingLink(at(Relations, i, message), e, l))
		}
	}
	return faults
}

func (l link) mention() dictionary.Mention {
	if l.to == nil {
		return dictionary.Mention{Key: l.target}
	}
	return l.to.mention()
}

// identity is the same for the links that say the same, under any name.
func (l link) identity() link {
	l.span, l.to = lexicon.Span{}, nil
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
			message := lexicon.Say("The link %q to %v is there more than once.", relation(l.name), l.mention())
			faults = append(faults, n.removingLink(at(Relations, i, message), e, l))
		}
	}
	return faults
}

func selfLink(n *net, e *entry) (faults []Fault) {
	for i, l := range e.links {
		// A literal may well be derived from another in its synset.
		if l.target != "" && l.target == l.from && l.literal == "" {
			message := lexicon.Say("The link %q leads back to where it begins.", relation(l.name))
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
			faults = append(faults, at(Relations, i, lexicon.Say("The link to %v names no relation.", l.mention())))
		case t == nil:
			faults = append(faults, at(Relations, i, lexicon.Say("%q is not a known relation.", l.name)))
		case n.isLMF() && (t.GWA != l.name || !joins(t, e, l)):
			faults = append(faults, at(Relations, i, lexicon.Say("WN-LMF has no relation %q between such ends.", l.name)))
		}
	}
	return faults
}

// senseToSynset are the relations that WN-LMF lets lead from a sense to a synset.
var senseToSynset = []string{"domain_topic", "domain_region", "exemplifies", "other"}

// joins reports whether WN-LMF allows a relation between the ends of a link.
func joins(t *synset.RelationType, from *entry, l link) bool {
	switch {
	case !from.isWord:
		return t.Synsets
	case l.to != nil && !l.to.isWord:
		return slices.Contains(senseToSynset, t.GWA)
	}
	return t.Literals
}
