package dtd

import (
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema/internal/syntax"
)

func (p *parser) contentModel(e *element) *syntax.Node {
	p.space()
	at := p.at
	switch p.keyword("EMPTY", "ANY") {
	case "EMPTY":
		return at.New("empty")
	case "ANY":
		return at.New("ref").With("name", anyContent)
	}
	if p.expect("("); p.accept("#PCDATA") {
		return p.mixedContent(e, at)
	}
	return p.repeated(p.group(e, at))
}

func (p *parser) mixedContent(e *element, at syntax.Position) *syntax.Node {
	choice := at.New("choice", at.New("text"))
	for p.accept("|") {
		choice.Children = append(choice.Children, p.child(e))
	}
	if p.expect(")"); len(choice.Children) == 1 {
		p.take("*")
		return at.New("text")
	}
	if !p.take("*") {
		p.fail(p.at, lexicon.Say("a list of text and elements must end with )*"))
	}
	return at.New("zeroOrMore", choice)
}

// group reads on from just after the opening bracket.
func (p *parser) group(e *element, at syntax.Position) *syntax.Node {
	defer p.descend(at)()
	group, connector, other := at.New("group", p.particle(e)), ",", "|"
	if p.accept("|") {
		group.Name, connector, other = "choice", "|", ","
		group.Children = append(group.Children, p.particle(e))
	}
	for p.accept(connector) {
		group.Children = append(group.Children, p.particle(e))
	}
	if at := p.at; p.take(other) {
		p.fail(at, lexicon.Say("“%s” follows “%s”; put brackets around the part that belongs together", other, connector))
	}
	p.expect(")")
	return group
}

func (p *parser) particle(e *element) *syntax.Node {
	p.space()
	if at := p.at; p.take("(") {
		return p.repeated(p.group(e, at))
	}
	return p.repeated(p.child(e))
}

func (p *parser) child(parent *element) *syntax.Node {
	name, at := p.name()
	child := p.element(name, at)
	parent.children = append(parent.children, child)
	return child.ref(at)
}

func (p *parser) repeated(pattern *syntax.Node) *syntax.Node {
	switch {
	case p.accept("?"):
		return pattern.At.New("optional", pattern)
	case p.accept("*"):
		return pattern.At.New("zeroOrMore", pattern)
	case p.accept("+"):
		return pattern.At.New("oneOrMore", pattern)
	}
	return pattern
}
