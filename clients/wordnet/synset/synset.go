// Package synset is the wordnet kind of dictionary: it reads synsets from the
// dialects of VisDic XML and from WN-LMF, and writes edits in a file's own dialect.
package synset

import (
	"slices"
	"strconv"
	"strings"

	"github.com/lexarium/lexarium/lexicon"
)

// Synset is what the formats have in common.
type Synset struct {
	POS         string
	Literals    []Literal
	Definitions []Text
	Examples    []Text
	Notes       []Text
	Relations   []Relation
	// ILI is an attribute of WN-LMF, and BaseConcept a field of VisDic.
	Domain, BaseConcept, ILI string
	// Others are the fields that have no list above, the last three among them.
	Others []Other
}

// Origin ties an item to the element that it was read from: it is that
// element's number in its list, from 1. A new item has 0.
type Origin int

// Literal is a word in one of its senses.
type Literal struct {
	Origin
	Word  string
	Sense string
	Entry string // in WN-LMF, the key of the word's own entry
	ID    string // in WN-LMF, the id of the sense
	Note  string
	// Links lead to other literals, as derivation and antonymy do.
	Links []Relation
}

// Text is a definition, an example or a note.
type Text struct {
	Origin
	Value string
}

// Relation leads to another synset, or in WN-LMF from a sense to a sense.
type Relation struct {
	Origin
	Type   string
	Target string
	Word   string // in VisDic, the literal of the target that it leads to, if any
}

// Other is a field that the model has no name for.
type Other struct{ Name, Value string }

// Read reads an entry of either format. Parts are a WN-LMF synset's words.
func Read(entry *lexicon.Node, parts []*lexicon.Node) Synset {
	if isLMFSynset(entry) {
		return readLMF(entry, parts)
	}
	return readVisDic(entry)
}

func isLMFSynset(entry *lexicon.Node) bool {
	return entry.Name == lmfSynset && entry.Child("SYNONYM") == nil && entry.Child("ID") == nil
}

// Headwords gives the literals, each ranked by part of speech and sense number.
func (s Synset) Headwords() []lexicon.Headword {
	const senses = 100_000
	class := slices.Index(PartsOfSpeech, CommonPOS(s.POS))
	if class < 0 {
		class = len(PartsOfSpeech)
	}
	headwords := make([]lexicon.Headword, 0, len(s.Literals))
	for _, literal := range s.Literals {
		whole, _, _ := strings.Cut(literal.Sense, ".")
		number, err := strconv.Atoi(whole)
		if err != nil || number < 0 || number >= senses {
			number = senses - 1
		}
		if literal.Word != "" {
			headwords = append(headwords, lexicon.Headword{Text: literal.Word, Sense: literal.Sense, Order: class*senses + number})
		}
	}
	return headwords
}

// Definition gives the first definition, or "".
func (s Synset) Definition() string {
	if len(s.Definitions) == 0 {
		return ""
	}
	return s.Definitions[0].Value
}

// PartsOfSpeech are those of Princeton WordNet, in its order.
var PartsOfSpeech = []string{"n", "v", "a", "r"}

// CommonPOS gives Princeton's letter for a part of speech that files write in
// other ways too. A local one stays as it is.
func CommonPOS(pos string) string {
	switch lower := strings.ToLower(pos); lower {
	case "n", "v", "a", "r":
		return lower
	case "b":
		return "r"
	case "s":
		return "a"
	}
	return pos
}

func texts(nodes []*lexicon.Node) []Text {
	list := make([]Text, len(nodes))
	for i, n := range nodes {
		list[i] = Text{Origin(i + 1), n.Text()}
	}
	return list
}
