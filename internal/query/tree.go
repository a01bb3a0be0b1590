// Package query reads the search language into a syntax tree. docs/search.md
// describes the language.
package query

import (
	"regexp/syntax"
	"strings"
	"time"
)

// Node is a query or a part of one.
type Node interface {
	// String gives a query that parses to the same tree.
	String() string
}

// And finds the entries that all of its terms find.
type And struct{ Terms []Node }

// Or finds the entries that any of its terms finds.
type Or struct{ Terms []Node }

// Not finds the entries that its term does not.
type Not struct{ Term Node }

// Headword finds entries by a headword and, if it is set, its sense number.
type Headword struct {
	Pattern Pattern
	Sense   string
}

// Equals finds the entries in which a field has a value.
type Equals struct {
	Field   string
	Pattern Pattern
}

// Contains finds the entries in which a field has a word, or words in a row.
type Contains struct {
	Field   string
	Pattern Pattern
}

// Operator is a word before a colon.
type Operator string

// The operators that take one text.
const (
	Has   Operator = "has"
	Key   Operator = "key"
	Under Operator = "under"
	Links Operator = "links"
	By    Operator = "by"
	XPath Operator = "xpath"
	List  Operator = "list"
	Is    Operator = "is" // its one argument is "invalid"
)

// Filter is an operator with its argument.
type Filter struct {
	Operator Operator
	Argument string
}

// Changed finds the entries that were last changed from one time and before
// another. A zero time sets no bound.
type Changed struct{ From, Before time.Time }

// Pattern is a text to match: literally, by wildcards, or by a regular expression.
type Pattern struct {
	// Text writes a literal *, ? or \ after a backslash. For a regular
	// expression, it is the source.
	Text   string
	Regexp *syntax.Regexp
}

// Literal makes a pattern that matches only text.
func Literal(text string) Pattern { return Pattern{Text: wildcardEscapes.Replace(text)} }

var wildcardEscapes = strings.NewReplacer(`\`, `\\`, "*", `\*`, "?", `\?`)

// Segment is a stretch of literal text, and the wildcard after it: '*', '?' or,
// in the last segment, 0.
type Segment struct {
	Text     string
	Wildcard byte
}

// Segments cuts the pattern at its wildcards.
func (p Pattern) Segments() []Segment {
	var segments []Segment
	var text []byte
	for i := 0; i < len(p.Text); i++ {
		switch c := p.Text[i]; {
		case c == '*' || c == '?':
			segments, text = append(segments, Segment{string(text), c}), nil
		case c == '\\' && i+1 < len(p.Text):
			i++
			text = append(text, p.Text[i])
		default:
			text = append(text, c)
		}
	}
	return append(segments, Segment{Text: string(text)})
}

// IsLiteral reports whether the pattern matches one text only.
func (p Pattern) IsLiteral() bool { return p.Regexp == nil && len(p.Segments()) == 1 }

// Everything is the query *.
func Everything() Node { return Headword{Pattern: Pattern{Text: "*"}} }

// Conjuncts gives the terms that must all hold for a query to.
func Conjuncts(n Node) []Node {
	if and, ok := n.(And); ok {
		return and.Terms
	}
	return []Node{n}
}

// Walk calls visit on each term that is no combination of others.
func Walk(n Node, visit func(Node)) {
	var terms []Node
	switch n := n.(type) {
	case And:
		terms = n.Terms
	case Or:
		terms = n.Terms
	case Not:
		terms = []Node{n.Term}
	default:
		visit(n)
	}
	for _, term := range terms {
		Walk(term, visit)
	}
}
