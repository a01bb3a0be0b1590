package regex

import (
	"strings"

	"github.com/lexarium/lexarium/lexicon"
)

// many stands in place of the character of a class that has several.
const many = -2

// bracket reads on from the [ of a class.
func (p *parser) bracket() class {
	p.descend()
	negated := p.take("^")
	members := []class{p.span(true)}
	for p.rest != "" && p.rest[0] != ']' && !strings.HasPrefix(p.rest, "-[") {
		members = append(members, p.span(false))
	}
	c := union(members...)
	if negated {
		c = c.negated()
	}
	if p.take("-[") {
		c = c.without(p.bracket())
	}
	p.depth--
	p.need("]")
	return c
}

// span reads a member of a class, or a range of them. A hyphen stands for
// itself at either end of the class.
func (p *parser) span(first bool) class {
	if (first || p.atLastHyphen()) && p.take("-") {
		return among("-")
	}
	c, low := p.member()
	if p.atLastHyphen() || strings.HasPrefix(p.rest, "-[") || !p.take("-") {
		return c
	}
	_, high := p.member()
	if low == many || high == many {
		p.fail(lexicon.Say("a range needs one character at each end"))
	} else if high < low {
		p.fail(lexicon.Say("this range runs backwards"))
	}
	return between(low, high)
}

func (p *parser) atLastHyphen() bool {
	return strings.HasPrefix(p.rest, "-]") || strings.HasPrefix(p.rest, "--[")
}

func (p *parser) member() (class, rune) {
	r := p.next()
	switch r {
	case '\\':
		return p.escape()
	case '[', ']', '-':
		p.stray(r)
	case end:
		p.need("]")
	}
	return between(r, r), r
}

// escape reads on from a backslash.
func (p *parser) escape() (class, rune) {
	r := p.next()
	if c := shorthand(r); c != nil {
		return c, many
	}
	switch control := strings.IndexRune("nrt", r); {
	case r == 'p':
		return p.property(), many
	case r == 'P':
		return p.property().negated(), many
	case control >= 0:
		r = rune("\n\r\t"[control])
	case !strings.ContainsRune(`\|.?*+(){}-[]^`, r):
		p.fail(lexicon.Say("XML Schema has no such escape"))
	}
	return between(r, r), r
}

func (p *parser) property() class {
	p.need("{")
	name, _, _ := strings.Cut(p.rest, "}")
	p.take(name)
	p.need("}")
	c := property(name)
	if c == nil {
		p.fail(lexicon.Say("“%s” is neither a category nor a block of Unicode", name))
	}
	return c
}
