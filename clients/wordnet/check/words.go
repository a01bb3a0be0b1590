package check

import (
	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/lexicon"
)

func wordWithoutSense(_ *net, e *entry) []Fault {
	if !e.isWord || e.isExternal || len(e.literals) > 0 {
		return nil
	}
	fault := at(Whole, 0, lexicon.Say("The word has no sense."))
	fault.Mend = dictionary.Deleting(e.key, lexicon.Say("Delete the word"))
	return []Fault{fault}
}

func missingSynset(n *net, e *entry) (faults []Fault) {
	for i, l := range e.literals {
		if e.isWord && l.synset != "" && n.synsets[l.synset] == nil {
			message := lexicon.Say("A sense belongs to the synset %s, which is not in this wordnet.", l.synset)
			faults = append(faults, n.removingLiteral(at(Literals, i, message), e, l))
		}
	}
	return faults
}

func redundantSense(n *net, e *entry) (faults []Fault) {
	if !e.isWord {
		return nil
	}
	for _, i := range repeats(e.literals, func(l literal) string { return l.synset }) {
		if l := e.literals[i]; l.synset != "" {
			message := lexicon.Say("The word has more than one sense in %v.", n.mention(l.synset))
			faults = append(faults, n.removingLiteral(at(Literals, i, message), e, l))
		}
	}
	return faults
}

func redundantWord(_ *net, e *entry) (faults []Fault) {
	if e.isWord || len(e.literals) < 2 {
		return nil
	}
	owners := map[string]string{}
	for i, l := range e.literals {
		if owner := owners[l.word]; l.word != "" && owner != "" && owner != l.owner {
			first, second := l.mention(), l.mention()
			first.Key, second.Key = owner, l.owner
			faults = append(faults, at(Literals, i, lexicon.Say("Two entries give the synset the same word: %v and %v.", first, second)))
		}
		owners[l.word] = l.owner
	}
	return faults
}
