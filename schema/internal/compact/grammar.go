package compact

import (
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema/internal/syntax"
)

// members reads the parts of a grammar, a div or an include.
func (p *parser) members(inInclude bool) (members []*syntax.Node) {
	for p.token.kind != end && !p.token.is("}") {
		if p.atAnnotationElement() {
			members = append(members, p.foreignElement())
			continue
		}
		notes := p.annotations()
		members = append(members, p.annotate(annotated{p.component(inInclude)}, notes)...)
	}
	return members
}

func (p *parser) atAnnotationElement() bool {
	return p.token.isName() && p.token.kind != keyword && p.peek().is("[")
}

func (p *parser) block(inInclude bool) []*syntax.Node {
	return within(p, "{", "}", func() []*syntax.Node { return p.members(inInclude) })
}

func (p *parser) component(inInclude bool) *syntax.Node {
	switch at := p.token.at; {
	case p.token.kind == identifier:
		return p.assignment(at.New("define").With("name", p.next().text))
	case p.accept("start"):
		return p.assignment(at.New("start"))
	case p.token.kind == keyword && p.peek().is("=", "|=", "&="):
		p.fail(at, lexicon.Say("%s is a keyword; as the name of a definition it is written \\%s", p.token.text, p.token.text))
	case p.accept("div"):
		return at.New("div", p.block(inInclude)...)
	case !inInclude && p.accept("include"):
		include := p.reference(at.New("include"))
		if p.token.is("{") {
			include.Children = p.block(true)
		}
		return include
	}
	p.expected(lexicon.Say("a definition"))
	return p.token.at.New("div")
}

func (p *parser) assignment(definition *syntax.Node) *syntax.Node {
	switch {
	case p.accept("|="):
		definition.With("combine", "choice")
	case p.accept("&="):
		definition.With("combine", "interleave")
	default:
		p.expect("=")
	}
	definition.Children = p.pattern()
	return definition
}

// reference reads the name of another file, and the namespace that it inherits.
func (p *parser) reference(n *syntax.Node) *syntax.Node {
	n.With("href", p.literal())
	if !p.accept("inherit") {
		return p.inNamespace(n, "")
	}
	p.expect("=")
	return p.inNamespace(n, p.word().text)
}
