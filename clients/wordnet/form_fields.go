package wordnet

import (
	"net/url"
	"regexp"
	"strconv"

	"github.com/lexarium/lexarium/clients/wordnet/synset"
	"github.com/lexarium/lexarium/lexicon"
)

// The names of the form's fields. Each row of a list sends one of each of its
// fields, and its origin under the list's name.
const (
	posField        = "pos"
	literalList     = "literals"
	wordField       = "word"
	senseField      = "sense"
	pendingField    = "new-literal"
	definitionField = "definition"
	exampleField    = "example"
	noteField       = "note"
	relationList    = "relations"
	typeField       = "type"
	targetField     = "target"
	searchField     = "search"
)

var textFields = []string{wordField, senseField, pendingField, definitionField, exampleField, noteField}

func listOf(textField string) string { return textField + "s" }

// typedSynset is a synset with what was typed and not yet made part of it.
type typedSynset struct {
	synset.Synset
	pendingLiteral string
	searches       []string // in the picker of each relation
}

func (s typedSynset) search(relation int) string { return at(s.searches, relation) }

func at(values []string, i int) string {
	if i >= len(values) {
		return ""
	}
	return lexicon.Tidy(values[i])
}

func origins(typed url.Values, list string) []synset.Origin {
	origins := make([]synset.Origin, len(typed[list]))
	for i, text := range typed[list] {
		number, _ := strconv.Atoi(text) // what is no number is a new row
		origins[i] = synset.Origin(number)
	}
	return origins
}

func readTyped(typed url.Values) typedSynset {
	s := typedSynset{pendingLiteral: at(typed[pendingField], 0), searches: typed[searchField]}
	s.POS = at(typed[posField], 0)
	for i, origin := range origins(typed, literalList) {
		s.Literals = append(s.Literals, synset.Literal{Origin: origin, Word: at(typed[wordField], i), Sense: at(typed[senseField], i)})
	}
	for i, origin := range origins(typed, relationList) {
		s.Relations = append(s.Relations, synset.Relation{Origin: origin, Type: at(typed[typeField], i), Target: at(typed[targetField], i)})
	}
	s.Definitions, s.Examples, s.Notes = readTexts(typed, definitionField), readTexts(typed, exampleField), readTexts(typed, noteField)
	return s
}

func readTexts(typed url.Values, field string) (texts []synset.Text) {
	for i, origin := range origins(typed, listOf(field)) {
		texts = append(texts, synset.Text{Origin: origin, Value: at(typed[field], i)})
	}
	return texts
}

// static/synset.js has its twin.
var numberedLiteral = regexp.MustCompile(`^(.*\S):(\d[\d.]*|x)$`)

// splitLiteral reads dog or dog:2.
func splitLiteral(text string) synset.Literal {
	if match := numberedLiteral.FindStringSubmatch(text); match != nil {
		return synset.Literal{Word: match[1], Sense: match[2]}
	}
	return synset.Literal{Word: text}
}
