package compact_test

import (
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/lexarium/lexarium/internal/testenv"
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema/internal/compact"
	"github.com/lexarium/lexarium/schema/internal/syntax"
)

func TestTranslation(t *testing.T) {
	t.Parallel()
	for source, want := range map[string]string{
		"\uFEFF## A word.\r\n## Just one.\r\nstart = element h\\x{65}slo { attribute n { text }?, \\text+ }": `
			<start><a:documentation>A word.&#10;Just one.</a:documentation><element name="heslo">
			<optional><attribute name="n"/></optional><oneOrMore><ref name="text"/></oneOrMore></element></start>`,
		`default namespace = "urn:d" namespace p = "urn:p" namespace i = inherit
		 include "a.rnc" include "b.rnc" inherit = p { x &= external "c.rnc" } y = element i:* - (p:a | b) { empty }`: `
			<include href="a.rnc" ns="urn:d"/>
			<include href="b.rnc" ns="urn:p"><define name="x" combine="interleave"><externalRef href="c.rnc" ns="urn:d"/></define></include>
			<define name="y"><element><nsName><except><name ns="urn:p">a</name><name ns="urn:d">b</name></except></nsName><empty/></element></define>`,
		`namespace p = "urn:p" pos |= [ p:x = "1" p:label [ xml:lang = "cs" "slo" ~ 'veso' ] ] "v" | "n" >> p:end []`: `
			<define name="pos" combine="choice" xmlns:p="urn:p"><choice>
			<value p:x="1">v</value><p:label xml:lang="cs">sloveso</p:label><value>n</value><p:end/></choice></define>`,
		`n = list { xsd:int { minInclusive = "1" } - xsd:int "13" } & mixed { grammar { start = parent n } }`: `
			<define name="n" datatypeLibrary="` + syntax.XSD + `"><interleave>
			<list><data type="int"><param name="minInclusive">1</param><except><value type="int">13</value></except></data></list>
			<mixed><grammar><start><parentRef name="n"/></start></grammar></mixed></interleave></define>`,
	} {
		got, err := compact.Parse("a.rnc", source)
		if err != nil {
			t.Fatal(err)
		}
		wantSame(t, got, readXML(t, `<grammar xmlns="`+syntax.RelaxNG+`" xmlns:a="`+syntax.Compatibility+`">`+want+`</grammar>`))
	}
}

func TestLonePatternMayBeginWithAnAnnotatedName(t *testing.T) {
	t.Parallel()
	if root, err := compact.Parse("a.rnc", `element [ xml:lang = "cs" ] heslo { text }`); err != nil || root.Name != "element" {
		t.Errorf("got %v, %v", root, err)
	}
}

func TestNodesKnowTheirPlace(t *testing.T) {
	t.Parallel()
	root, err := compact.Parse("a.rnc", "# žluť\r\nstart =\r  element \\x{17E}ž { sense }")
	if err != nil {
		t.Fatal(err)
	}
	if got, want := root.Children[0].Children[0].Children[1].At, (syntax.Position{File: "a.rnc", Line: 3, Column: 22}); got != want {
		t.Errorf("the reference is at %v, want %v", got, want)
	}
}

func TestFaultsNamePlaceAndCause(t *testing.T) {
	t.Parallel()
	for source, want := range map[string]string{
		"a = b, c | d":                      "line 1, column 10: “|” follows “,”; put brackets",
		"start =\n element a { text":        "line 2, column 12: what begins here is never closed by }",
		"element a { b c }":                 "column 15: “c” stands where “}” should",
		"element a { text ## why\n}":        "column 18: a comment with ## must stand before",
		"element tei:a { text }":            "column 9: the prefix tei is not declared",
		"text = element a { empty }":        `column 1: text is a keyword; as the name of a definition it is written \text`,
		"a = ":                              "column 5: the schema ends where a pattern should follow",
		"a = 'b\n'":                         "column 5: what begins here is never closed by '",
		"a = b; c = d":                      "column 6: the character ';' cannot stand here",
		"a = '\xE8'":                        "column 6: the byte 0xE8 is not UTF-8",
		`a = "\x{0}"`:                       "column 6: XML cannot hold the character U+0000",
		`include "a" { include "b" }`:       "column 15: “include” stands where a definition should",
		`namespace a = "" namespace a = ""`: "column 28: the prefix a is declared twice",
		strings.Repeat("(", 1e6):            "column 201: brackets are nested more than 200 deep",
		strings.Repeat("a[", 1e6):           "column 402: brackets are nested more than 200 deep",
	} {
		if _, err := compact.Parse("a.rnc", source); lexicon.CodeOf(err) != lexicon.Invalid || !strings.Contains(err.Error(), want) {
			t.Errorf("%.40q: got %v, want %s", source, err, want)
		}
	}
}

func TestAnyTextIsReadOrRefused(t *testing.T) {
	t.Parallel()
	piece := rapid.SampledFrom(append(strings.Fields(`element attribute start grammar include div namespace default
		inherit string xsd:int xml:* a \ \x{ "a" ' = |= { } ( ) [ ] , | - * ~ >> # ##`), "\n"))
	testenv.Property(t, func(t *rapid.T) {
		root, err := compact.Parse("a.rnc", strings.Join(rapid.SliceOf(piece).Draw(t, "pieces"), " "))
		if (root == nil) != (lexicon.CodeOf(err) == lexicon.Invalid) {
			t.Fatalf("got %v and %v", root, err)
		}
	})
}
