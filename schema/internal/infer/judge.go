package infer

import (
	"regexp"
	"strings"

	"github.com/lexarium/lexarium/schema/internal/syntax"
)

// Data cannot tell all: a young dictionary may have three definitions between
// its entries, and senses 1.1 and 1.2 but no 1.2.1 yet. Plain words in a name can.
var (
	proseName = regexp.MustCompile(`(?i)^(def|hw|orth|text|word|form|name|title|term|p|quote|ex|tr)$|` +
		`definition|headword|lemma|literal|written|gloss|meaning|example|translation|note|comment|remark|descr`)
	numberingName = regexp.MustCompile(`(?i)^(n|nr|no|num|sense)$|.number|version`)
	languageName  = regexp.MustCompile(`(?i)^lang(uage)?$`)
)

// candidate is a datatype that values may turn out to have.
type candidate struct {
	name     string
	evidence int // the fewest values that make it likely
	fits     func(text string) bool
}

var candidates = []candidate{
	{"boolean", 5, func(text string) bool { return text == "true" || text == "false" }},
	{"integer", 10, both(isPlainNumber, allowedBy("integer"))},
	{"decimal", 10, both(isPlainNumber, allowedBy("decimal"))},
	{"date", 3, both(hasPlainYear, allowedBy("date"))},
	{"dateTime", 3, both(hasPlainYear, allowedBy("dateTime"))},
	{"language", 1, both(hasShortCode, allowedBy("language"))},
}

func allowedBy(name string) func(string) bool {
	t := xsd(name)
	return func(text string) bool { return t.Allows(text, nil) }
}

func both(a, b func(string) bool) func(string) bool {
	return func(text string) bool { return a(text) && b(text) }
}

// isPlainNumber leaves out the codes and labels, such as 007, +420 and "1.",
// which a field for numbers would respell.
func isPlainNumber(text string) bool {
	const longest = 15 // digits that a browser keeps
	whole, fraction, pointed := strings.Cut(strings.TrimPrefix(text, "-"), ".")
	return (whole == "0" || whole != "" && whole[0] >= '1') && pointed == (fraction != "") && len(text) <= longest
}

func hasPlainYear(text string) bool { return strings.IndexByte(text, '-') == len("2026") }

// hasShortCode tells "cs" from "Czech", after which "Old Czech" may come.
func hasShortCode(text string) bool {
	code, _, _ := strings.Cut(text, "-")
	return len(code) <= len("ces")
}

// datatype gives the type that all the values have, or "".
func (v *values) datatype() string {
	for i, c := range candidates {
		if v.ruledOut>>i&1 == 0 && v.filled >= c.evidence && v.mayBe(c.name) {
			return c.name
		}
	}
	return ""
}

func (v *values) mayBe(datatype string) bool {
	switch datatype {
	case "language":
		return languageName.MatchString(v.name.local)
	case "decimal":
		return !numberingName.MatchString(v.name.local)
	}
	return !proseName.MatchString(v.name.local)
}

// isList reports whether the values are so few, and recur so often, that a new
// one is unlikely. Its chance is about the share of those seen only once.
func (v *values) isList() bool {
	const least, timesEach, chanceOfNew = 30, 8, 0.02
	if len(v.counts) < 2 || v.filled < max(least, timesEach*len(v.counts)) || v.datatype() != "" {
		return false
	}
	once, numbers := 0, 0
	for text, count := range v.counts {
		once += one(*count == 1)
		numbers += one(countDigits(text[:1]) == 1)
	}
	open := proseName.MatchString(v.name.local) || numberingName.MatchString(v.name.local) || v.name == name{syntax.XML, "lang"}
	return !open && 2*numbers <= len(v.counts) && 3*once <= len(v.counts) && float64(once) <= chanceOfNew*float64(v.filled)
}
