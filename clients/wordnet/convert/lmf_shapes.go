package convert

import (
	"slices"
	"strings"

	"github.com/lexarium/lexarium/lexicon"
)

// shape is what WN-LMF 1.4 allows in an element.
type shape struct {
	// children are in their order. Names with | between them may mix, and one with ? comes at most once.
	children           []string
	required, optional []string
	text               bool
}

func shapeOf(children, required, optional string) shape {
	return shape{strings.Fields(strings.TrimPrefix(children, "#text")), strings.Fields(required), strings.Fields(optional), children == "#text"}
}

const (
	metadata = " status note confidenceScore dc:contributor dc:coverage dc:creator dc:date dc:description dc:format dc:identifier" +
		" dc:publisher dc:relation dc:rights dc:source dc:subject dc:title dc:type"
	lexiconAttributes = "id label language email license version"
)

var lmfShapes = map[string]shape{
	"Lexicon":              shapeOf("Requires SyntacticBehaviour", lexiconAttributes, "url citation logo"+metadata),
	"LexiconExtension":     shapeOf("Extends? Requires SyntacticBehaviour", lexiconAttributes, "url citation"+metadata),
	"Requires":             shapeOf("", "ref version", "url"),
	"Extends":              shapeOf("", "ref version", "url"),
	"LexicalEntry":         shapeOf("Lemma? Form Sense SyntacticBehaviour", "id", "index"+metadata),
	"Lemma":                shapeOf("Pronunciation Tag", "writtenForm partOfSpeech", "script"),
	"Form":                 shapeOf("Pronunciation Tag", "writtenForm", "id script"),
	"Pronunciation":        shapeOf("#text", "", "xml:space variety notation phonemic audio"),
	"Tag":                  shapeOf("#text", "category", "xml:space"),
	"Sense":                shapeOf("SenseRelation Example Count", "id synset", "n lexicalized adjposition subcat"+metadata),
	"SenseRelation":        shapeOf("", "target relType", metadata),
	"Count":                shapeOf("#text", "", "xml:space"+metadata),
	"SyntacticBehaviour":   shapeOf("", "subcategorizationFrame", "id senses"),
	"Synset":               shapeOf("Definition ILIDefinition? SynsetRelation Example", "id ili", "partOfSpeech lexicalized members lexfile"+metadata),
	"Definition":           shapeOf("#text", "", "xml:space language sourceSense"+metadata),
	"ILIDefinition":        shapeOf("#text", "", "xml:space"+metadata),
	"SynsetRelation":       shapeOf("", "target relType", metadata),
	"Example":              shapeOf("#text", "", "xml:space language"+metadata),
	"ExternalLexicalEntry": shapeOf("ExternalLemma? Form|ExternalForm Sense|ExternalSense SyntacticBehaviour", "id", ""),
	"ExternalLemma":        shapeOf("Pronunciation Tag", "", ""),
	"ExternalForm":         shapeOf("Pronunciation Tag", "id", ""),
	"ExternalSense":        shapeOf("SenseRelation Example Count", "id", ""),
	"ExternalSynset":       shapeOf("Definition SynsetRelation Example", "id", ""),
}

// lmfValues are those of the attributes that have a list.
var lmfValues = map[string][]string{
	"partOfSpeech": strings.Fields("n v a r s t c p x u"),
	"adjposition":  {"a", "ip", "p"},
	"lexicalized":  {"true", "false"},
	"phonemic":     {"true", "false"},
	"xml:space":    {"default", "preserve"},
}

func (s shape) allows(attribute string) bool {
	return slices.Contains(s.required, attribute) || slices.Contains(s.optional, attribute)
}

// admitted gives the children that may stand in an element of the shape, in its order.
func (s shape) admitted(n *lexicon.Node) (children []*lexicon.Node) {
	for _, place := range s.children {
		place, once := strings.CutSuffix(place, "?")
		one, other, _ := strings.Cut(place, "|")
		for child := range n.Elements() {
			if child.Name == one || child.Name == other {
				if children = append(children, child); once {
					break
				}
			}
		}
	}
	return children
}
