package regex

import (
	"encoding/xml"
	"fmt"
	"io"
	"regexp"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/lexarium/lexarium/internal/testenv"
)

func mustCompile(t testing.TB, source string) *Regex {
	t.Helper()
	re, err := Compile(source)
	if err != nil {
		t.Fatal(err)
	}
	return re
}

func wantMatches(t *testing.T, source string, want bool, texts ...string) {
	t.Helper()
	re := mustCompile(t, source)
	for _, text := range texts {
		if re.Matches(text) != want {
			t.Errorf("%s on %.40q: want %t", source, text, want)
		}
	}
}

func TestJamesClarksSuite(t *testing.T) {
	var suite struct {
		Cases []struct {
			Correct   string   `xml:"correct"`
			Incorrect string   `xml:"incorrect"`
			Valid     []string `xml:"valid"`
			Invalid   []string `xml:"invalid"`
		} `xml:"testCase"`
	}
	if err := xml.Unmarshal([]byte(testenv.ReadRealData(t, "relaxng/regextest.xml")), &suite); err != nil {
		t.Fatal(err)
	}
	texts := 0
	for _, c := range suite.Cases {
		if _, err := Compile(c.Incorrect); c.Incorrect != "" && err == nil {
			t.Errorf("%s is accepted", c.Incorrect)
		}
		wantMatches(t, c.Correct, true, c.Valid...)
		wantMatches(t, c.Correct, false, c.Invalid...)
		texts += len(c.Valid) + len(c.Invalid)
	}
	if len(suite.Cases) != 48 || texts != 72 {
		t.Errorf("ran %d cases with %d texts", len(suite.Cases), texts)
	}
}

func TestClassesAndCounts(t *testing.T) {
	a := func(n int) string { return strings.Repeat("a", n) }
	for _, c := range []struct{ source, yes, no string }{
		{`[\p{L}-[aeiou\p{Lu}]]+`, "čtvrť", "Čtvrť"},
		{`[^a-z-[0-9]]`, "Ř", "5"},
		{`[a-z-[b-y-[m]]]+`, "amz", "anz"},
		{`[-+]\d[a-]`, "-٣-", "-3b"},
		{`[^\p{C}\p{Z}]+`, "n.pl", "n\u00a0pl"},
		{`\p{Cn}`, "\u0378", "a"},
		{`\w\W\S\s`, "ž_x\n", "_žx\n"},
		{`\p{IsGreek}\P{IsGreek}\p{IsPrivateUse}`, "λl\U000F0000", "λλ\U000F0000"},
		{`^a$`, "^a$", "a"},
		{`.{2,5000000}`, a(300000), "a"},
		{`ba{2000,60000}`, "b" + a(60000), "b" + a(60001)},
		{`(a{1,100}b){50}`, strings.Repeat("aab", 50), strings.Repeat("aab", 49)},
		{`((a*)*|a+)*b`, a(10000) + "b", a(10000)},
	} {
		wantMatches(t, c.source, true, c.yes)
		wantMatches(t, c.source, false, c.no)
	}
}

func TestFaultsAreExplained(t *testing.T) {
	for source, want := range map[string]string{
		`čá(b`:                      "at character 4: ) must follow",
		`a+?`:                       "at character 3: ? cannot stand here",
		`a)`:                        ") cannot stand here",
		`[z-a]`:                     "runs backwards",
		`[a-c-e]`:                   "- cannot stand here",
		`[\d-z]`:                    "one character at each end",
		`\bword`:                    "no such escape",
		`a{,2}`:                     "a number must follow",
		`\p{Greek}`:                 "“Greek” is neither",
		`\p{NameStart}`:             "“NameStart” is neither",
		`((a{9999}){9999}){999999}`: "repeats too much",
		strings.Repeat("(", 1e5):    "nested more than 100 deep",
		strings.Repeat("[a-", 1e5):  "nested more than 100 deep",
	} {
		if _, err := Compile(source); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.40s: %.200v, want %s", source, err, want)
		}
	}
}

// Package xml checks the target of an instruction by the same edition of XML.
func TestNamesAreThoseOfPackageXML(t *testing.T) {
	name, encoder := mustCompile(t, `\i\c*`), xml.NewEncoder(io.Discard)
	for r := range rune(0x10100) {
		for _, text := range []string{string(r), "a" + string(r)} {
			if want := encoder.EncodeToken(xml.ProcInst{Target: text}) == nil; name.Matches(text) != want {
				t.Fatalf("%+q: want %t", text, want)
			}
		}
	}
}

func TestRangesAreInOrder(t *testing.T) {
	for name, table := range namedRanges() {
		for i, r := range table.R32 {
			if r.Hi == 0 || r.Hi < r.Lo || i > 0 && r.Lo <= table.R32[i-1].Hi {
				t.Errorf("%s has %X", name, r)
			}
		}
	}
}

func drawExpression(t *rapid.T, depth int) string {
	if depth == 0 {
		return rapid.SampledFrom([]string{"a", "b", "[ab]", "[^a]", ".", ""}).Draw(t, "atom")
	}
	low := rapid.IntRange(0, 2).Draw(t, "low")
	quantifiers := []string{"", "?", "*", "+", fmt.Sprintf("{%d}", low), fmt.Sprintf("{%d,}", low), fmt.Sprintf("{%d,3}", low)}
	return "(" + drawExpression(t, depth-1) + rapid.SampledFrom([]string{"", "|"}).Draw(t, "joint") +
		drawExpression(t, rapid.IntRange(0, depth-1).Draw(t, "depth")) + ")" + rapid.SampledFrom(quantifiers).Draw(t, "quantifier")
}

func TestAgreesWithPackageRegexp(t *testing.T) {
	testenv.Property(t, func(r *rapid.T) {
		source := drawExpression(r, rapid.IntRange(1, 4).Draw(r, "depth"))
		ours, theirs := mustCompile(t, source), regexp.MustCompile("^"+source+"$")
		for _, text := range rapid.SliceOfN(rapid.StringMatching(`[abč]{0,7}`), 30, 30).Draw(r, "texts") {
			if ours.Matches(text) != theirs.MatchString(text) {
				r.Fatalf("%s on %q: %t", source, text, ours.Matches(text))
			}
		}
	})
}
