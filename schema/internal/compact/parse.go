// Package compact reads the compact syntax of RELAX NG, as the OASIS
// specification of 21 November 2002 translates it to the XML syntax.
package compact

import (
	"strings"

	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema/internal/syntax"
)

const maxDepth = 200

// Parse reads one file. The files that it includes are left as their hrefs.
func Parse(file, text string) (*syntax.Node, error) {
	p := &parser{scanner: newScanner(file, text)}
	p.next()
	p.preamble()
	root := p.body()
	if p.token.kind != end {
		p.expected(lexicon.Say("the end of the schema"))
	}
	if p.err != nil {
		return nil, p.err
	}
	p.declareOn(root)
	return root, nil
}

type parser struct {
	scanner
	declarations
	token token
	depth int
}

// annotated is a pattern or a name class, and the annotations that follow it.
type annotated = []*syntax.Node

func (p *parser) body() *syntax.Node {
	if at := p.token.at; p.atGrammar() {
		return at.New("grammar", p.members(false)...)
	}
	pattern := p.pattern()
	if len(pattern) > 1 {
		p.fail(pattern[1].At, lexicon.Say("this annotation would stand outside the schema"))
	}
	return pattern[0]
}

// atGrammar reports whether definitions follow, and not a lone pattern.
func (p *parser) atGrammar() bool {
	ahead := *p
	ahead.annotations()
	return ahead.token.kind == end || ahead.token.is("start", "div", "include") ||
		ahead.peek().is("=", "|=", "&=") || ahead.atAnnotationElement()
}

// next moves past the token, and gives it.
func (p *parser) next() token {
	passed := p.token
	p.token = p.scan()
	return passed
}

func (p *parser) peek() token {
	ahead := p.scanner
	return ahead.scan()
}

func (p *parser) accept(text string) bool {
	found := p.token.is(text)
	if found {
		p.next()
	}
	return found
}

func (p *parser) expect(text string) {
	if !p.accept(text) {
		p.expected(lexicon.Say("“%s”", text))
	}
}

func (p *parser) fail(at syntax.Position, cause lexicon.Message) {
	p.scanner.fail(at, cause)
	p.token = token{kind: end, at: at}
}

func (p *parser) expected(what lexicon.Message) {
	switch t := p.token; t.kind {
	case end:
		p.fail(t.at, lexicon.Say("the schema ends where %v should follow", what))
	case documentation:
		p.fail(t.at, lexicon.Say("a comment with ## must stand before what it describes; begin any other with one #"))
	default:
		p.fail(t.at, lexicon.Say("“%s” stands where %v should", t.String(), what))
	}
}

// within reads what stands between two brackets. Every recursion passes here.
func within[T any](p *parser, opening, closing string, read func() T) (content T) {
	at := p.token.at
	if p.depth++; p.depth > maxDepth {
		p.fail(at, lexicon.Say("brackets are nested more than %d deep", maxDepth))
	}
	p.expect(opening)
	content = read()
	if p.token.kind == end {
		p.fail(at, lexicon.Say("what begins here is never closed by %s", closing))
	}
	p.expect(closing)
	p.depth--
	return content
}

// literal reads quoted texts that ~ joins.
func (p *parser) literal() string {
	var text strings.Builder
	for more := true; more; more = p.accept("~") {
		if p.token.kind != literal {
			p.expected(lexicon.Say("a text in quotation marks"))
		}
		text.WriteString(p.next().text)
	}
	return text.String()
}

// word reads a name with no prefix, where a keyword is a name too.
func (p *parser) word() token {
	if p.token.kind != identifier && p.token.kind != keyword {
		p.expected(lexicon.Say("a name"))
	}
	return p.next()
}
