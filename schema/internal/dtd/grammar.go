package dtd

import (
	"strings"

	"github.com/lexarium/lexarium/schema/internal/syntax"
)

// The definitions that are no element. Those of elements begin otherwise.
const (
	anyContent     = "any"
	unparsedEntity = "unparsed"
)

func (d *definition) grammar(at syntax.Position) *syntax.Node {
	start, anything := at.New("choice"), at.New("choice", at.New("text"))
	for _, e := range d.roots() {
		start.Children = append(start.Children, e.ref(e.at))
	}
	for _, e := range d.declared {
		anything.Children = append(anything.Children, e.ref(e.at))
	}
	grammar := at.New("grammar",
		at.New("start", start),
		at.New("define", at.New("zeroOrMore", anything)).With("name", anyContent),
		at.New("define", oneOf(at, d.unparsedEntities)).With("name", unparsedEntity),
	)
	spaces := d.prefixes()
	for _, e := range d.mentioned {
		grammar.Children = append(grammar.Children, e.at.New("define", e.pattern(spaces)).With("name", e.definitionName()))
	}
	d.noteNamespaces(grammar, spaces)
	return grammar
}

var colons = strings.NewReplacer(":", "_.", "_", "__")

func (e *element) definitionName() string { return "element." + colons.Replace(e.name) }

func (e *element) ref(at syntax.Position) *syntax.Node {
	return at.New("ref").With("name", e.definitionName())
}

// pattern gives an undeclared element no valid content, as XML says. A DTD that
// names one is not faulty, only a file that has one.
func (e *element) pattern(spaces prefixes) *syntax.Node {
	parts := append(documented(e.at, e.help), spaces.name(e.at, e.name, spaces[""]))
	if e.content == nil {
		return e.at.New("element", append(parts, e.at.New("notAllowed"))...)
	}
	for _, a := range e.attributes {
		if _, declares := a.declaredPrefix(); !declares {
			parts = append(parts, a.pattern(spaces.name(a.at, a.name, "")))
		}
	}
	return e.at.New("element", append(parts, e.content)...)
}
