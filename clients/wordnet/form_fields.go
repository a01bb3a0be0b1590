package wordnet

import (
	"net/url"
	"regexp"
	"strconv"
	"strings"

	"github.com/lexarium/lexarium/clients/wordnet/synset"
	"github.com/lexarium/lexarium/lexicon"
)

// The names of the form's fields. Each row of a list sends one of each of its
// fields, and its origin under the list's name.
const (
	posField         = "pos"
	literalList      = "literals"
	wordField        = "word"
	senseField       = "sense"
	pendingField     = "new-literal"
	definitionField  = "definition"
	exampleField     = "example"
	noteField        = "note"
	literalNoteField = "literal-note"
	domainField      = "domain"
	baseConceptField = "base-concept"
	iliField         = "ili"
	beganField       = "began"
	droppedField     = "dropped"
)

// pickerFields are those of a row that has a type and a target.
type pickerFields struct{ list, typ, target, search string }

var (
	relationFields = pickerFields{"relations", "type", "target", "search"}
	// The rows of all literals' links are one list, in which endOfLinks follows those of each literal.
	linkFields = pickerFields{"links", "link-type", "link-target", "link-search"}
)

const endOfLinks synset.Origin = -1

var textFields = []string{wordField, senseField, pendingField, definitionField, exampleField, noteField, literalNoteField, domainField, baseConceptField, iliField}

func listOf(textField string) string { return textField + "s" }

// typedSynset is a synset with what was typed and not yet made part of it.
type typedSynset struct {
	synset.Synset
	pendingLiteral string
	searches       []string   // in the picker of each relation
	linkSearches   [][]string // and in those of each literal's links
}

func (s typedSynset) searchesOf(literal int) []string {
	if literal >= len(s.linkSearches) {
		return nil
	}
	return s.linkSearches[literal]
}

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
	s := typedSynset{pendingLiteral: at(typed[pendingField], 0), searches: typed[relationFields.search]}
	s.POS, s.Domain = at(typed[posField], 0), at(typed[domainField], 0)
	s.BaseConcept, s.ILI = at(typed[baseConceptField], 0), at(typed[iliField], 0)
	for i, origin := range origins(typed, literalList) {
		s.Literals = append(s.Literals, synset.Literal{
			Origin: origin, Word: at(typed[wordField], i), Sense: at(typed[senseField], i), Note: at(typed[literalNoteField], i),
		})
	}
	for i, origin := range origins(typed, relationFields.list) {
		s.Relations = append(s.Relations, relationFields.read(typed, i, origin))
	}
	s.readLinks(typed)
	s.Definitions, s.Examples, s.Notes = readTexts(typed, definitionField), readTexts(typed, exampleField), readTexts(typed, noteField)
	return s
}

func (s *typedSynset) readLinks(typed url.Values) {
	s.linkSearches = make([][]string, len(s.Literals))
	literal, row := 0, 0
	for _, origin := range origins(typed, linkFields.list) {
		if origin == endOfLinks {
			literal++
		} else if literal < len(s.Literals) {
			s.Literals[literal].Links = append(s.Literals[literal].Links, linkFields.read(typed, row, origin))
			s.linkSearches[literal] = append(s.linkSearches[literal], at(typed[linkFields.search], row))
			row++
		}
	}
}

func (names pickerFields) read(typed url.Values, row int, origin synset.Origin) synset.Relation {
	end := readEnd(typed[names.target], row)
	return synset.Relation{Origin: origin, Type: at(typed[names.typ], row), Target: end.ID, Word: end.Word}
}

// endValue is an end as a field carries it. No key or word has a tab in it.
func endValue(end synset.End) string { return strings.TrimSuffix(end.ID+"\t"+end.Word, "\t") }

func readEnd(values []string, i int) synset.End {
	if i >= len(values) {
		return synset.End{}
	}
	id, word, _ := strings.Cut(values[i], "\t")
	return synset.End{ID: lexicon.Tidy(id), Word: lexicon.Tidy(word)}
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
