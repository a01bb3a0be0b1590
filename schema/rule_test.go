package schema_test

import (
	"fmt"
	"testing"

	"github.com/lexarium/lexarium/schema"
)

func TestRulesDescribeTheSchema(t *testing.T) {
	t.Parallel()
	s := compiled(t, glossary)
	equal(t, "rules", spellRules(s.Rules()), "entry|form|pos|sense|note|date|def|ref|example|hi")
	rules := s.Rules(schema.Name{Local: "sense"})
	equal(t, "rules of a sense", spellRules(rules), "sense|def|ref|example|hi")
	sense := rules[0]
	equal(t, "children", spellRules(sense.Children()), "def|ref|example|sense")
	equal(t, "a sense holds itself", sense.Children()[3], sense)
	equal(t, "repeats", fmt.Sprint(sense.Repeats(rules[1].Name), sense.Repeats(rules[3].Name)), "false true")
	equal(t, "text", spellValue(sense.Text())+spellValue(rules[1].Text()), "(none)(…)")
	equal(t, "mixed", fmt.Sprint(sense.Mixed(), rules[3].Mixed()), "false true")

	attributes := sense.Attributes()
	equal(t, "attributes", spellAttributes(attributes), "id(ID…) see(IDREFS…) pages(positiveInteger…)")
	equal(t, "roles", fmt.Sprint(attributes[0].Role, ",", attributes[1].Role, ",", attributes[2].Role), "key,link,")
	equal(t, "lists", fmt.Sprint(attributes[0].Value.List, attributes[1].Value.List, attributes[2].Value.List), "false true true")
	equal(t, "attributes of an entry", spellAttributes(s.Place(nil).Rule(schema.Name{Local: "entry"}).Attributes()), "id(ID…) status!(draft|done)")
}

func TestAnnotations(t *testing.T) {
	t.Parallel()
	s := compiled(t, `<grammar `+rng+` xmlns:a="http://relaxng.org/ns/compatibility/annotations/1.0" xmlns:l="urn:lexarium:schema"
	  datatypeLibrary="http://www.w3.org/2001/XMLSchema-datatypes">
	<start><element name="e">
	  <a:documentation>An <b xmlns="">entry</b>.</a:documentation><a:documentation xml:lang="cs">Heslo.</a:documentation>
	  <attribute name="pos" a:defaultValue="n"><choice>
	    <value> n </value><l:label>noun</l:label><value>v</value><a:documentation>verb</a:documentation><data type="Name"/>
	  </choice></attribute>
	  <attribute name="n" l:default="@maxbyparent+1"><data type="integer"><param name="maxInclusive">9</param></data></attribute>
	  <ref name="see" l:target="other"><l:label>Compare</l:label></ref>
	  <ref name="see"/>
	</element></start>
	<define name="see" l:role="link"><l:label>See</l:label><l:label xml:lang="cs">Viz</l:label><element name="see"><text/></element></define>
	</grammar>`)
	e := s.Rules()[0]
	pos, n := e.Attributes()[0], e.Attributes()[1]
	equal(t, "help", fmt.Sprint(e.Help), "map[:An entry. cs:Heslo.]")
	equal(t, "choices", fmt.Sprint(pos.Default, pos.Value.Open, pos.Value.Choices), "ntrue [{n {map[:noun] map[]   }} {v {map[] map[:verb]   }}]")
	equal(t, "number", fmt.Sprint(n.Default, " ", n.Value.Kind == schema.Integer, " ", n.Value.Max), "@maxbyparent+1 true 9")
	equal(t, "notes of a ref", fmt.Sprint(e.Children()[0].Notes), "{map[:Compare cs:Viz] map[]  link other}")
	equal(t, "notes of a define", fmt.Sprint(e.Children()[1].Notes), "{map[:See cs:Viz] map[]  link }")
}

func TestEntriesAreGuessed(t *testing.T) {
	t.Parallel()
	const word = "element word { element form { text }, element sense { element def { text } }+ }"
	for text, want := range map[string]string{
		glossary: "[{ entry}] []",
		word:     "[{ word}] []",
		"element word { element form { text }, element subentry { text }* }":                                "[{ word}] []",
		"element all { " + word + "* }":                                                                     "[{ word}] [{ all}]",
		"element dictionary { element title { text }, " + word + "* }":                                      "[{ word}] [{ dictionary}]",
		"element book { element head { element title { text } }, element body { " + word + "+ } }":          "[{ word}] [{ book} { body}]",
		"start = element t { element fig { e }*, element body { e+ } } e = element entry { text }":          "[{ entry}] [{ t} { body}]",
		"element l { element WordEntry { text }+, element Set { attribute id { xsd:ID }, " + word + " }* }": "[{ WordEntry} { Set}] [{ l}]",
	} {
		s := compiled(t, text)
		equal(t, text, fmt.Sprint(s.Entries(), s.Home(s.Entries()[0])), want)
	}
}

func TestSkeletonIsTheSmallestDocument(t *testing.T) {
	t.Parallel()
	s := compiled(t, `default namespace = "urn:d"
		start = element d { attribute version { "1" | "2" }, attribute xml:lang { xsd:language }, (long | short), element body { element entry { text }+, element end { xsd:date } } }
		long = element long { long | (short, short) }
		short = element short { attribute id { xsd:ID }, element note { text }? }`)
	before, after := s.Skeleton(s.Entries()[0])
	equal(t, "before", before, "<d xmlns=\"urn:d\" version=\"1\" xml:lang=\"und\">\n  <short id=\"x3\"/>\n  <body>\n")
	equal(t, "faults", lines(validateFile(t, s, before+"<entry/>"+after)), "")
}

func TestRealSchemasGiveValidNewDictionaries(t *testing.T) {
	t.Parallel()
	for name, c := range map[string]struct{ home, entry string }{
		"dictionaries/TEILex0.rng":     {"body", `<entry xml:id="a" xml:lang="en"><form/></entry>`},
		"dictionaries/freedict-P5.rng": {"body", `<entry><form/></entry>`},
		"dictionaries/lift-0.13.rng":   {"lift", `<entry/>`},
		"lmf/WN-LMF-1.1.dtd":           {"Lexicon", `<LexicalEntry id="a"><Lemma writtenForm="a" partOfSpeech="n"/></LexicalEntry>`},
	} {
		s := realSchema(t, name)
		home := s.Home(s.Entries()[0])
		equal(t, "home in "+name, home[len(home)-1].Local, c.home)
		before, after := s.Skeleton(s.Entries()[0])
		equal(t, "faults by "+name, lines(validateFile(t, s, before+c.entry+after)), "")
	}
}
