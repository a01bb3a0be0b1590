package schema_test

import (
	"fmt"
	"strings"
	"sync"
	"testing"

	"github.com/lexarium/lexarium/schema"
)

const glossary = `
start = element entry {
	attribute xml:id { xsd:ID }?, attribute status { "draft" | "done" },
	element form { text }, element pos { "n" | "v" }?, sense+, element note { text }*, element date { xsd:date }? }
sense = element sense {
	attribute xml:id { xsd:ID }?, attribute see { xsd:IDREFS }?, attribute pages { list { xsd:positiveInteger+ } }?,
	(element def { text } | element ref { empty }), element example { mixed { element hi { text }* } }*, sense* }`

// entry writes a glossary entry, in which S stands for a valid sense.
func entry(content string) string {
	return `<entry status="done">` + strings.ReplaceAll(content, "S", "<sense><def/></sense>") + "</entry>"
}

func TestOneMistakeIsOneFault(t *testing.T) {
	t.Parallel()
	s := compiled(t, glossary)
	for xml, want := range map[string]string{
		entry("<form/><pos> n<!-- noun --> </pos>S<date>2026-<![CDATA[01]]>-31</date>"): "",

		entry("S"):                       "1:22: /entry: <entry> lacks <form>",
		entry("<form/>\n<sense/>"):       "2:1: /entry/sense: <sense> lacks <def> or <ref>",
		entry("<form/><form/>S"):         "1:29: /entry/form[2]: <form> is not allowed here; expected <pos> or <sense>",
		entry("<form/><note/>SSS"):       "1:29: /entry/note: <note> is not allowed here; expected <pos> or <sense>",
		entry("<pos>n</pos><form/>S"):    "1:22: /entry/pos: <pos> is not allowed here; expected <form>",
		entry("<form>a<b>c</b></form>S"): "1:29: /entry/form/b: <b> is not allowed here; expected text",
		entry("<form/>čaj S"):            `1:29: /entry: the text "čaj" is not allowed here; expected <pos> or <sense>`,
		entry("<form/><pos>adj</pos>S"):  `1:34: /entry/pos: <pos> cannot be "adj"; expected "n" or "v"`,
		entry("<form/><pos/>S"):          `1:29: /entry/pos: <pos> is empty; expected "n" or "v"`,
		entry("<form/><x:y/>S"):          "1:29: /entry/x:y: the prefix of x:y is not declared",

		entry("<form/>S<sense><ref>x</ref></sense>"):            `1:62: /entry/sense[2]/ref: the text "x" is not allowed here; expected the end of <ref>`,
		entry(`<form/><sense pages="1 x"><def/></sense>`):       `1:36: /entry/sense/@pages: the attribute pages cannot be "1 x"; expected a list with spaces between its items, each of them a whole number from 1 up`,
		entry(`<form/><sense` + "\n" + ` n="1"><def/></sense>`): "2:2: /entry/sense/@n: <sense> cannot have the attribute n; expected xml:id, see or pages",

		`<entry><form/><sense><def/></sense></entry>`:            "1:1: /entry: <entry> lacks the attribute status",
		`<entry status="x"><form/><sense><def/></sense></entry>`: `1:8: /entry/@status: the attribute status cannot be "x"; expected "draft" or "done"`,
		`<entry xmlns="urn:other"/>`:                             "1:1: /entry: <entry> is not allowed here; expected <entry> in no namespace",
		entry("<form/>S<extra><pos>x</pos></extra>"):             "1:50: /entry/extra: <extra> is not allowed here; expected <sense>, <note> or <date>\n" + `1:62: /entry/extra/pos: <pos> cannot be "x"; expected "n" or "v"`,
	} {
		faults := validateEntry(t, s, xml)
		schema.Locate(faults, xml)
		equal(t, "the entry "+xml, lines(faults), want)
		equal(t, "the file "+xml, lines(validateFile(t, s, xml)), want)
	}
}

func TestFaultsPointAtTheirNodes(t *testing.T) {
	t.Parallel()
	root := parsed(t, `<entry><form/><pos>x</pos><sense/><other/></entry>`)
	var got []string
	for _, f := range compiled(t, glossary).Place(nil).Validate(root, nil) {
		got = append(got, fmt.Sprintf("%d %s @%s %v %q %v", f.Problem, f.Node.Name, f.Attribute, f.Expected, f.Value, f.Wanted))
	}
	equal(t, "faults", lines(got), lines([]string{
		fmt.Sprint(schema.MissingAttribute, ` entry @status [{ status}] "" `),
		fmt.Sprint(schema.BadValue, ` pos @ [] "x" "n" or "v"`),
		fmt.Sprint(schema.MissingElement, ` sense @ [{ def} { ref}] "" `),
		fmt.Sprint(schema.UnexpectedElement, ` other @ [{ sense} { note} { date}] "" `),
	}))
}

