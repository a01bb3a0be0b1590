package layout_test

import (
	"regexp"
	"strings"
	"testing"

	"github.com/lexarium/lexarium/clients/generic/layout"
	"github.com/lexarium/lexarium/internal/testenv"
	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
)

func equal[T comparable](t *testing.T, what string, got, want T) {
	t.Helper()
	if got != want {
		t.Errorf("%s: got %v, want %v", what, got, want)
	}
}

func parse(t *testing.T, parts string) layout.Layout {
	t.Helper()
	l, err := layout.Parse([]byte(`{"parts": {` + parts + `}}`))
	if err != nil {
		t.Fatal(err)
	}
	return l
}

// innermost gives the last element of some XML.
func innermost(t *testing.T, xml string) *lexicon.Node {
	t.Helper()
	n, err := xmldoc.Parse(xml, xmldoc.Scope{})
	if err != nil {
		t.Fatal(err)
	}
	for len(n.Children) > 0 {
		n = n.Children[len(n.Children)-1]
	}
	return n
}

func TestMoreSpecificSelectorWinsSettingBySetting(t *testing.T) {
	sheet := parse(t, `"*": {"default": "any", "order": 7}, "cit/*": {"default": "in cit"}, "quote": {"default": "quote"}, "sense/cit/quote": {"default": "path"},
		"cit[type=free/loose one]/quote": {"default": "condition"}, "quote[n]": {"default": "has n"},
		"@*": {"default": "any attribute"}, "@lang": {"default": "lang"}, "cit/@lang": {"default": "lang of cit"}`).Compile()
	for xml, want := range map[string]string{
		`<odd/>`: "any", `<cit><odd/></cit>`: "in cit", `<cit><t:QUOTE xmlns:t="t"/></cit>`: "quote", `<sense><cit><quote/></cit></sense>`: "path",
		`<sense><cit type="free/loose one"><quote/></cit></sense>`: "condition", `<quote n="1"/>`: "has n",
	} {
		equal(t, xml, sheet.Of(innermost(t, xml)).Default, want)
		equal(t, xml, sheet.Of(innermost(t, xml)).Order, 7)
	}
	equal(t, "attribute", sheet.OfAttribute(&lexicon.Node{Name: "cit"}, "xml:lang").Default, "lang of cit")
	equal(t, "attribute", sheet.OfAttribute(&lexicon.Node{Name: "def"}, "xml:lang").Default, "lang")
	equal(t, "attribute", sheet.OfAttribute(&lexicon.Node{Name: "def"}, "n").Default, "any attribute")
}

func TestLayerChangesOnlyWhatItSays(t *testing.T) {
	own := parse(t, `"POS": {"label": {"cs": "Druh"}, "values": {"n": {"en": "n."}}, "style": {"italic": "off", "between": ""}}, "def": {"label": {"": "Sens"}}`)
	sheet := own.Over(layout.Builtin("TEI")).Compile()
	pos := sheet.Of(&lexicon.Node{Name: "pos"})
	equal(t, "labels", pos.Label.In("cs")+", "+pos.Label.In("en"), "Druh, Part of speech")
	equal(t, "values", pos.Value("n", "en")+", "+pos.Value("v", "en")+", "+pos.Value("x", "en"), "n., verb, x")
	equal(t, "style", string(pos.Style.Look)+" "+string(pos.Style.Italic)+*pos.Style.Between, "grammar off")
	equal(t, "label for all languages", sheet.Label(&lexicon.Node{Name: "def"}, "en"), "Sens")
	equal(t, "the built-in layer", layout.Builtin("TEI").Parts["pos"].Label["cs"], "Slovní druh")
}

func TestTextsFallBack(t *testing.T) {
	equal(t, "region", layout.Texts{"cs-CZ": "a", "en": "b"}.In("cs"), "a")
	equal(t, "all languages", layout.Texts{"": "a", "en": "b"}.In("cs"), "a")
	equal(t, "English", layout.Texts{"de": "a", "en-GB": "b", "cs": ""}.In("cs"), "b")
	equal(t, "any", layout.Texts{"fr": "a", "de": "b"}.In("cs"), "b")
}

func TestLabelsFallBackOnTheSortAndTheName(t *testing.T) {
	sheet := layout.Builtin("TEI").Compile()
	for xml, want := range map[string]string{
		`<cit type="trans"/>`: "Translation", `<gram type="nounClass"/>`: "Noun class", `<note type="editorial"/>`: "Note (editorial)",
		`<partOfSpeech/>`: "Part of speech", `<x:ČÍSLO_HESLA xmlns:x="x"/>`: "Číslo hesla", `<_/>`: "_",
	} {
		equal(t, xml, sheet.Label(innermost(t, xml), "en"), want)
	}
}

func TestRefusalsNameThePlace(t *testing.T) {
	for text, want := range map[string]string{
		"{\n \"parts\": {,}}":        "line 2, column 12",
		``:                           "line 1, column 1",
		`{"part": {}}`:               `only "parts"`,
		`{"parts": {"def": 1}}`:      `"def", its settings must stand in braces`,
		`{"parts": {"a//b": {}}}`:    `"a//b" is not a selector`,
		`{"parts": {"@a/b": {}}}`:    `"@a/b" is not a selector`,
		`{"parts": {"tei:def": {}}}`: `"tei:def" is not a selector`,

		`{"parts": {"def": {"lable": {}}}}`:                   `"def", there is no setting "lable"`,
		`{"parts": {"def": {"style": {"bold": true}}}}`:       `"def", "style.bold" has the wrong kind of value`,
		`{"parts": {"def": {"style": {"colour": "#f00"}}}}`:   `"colour" cannot be "#f00", only one of: ink, grey`,
		`{"parts": {"def": {"label": {"plain words": "x"}}}}`: `"plain words" is not a language tag`,
	} {
		if _, err := layout.Parse([]byte(text)); lexicon.CodeOf(err) != lexicon.Invalid || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %s", text, err, want)
		}
	}
}

func TestBuiltinsSpeakBothLanguages(t *testing.T) {
	for _, format := range []string{"TEI", "LIFT", "JMdict", ""} {
		for selector, part := range layout.Builtin(format).Parts {
			for value, label := range part.Values {
				equal(t, format+" "+selector+" "+value, label["en"] != "" && label["cs"] != "", true)
			}
			equal(t, format+" "+selector, part.Label["en"] != "", part.Label["cs"] != "")
		}
	}
}

func TestBuiltinsLabelAllOfLIFTAndJMdict(t *testing.T) {
	declared := regexp.MustCompile(`<(element|attribute) name="([^"]+)"|<!(ELEMENT|ATTLIST \S+) (\S+)`)
	for format, file := range map[string]string{"LIFT": "lift-0.13.rng", "JMdict": "jmdict-mini.xml"} {
		matches := declared.FindAllStringSubmatch(testenv.ReadRealData(t, "dictionaries/"+file), -1)
		equal(t, "declarations in "+file, len(matches) > 20, true)
		for _, match := range matches {
			selector := lexicon.LocalName(match[2] + match[4])
			if !strings.EqualFold(match[1]+match[3], "element") {
				selector = "@" + selector
			}
			if layout.Builtin(format).Parts[selector].Label["cs"] == "" && selector != format {
				t.Errorf("%s has no label for %s", format, selector)
			}
		}
	}
}
