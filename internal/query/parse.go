package query

import (
	"errors"
	"regexp"
	"regexp/syntax"
	"strings"
	"time"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
)

const (
	maxLength = 4000
	maxDepth  = 32
)

// Parse reads a query. An empty one finds every entry. A fault is a
// [*lexicon.Error] with its column.
func Parse(source string) (Node, error) {
	if utf8.RuneCountInString(source) > maxLength {
		return nil, lexicon.Errorf(lexicon.BadQuery, "The query is longer than %d characters.", maxLength)
	}
	p := parser{scanner: scanner{src: source}}
	if at := strings.IndexAny(source, "\x00\uFFFD"); at >= 0 {
		return nil, p.fail(at, lexicon.Say("this is not a character"))
	}
	if p.space(); p.done() {
		return Everything(), nil
	}
	node, err := p.or()
	if err == nil && !p.done() {
		return nil, p.stray()
	}
	return node, err
}

type parser struct {
	scanner
	depth int
}

func (p *parser) stray() error {
	if strings.HasPrefix(p.rest(), ")") {
		return p.fail(p.pos, lexicon.Say("this bracket was never opened"))
	}
	return p.fail(p.pos, lexicon.Say("put AND or OR between two conditions"))
}

func (p *parser) or() (Node, error) {
	return p.list("OR", p.and, func(terms []Node) Node { return Or{terms} })
}

func (p *parser) and() (Node, error) {
	return p.list("AND", p.not, func(terms []Node) Node { return And{terms} })
}

func (p *parser) list(keyword string, next func() (Node, error), combine func([]Node) Node) (Node, error) {
	var terms []Node
	// "A NOT B" is read as "A AND NOT B".
	for more := true; more; more = p.takeKeyword(keyword) || keyword == "AND" && p.keyword() == "NOT" {
		term, err := next()
		if err != nil {
			return nil, err
		}
		terms = append(terms, term)
	}
	if len(terms) == 1 {
		return terms[0], nil
	}
	return combine(terms), nil
}

func (p *parser) not() (Node, error) {
	if p.depth++; p.depth > maxDepth {
		return nil, p.fail(p.pos, lexicon.Say("conditions are nested more than %d deep", maxDepth))
	}
	defer func() { p.depth-- }()
	if p.takeKeyword("NOT") {
		term, err := p.not()
		return Not{term}, err
	}
	open := p.pos
	if !p.take("(") {
		return p.term()
	}
	node, err := p.or()
	switch {
	case err != nil || p.take(")"):
		return node, err
	case p.done():
		return nil, p.fail(open, lexicon.Say("this bracket is never closed"))
	}
	return nil, p.stray()
}

func (p *parser) term() (Node, error) {
	if p.done() || p.keyword() != "" || strings.HasPrefix(p.rest(), ")") {
		return nil, p.fail(p.pos, lexicon.Say("a word or a condition is missing here"))
	}
	if match := operatorPattern.FindStringSubmatch(p.rest()); match != nil {
		return p.filter(strings.ToLower(match[1]))
	}
	if match := fieldPattern.FindStringSubmatch(p.rest()); match != nil {
		p.take(match[0])
		pattern, err := p.value(match[0])
		if match[2] == "~" {
			return Contains{match[1], pattern}, err
		}
		return Equals{match[1], pattern}, err
	}
	return p.headword()
}

var (
	senseSuffix = regexp.MustCompile(`^(.+):(\d+(?:\.\w+)*[a-z]?|[xX])$`)
	wholeRegexp = regexp.MustCompile(`^/(?:[^/\\]|\\.)+/(?:$|[\s)])`)
)

func (p *parser) headword() (Node, error) {
	if wholeRegexp.MatchString(p.rest()) {
		pattern, err := p.regexp()
		return Headword{Pattern: pattern}, err
	}
	t, err := p.text()
	if match := senseSuffix.FindStringSubmatch(t.Text); match != nil && len(match[1]) >= t.plainFrom {
		return Headword{Pattern{Text: match[1]}, match[2]}, err
	}
	return Headword{Pattern: t.Pattern}, err
}

func (p *parser) value(after string) (Pattern, error) {
	if p.space(); strings.HasPrefix(p.rest(), "/") {
		return p.regexp()
	}
	return p.plainValue(after)
}

func (p *parser) plainValue(after string) (Pattern, error) {
	if p.space(); p.done() || p.keyword() != "" || strings.HasPrefix(p.rest(), ")") {
		return Pattern{}, p.fail(p.pos, lexicon.Say("%s needs something after it", after))
	}
	t, err := p.text()
	return t.Pattern, err
}

// Users expect \w to match č, which in Go's syntax it does not.
var unicodeClasses = regexp.MustCompile(`\[(?:\\.|[^\]\\])*\]|\\.`)

func (p *parser) regexp() (Pattern, error) {
	start := p.pos
	source, err := p.regexpSource()
	if err != nil {
		return Pattern{}, err
	}
	widened := unicodeClasses.ReplaceAllStringFunc(norm.NFC.String(source), func(part string) string {
		if part[0] == '[' {
			return strings.NewReplacer(`\\`, `\\`, `\w`, `\pL\pM\pN_`).Replace(part)
		}
		return strings.NewReplacer(`\w`, `[\pL\pM\pN_]`, `\W`, `[^\pL\pM\pN_]`).Replace(part)
	})
	parsed, err := syntax.Parse(widened, syntax.Perl|syntax.FoldCase)
	if cause, ok := errors.AsType[*syntax.Error](err); ok {
		return Pattern{}, p.fail(start, lexicon.Say("the regular expression is wrong (%s)", cause.Code))
	}
	return Pattern{Text: source, Regexp: parsed}, err
}

func (p *parser) filter(name string) (Node, error) {
	start := p.pos
	p.pos += len(name) + len(":")
	if name == "status" {
		return nil, p.fail(start, lexicon.Say("%s: is not available; put a headword with a colon in quotation marks", name))
	}
	at := p.pos
	pattern, err := p.plainValue(name + ":")
	if err != nil {
		return nil, err
	}
	var argument string
	for _, segment := range pattern.Segments() {
		argument += segment.Text + strings.Trim(string(segment.Wildcard), "\x00")
	}
	if name == "changed" {
		return p.changed(argument, at)
	}
	if Operator(name) == Is {
		if argument = strings.ToLower(argument); argument != "invalid" {
			return nil, p.fail(at, lexicon.Say("is: is followed by invalid; put a headword with a colon in quotation marks"))
		}
	}
	if Operator(name) == XPath {
		if _, err := xmldoc.CompilePath(argument); err != nil || argument == "" {
			return nil, p.fail(at, lexicon.Say("this is not an XPath"))
		}
	}
	return Filter{Operator(name), argument}, nil
}

// changed reads a day of the server's time zone, after <, <=, > or >=.
func (p *parser) changed(argument string, at int) (Node, error) {
	date := strings.TrimLeft(argument, "<>=")
	day, err := time.ParseInLocation(time.DateOnly, strings.TrimSpace(date), time.Local)
	next := day.AddDate(0, 0, 1)
	changed, ok := map[string]Changed{
		"": {day, next}, "=": {day, next}, ">": {From: next}, ">=": {From: day}, "<": {Before: day}, "<=": {Before: next},
	}[strings.TrimSuffix(argument, date)]
	if err != nil || !ok {
		return nil, p.fail(at, lexicon.Say("write a date as in changed:>2026-01-31"))
	}
	return changed, nil
}
