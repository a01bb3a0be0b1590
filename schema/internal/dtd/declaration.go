package dtd

import (
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema/internal/syntax"
)

// definition is what a DTD declares.
type definition struct {
	elements map[string]*element
	// mentioned has all elements, in order; declared, those with a content model.
	mentioned, declared []*element
	root                *element // as the DOCTYPE names it
	unparsedEntities    []string
}

type element struct {
	name       string
	at         syntax.Position
	content    *syntax.Node // nil unless it is declared
	children   []*element
	attributes []*attribute
	has        map[string]*attribute
	help       string
}

func (d *definition) element(name string, at syntax.Position) *element {
	if d.elements[name] == nil {
		d.elements[name] = &element{name: name, at: at, has: map[string]*attribute{}}
		d.mentioned = append(d.mentioned, d.elements[name])
	}
	return d.elements[name]
}

// declaration reads all but the closing bracket. It gives the place for a
// comment about what is declared, or nil.
func (p *parser) declaration() (help *string) {
	switch p.keyword("<!ELEMENT", "<!ATTLIST", "<!ENTITY", "<!NOTATION") {
	case "<!ELEMENT":
		return p.elementDeclaration()
	case "<!ATTLIST":
		return p.attributeList()
	case "<!ENTITY":
		p.entityDeclaration()
	case "<!NOTATION":
		p.name()
		p.externalID()
	default:
		p.expected(lexicon.Say("a declaration"))
	}
	return nil
}

func (p *parser) elementDeclaration() (help *string) {
	name, at := p.name()
	e := p.element(name, at)
	if e.content != nil {
		p.fail(at, lexicon.Say("<%s> is declared already, in %s, line %d", name, e.at.File, e.at.Line))
	}
	e.at, e.content = at, p.contentModel(e)
	p.declared = append(p.declared, e)
	return &e.help
}

func (p *parser) entityDeclaration() {
	sign := "&"
	if p.accept("%") {
		sign = "%"
	}
	name, at := p.name()
	e := &entity{name: sign + name + ";", from: at.File}
	if e.href, e.external = p.externalID(); !e.external {
		e.text = p.value("%")
	} else if p.keyword("NDATA") != "" {
		p.name()
		p.unparsedEntities = append(p.unparsedEntities, name)
	}
	if p.entities[e.name] == nil {
		p.entities[e.name] = e
	}
}

func (p *parser) externalID() (href string, found bool) {
	switch p.keyword("SYSTEM", "PUBLIC") {
	case "":
		return "", false
	case "PUBLIC":
		// Only a notation may have no more than the public identifier.
		if public := p.quoted(); !p.atQuote() {
			return public, true
		}
	}
	return p.quoted(), true
}
