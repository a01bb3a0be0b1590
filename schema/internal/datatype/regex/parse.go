package regex

import (
	"math"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/lexarium/lexarium/lexicon"
)

const (
	maxDepth  = 100
	unbounded = math.MaxInt32
	end       = -1 // in place of a character
)

type operator uint8

const (
	oneChar operator = iota
	sequence
	choice
	repeat
)

type expression struct {
	op       operator
	class    class
	parts    []*expression
	min, max int
}

// parser keeps its first fault, and from then on finds the source at its end.
type parser struct {
	source, rest string
	depth        int
	fault        error
}

func parse(source string) (*expression, error) {
	p := parser{source: source, rest: source}
	e := p.choice()
	if p.rest != "" {
		p.stray(p.next())
	}
	return e, p.fault
}

func (p *parser) fail(cause lexicon.Message) {
	if p.fault == nil {
		read := utf8.RuneCountInString(p.source[:len(p.source)-len(p.rest)])
		p.fault = lexicon.Errorf(lexicon.Invalid, "the pattern “%s” is faulty at character %d: %v", p.source, read, cause)
	}
	p.rest = ""
}

func (p *parser) stray(r rune) {
	p.fail(lexicon.Say("%c cannot stand here; write a backslash before it for the sign itself", r))
}

func (p *parser) next() rune {
	if p.rest == "" {
		return end
	}
	r, size := utf8.DecodeRuneInString(p.rest)
	p.rest = p.rest[size:]
	return r
}

func (p *parser) take(prefix string) (ok bool) {
	p.rest, ok = strings.CutPrefix(p.rest, prefix)
	return ok
}

func (p *parser) need(sign string) {
	if !p.take(sign) {
		p.fail(lexicon.Say("%s must follow", sign))
	}
}

func (p *parser) descend() {
	if p.depth++; p.depth > maxDepth {
		p.fail(lexicon.Say("brackets are nested more than %d deep", maxDepth))
	}
}

func (p *parser) choice() *expression {
	branches := []*expression{p.sequence()}
	for p.take("|") {
		branches = append(branches, p.sequence())
	}
	if len(branches) == 1 {
		return branches[0]
	}
	var classes []class
	for _, branch := range branches {
		if branch.op != oneChar {
			return &expression{op: choice, parts: branches}
		}
		classes = append(classes, branch.class)
	}
	return &expression{class: union(classes...)}
}

func (p *parser) sequence() *expression {
	var pieces []*expression
	for p.rest != "" && p.rest[0] != '|' && p.rest[0] != ')' {
		pieces = append(pieces, p.quantified(p.atom()))
	}
	if len(pieces) == 1 {
		return pieces[0]
	}
	return &expression{op: sequence, parts: pieces}
}

func (p *parser) atom() *expression {
	switch r := p.next(); r {
	case '(':
		p.descend()
		inner := p.choice()
		p.depth--
		p.need(")")
		return inner
	case '[':
		return &expression{class: p.bracket()}
	case '.':
		return &expression{class: among("\n\r").negated()}
	case '\\':
		c, _ := p.escape()
		return &expression{class: c}
	case '?', '*', '+', '{', '}', ']':
		p.stray(r)
		return &expression{}
	default:
		return &expression{class: between(r, r)}
	}
}

func (p *parser) quantified(atom *expression) *expression {
	e := &expression{op: repeat, parts: []*expression{atom}, max: unbounded}
	switch {
	case p.take("?"):
		e.max = 1
	case p.take("*"):
	case p.take("+"):
		e.min = 1
	case p.take("{"):
		e.min = p.count()
		if !p.take(",") {
			e.max = e.min
		} else if !strings.HasPrefix(p.rest, "}") {
			e.max = p.count()
		}
		if p.need("}"); e.max < e.min {
			p.fail(lexicon.Say("this range runs backwards"))
		}
	default:
		return atom
	}
	return e
}

func (p *parser) count() int {
	digits := p.rest[:len(p.rest)-len(strings.TrimLeft(p.rest, "0123456789"))]
	if p.take(digits); digits == "" {
		p.fail(lexicon.Say("a number must follow"))
	}
	n, _ := strconv.ParseInt(digits, 10, 32) // too large a number is read as unbounded
	return int(n)
}
