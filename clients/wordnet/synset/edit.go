package synset

import (
	"slices"
	"strings"

	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
)

// editor splices a changed [Synset] into the XML that it was read from.
type editor struct {
	*xmldoc.Edit
	root    *lexicon.Node
	scope   xmldoc.Scope
	dialect Dialect
	order   []string
}

// Edit gives the XML of a synset changed to read as s does. An item that was
// emptied goes, and whatever s says nothing of stays, byte for byte. The
// literals of WN-LMF stand in other entries, and are left to package edit.
func Edit(xml string, scope xmldoc.Scope, dialect Dialect, s Synset) (string, error) {
	root, err := xmldoc.Parse(xml, scope)
	if err != nil {
		return "", err
	}
	entry := Entry{XML: xml, Root: root, Scope: scope, Dialect: dialect}
	if isLMFSynset(root) {
		return entry.spliced(func(e editor) { e.setLMF(s) }), nil
	}
	if entry, err = entry.Become(entry.spliced(func(e editor) { e.setVisDic(s) })); err != nil {
		return "", err
	}
	// A new literal has no element to hold its note and links until now.
	literals := inFileOrder(s.Literals, literalNodes(root))
	if entry, err = entry.Become(entry.spliced(func(e editor) { e.setLiteralDetails(literals) })); err != nil {
		return "", err
	}
	return entry.spliced(func(e editor) { e.orderLiterals(entry.XML, literals) }), nil
}

func (e editor) setVisDic(s Synset) {
	for _, name := range e.order {
		switch name {
		case "POS":
			e.setPOS(s.POS)
		case "SYNONYM":
			e.setLiterals(s.Literals)
		case "ILR":
			e.setRelations(s.Relations)
		case "DEF":
			e.setTexts(name, s.Definitions)
		case "USAGE":
			e.setTexts(name, s.Examples)
		case "SNOTE":
			e.setTexts(name, s.Notes)
		case "BCS":
			e.setFirst(name, s.BaseConcept)
		case "DOMAIN":
			e.setFirst(name, s.Domain)
		}
	}
}

func (e editor) setFirst(name, value string) {
	switch n := e.root.Child(name); {
	case value == n.Text():
	case n == nil:
		e.add(name, e.element(name, xmldoc.Escape(value)))
	case value == "":
		e.Cut(n.Span)
	default:
		e.SetText(n, value, e.scope)
	}
}

// item is what the items of a synset's lists have in common.
type item interface {
	origin() Origin
	isEmpty() bool
}

func (o Origin) origin() Origin { return o }

func (l Literal) isEmpty() bool { return l.Word == "" }

func (t Text) isEmpty() bool { return t.Value == "" }

func (r Relation) isEmpty() bool { return r.Target == "" }

// setList updates the nodes that items come from, cuts the others, and gives
// the items that are new. A node that was empty before stays.
func setList[T item](e editor, nodes []*lexicon.Node, items []T, read func(*lexicon.Node) T, update func(*lexicon.Node, T)) (added []T) {
	kept := make([]bool, len(nodes))
	for _, it := range items {
		i := int(it.origin()) - 1
		switch known := 0 <= i && i < len(nodes) && !kept[i]; {
		case known && (!it.isEmpty() || read(nodes[i]).isEmpty()):
			kept[i] = true
			update(nodes[i], it)
		case !it.isEmpty():
			added = append(added, it)
		}
	}
	for i, n := range nodes {
		if !kept[i] {
			e.Cut(n.Span)
		}
	}
	return added
}

// add puts a child after the last that the file's order has before it, or of its own name.
func (e editor) add(name, xml string) {
	name = strings.ToUpper(name)
	rank := slices.Index(e.order, name)
	var before *lexicon.Node
	for child := range e.root.Elements() {
		if at := slices.Index(e.order, orderName(child)); at == rank || 0 <= at && at < rank && (before == nil || orderName(before) != name) {
			before = child
		}
	}
	if before == nil {
		e.Prepend(e.root, xml)
	} else {
		e.InsertAfter(before, xml)
	}
}

func (e editor) element(name, content string) string {
	return xmldoc.Tag(xmldoc.NameBeside(e.root, e.dialect.tag(name)), content)
}

func (e editor) setPOS(pos string) {
	switch n := e.root.Child("POS"); {
	case n != nil:
		e.SetText(n, pos, e.scope)
	case e.root.Attribute("pos") != nil:
		e.SetAttr(e.root, "pos", pos)
	case pos != "":
		e.add("POS", e.element("POS", xmldoc.Escape(pos)))
	}
}

func (e editor) setTexts(name string, items []Text) {
	read := func(n *lexicon.Node) Text { return Text{Value: n.Text()} }
	for _, text := range setList(e, e.root.All(name), items, read, func(n *lexicon.Node, t Text) { e.SetText(n, t.Value, e.scope) }) {
		e.add(name, e.element(name, xmldoc.Escape(text.Value)))
	}
}

func (e editor) setRelations(relations []Relation) {
	added := setList(e, relationNodes(e.root), relations, readRelation, func(n *lexicon.Node, r Relation) {
		if r.Target != readRelation(n).Target {
			e.setTarget(n, r.End())
		}
		e.setDetail(n, "TYPE", e.dialect[typeAttr], r.Type)
	})
	for _, relation := range added {
		e.add("ILR", e.dialect.relation(e.root, relation))
	}
}

// setTargetWord names the literal that a link leads to, in the synset that is its target.
func (e editor) setTargetWord(link *lexicon.Node, word string) {
	switch child := link.Child("WORD"); {
	case child != nil && word == "":
		e.Cut(child.Span)
	case child != nil:
		e.SetText(child, word, e.scope)
	case word != "":
		e.Append(link, e.element("WORD", xmldoc.Escape(word)))
	}
}

// setDetail sets a sense number or a type, in the child or the attribute that
// holds it; if neither is there, in attr, or else in a child.
func (e editor) setDetail(n *lexicon.Node, name, attr, value string) {
	switch child := n.Child(name); {
	case child != nil:
		e.SetText(child, value, e.scope)
	case n.Attribute(name) != nil:
		e.SetAttr(n, name, value)
	case value == "":
	case attr != "":
		e.SetAttr(n, attr, value)
	default:
		e.Append(n, e.element(name, xmldoc.Escape(value)))
	}
}

// setOptional sets an attribute, or removes one that is emptied.
func (e editor) setOptional(n *lexicon.Node, name, value string) {
	switch attr := n.Attribute(lexicon.LocalName(name)); {
	case value != "":
		e.SetAttr(n, name, value)
	case attr != nil && lexicon.Tidy(attr.Value) != "":
		e.Cut(attr.Span)
	}
}
