package visdicdef

import (
	"fmt"

	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema/internal/syntax"
)

var roles = map[kind]string{key: "key", link: "link", reverseLink: "reverse-link", external: "external"}

func (o *outline) grammar() (*syntax.Node, error) {
	entry := o.tags[0]
	grammar := entry.at.New("grammar", entry.at.New("start", entry.run(1)))
	for _, t := range o.tags {
		if t.kind == reverseLink {
			reversed := o.byPath[t.args]
			if reversed == nil {
				return nil, t.at.Refuse(lexicon.Say("%s reverses %s, which the file does not define", t.name, t.args))
			}
			if t.children == nil {
				t.children = reversed.children // a stored reverse link has the TYPE of its link
			}
		}
		grammar.Children = append(grammar.Children, t.definitions()...)
	}
	return grammar, nil
}

func (t *tag) element() *syntax.Node {
	element := t.at.New("element", t.content()).With("name", t.name)
	note := func(name, value string) {
		if value != "" {
			element.Attrs = append(element.Attrs, syntax.Attr{Space: syntax.Lexarium, Name: name, Value: value})
		}
	}
	note("role", roles[t.kind])
	if t.kind == link || t.computed() {
		note("target", t.args)
	} else {
		note("default", t.args)
	}
	return element
}

// content leaves the order free: files do not keep that of the definition, and
// put a tag's text before its children or after them.
func (t *tag) content() *syntax.Node {
	if t.kind == integer && t.children == nil {
		return t.at.New("data").With("type", "integer").With("datatypeLibrary", syntax.XSD)
	}
	content := t.at.New("interleave")
	// Any other N may have text beside its children, as LITERAL has.
	if onlyGroups := t.level == 0 && t.kind == normal && t.children != nil; !onlyGroups {
		content.Children = append(content.Children, t.at.New("text"))
	}
	for _, child := range t.children {
		content.Children = append(content.Children, child.occurrences())
	}
	return content
}

// definitions gives the element, and runs of 2, 4, 8… of it. RELAX NG cannot
// count, and with these a count takes as many patterns as it has binary digits.
func (t *tag) definitions() []*syntax.Node {
	definitions := []*syntax.Node{t.at.New("define", t.element()).With("name", t.runName(1))}
	for size := 2; size <= max(t.min, t.max); size *= 2 {
		definitions = append(definitions, t.at.New("define", t.run(size/2), t.run(size/2)).With("name", t.runName(size)))
	}
	return definitions
}

func (t *tag) runName(size int) string { return fmt.Sprintf("%s.%d.%d", t.name, t.at.Line, size) }

func (t *tag) run(size int) *syntax.Node { return t.at.New("ref").With("name", t.runName(size)) }

func (t *tag) occurrences() *syntax.Node {
	least := t.min
	if t.computed() {
		least = 0
	}
	switch {
	case t.max != unbounded:
		return t.at.New("group", t.exactly(least), t.upTo(t.max-least, 1))
	case least == 0:
		return t.at.New("zeroOrMore", t.run(1))
	}
	return t.at.New("group", t.exactly(least-1), t.at.New("oneOrMore", t.run(1)))
}

func (t *tag) exactly(count int) *syntax.Node {
	group := t.at.New("group", t.at.New("empty"))
	for size := 1; size <= count; size *= 2 {
		if count&size != 0 {
			group.Children = append(group.Children, t.run(size))
		}
	}
	return group
}

// upTo allows at most count runs of a size.
func (t *tag) upTo(count, size int) *syntax.Node {
	switch {
	case count == 0:
		return t.at.New("empty")
	case count%2 == 0:
		return t.at.New("optional", t.run(size), t.upTo(count-1, size))
	}
	return t.at.New("group", t.upTo(count/2, size*2), t.at.New("optional", t.run(size)))
}
