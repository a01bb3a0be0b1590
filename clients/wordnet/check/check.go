// Package check has the consistency checks of a wordnet. Each is one function,
// which serves both a whole wordnet and a synset that is being edited.
package check

import (
	"github.com/lexarium/lexarium/clients/wordnet/synset"
	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/lexicon"
)

// Field is a list of a [synset.Synset].
type Field int

// The fields at which a fault can stand.
const (
	Whole Field = iota // the synset itself
	Literals
	Relations
	Definitions
	Examples
	Notes
)

// Fault is a finding with its place in the synset.
type Fault struct {
	dictionary.Finding
	Field Field
	Index int // in that field's list, from 0
	// A form makes the finding's mend itself: it gives the literal the number
	// Sense, or if Remove is set it removes the item.
	Sense  string
	Remove bool
}

// scope says where a check applies.
type scope uint8

const (
	inVisDic scope = 1 << iota
	inLMF
	inDraft
	inFiles    = inVisDic | inLMF
	everywhere = inFiles | inDraft
)

var checks = []struct {
	code     string
	severity dictionary.Severity
	scope    scope
	find     func(*net, *entry) []Fault
	title    lexicon.Message
}{
	{"dangling-link", dictionary.Error, everywhere, danglingLink, lexicon.Say("Link to a missing entry")},
	{"missing-synset", dictionary.Error, inLMF, missingSynset, lexicon.Say("Sense of a missing synset")},
	{"cycle", dictionary.Error, everywhere, cycle, lexicon.Say("Cycle of hypernyms")},
	{"duplicate-sense", dictionary.Warning, everywhere, duplicateSense, lexicon.Say("One sense in two synsets")},
	{"repeated-literal", dictionary.Warning, inVisDic | inDraft, repeatedLiteral, lexicon.Say("Repeated literal")},
	{"redundant-sense", dictionary.Warning, inLMF, redundantSense, lexicon.Say("Redundant sense")},
	{"redundant-word", dictionary.Warning, inLMF, redundantWord, lexicon.Say("Redundant word")},
	{"word-without-sense", dictionary.Warning, inLMF, wordWithoutSense, lexicon.Say("Word with no sense")},
	{"empty-synset", dictionary.Warning, inFiles, emptySynset, lexicon.Say("Synset with no literal")},
	{"repeated-link", dictionary.Warning, everywhere, repeatedLink, lexicon.Say("Repeated link")},
	{"self-link", dictionary.Warning, everywhere, selfLink, lexicon.Say("Link to itself")},
	{"missing-reverse", dictionary.Warning, inFiles, missingReverse, lexicon.Say("Link with no reverse")},
	{"unknown-relation", dictionary.Warning, everywhere, unknownRelation, lexicon.Say("Unknown relation")},
	{"pos-mismatch", dictionary.Warning, everywhere, posMismatch, lexicon.Say("Hypernym of another part of speech")},
	{"blank-text", dictionary.Warning, inFiles, blankText, lexicon.Say("Blank text")},
	{"repeated-definition", dictionary.Warning, everywhere, repeatedDefinition, lexicon.Say("Repeated definition")},
	{"duplicate-ili", dictionary.Warning, everywhere, duplicateILI, lexicon.Say("One ILI in two synsets")},
	{"missing-ili-definition", dictionary.Warning, inLMF, missingILIDefinition, lexicon.Say("New concept with no ILI definition")},
	{"spurious-ili-definition", dictionary.Warning, inLMF, spuriousILIDefinition, lexicon.Say("ILI definition of a known concept")},
}

func scopeOf(settings lexicon.Settings) scope {
	if settings.Format == synset.LMF {
		return inLMF
	}
	return inVisDic
}

// Checker is the [dictionary.Checker] of wordnets.
type Checker struct{}

// Checks implements [dictionary.Checker].
func (Checker) Checks(settings lexicon.Settings) (list []dictionary.Check) {
	for _, c := range checks {
		if c.scope&scopeOf(settings) != 0 {
			list = append(list, dictionary.Check{Code: c.code, Severity: c.severity, Title: c.title})
		}
	}
	return list
}

// Survey implements [dictionary.Checker].
func (Checker) Survey(settings lexicon.Settings) dictionary.Survey { return &net{settings: settings} }

// Add implements [dictionary.Survey].
func (n *net) Add(e dictionary.Examined) { n.entries = append(n.entries, read(n.settings.Format, e)) }

// Findings implements [dictionary.Survey].
func (n *net) Findings() (findings []dictionary.Finding) {
	n.index()
	n.findCycles()
	n.learnConvention()
	for _, fault := range n.faults(scopeOf(n.settings), n.entries) {
		findings = append(findings, fault.Finding)
	}
	return findings
}

func (n *net) faults(in scope, entries []*entry) (faults []Fault) {
	for _, c := range checks {
		for i := 0; c.scope&in != 0 && i < len(entries); i++ {
			for _, fault := range c.find(n, entries[i]) {
				fault.Code, fault.Severity, fault.Key = c.code, c.severity, entries[i].key
				faults = append(faults, fault)
			}
		}
	}
	return faults
}

func at(field Field, index int, message lexicon.Message) Fault {
	return Fault{Finding: dictionary.Finding{Message: message}, Field: field, Index: index}
}

// repeats gives the indexes of the items that have the key of an earlier one.
func repeats[T any, K comparable](items []T, key func(T) K) (later []int) {
	if len(items) < 2 {
		return nil
	}
	seen := map[K]bool{}
	for i, item := range items {
		k := key(item)
		if seen[k] {
			later = append(later, i)
		}
		seen[k] = true
	}
	return later
}
