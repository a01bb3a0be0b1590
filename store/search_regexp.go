package store

import (
	"fmt"
	"regexp/syntax"
	"strings"

	"github.com/lexarium/lexarium/internal/fold"
)

// postgresRegexp writes a regular expression in PostgreSQL's syntax, for folded
// text. Every class is spelled out, so the locale of the database has no say.
func postgresRegexp(re *syntax.Regexp) string {
	subs := make([]string, len(re.Sub))
	for i, sub := range re.Sub {
		subs[i] = postgresRegexp(sub)
	}
	switch re.Op {
	case syntax.OpLiteral:
		var literal strings.Builder
		for _, r := range fold.Case(string(re.Rune)) {
			literal.WriteString(regexpRune(r))
		}
		return literal.String()
	case syntax.OpCharClass:
		return regexpClass(re.Rune)
	case syntax.OpConcat, syntax.OpCapture:
		return strings.Join(subs, "")
	case syntax.OpAlternate:
		return "(?:" + strings.Join(subs, "|") + ")"
	case syntax.OpStar, syntax.OpPlus, syntax.OpQuest:
		return "(?:" + subs[0] + ")" + regexpSigns[re.Op]
	case syntax.OpRepeat:
		return fmt.Sprintf("(?:%s){%d,%s}", subs[0], re.Min, strings.TrimPrefix(fmt.Sprint(re.Max), "-1"))
	}
	return regexpSigns[re.Op]
}

var regexpSigns = map[syntax.Op]string{
	syntax.OpStar: "*", syntax.OpPlus: "+", syntax.OpQuest: "?",
	syntax.OpAnyChar: ".", syntax.OpAnyCharNotNL: ".",
	syntax.OpBeginText: "^", syntax.OpBeginLine: "^", syntax.OpEndText: "$", syntax.OpEndLine: "$",
	syntax.OpWordBoundary: wordBoundary, syntax.OpNoWordBoundary: "(?!" + wordBoundary + ")",
	syntax.OpEmptyMatch: "(?:)", syntax.OpNoMatch: `\u0001`,
}

// For \b, all but the punctuation and symbols of the common blocks are letters.
const (
	wordClass    = `[0-9a-z_\u00C0-\u1FFF\u3040-\U0010FFFF]`
	wordBoundary = `(?:(?<=` + wordClass + `)(?!` + wordClass + `)|(?<!` + wordClass + `)(?=` + wordClass + `))`
)

func regexpClass(ranges []rune) string {
	if len(ranges) == 0 {
		return regexpSigns[syntax.OpNoMatch]
	}
	var class strings.Builder
	for i := 0; i < len(ranges); i += 2 {
		class.WriteString(regexpRune(ranges[i]) + "-" + regexpRune(ranges[i+1]))
	}
	return "[" + class.String() + "]"
}

func regexpRune(r rune) string {
	if 'a' <= r && r <= 'z' {
		return string(r)
	}
	return fmt.Sprintf(`\U%08X`, r)
}
