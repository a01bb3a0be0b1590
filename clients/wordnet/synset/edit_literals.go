package synset

import (
	"cmp"
	"slices"

	"github.com/lexarium/lexarium/lexicon"
)

func (e editor) setLiterals(literals []Literal) {
	added := setList(e, literalNodes(e.root), literals, readLiteral, func(n *lexicon.Node, l Literal) {
		e.SetOwnText(n, l.Word, e.scope)
		e.setDetail(n, "SENSE", e.dialect[senseAttr], l.Sense)
	})
	synonyms, content := e.root.All("SYNONYM"), ""
	for _, literal := range added {
		if xml := e.dialect.literal(e.root, literal); len(synonyms) > 0 {
			e.Append(synonyms[len(synonyms)-1], xml)
		} else {
			content += e.dialect[deeperIndent] + xml
		}
	}
	if content != "" && e.dialect[deeperIndent] != "" {
		content += e.dialect[childIndent]
	}
	if content != "" {
		e.add("SYNONYM", e.element("SYNONYM", content))
	}
}

// placed is a literal with the place that it is to have among the others.
type placed struct {
	Literal
	place int
}

// inFileOrder gives the literals as setLiterals leaves their elements: those
// that were there in their old order, and then the new ones.
func inFileOrder(literals []Literal, nodes []*lexicon.Node) []placed {
	kept, added := make([]*placed, len(nodes)), []placed(nil)
	for place, literal := range literals {
		i := int(literal.Origin) - 1
		switch known := 0 <= i && i < len(nodes) && kept[i] == nil; {
		case known && (!literal.isEmpty() || readLiteral(nodes[i]).isEmpty()):
			kept[i] = &placed{literal, place}
		case !literal.isEmpty():
			added = append(added, placed{literal, place})
		}
	}
	var list []placed
	for _, literal := range kept {
		if literal != nil {
			list = append(list, *literal)
		}
	}
	return append(list, added...)
}

func (e editor) setLiteralDetails(literals []placed) {
	for i, n := range literalNodes(e.root) {
		e.setLiteralNote(n, literals[i].Note)
		wanted := slices.Clone(literals[i].Links)
		for _, link := range relationNodes(n) {
			if at := slices.IndexFunc(wanted, readRelation(link).Same); at >= 0 {
				wanted = slices.Delete(wanted, at, at+1)
			} else {
				e.Cut(link.Span)
			}
		}
		for _, link := range slices.DeleteFunc(wanted, Relation.isEmpty) {
			e.Append(n, e.dialect.relation(e.root, link))
		}
	}
}

// setLiteralNote writes a new note as the file writes sense numbers: as an attribute, or as a child.
func (e editor) setLiteralNote(literal *lexicon.Node, note string) {
	switch child := literal.Child("LNOTE"); {
	case note == cmp.Or(child.Text(), literal.Attr("lnote")):
	case child != nil && note == "":
		e.Cut(child.Span)
	case child == nil && (literal.Attribute("lnote") != nil || e.dialect[senseAttr] != ""):
		e.setOptional(literal, "lnote", note)
	default:
		e.setDetail(literal, "LNOTE", "", note)
	}
}

// orderLiterals keeps each literal in its own SYNONYM, which may state a language.
func (e editor) orderLiterals(xml string, literals []placed) {
	places := map[*lexicon.Node]int{}
	for i, n := range literalNodes(e.root) {
		places[n] = literals[i].place
	}
	for _, synonym := range e.root.All("SYNONYM") {
		slots := synonym.All("LITERAL")
		for i, n := range slices.SortedFunc(slices.Values(slots), func(a, b *lexicon.Node) int { return places[a] - places[b] }) {
			e.Replace(slots[i].Span, n.In(xml))
		}
	}
}
