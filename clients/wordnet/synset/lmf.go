package synset

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/lexarium/lexarium/clients/generic/format"
	"github.com/lexarium/lexarium/lexicon"
)

const lmfSynset = "Synset"

func detectLMF(sample *lexicon.Node) (lexicon.Settings, bool) {
	resource := sample.Child("LexicalResource")
	first := cmp.Or(resource.Child("Lexicon"), resource.Child("LexiconExtension"))
	// Other uses of LMF have this root too, and <feat> children in place of attributes.
	// The KYOTO project's Wordnet-LMF, which came before this one, has no id.
	if first.Attr("id") == "" && first.Find("Sense").Attr("synset") == "" || first.Find("feat") != nil {
		return lexicon.Settings{}, false
	}
	return lexicon.Settings{
		Format: LMF, Title: first.Attr("label"), Language: format.StatedLanguage(first),
		Entries: []string{"LexicalEntry", "ExternalLexicalEntry", "ExternalSynset", lmfSynset}, Home: "Lexicon", Separate: true,
		Key: "@id", Headword: lmfHeadword, Dialect: detectLMFDialect(resource, first),
		// So that one query serves a wordnet in either format.
		Aliases: map[string]string{
			"LITERAL": "Lemma.@writtenForm", "POS": "Synset.@partOfSpeech", "SYNSET.POS": "Synset.@partOfSpeech",
			"DEF": "Definition", "SYNSET.DEF": "Definition", "USAGE": "Example", "SYNSET.USAGE": "Example",
			"ILR": "SynsetRelation.@target", "TYPE": "SynsetRelation.@relType", "ILR.TYPE": "SynsetRelation.@relType",
		},
	}, true
}

// member is a sense of a word that belongs to a synset.
type member struct {
	word, sense *lexicon.Node
	number      int // among the senses of the word
}

// members gives the senses in the order of the synset's members attribute,
// which lists senses in some files and words in others.
func members(synset *lexicon.Node, words []*lexicon.Node) (found []member) {
	for _, word := range words {
		senses := word.All("Sense")
		for i, sense := range senses {
			if sense.Attr("synset") != synset.Attr("id") {
				continue
			}
			number, err := strconv.Atoi(sense.Attr("n"))
			if err != nil || !statesNumbers(senses) {
				number = i + 1
			}
			found = append(found, member{word, sense, number})
		}
	}
	order := strings.Fields(synset.Attr("members"))
	rank := func(m member) uint { // those that are not listed wrap around, to the end
		return uint(max(slices.Index(order, m.sense.Attr("id")), slices.Index(order, m.word.Attr("id"))))
	}
	slices.SortStableFunc(found, func(a, b member) int { return cmp.Compare(rank(a), rank(b)) })
	return found
}

// readLMFHead reads what a list shows.
func readLMFHead(entry *lexicon.Node, senses []member) Synset {
	s := Synset{POS: entry.Attr("partOfSpeech"), Definitions: texts(entry.All("Definition"))}
	for _, m := range senses {
		lemma := m.word.Child("Lemma")
		s.POS = cmp.Or(s.POS, lemma.Attr("partOfSpeech"))
		s.Literals = append(s.Literals, Literal{Word: lemma.Attr("writtenForm"), Sense: strconv.Itoa(m.number), Entry: m.word.Attr("id"), ID: m.sense.Attr("id")})
	}
	if gloss := entry.Child("Definition").Attr("gloss"); gloss != "" {
		s.Definitions = []Text{{Value: gloss}}
	}
	return s
}

func readLMF(entry *lexicon.Node, words []*lexicon.Node) Synset {
	senses := members(entry, words)
	s := readLMFHead(entry, senses)
	s.ILI, s.Domain = entry.Attr("ili"), cmp.Or(entry.Attr("lexfile"), entry.Attr("subject"))
	for i, m := range senses {
		s.Literals[i].Origin, s.Literals[i].Note = Origin(i+1), m.sense.Attr("note")
		s.Literals[i].Links = readRelations(m.sense.All("SenseRelation"), readLMFRelation)
	}
	s.Examples = texts(entry.All("Example"))
	if definition := entry.Child("Definition"); definition.Attr("gloss") != "" {
		for _, statement := range definition.All("Statement") {
			s.Examples = append(s.Examples, Text{Value: statement.Attr("example")})
		}
	}
	s.Relations = readRelations(lmfRelationNodes(entry), readLMFRelation)
	if note := entry.Attr("note"); note != "" {
		s.Notes = []Text{{Value: note}}
	}
	for _, other := range []Other{{"ILI", s.ILI}, {"ILIDefinition", entry.Child("ILIDefinition").Text()}, {"DOMAIN", s.Domain}} {
		if other.Value != "" {
			s.Others = append(s.Others, other)
		}
	}
	return s
}

func lmfRelationNodes(entry *lexicon.Node) (relations []*lexicon.Node) {
	for n := range entry.Descendants() {
		if n.Is("SynsetRelation") {
			relations = append(relations, n)
		}
	}
	return relations
}

func readLMFRelation(n *lexicon.Node) Relation {
	return Relation{Type: n.Attr("relType"), Target: cmp.Or(n.Attr("target"), n.Attr("targets"))}
}

func (d *describer) describeLMF(entry *lexicon.Node, words []*lexicon.Node) lexicon.Description {
	description := lexicon.Description{Links: lmfLinks(entry)}
	if !entry.Is(lmfSynset) && !entry.Is("ExternalSynset") {
		if lemma := entry.Child("Lemma").Attr("writtenForm"); lemma != "" {
			description.Headwords = []lexicon.Headword{{Text: lemma}}
		}
		for _, part := range append(entry.All("Sense"), entry.All("Form")...) {
			description.Anchors = append(description.Anchors, part.Attr("id"))
		}
		description.Unlisted = true
		return description
	}
	senses := members(entry, words)
	s := readLMFHead(entry, senses)
	description.Composite, description.Headwords, description.Summary = true, s.Headwords(), s.Definition()
	// Another lexicon's synset counts here only if words of this one belong to it.
	description.Unlisted = !entry.Is(lmfSynset) && len(description.Headwords) == 0
	description.Fields = d.fields.Read(nil, "", entry)
	for _, m := range senses {
		for child := range m.word.Elements() {
			if child == m.sense || !child.Is("Sense") {
				description.Fields = d.fields.Read(description.Fields, lmfSynset+"/LexicalEntry", child)
			}
		}
	}
	return description
}

func lmfLinks(entry *lexicon.Node) (links []lexicon.Link) {
	for n := range entry.Descendants() {
		switch typ := n.Attr("relType"); {
		case n.Is("SenseRelation") && n.Attr("target") != "":
			links = append(links, linkAt(n, "target", typ, lexicon.Loose))
		case n.Is("Sense") && n.Attr("synset") != "":
			links = append(links, linkAt(n, "synset", "", lexicon.PartOf))
		case n.Is("SynsetRelation") && n.Attr("target") != "":
			links = append(links, linkAt(n, "target", typ, RoleOf(typ)))
		case n.Is("SynsetRelation") && n.Attr("targets") != "":
			links = append(links, linkAt(n, "targets", typ, RoleOf(typ)))
		}
	}
	return links
}
