package convert

import (
	"cmp"
	"slices"
	"strings"

	"github.com/lexarium/lexarium/clients/wordnet/synset"
	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
)

// valueOf goes by the exact name, as a DTD does.
func valueOf(n *lexicon.Node, name string) string {
	if i := slices.IndexFunc(n.Attrs, func(a lexicon.Attr) bool { return a.Name == name }); i >= 0 {
		return lexicon.Tidy(n.Attrs[i].Value)
	}
	return ""
}

func (u *upgrade) element(p page, before string, n *lexicon.Node, ili string) {
	switch {
	case n.Name == "Sense" && u.present[valueOf(n, "synset")] == "":
		u.add(strandedSense, "")
		return
	case strings.HasSuffix(n.Name, "Relation") && u.present[valueOf(n, "target")] == "":
		u.add(danglingLink, n.Attr("relType"))
		return
	case n.Name == "SyntacticBehaviour" && valueOf(n, "id") == "" && u.allGone(strings.Fields(valueOf(n, "senses"))):
		u.add(danglingLink, "senses") // with no senses, it would stand for all of its word's
		return
	}
	u.startTag(p, before, n, ili)
	children, text := u.children(n), ""
	if lmfShapes[n.Name].text {
		for _, child := range n.Children {
			text += cmp.Or(child.Value, when(child.Type == lexicon.ElementNode, child.Text()))
		}
	}
	if len(children) == 0 && text == "" {
		p.put("/>")
		return
	}
	p.put(">", xmldoc.Escape(text))
	for _, child := range children {
		u.element(p, before+"  ", child, "")
	}
	p.put(when(text == "", before), "</", n.Name, ">")
}

func (u *upgrade) allGone(ids []string) bool {
	return len(ids) > 0 && !slices.ContainsFunc(ids, func(id string) bool { return u.present[id] != "" })
}

// children counts those that it leaves out.
func (u *upgrade) children(n *lexicon.Node) []*lexicon.Node {
	shape := lmfShapes[n.Name]
	admitted := shape.admitted(n)
	kept := make(map[*lexicon.Node]bool, len(admitted))
	for _, child := range admitted {
		kept[child] = true
	}
	for _, child := range n.Children {
		switch {
		case child.Type == lexicon.CommentNode:
			u.add(noPlace, "<!-- -->")
		case child.Type == lexicon.ElementNode && !kept[child]:
			u.add(noPlace, n.Name+"/"+child.Name)
		case child.Type == lexicon.TextNode && !shape.text && child.Text() != "":
			u.add(noPlace, n.Name+"/text()")
		}
	}
	return admitted
}

func (u *upgrade) startTag(p page, before string, n *lexicon.Node, ili string) {
	shape := lmfShapes[n.Name]
	p.open(before, n.Name)
	var written []string
	for _, attr := range n.Attrs {
		if attr.Name == "id" && slices.Contains(shape.required, "ref") { // as it was called until 1.3
			attr.Name = "ref"
		}
		if !shape.allows(attr.Name) || slices.Contains(written, attr.Name) {
			u.addEach(count(!attr.DeclaresNamespace()), noPlace, n.Name+"/@"+attr.Name)
		} else if value := u.value(n, attr); value != "" {
			p.attrs(attr.Name, value)
			written = append(written, attr.Name)
		}
	}
	for _, name := range shape.required {
		if !slices.Contains(written, name) {
			p.put(xmldoc.Attribute(name, u.missing(n, name, ili)))
		}
	}
	if own := valueOf(n, "relType"); shape.allows("relType") && !slices.Contains(written, "dc:type") && !hasLMFName(synset.TypeOf(own), n.Name == "SenseRelation") {
		p.attrs("dc:type", own)
	}
}

// value gives "" for one that cannot stay.
func (u *upgrade) value(n *lexicon.Node, attr lexicon.Attr) string {
	value := lexicon.Tidy(attr.Value)
	switch values := lmfValues[attr.Name]; {
	case value == "":
		return ""
	case attr.Name == "id":
		return u.id(value)
	case attr.Name == "relType":
		return relType(value, n.Name == "SenseRelation", u.losses)
	case slices.Contains([]string{"synset", "target", "sourceSense"}, attr.Name):
		return u.references(attr.Name, []string{value})
	case slices.Contains([]string{"members", "senses", "subcat"}, attr.Name):
		return u.references(attr.Name, strings.Fields(value))
	case values == nil:
		return attr.Value
	case slices.Contains(values, value):
		return value
	case attr.Name == "partOfSpeech":
		if lmfPOS(value, false) == "u" {
			u.add(unknownPOS, value)
		}
		return lmfPOS(value, false)
	}
	u.add(noPlace, n.Name+"/@"+attr.Name)
	return ""
}

// id gives the first element with an id the one that links lead to.
func (u *upgrade) id(stated string) string {
	id := u.present[stated]
	if id == "" || u.given[stated] {
		id = u.taken.take(stated)
	}
	if u.given[stated] = true; id != stated {
		u.add(changedID, "")
	}
	return id
}

func (u *upgrade) references(name string, targets []string) string {
	var ids []string
	for _, target := range targets {
		if id := u.present[target]; id != "" {
			ids = append(ids, id)
		} else {
			u.add(danglingLink, name)
		}
	}
	return strings.Join(ids, " ")
}

// missing gives a value for an attribute that the DTD requires.
func (u *upgrade) missing(n *lexicon.Node, name, ili string) string {
	switch name {
	case "ili":
		return ili
	case "id":
		u.add(changedID, "")
		return u.taken.take(strings.ToLower(n.Name))
	case "relType":
		return relType("", false, u.losses)
	case "partOfSpeech":
		u.add(unknownPOS, "?")
		return "u"
	}
	u.add(unstated, n.Name+"/@"+name)
	return ""
}
