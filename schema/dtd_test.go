package schema_test

import (
	"strings"
	"testing"

	"github.com/lexarium/lexarium/internal/testenv"
	"github.com/lexarium/lexarium/schema"
)

// verdicts lists files that a schema must accept, and files that it must not.
type verdicts struct{ valid, invalid []string }

func (v verdicts) hold(t *testing.T, s *schema.Schema) {
	t.Helper()
	for _, xml := range v.valid {
		equal(t, xml, lines(validateFile(t, s, xml)), "")
	}
	for _, xml := range v.invalid {
		equal(t, xml+" is invalid", len(validateFile(t, s, xml)) > 0, true)
	}
}

var dtdVerdicts = map[string]verdicts{
	`<!ELEMENT a (b, (c | d)+, b?)> <!ELEMENT b EMPTY> <!ELEMENT c (#PCDATA | b | undeclared)*> <!ELEMENT d ANY>`: {
		[]string{`<a><b/><c/></a>`, `<a> <b/><d>x<a><b/><d/></a></d><c>x<b/>y</c><b/></a>`},
		[]string{`<a><b/></a>`, `<a><b>x</b><c/></a>`, `<a><b/>x<c/></a>`, `<a><b/><c><undeclared/></c></a>`, `<a><b/><d><undeclared/></d></a>`},
	},
	`<!ELEMENT a (a*)> <!ATTLIST a id ID #IMPLIED to IDREF #IMPLIED all IDREFS #IMPLIED>`: {
		[]string{`<a id="dog:1" all="x dog:1"><a id="x" to="dog:1"/></a>`},
		[]string{`<a id="1"/>`, `<a id="x"><a id="x"/></a>`, `<a to="x"/>`, `<a id="x" all="x y"/>`, `<a all=""/>`},
	},
	`<!ENTITY and "&#38;#38;"> <!ELEMENT a EMPTY>
	<!ATTLIST a pos (n | v | 3) #REQUIRED by CDATA #FIXED "R&and;D &lt;" n NMTOKEN "1" ns NMTOKENS #IMPLIED> <!ATTLIST a pos CDATA #IMPLIED>`: {
		[]string{`<a pos="3"/>`, `<a pos="v" by="R&amp;D &lt;" n="2" ns="1 b"/>`},
		[]string{`<a/>`, `<a pos="x"/>`, `<a pos="n" by="R"/>`, `<a pos="n" n="1 2"/>`, `<a pos="n" other=""/>`},
	},
	`<!NOTATION png PUBLIC "PNG"> <!ENTITY dog SYSTEM "dog.png" NDATA png> <!ELEMENT a ANY>
	<!ATTLIST a as NOTATION (png) #IMPLIED one ENTITY #IMPLIED many ENTITIES #IMPLIED>`: {
		[]string{`<a as="png" one="dog" many="dog dog"/>`},
		[]string{`<a as="gif"/>`, `<a one="cat"/>`, `<a many="dog cat"/>`},
	},
	`<!ENTITY % on "INCLUDE"> <!ENTITY % on "IGNORE"> <!ENTITY % b "b"> <!ENTITY % model "(%b;, %b;)">
	<![%on;[ <![IGNORE[ <!ELEMENT a ANY> <![ ]]> ]]> <!ELEMENT a %model;> ]]> <!ELEMENT %b; EMPTY>`: {
		[]string{`<a><b/><b/></a>`},
		[]string{`<a><b/></a>`},
	},
	`<!ELEMENT a (p:b?)> <!ATTLIST a xmlns CDATA #FIXED "urn:a" xmlns:p CDATA #FIXED "urn:p"> <!ELEMENT p:b EMPTY> <!ATTLIST p:b p:c CDATA #IMPLIED xml:lang CDATA #IMPLIED>`: {
		[]string{`<a><p:b p:c="" xml:lang="cs"/></a>`, `<a xmlns="urn:a" xmlns:p="urn:p"><p:b/></a>`},
		[]string{`<a xmlns="urn:x"/>`, `<a xmlns:p="urn:x"/>`, `<a xmlns:q="urn:p"><q:b/></a>`, `<a><p:b c=""/></a>`},
	},
	`<!ELEMENT a (b?)> <!ATTLIST a xmlns CDATA #IMPLIED xmlns:p CDATA #REQUIRED> <!ELEMENT b EMPTY> <!ATTLIST b p:c CDATA #IMPLIED c CDATA #IMPLIED>`: {
		[]string{`<a xmlns:p="urn:any"><b p:c="" c=""/></a>`, `<a xmlns="urn:other" xmlns:p="urn:p"><b/></a>`},
		[]string{`<a/>`, `<a xmlns:p="urn:p"><b xmlns="urn:b"/></a>`},
	},
}

