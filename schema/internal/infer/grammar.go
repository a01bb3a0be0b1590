package infer

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/lexarium/lexarium/schema/internal/syntax"
)

// writer turns merged shapes into a grammar.
type writer struct {
	grammar  *syntax.Node
	space    string            // of the elements that need no prefix
	seen     map[string]string // the prefixes of the data, by namespace
	prefixes map[string]string // those of the schema
	defines  map[*shape]string
	byDefine map[string]*shape
	written  map[string]bool
	flags    map[*shape]bool // say something by being there
	anything *shape
}

func node(name string, children ...*syntax.Node) *syntax.Node {
	return syntax.Position{}.New(name, children...)
}

// Grammar gives a schema that all that was surveyed satisfies. After a survey
// of nothing it allows any element.
func (s *Survey) Grammar() *syntax.Node {
	top, shapes := s.merged()
	assignRoles(shapes)
	w := writer{
		grammar: node("grammar"), seen: s.prefixes, prefixes: map[string]string{syntax.XML: "xml"},
		defines: map[*shape]string{}, byDefine: map[string]*shape{}, written: map[string]bool{}, flags: map[*shape]bool{},
	}
	w.grammar.Namespaces = map[string]string{}
	// No prefix stands for no namespace, so such elements need the names without one.
	if len(shapes) > 0 && !slices.ContainsFunc(shapes, func(s *shape) bool { return s.name.space == "" }) {
		w.space = shapes[0].name.space
		w.grammar.With("ns", w.space)
	}
	w.plan(top, shapes)
	start := w.references(top)
	if len(start) == 0 {
		start = append(start, w.anyElement())
	}
	w.write(node("start", joined("choice", start)))
	return w.grammar
}

// write adds a part to the grammar, and after it the defines that it leads to,
// so that the schema reads in the order of a document.
func (w *writer) write(part *syntax.Node) {
	w.grammar.Children = append(w.grammar.Children, part)
	var follow func(n *syntax.Node)
	follow = func(n *syntax.Node) {
		if name, _ := n.Attr("", "name"); n.Name == "ref" && !w.written[name] {
			w.written[name] = true
			w.write(node("define", w.element(w.byDefine[name])).With("name", name))
		}
		for _, child := range n.Children {
			follow(child)
		}
	}
	follow(part)
}

// plan names the shapes that get a define. A plain value that is used in one
// place is written there.
func (w *writer) plan(top *shape, shapes []*shape) {
	uses := map[*shape]int{}
	for _, s := range shapes {
		for _, c := range s.children {
			uses[c.shape]++
			w.flags[c.shape] = w.flags[c.shape] || c.present < s.count || c.repeats || s.hasText()
		}
	}
	namesakes := map[name]int{}
	for _, s := range shapes {
		if uses[s] > 1 || top.childIndex(s.name) >= 0 || !s.isLeaf() || len(s.attributes) > 0 || s.text.isList() {
			w.defines[s] = ""
			namesakes[s.name]++
		}
	}
	for _, s := range shapes {
		if _, defined := w.defines[s]; defined && namesakes[s.name] > 1 && s.parent.local != "" {
			w.define(s, s.parent.local+"."+s.name.local)
		} else if defined {
			w.define(s, s.name.local)
		}
	}
}

func (w *writer) define(s *shape, wanted string) {
	w.defines[s] = unused(wanted, func(name string) bool { return w.byDefine[name] != nil })
	w.byDefine[w.defines[s]] = s
}

func unused(wanted string, taken func(string) bool) string {
	name := wanted
	for i := 2; taken(name); i++ {
		name = wanted + strconv.Itoa(i)
	}
	return name
}

func (w *writer) reference(s *shape) *syntax.Node {
	if name := w.defines[s]; name != "" {
		return node("ref").With("name", name)
	}
	return w.element(s)
}

func (w *writer) references(parent *shape) (references []*syntax.Node) {
	for _, c := range parent.children {
		references = append(references, w.reference(c.shape))
	}
	return references
}

// prefix gives that of a namespace, and declares it if it is new.
func (w *writer) prefix(space, wanted string) string {
	if w.prefixes[space] == "" {
		if strings.HasPrefix(strings.ToLower(wanted), "xml") {
			wanted = ""
		}
		w.prefixes[space] = unused(cmp.Or(wanted, "ns"), func(prefix string) bool { return w.grammar.Namespaces[prefix] != "" })
		w.grammar.Namespaces[w.prefixes[space]] = space
	}
	return w.prefixes[space]
}

// named makes an element or attribute pattern, where a name with no prefix is in the namespace implied.
func (w *writer) named(kind string, v *values, implied string) *syntax.Node {
	n := node(kind)
	if space := v.name.space; space == implied {
		n.With("name", v.name.local)
	} else {
		n.With("name", w.prefix(space, w.seen[space])+":"+v.name.local)
	}
	if v.role != "" {
		w.prefix(syntax.Lexarium, "l")
		n.Attrs = append(n.Attrs, syntax.Attr{Space: syntax.Lexarium, Name: "role", Value: v.role})
	}
	return n
}