func TestIDsAreUniqueAndOnlyAFileFollowsReferences(t *testing.T) {
	t.Parallel()
	s := compiled(t, glossary)
	xml := entry(`<form/><sense xml:id="a" see="b c"><def/></sense>` + "\n" + `<sense xml:id="b"><def/></sense><sense xml:id=" a "><def/></sense>`)
	equal(t, "the entry", lines(validateEntry(t, s, xml)), `/entry/sense[3]/@xml:id: the id "a" is used twice`)
	equal(t, "the file", lines(validateFile(t, s, xml)), `1:47: /entry/sense/@see: no element has the id "c"`+"\n"+
		`2:40: /entry/sense[3]/@xml:id: the id "a" is taken on line 1`)
	equal(t, "a word beside IDREF", lines(validateFile(t, compiled(t, `element e { attribute to { xsd:IDREF | "none" } }`), `<e to="none"/>`)), "")
}

func TestLongListsAreCutAndLikeNamesComeFirst(t *testing.T) {
	t.Parallel()
	var choices []string
	for i := range 100 {
		choices = append(choices, fmt.Sprintf("element a%d { empty }", i))
	}
	s := compiled(t, "element e { ("+strings.Join(choices, " | ")+" | element sense { empty } | text)* }")
	equal(t, "faults", lines(validateEntry(t, s, "<e><Sens/></e>")),
		"/e/Sens: <Sens> is not allowed here; expected <sense>, <a0>, <a1>, <a2>, <a3>, <a4>, one of 95 more or text")
}

func TestFaultsOfOneEntryAreBounded(t *testing.T) {
	t.Parallel()
	faults := validateEntry(t, compiled(t, glossary), entry("<form/>S"+strings.Repeat("<x/>", 50_000)))
	if len(faults) < 1000 || len(faults) > 2100 {
		t.Errorf("%d faults", len(faults))
	}
}

func TestPlaces(t *testing.T) {
	t.Parallel()
	s := compiled(t, `default namespace = "urn:d"
		element d { element front { element e { "sample" } }, element body { element e { xsd:integer }* } }`)
	for _, c := range []struct{ ancestors, xml, want string }{
		{"d body", "<e>1</e>", ""},
		{"d body", "<e>sample</e>", `/e: <e> cannot be "sample"; expected a whole number`},
		{"d front", "<e>sample</e>", ""},
		{"d", "<e>1</e>", "/e: <e> is not allowed here; expected <front> or <body>"},
		{"unknown", "<e>1</e>", ""},
		{"", "<e>sample</e>", ""},
		{"", "<e>x</e>", `/e: <e> cannot be "x"; expected "sample" or a whole number`},
		{"d body", `<p:e xmlns:p="urn:d">1</p:e>`, ""},
	} {
		var ancestors []schema.Name
		for name := range strings.FieldsSeq(c.ancestors) {
			ancestors = append(ancestors, schema.Name{Space: "urn:d", Local: name})
		}
		equal(t, c.xml+" in "+c.ancestors, lines(s.Place(ancestors).Validate(parsed(t, c.xml), map[string]string{"xmlns": "urn:d"})), c.want)
	}
	below := compiled(t, glossary).Place([]schema.Name{{Local: "dictionary"}})
	equal(t, "a schema of one entry", lines(below.Validate(parsed(t, entry("<form/>S")), nil)), "")
}

func TestOneSchemaServesManyGoroutines(t *testing.T) {
	t.Parallel()
	place := compiled(t, glossary).Place(nil)
	var running sync.WaitGroup
	for range 12 {
		running.Go(func() {
			for i := range 50 {
				root := parsed(t, entry("<form/>"+strings.Repeat("S", i%3)))
				equal(t, "valid", len(place.Validate(root, nil)) == 0, i%3 > 0)
				equal(t, "complete", len(place.Outline(root, nil).Missing()) == 0, i%3 > 0)
			}
		})
	}
	running.Wait()
}
