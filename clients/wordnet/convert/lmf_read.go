package convert

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/lexarium/lexarium/clients/generic/format"
	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/lexicon"
)

// Some of these parts are those of Wordnet-LMF, which came before WN-LMF.
var lmfParts = carry(map[string]string{
	"":                     "LexicalResource",
	"LexicalResource":      "Lexicon LexiconExtension",
	"Lexicon":              "@id SyntacticBehaviour " + aboutAttributes,
	"LexiconExtension":     "@id SyntacticBehaviour " + aboutAttributes,
	"LexicalEntry":         "@id Lemma Sense SyntacticBehaviour",
	"ExternalLexicalEntry": "@id Sense SyntacticBehaviour",
	"Lemma":                "@writtenForm @partOfSpeech",
	"Sense":                "@id @synset @n @note @adjposition @subcat SenseRelation Example",
	"SenseRelation":        "@target @targets @relType @type @status",
	"SyntacticBehaviour":   "@id @subcategorizationFrame @senses",
	"Synset":               "@id @ili @partOfSpeech @members @note @lexicalized @lexfile @subject @type @identifier Definition ILIDefinition SynsetRelation SynsetRelations Example",
	"ExternalSynset":       "@id Definition SynsetRelation Example",
	"Definition":           "#text @gloss Statement",
	"Statement":            "@example",
	"SynsetRelations":      "SynsetRelation",
	"SynsetRelation":       "@target @targets @relType @type @status",
})

// lmfReader gathers words and synsets, and joins them when it has all.
type lmfReader struct {
	*wordnet
	*losses
	synsets   map[string]*concept // by id
	members   map[*concept][]string
	senses    []*sense
	lemmas    map[string]lemma    // by the id of their entry
	frames    map[string]string   // by id
	framesOf  map[string][]string // by the id of a sense
	languages map[string]string   // by the id of a lexicon
}

func readLMF(ctx context.Context, x *dictionary.Export, around *lexicon.Node, w *wordnet, ls *losses) error {
	r := &lmfReader{
		wordnet: w, losses: ls, synsets: map[string]*concept{}, members: map[*concept][]string{},
		lemmas: map[string]lemma{}, frames: map[string]string{}, framesOf: map[string][]string{}, languages: map[string]string{},
	}
	r.countRest(around, lmfParts)
	for _, n := range lexiconsOf(around) {
		r.lexicon(n)
	}
	err := x.EachChosen(ctx, func(entry dictionary.Document, container string) error {
		if r.countRest(entry.Root, lmfParts); strings.HasSuffix(entry.Root.Name, "Synset") {
			r.synset(entry.Key, entry.Root)
		} else {
			r.word(entry.Root, r.languages[container])
		}
		return nil
	})
	r.join()
	r.dropImplied()
	return err
}

func lexiconsOf(file *lexicon.Node) (lexicons []*lexicon.Node) {
	for n := range file.Child("LexicalResource").Elements() {
		if n.Name == "Lexicon" || n.Name == "LexiconExtension" {
			lexicons = append(lexicons, n)
		}
	}
	return lexicons
}

func (r *lmfReader) lexicon(n *lexicon.Node) {
	if len(r.languages) == 0 {
		r.learn(n)
	} else {
		r.add(lexicon.Say("Lexicons merged into the first, without their own names and licences"), n.Attr("id"))
	}
	language := format.StatedLanguage(n)
	r.languages[n.Attr("id")] = when(len(r.languages) > 0 && !r.speaks(language), language)
	r.behaviours(n, nil)
}

func (r *lmfReader) synset(key string, n *lexicon.Node) {
	id := cmp.Or(n.Attr("id"), key)
	c := r.synsets[id]
	if c == nil || n.Is("Synset") && r.members[c] != nil { // or else an extension adds to it
		c = &concept{stored: key, key: key}
		r.concepts, r.synsets[id] = append(r.concepts, c), cmp.Or(r.synsets[id], c)
	}
	if n.Is("Synset") {
		r.synsetAttributes(c, n)
	}
	c.definitions = append(c.definitions, sentences(n.All("Definition"))...)
	c.examples = append(c.examples, sentences(n.All("Example"))...)
	for part := range n.Descendants() {
		switch {
		case part.Is("SynsetRelation"):
			c.links = append(c.links, lmfLink(part, c.pos == "v", r.losses))
		case part.Is("Definition"):
			c.definitions = append(c.definitions, lines(part.Attr("gloss"))...)
		case part.Is("Statement"):
			c.examples = append(c.examples, lines(part.Attr("example"))...)
		}
	}
}

func (r *lmfReader) synsetAttributes(c *concept, n *lexicon.Node) {
	r.members[c] = append([]string{}, strings.Fields(n.Attr("members"))...)
	c.pos, c.ili, c.iliDefinition = n.Attr("partOfSpeech"), n.Attr("ili"), n.Child("ILIDefinition").Text()
	c.domain, c.unlexicalized, c.notes = cmp.Or(n.Attr("lexfile"), n.Attr("subject")), n.Attr("lexicalized") == "false", notesOf(n)
	if subject := n.Attr("subject"); subject != "" && subject != c.domain {
		r.add(noPlace, "Synset/@dc:subject")
	}
	if own := n.Attr("type"); own != "" && lmfPOS(own, false) == c.pos {
		c.pos = own
	} else if own != "" {
		r.add(noPlace, "Synset/@dc:type")
	} else if c.pos == "s" {
		c.pos, c.satellite = "a", true
	}
	if key := n.Attr("identifier"); isEscaped(key, n.Attr("id")) {
		c.key = key
	} else if key != "" {
		r.add(noPlace, "Synset/@dc:identifier")
	}
}

// notesOf parts the one note that WN-LMF has into its lines.
func notesOf(n *lexicon.Node) []string {
	if note := n.Attribute("note"); note != nil {
		return lines(note.Value)
	}
	return nil
}

func lines(text string) []string {
	if text == "" {
		return nil
	}
	return slices.DeleteFunc(strings.Split(text, "\n"), func(line string) bool { return lexicon.Tidy(line) == "" })
}