func TestDTDVerdicts(t *testing.T) {
	t.Parallel()
	for text, want := range dtdVerdicts {
		want.hold(t, compiled(t, text))
	}
}

func TestDoctypeOverridesItsFiles(t *testing.T) {
	t.Parallel()
	s, err := schema.Compile(schema.Source{Main: "words.xml", Files: map[string][]byte{
		"words.xml":     []byte(`<!DOCTYPE entry PUBLIC "-//words" "dtd/words.dtd" [ <!ENTITY % parts "orth+"> ]><entry/>`),
		"dtd/words.dtd": []byte(`<!ENTITY % parts "orth"> <!ENTITY % orth SYSTEM "orth.mod"> %orth; <!ELEMENT words (entry*)> <!ELEMENT entry (%parts;)>`),
		"dtd/orth.mod":  []byte(`<?xml version="1.0" encoding="UTF-8"?><!ELEMENT orth (#PCDATA)>`),
	}})
	check(t, err)
	verdicts{[]string{`<entry><orth/><orth/></entry>`}, []string{`<entry/>`, `<orth/>`}}.hold(t, s)
}

func TestAbsentDTDIsNamedWhereItIsAskedFor(t *testing.T) {
	t.Parallel()
	_, err := schema.Unpack("words.xml", []byte(`<!DOCTYPE words SYSTEM "words.dtd"><words/>`))
	if want := "words.xml, line 1, column 17: the file words.dtd is not among"; err == nil || !strings.HasPrefix(err.Error(), want) {
		t.Errorf("got %v, want %s…", err, want)
	}
}

func TestBareDTDStartsAtWhatLeadsToTheRest(t *testing.T) {
	t.Parallel()
	s := compiled(t, `<!ELEMENT entry (#PCDATA)> <!ELEMENT words (part*)> <!ELEMENT part (entry | words)*>`)
	equal(t, "home", lines(s.Home(schema.Name{Local: "entry"})), "{ words}\n{ part}")
}

func TestDTDGivesDefaultsAndRoles(t *testing.T) {
	t.Parallel()
	s := compiled(t, "<!ELEMENT a EMPTY><!ATTLIST a id ID #REQUIRED to IDREFS #IMPLIED by CDATA 'one\ntwo&#10;'>")
	attributes := s.Rules()[0].Attributes()
	equal(t, "key", attributes[0].Role, schema.Key)
	equal(t, "link", attributes[1].Role, schema.Link)
	equal(t, "default", attributes[2].Default, "one two\n")
}

func TestUndeclaredElementIsBlamedItself(t *testing.T) {
	t.Parallel()
	s := compiled(t, `<!ELEMENT a (b | c)*> <!ELEMENT b EMPTY>`)
	equal(t, "fault", lines(validateFile(t, s, `<a><b/><c/></a>`)), "1:8: /a/c: <c> is not allowed here; expected <b>")
}

// The verdicts are those of xmllint 2.9.14.
func TestDTDVerdictsOnRealFiles(t *testing.T) {
	t.Parallel()
	for dtd, files := range map[string]struct{ valid, invalid string }{
		"dictionaries/freedict-P5.dtd": {"dictionaries/ces-eng.tei dictionaries/san-deu.tei dictionaries/swh-pol.tei", "dictionaries/lex0-examples.xml"},
		"lmf/WN-LMF-1.0.dtd":           {"wordnets/abui.xml W307-0 mini-lmf-1.0", "E101-0 E101-1 E101-2 E101-3 W305-0 W306-0"},
		"lmf/WN-LMF-1.1.dtd":           {"sense-key-variations sense-key-variations2", "lmf/ewn-verb.consumption.xml lmf/ewn-verb.weather.xml mini-lmf-1.1 sense-member-order"},
		"lmf/WN-LMF-1.3.dtd":           {"mini-lmf-1.3", "mini-lmf-1.4"},
		"lmf/WN-LMF-1.4.dtd":           {"lmf/gwa-example.xml gh328 mini-lmf-1.4", "wordnets/abui.xml"},
	} {
		s := realSchema(t, dtd)
		for valid, names := range map[bool]string{true: files.valid, false: files.invalid} {
			for name := range strings.FieldsSeq(names) {
				if !strings.Contains(name, "/") {
					name = "lmf/wn-tests/" + name + ".xml"
				}
				equal(t, name+" is valid under "+dtd, len(validateFile(t, s, testenv.ReadRealData(t, name))) == 0, valid)
			}
		}
	}
}

func TestJMdictHasOneInvalidEntry(t *testing.T) {
	t.Parallel()
	file := testenv.ReadRealData(t, "dictionaries/jmdict-mini.xml")
	equal(t, "faults", lines(validateFile(t, compiled(t, file), file)), "4983:1: /JMdict/entry[230]: <entry> lacks <sense>")
}
