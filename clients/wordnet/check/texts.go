package check

import "github.com/lexarium/lexarium/lexicon"

var blankMessages = map[Field]lexicon.Message{
	Literals:    lexicon.Say("A literal is blank."),
	Definitions: lexicon.Say("A definition is blank."),
	Examples:    lexicon.Say("An example is blank."),
	Notes:       lexicon.Say("A note is blank."),
}

func blankText(n *net, e *entry) (faults []Fault) {
	if e.isWord && !e.isExternal && e.lemma == "" {
		faults = append(faults, at(Whole, 0, blankMessages[Literals]))
	}
	for i, l := range e.literals {
		if l.word == "" && !n.isLMF() {
			faults = append(faults, n.removingLiteral(at(Literals, i, blankMessages[Literals]), e, l))
		}
	}
	for _, t := range e.texts {
		if t.value == "" {
			faults = append(faults, n.removingText(at(t.field, 0, blankMessages[t.field]), e, t))
		}
	}
	return faults
}

func repeatedDefinition(n *net, e *entry) (faults []Fault) {
	if !e.shares {
		return nil
	}
	seen, i := map[string]bool{}, -1
	for _, t := range e.texts {
		if t.field != Definitions {
			continue
		}
		i++
		switch first := n.first[e.claim(Definitions, t.value)]; {
		case t.value == "":
		case seen[t.value]:
			faults = append(faults, n.removingText(at(Definitions, i, lexicon.Say("The definition “%s” is there more than once.", t.value)), e, t))
		case first != e:
			faults = append(faults, at(Definitions, i, lexicon.Say("“%s” is also the definition of %v.", t.value, first.mention())))
		}
		seen[t.value] = true
	}
	return faults
}
