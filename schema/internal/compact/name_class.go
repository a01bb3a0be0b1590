package compact

import (
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema/internal/syntax"
)

func (p *parser) nameClass(ofAttribute bool) annotated {
	at := p.token.at
	simple := func() annotated { return p.simpleNameClass(ofAttribute) }
	notes := p.annotations()
	isWildcard := p.token.is("*") || p.token.kind == anyInPrefix
	names := simple()
	if wildcard := names[0]; isWildcard && p.token.is("-") {
		except := p.next().at.New("except", p.leadAnnotated(simple)...)
		p.checkExceptions(wildcard, except)
		wildcard.Children = append(wildcard.Children, except)
		names = p.followed(p.annotate(names, notes))
		p.refuseMixing("-")
		return names
	}
	if names = p.followed(p.annotate(names, notes)); !p.token.is("|") {
		return names
	}
	for p.accept("|") {
		names = append(names, p.followed(p.leadAnnotated(simple))...)
	}
	p.refuseMixing("|")
	return annotated{at.New("choice", names...)}
}

func (p *parser) simpleNameClass(ofAttribute bool) annotated {
	switch t := p.token; {
	case t.is("("):
		return within(p, "(", ")", func() annotated { return p.nameClass(ofAttribute) })
	case p.accept("*"):
		return annotated{t.at.New("anyName")}
	case t.kind == anyInPrefix:
		return annotated{p.inNamespace(t.at.New("nsName"), p.next().prefix)}
	case t.isName() && t.prefix == "" && ofAttribute:
		return annotated{t.at.New("name").With("ns", "").WithText(p.next().text)}
	case t.isName():
		return annotated{p.inNamespace(t.at.New("name").WithText(p.next().text), t.prefix)}
	}
	p.expected(lexicon.Say("a name"))
	return annotated{p.token.at.New("name")}
}

// checkExceptions refuses an exception that is as wide as its wildcard.
func (p *parser) checkExceptions(wildcard, except *syntax.Node) {
	for _, n := range except.Children {
		switch {
		case n.Space != syntax.RelaxNG:
		case n.Name == "anyName" || n.Name == wildcard.Name:
			p.fail(n.At, lexicon.Say("an exception must be narrower than the names that it is taken from"))
		default:
			p.checkExceptions(wildcard, n)
		}
	}
}
