// Package dtd reads a document type definition, from a file of its own or from
// the DOCTYPE of an XML file, and translates it to RELAX NG.
package dtd

import (
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema/internal/syntax"
)

// Parse reads a DTD, or the beginning of an XML file that has a DOCTYPE. It
// reaches other files only through open, which is given the referring file and
// the reference as written.
func Parse(file, text string, open func(from, href string) (file, text string, err error)) (*syntax.Node, error) {
	p := &parser{
		reader:     reader{input: newInput(file, text), entities: map[string]*entity{}, open: open},
		definition: definition{elements: map[string]*element{}},
	}
	start := p.at
	if p.skipToDoctype() {
		p.doctype()
	} else {
		p.declarations("", start)
	}
	if len(p.declared) == 0 {
		p.fail(start, lexicon.Say("the DTD declares no element"))
	} else if p.root != nil && p.root.content == nil {
		p.fail(p.root.at, lexicon.Say("the DOCTYPE names <%s>, which the DTD does not declare", p.root.name))
	}
	if p.err != nil {
		return nil, p.err
	}
	return p.grammar(start), nil
}

type parser struct {
	reader
	definition
	comments
	depth int
}

// skipToDoctype moves only if there is one.
func (p *parser) skipToDoctype() bool {
	for ahead := (reader{input: p.input}); ; {
		switch ahead.while(lexicon.IsSpace); {
		case ahead.take("<!--"):
			ahead.until("-->", ahead.at)
		case ahead.take("<?"):
			ahead.until("?>", ahead.at)
		case ahead.take("<!DOCTYPE"):
			p.input = ahead.input
			return true
		default:
			return false
		}
	}
}

// doctype reads the internal subset first, since the first declaration binds.
func (p *parser) doctype() {
	p.root = p.element(p.name())
	p.space()
	at := p.at
	href, external := p.externalID()
	if p.accept("[") {
		p.declarations("]", at)
	}
	p.expect(">")
	if p.rest = ""; external && p.err == nil {
		p.push(p.content(&entity{external: true, href: href, from: at.File}, at), at)
		p.declarations("", at)
	}
}

// declarations reads up to closing or, if that is "", to the end.
func (p *parser) declarations(closing string, start syntax.Position) {
	for p.space(); closing == "" || !p.take(closing); p.space() {
		switch at := p.at; {
		case p.rest == "":
			if closing != "" {
				p.neverClosed(closing, start)
			}
			p.settle()
			return
		case p.take("<!--"):
			if text := p.until("-->", at); !p.pinned {
				p.comment(text, extent{at, p.at})
			}
		case p.take("<?"):
			p.until("?>", at)
		case p.take("<!["):
			p.conditionalSection(at)
		default:
			help := p.declaration()
			p.expect(">")
			p.describe(help, extent{at, p.at})
		}
	}
}

func (p *parser) conditionalSection(start syntax.Position) {
	keyword := p.keyword("INCLUDE", "IGNORE")
	if keyword == "" {
		p.expected(lexicon.Say("INCLUDE or IGNORE"))
	}
	if p.expect("["); keyword == "INCLUDE" {
		defer p.descend(start)()
		p.declarations("]]>", start)
		return
	}
	for open := 1; open > 0; {
		switch {
		case p.rest == "":
			p.neverClosed("]]>", start)
			return
		case p.take("<!["):
			open++
		case p.take("]]>"):
			open--
		default:
			p.advance(1)
			p.while(func(r rune) bool { return r != '<' && r != ']' })
		}
	}
}

// descend bounds the recursion, and gives the way back.
func (p *parser) descend(at syntax.Position) func() {
	if p.depth++; p.depth > maxDepth {
		p.fail(at, lexicon.Say("brackets are nested more than %d deep", maxDepth))
	}
	return func() { p.depth-- }
}
