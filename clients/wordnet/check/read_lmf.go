package check

import (
	"cmp"

	"golang.org/x/text/unicode/norm"

	"github.com/lexarium/lexarium/lexicon"
)

func (e *entry) readWord(root *lexicon.Node) {
	lemma := root.Child("Lemma")
	e.isWord, e.isExternal = true, !root.Is("LexicalEntry")
	e.lemma, e.pos = norm.NFC.String(lemma.Attr("writtenForm")), lemma.Attr("partOfSpeech")
	for n := range root.Elements() {
		if n.Is("Sense") || n.Is("ExternalSense") {
			e.literals = append(e.literals, literal{
				word: e.lemma, sense: n.Attr("n"), id: n.Attr("id"), synset: n.Attr("synset"), owner: e.key,
				isBare: n.Text() == "" && n.Child("SenseRelation") == nil && n.Attr("subcat") == "", span: n.Span,
			})
			e.readLMFParts(n, n.Attr("id"))
		}
	}
}

func (e *entry) readLMFSynset(root *lexicon.Node) {
	e.isExternal, e.isGap = !root.Is("Synset"), root.Attr("lexicalized") == "false"
	e.pos, e.ili, e.members = root.Attr("partOfSpeech"), root.Attr("ili"), root.Attr("members")
	e.readLMFParts(root, e.key)
}

// readLMFParts reads the texts and relations of a synset or a sense.
func (e *entry) readLMFParts(parent *lexicon.Node, id string) {
	for n := range parent.Descendants() {
		switch lexicon.LocalName(n.Name) {
		case "Definition":
			e.addText(Definitions, cmp.Or(n.Attr("gloss"), n.Text()), n.Span)
		case "Example":
			e.addText(Examples, n.Text(), n.Span)
		case "ILIDefinition":
			e.iliDefinition = text{value: n.Text(), span: n.Span}
		case "SynsetRelation", "SenseRelation":
			if target := cmp.Or(n.Attr("target"), n.Attr("targets")); target != "" {
				e.links = append(e.links, link{from: id, name: n.Attr("relType"), target: target, subtype: n.Attr("type"), span: n.Span})
			}
		}
	}
}
