package compact

import (
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema/internal/syntax"
)

var (
	connectors = map[string]string{",": "group", "|": "choice", "&": "interleave"}
	repeaters  = map[string]string{"?": "optional", "*": "zeroOrMore", "+": "oneOrMore"}
)

func (p *parser) pattern() annotated {
	at := p.token.at
	notes := p.annotations()
	bracketed := p.token.is("(")
	first := p.primary()
	if data := first[0]; data.Name == "data" && !bracketed && p.token.is("-") {
		except := p.next().at.New("except", p.leadAnnotated(p.primary)...)
		data.Children = append(data.Children, except)
		first = p.followed(p.annotate(first, notes))
		p.refuseMixing("-")
		return first
	}
	return p.connected(at, p.repeated(p.annotate(first, notes)))
}

// connected reads the particles after the first, if there are any.
func (p *parser) connected(at syntax.Position, parts annotated) annotated {
	if !p.token.is(",", "|", "&") {
		return parts
	}
	connector := p.token.text
	for p.accept(connector) {
		parts = append(parts, p.repeated(p.leadAnnotated(p.primary))...)
	}
	p.refuseMixing(connector)
	return annotated{at.New(connectors[connector], parts...)}
}

// refuseMixing is needed because no operator binds tighter than another.
func (p *parser) refuseMixing(operator string) {
	if t := p.token; t.is(",", "|", "&", "-", "?", "*", "+") {
		p.fail(t.at, lexicon.Say("“%s” follows “%s”; put brackets around the part that belongs together", t.text, operator))
	}
}

func (p *parser) repeated(pattern annotated) annotated {
	if pattern = p.followed(pattern); p.token.is("?", "*", "+") {
		return p.followed(annotated{pattern[0].At.New(repeaters[p.next().text], pattern...)})
	}
	return pattern
}

func (p *parser) primary() annotated {
	if p.token.is("(") {
		return within(p, "(", ")", p.pattern)
	}
	return annotated{p.simplePattern()}
}

func (p *parser) simplePattern() *syntax.Node {
	switch t := p.token; {
	case t.is("element", "attribute"):
		p.next()
		name := p.nameClass(t.text == "attribute")
		return t.at.New(t.text, append(name, within(p, "{", "}", p.pattern)...)...)
	case t.is("list", "mixed"):
		p.next()
		return t.at.New(t.text, within(p, "{", "}", p.pattern)...)
	case t.is("empty", "text", "notAllowed"):
		return t.at.New(p.next().text)
	case t.kind == identifier:
		return t.at.New("ref").With("name", p.next().text)
	case t.is("parent") && p.peek().kind == identifier:
		p.next()
		return t.at.New("parentRef").With("name", p.next().text)
	case p.accept("grammar"):
		return t.at.New("grammar", p.block(false)...)
	case p.accept("external"):
		return p.reference(t.at.New("externalRef"))
	case t.kind == literal:
		return t.at.New("value").WithText(p.literal())
	case t.kind == prefixedName || t.is("string", "token"):
		return p.datatype()
	}
	p.expected(lexicon.Say("a pattern"))
	return p.token.at.New("notAllowed")
}
