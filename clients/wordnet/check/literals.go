package check

import (
	"slices"
	"strconv"
	"strings"

	"github.com/lexarium/lexarium/internal/fold"
	"github.com/lexarium/lexarium/lexicon"
)

func duplicateSense(n *net, e *entry) (faults []Fault) {
	for i, l := range e.literals {
		// Some files write x or 0 for a sense that has no number yet.
		if !e.shares || l.word == "" || l.sense == "" || l.sense == "0" || strings.EqualFold(l.sense, "x") {
			continue
		}
		first := n.first[e.senseClaim(l)]
		if e.isWord {
			// In WN-LMF the two senses may be those of one word.
			same := func(other literal) bool { return other.sense == l.sense }
			holder := first.literals[slices.IndexFunc(first.literals, same)]
			if first = n.synsets[holder.synset]; holder.synset == l.synset {
				continue
			}
		}
		if first != nil && first != e {
			fault := at(Literals, i, lexicon.Say("%v is already in %v.", l.mention(), first.mention()))
			faults = append(faults, n.renumbering(fault, e, l, n.nextSense(e, l.word)))
		}
	}
	return faults
}

// nextSense gives out the number after the highest that a word has.
func (n *net) nextSense(e *entry, word string) string {
	key := func(e *entry, word string) claim { return e.claim(Literals, fold.Case(word), e.class()) }
	if n.highest == nil {
		n.highest = map[claim]int{}
		for _, other := range n.entries {
			for i, l := range other.literals {
				whole, _, _ := strings.Cut(l.sense, ".")
				number, _ := strconv.ParseInt(whole, 10, 31)
				if other.isWord {
					number = max(number, int64(i+1))
				}
				k := key(other, l.word)
				n.highest[k] = max(n.highest[k], int(number))
			}
		}
	}
	n.highest[key(e, word)]++
	return strconv.Itoa(n.highest[key(e, word)])
}

func repeatedLiteral(n *net, e *entry) (faults []Fault) {
	for _, i := range repeats(e.literals, func(l literal) [2]string { return [2]string{l.word, l.language} }) {
		if l := e.literals[i]; l.word != "" {
			faults = append(faults, n.removingLiteral(at(Literals, i, lexicon.Say("%v is in this synset more than once.", l.mention())), e, l))
		}
	}
	return faults
}

func emptySynset(_ *net, e *entry) []Fault {
	hasWord := func(l literal) bool { return l.word != "" || l.id != "" }
	if e.isWord || e.isExternal || e.isGap || slices.ContainsFunc(e.literals, hasWord) {
		return nil
	}
	return []Fault{at(Whole, 0, lexicon.Say("The synset has no literal."))}
}
