package synset

import (
	"maps"
	"slices"
	"strings"

	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
)

// editor splices a changed [Synset] into the VisDic XML that it was read from.
type editor struct {
	*xmldoc.Edit
	root    *lexicon.Node
	scope   xmldoc.Scope
	dialect Dialect
	order   []string
}

// Edit gives the XML of a VisDic synset changed to read as s does. An item
// that was emptied goes, and whatever s says nothing of stays, byte for byte.
func Edit(xml string, scope xmldoc.Scope, dialect Dialect, s Synset) (string, error) {
	root, err := xmldoc.Parse(xml, scope)
	if err != nil {
		return "", err
	}
	// What the synset itself shows counts for more than the habits of the file.
	e := editor{xmldoc.NewEdit(xml), root, scope, Dialect{}, strings.Fields(dialect[childOrder])}
	maps.Copy(e.dialect, dialect)
	e.dialect.learn(root)
	for _, name := range mergeOrder(e.order, usualOrder) {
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
		}
	}
	return e.String(), nil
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

func (e editor) setRelations(relations []Relation) {
	added := setList(e, relationNodes(e.root), relations, readRelation, func(n *lexicon.Node, r Relation) {
		if n.Attribute("link") != nil {
			e.SetAttr(n, "link", r.Target)
		} else {
			e.SetOwnText(n, r.Target, e.scope)
		}
		e.setDetail(n, "TYPE", e.dialect[typeAttr], r.Type)
	})
	for _, relation := range added {
		e.add("ILR", e.dialect.relation(e.root, relation))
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
