package check

import "github.com/lexarium/lexarium/lexicon"

// proposed is what WN-LMF has for the ILI of a concept that is new to the index.
const proposed = "in"

func duplicateILI(n *net, e *entry) []Fault {
	if e.ili == "" || e.ili == proposed {
		return nil
	}
	if first := n.first[e.claim(Whole, e.ili)]; first != e {
		return []Fault{at(Whole, 0, lexicon.Say("%s is also the ILI of %v.", e.ili, first.mention()))}
	}
	return nil
}

func missingILIDefinition(_ *net, e *entry) []Fault {
	if e.ili != proposed || e.iliDefinition.value != "" {
		return nil
	}
	return []Fault{at(Whole, 0, lexicon.Say("The synset proposes a new concept, but gives it no ILI definition."))}
}

func spuriousILIDefinition(n *net, e *entry) []Fault {
	if e.ili == "" || e.ili == proposed || e.iliDefinition.span == (lexicon.Span{}) {
		return nil
	}
	fault := at(Whole, 0, lexicon.Say("The concept %s is in the index already, and needs no ILI definition.", e.ili))
	return []Fault{n.removing(fault, e, func(now *entry) lexicon.Span { return now.iliDefinition.span })}
}
