// Package infer writes a RELAX NG schema from examples.
//
// A [Survey] reads elements once, and keeps a shape for each name under each
// parent: counts, orders, and bounded samples of values. The shapes of a name
// that are alike are then merged, and each merged shape becomes a pattern. Every
// step only widens what is allowed, so the examples always satisfy the schema.
package infer

import "github.com/lexarium/lexarium/lexicon"

// Survey gathers what elements have in common.
type Survey struct {
	top      shape // whose children are the outermost elements
	shapes   []*shape
	byPlace  map[[2]name]*shape // by the names of parent and child
	prefixes map[string]string  // by namespace, the first that was seen
	fields   int
	hashes   int // in all samples

	outer    map[string]string
	bindings []lexicon.Attr
	open     []element
}

// NewSurvey begins a survey of nothing.
func NewSurvey() *Survey {
	s := &Survey{byPlace: map[[2]name]*shape{}, prefixes: map[string]string{}}
	s.open = []element{{shape: &s.top}}
	return s
}

// Add surveys an element, within declarations such as "xmlns:dc".
func (s *Survey) Add(n *lexicon.Node, namespaces map[string]string) {
	s.outer = namespaces
	s.enter(n.Name, n.Attrs)
	for _, child := range n.Children {
		switch child.Type {
		case lexicon.ElementNode:
			s.Add(child, namespaces)
		case lexicon.TextNode:
			s.text(child.Value)
		}
	}
	s.leave()
}

func (s *Survey) enter(written string, attrs []lexicon.Attr) {
	e := element{bindings: len(s.bindings)}
	s.bind(attrs)
	if parent := &s.open[len(s.open)-1]; parent.shape != nil && !parent.shape.open {
		if i := s.childOf(parent.shape, written); i >= 0 {
			parent.follow(i)
			e.shape = parent.shape.children[i].shape
			e.shape.count++
		}
	}
	s.open = append(s.open, e)
	for _, attr := range attrs {
		if a := s.noteAttribute(attr); a != nil {
			a.present++
		}
	}
}

// childOf gives the index of a child. If it can have none, it opens the parent
// to anything and gives -1.
func (s *Survey) childOf(parent *shape, written string) int {
	n, bound := s.resolve(written, true)
	if i := parent.childIndex(n); i >= 0 && bound {
		return i
	}
	if !bound || len(parent.children) == maxNames || !s.admit(&n, written) {
		parent.open = true
		return -1
	}
	place := [2]name{parent.name, n}
	if s.byPlace[place] == nil {
		s.byPlace[place] = &shape{name: n, parent: parent.name, text: values{name: n}}
		s.shapes = append(s.shapes, s.byPlace[place])
	}
	parent.children = append(parent.children, child{shape: s.byPlace[place]})
	return len(parent.children) - 1
}

func (s *Survey) noteAttribute(attr lexicon.Attr) *attribute {
	owner := s.open[len(s.open)-1].shape
	if owner == nil || owner.open || attr.DeclaresNamespace() {
		return nil
	}
	n, bound := s.resolve(attr.Name, false)
	a := owner.attribute(n)
	if !bound || a == nil && !s.admit(&n, attr.Name) {
		owner.open = true
		return nil
	}
	if a == nil {
		a = &attribute{values: values{name: n}}
		owner.attributes = append(owner.attributes, a)
	}
	a.add(attr.Value, &s.hashes)
	return a
}
