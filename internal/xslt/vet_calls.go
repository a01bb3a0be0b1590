package xslt

import (
	"regexp"
	"slices"
	"strings"

	"github.com/lexarium/lexarium/lexicon"
)

var (
	expressionAttributes = []string{"select", "test", "match", "use", "count", "from", "value"}
	// beforeBracket is what XPath 1.0 and XSLT 1.0 let stand there.
	beforeBracket = strings.Fields(`and or div mod node text comment processing-instruction
		last position count id local-name namespace-uri name string concat starts-with contains substring-before substring-after
		substring string-length normalize-space translate boolean not true false lang number sum floor ceiling round
		key format-number current unparsed-entity-uri generate-id system-property element-available function-available`)

	// ownDocument is how a stylesheet reads a table that it holds itself.
	ownDocument = regexp.MustCompile(`document\s*\(\s*(''|"")\s*\)`)
	anyDocument = regexp.MustCompile(`document\s*\(`)
	inBraces    = regexp.MustCompile(`\{\{|\{(?:'[^']*'|"[^"]*"|[^}])*`)
	literal     = regexp.MustCompile(`'[^']*'|"[^"]*"`)
	call        = regexp.MustCompile(`([A-Za-z_[:^ascii:]][\w.:[:^ascii:]-]*)\s*\(`)
)

// calls refuses a function that is not known to be harmless. An attribute that is
// no expression may have some in braces.
func (v *vetting) calls(n *lexicon.Node, attr lexicon.Attr, isExpression bool) error {
	value := ownDocument.ReplaceAllString(attr.Value, "(.)")
	expressions := []string{value}
	if !isExpression {
		expressions = inBraces.FindAllString(value, -1)
	}
	// Strings are searched too, so that this does not rest on where xsltproc takes them to end.
	if anyDocument.MatchString(value) && (isExpression || strings.Contains(value, "{")) {
		return v.refuse(attr.Start, lexicon.Say("a view may read no file or address, so of document() only document('') is allowed"))
	}
	for _, expression := range expressions {
		for _, match := range call.FindAllStringSubmatch(literal.ReplaceAllString(expression, "''"), -1) {
			function := match[1]
			if _, test, onAxis := strings.Cut(function, "::"); onAxis {
				function = test
			}
			if !v.allows(n, function) {
				return v.refuse(attr.Start, lexicon.Say("the function %s() is no part of XSLT 1.0, and cannot be used in a view", function))
			}
		}
	}
	return nil
}

func (v *vetting) allows(n *lexicon.Node, function string) bool {
	if !strings.Contains(function, ":") {
		return slices.Contains(beforeBracket, function)
	}
	// Portable stylesheets try the node-set() of every processor in turn.
	is := resolve(n, function)
	return slices.Contains(harmless, is.space) || v.defined[is] || is.local == "node-set"
}
