package xmldoc

import (
	"maps"
	"slices"

	"github.com/lexarium/lexarium/lexicon"
)

// Transplant rewrites an entry that was read in one scope so that it means the
// same in another: it declares the namespaces that differ, and writes out the
// entities that do. Between like scopes it changes nothing.
func Transplant(xml string, entry *lexicon.Node, from, to Scope) string {
	edit := NewEdit(xml)
	for _, name := range inherited(entry) {
		// Entries with no namespace take on the default one of their new home.
		if uri := from.Namespaces[name]; uri != "" && uri != to.Namespaces[name] {
			edit.insert(endOfAttrs(entry), Attribute(name, uri))
		}
	}
	if len(from.Doctype.Entities) > 0 || from.Doctype.Partial {
		t := transplanter{edit, from.Doctype, to.Doctype}
		t.element(entry)
	}
	return edit.String()
}

type transplanter struct {
	*Edit
	from, to Doctype
}

func (t transplanter) element(n *lexicon.Node) {
	for _, attr := range n.Attrs {
		t.Replace(attr.Inner, t.expand(attr.Inner.In(t.xml), true))
	}
	for _, child := range n.Children {
		if child.Type == lexicon.ElementNode {
			t.element(child)
		} else if child.Type == lexicon.TextNode && t.xml[child.Start] != '<' {
			t.Replace(child.Span, t.expand(child.In(t.xml), false))
		}
	}
}

// expand ends, because the entry was parsed: its entities are not recursive.
func (t transplanter) expand(text string, inAttr bool) string {
	return replaceReferences(text, func(name string) (string, bool) {
		declared, known := t.from.Entities[name]
		there, knownThere := t.to.Entities[name]
		switch {
		case name[0] == '#' || predefined[name] != "":
			return "", false
		case known && knownThere && declared == there, !known && !knownThere && t.to.Partial:
			return "", false
		case !known || declared.External:
			return attrEscapes.Replace(htmlEntity(name)), true
		case inAttr:
			return quoteEscapes.Replace(t.expand(declared.Text, true)), true
		}
		return t.expand(declared.Text, false), true
	})
}

// Unbound gives the prefixes that an entry uses and nothing declares.
func Unbound(entry *lexicon.Node, scope Scope) []string {
	var prefixes []string
	for _, name := range inherited(entry) {
		if name != "xmlns" && scope.Namespaces[name] == "" {
			prefixes = append(prefixes, lexicon.LocalName(name))
		}
	}
	return prefixes
}

// inherited gives the namespace declarations that an entry relies on and does
// not make itself.
func inherited(entry *lexicon.Node) []string {
	needed := map[string]bool{}
	var visit func(n *lexicon.Node, declared map[string]string)
	visit = func(n *lexicon.Node, declared map[string]string) {
		declared = declare(declared, n.Attrs)
		need := func(declaration string) {
			if _, ok := declared[declaration]; !ok && declaration != "xmlns:xml" {
				needed[declaration] = true
			}
		}
		if prefix := prefixOf(n.Name); prefix == "" {
			need("xmlns")
		} else {
			need("xmlns:" + prefix)
		}
		for _, attr := range n.Attrs {
			if prefix := prefixOf(attr.Name); prefix != "" && prefix != "xmlns" {
				need("xmlns:" + prefix)
			}
		}
		for child := range n.Elements() {
			visit(child, declared)
		}
	}
	visit(entry, nil)
	return slices.Sorted(maps.Keys(needed))
}
