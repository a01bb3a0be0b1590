package query

import (
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/lexarium/lexarium/internal/testenv"
	"github.com/lexarium/lexarium/lexicon"
)

func TestParse(t *testing.T) {
	for source, want := range map[string]string{
		"":                            `*`,
		"  ice   cream ":              `"ice cream"`,
		"rock and roll":               `"rock and roll"`,
		"dog* OR *ness OR d?g":        `("dog"* OR *"ness" OR "d"?"g")`,
		`"what?"`:                     `"what?"`,
		`a\*b`:                        `"a*b"`,
		"ice cream:2":                 `"ice cream":2`,
		"pes:1.1":                     `"pes":1.1`,
		`"20:20"`:                     `"20:20"`,
		"http://x":                    `"http://x"`,
		"učit (se)":                   `"učit (se)"`,
		"ANDROID":                     `"ANDROID"`,
		"SYNSET.POS=v AND @case=kdo1": `(SYNSET.POS="v" AND @case="kdo1")`,
		`LITERAL = "ice cream"`:       `LITERAL="ice cream"`,
		"DEF~a dog OR LITERAL=un*":    `(DEF~"a dog" OR LITERAL="un"*)`,
		`LITERAL=/^un.*( |\/)able$/`:  `LITERAL=/^un.*( |\/)able$/`,
		"a OR b AND NOT c":            `("a" OR ("b" AND NOT "c"))`,
		"NOT(a OR b) NOT has:USAGE":   `(NOT ("a" OR "b") AND NOT has:"USAGE")`,
		"(key:bank~2 OR under:a:b?)":  `(key:"bank~2" OR under:"a:b?")`,
		`xpath:"count(sense) > 3"`:    `xpath:"count(sense) > 3"`,
		"changed:>2026-01-31":         `changed:>=2026-02-01`,
		"changed:<=2026-01-31":        `changed:<2026-02-01`,
	} {
		if tree, err := Parse(source); err != nil || tree.String() != want {
			t.Errorf("%q parses as %v, %v, want %s", source, tree, err, want)
		}
	}
}

func TestFaultsPointAtTheirPlace(t *testing.T) {
	for source, want := range map[string]string{
		"kůň AND":               "character 8: a word or a condition is missing",
		"OR dog":                "character 1: a word or a condition is missing",
		"a AND (b OR c":         "character 7: this bracket is never closed",
		"dog)":                  "character 4: this bracket was never opened",
		"dog POS=n":             "character 5: put AND or OR",
		`DEF~"open`:             "character 5: this quotation mark is never closed",
		"POS=":                  "character 5: POS= needs something",
		"LITERAL=/a":            "character 9: this regular expression is never closed",
		"LITERAL=/(a/":          "character 9: the regular expression is wrong (missing closing ))",
		"changed:>yesterday":    "character 9: write a date",
		`xpath:"count("`:        "character 7: this is not an XPath",
		"a\x00":                 "character 2: this is not a character",
		"a\xFF":                 "character 2: this is not a character",
		strings.Repeat("(", 99): "nested more than 32 deep",
	} {
		if _, err := Parse(source); lexicon.CodeOf(err) != lexicon.BadQuery || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", source, err, want)
		}
	}
}

func TestPrintedQueriesParseAsTheSame(t *testing.T) {
	bits := rapid.SampledFrom([]string{"a", "č", " ", " AND ", " OR ", "NOT ", "(", ")", `"`, `\`, "*", "?", ":2", "F=", "F~", "/", "key:", "has:"})
	testenv.Property(t, func(t *rapid.T) {
		source := strings.Join(rapid.SliceOfN(bits, 1, 8).Draw(t, "bits"), "")
		tree, err := Parse(source)
		if err != nil {
			tree = Headword{Pattern: Literal(source)}
		}
		if again, err := Parse(tree.String()); err != nil || again.String() != tree.String() {
			t.Fatalf("%q prints as %s, which parses as %v, %v", source, tree, again, err)
		}
	})
}
