package check

import (
	"cmp"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/lexarium/lexarium/lexicon"
)

func (e *entry) readVisDic(root *lexicon.Node) {
	e.pos = root.Attr("pos")
	for n := range root.Elements() {
		switch strings.ToUpper(lexicon.LocalName(n.Name)) {
		case "POS":
			e.pos = cmp.Or(n.Text(), e.pos)
		case "ILI":
			e.ili = n.OwnText()
		case "NL":
			e.isGap = !slices.Contains([]string{"false", "no", "0"}, strings.ToLower(n.Text()))
		case "SYNONYM":
			for _, child := range n.All("LITERAL") {
				e.readLiteral(child)
			}
		case "DEF":
			e.addText(Definitions, n.Text(), n.Span)
		case "USAGE":
			e.addText(Examples, n.Text(), n.Span)
		case "SNOTE":
			e.addText(Notes, n.Text(), n.Span)
		default:
			e.readLinks(n, "")
		}
	}
}

func (e *entry) readLiteral(n *lexicon.Node) {
	l := literal{word: norm.NFC.String(n.OwnText()), sense: cmp.Or(n.Child("SENSE").Text(), n.Attr("sense")), span: n.Span}
	l.language = n.Parent.Attr("lang")
	l.isBare = !slices.ContainsFunc(n.Attrs, func(a lexicon.Attr) bool { return a.Value != "" && !strings.EqualFold(a.Name, "sense") })
	for child := range n.Elements() {
		l.isBare = l.isBare && (child.Is("SENSE") || child.Text() == "" && len(child.Attrs) == 0)
		e.readLinks(child, l.word)
	}
	e.literals = append(e.literals, l)
}

// readLinks reads n if it is a relation, and else the relations inside it.
func (e *entry) readLinks(n *lexicon.Node, word string) {
	if !n.Is("ILR") && !n.Is("SR") {
		for child := range n.Elements() {
			e.readLinks(child, word)
		}
	} else if target := cmp.Or(n.Attr("link"), n.OwnText()); target != "" {
		name := cmp.Or(n.Child("TYPE").Text(), n.Attr("type"))
		e.links = append(e.links, link{from: e.key, literal: word, name: name, target: target, subtype: n.Child("WORD").Text(), span: n.Span})
	}
}
