package infer

import (
	"maps"
	"slices"

	"github.com/lexarium/lexarium/schema/internal/syntax"
)

func (w *writer) element(s *shape) *syntax.Node {
	if s == w.anything {
		return node("element", node("anyName"), w.anyContent())
	}
	element := w.named("element", &s.text, w.space)
	for _, a := range s.attributes {
		attribute := w.named("attribute", &a.values, "")
		if value := w.value(&a.values); value.Name != "text" {
			attribute.Children = append(attribute.Children, value)
		}
		element.Children = append(element.Children, occurring(attribute, a.present == s.count, false))
	}
	element.Children = append(element.Children, w.content(s)...)
	return element
}

func (w *writer) content(s *shape) []*syntax.Node {
	only := func(n *syntax.Node) []*syntax.Node { return []*syntax.Node{n} }
	switch {
	case s.open:
		return only(w.anyContent())
	case !s.hasText() && (!s.isLeaf() || len(s.attributes) > 0):
		return w.sequence(s)
	case !s.hasText() && w.flags[s]:
		return only(node("empty"))
	case s.isLeaf(): // which, if it is always there and always empty, waits to be filled in
		return only(w.value(&s.text))
	case s.isProse():
		return only(node("mixed", node("zeroOrMore", joined("choice", w.references(s)))))
	case s.textLeads && !s.textTrails:
		return append(only(node("text")), w.sequence(s)...)
	case s.textTrails && !s.textLeads:
		return append(w.sequence(s), node("text"))
	}
	return only(node("mixed", w.sequence(s)...))
}

// isProse tells running text with marked words from a value with fields beside
// it, and from fields with a stray text among them.
func (s *shape) isProse() bool {
	hasField := slices.ContainsFunc(s.children, func(c child) bool { return 2*c.present > s.count })
	wordy := 2*s.text.spaced > s.text.filled || proseName.MatchString(s.name.local)
	return 5*s.text.filled >= s.count && (s.textBreaks || wordy && !hasField)
}

func (w *writer) value(v *values) *syntax.Node {
	var choices []*syntax.Node
	switch {
	case v.role != "":
		return node("text")
	case v.datatype() != "":
		if _, declared := w.grammar.Attr("", "datatypeLibrary"); !declared {
			w.grammar.With("datatypeLibrary", syntax.XSD)
		}
		choices = append(choices, node("data").With("type", v.datatype()))
	case v.isList():
		for _, text := range slices.Sorted(maps.Keys(v.counts)) {
			choices = append(choices, node("value").WithText(text))
		}
	default:
		return node("text")
	}
	if v.blank > 0 {
		choices = append(choices, node("empty"))
	}
	return joined("choice", choices)
}

func (w *writer) anyElement() *syntax.Node {
	if w.anything == nil {
		w.anything = &shape{}
		w.define(w.anything, "anything")
	}
	return w.reference(w.anything)
}

func (w *writer) anyContent() *syntax.Node {
	return node("zeroOrMore", node("choice", node("attribute", node("anyName")), node("text"), w.anyElement()))
}
