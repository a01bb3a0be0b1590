package schema_test

import (
	"archive/zip"
	"bytes"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema"
)

const rng = `xmlns="http://relaxng.org/ns/structure/1.0"`

func zipped(t *testing.T, files map[string]string) []byte {
	var packed bytes.Buffer
	archive := zip.NewWriter(&packed)
	for name, text := range files {
		w, err := archive.Create(name)
		check(t, err)
		fmt.Fprint(w, text)
	}
	check(t, archive.Close())
	return packed.Bytes()
}

func written(t *testing.T, files map[string]string) (folder string) {
	folder = t.TempDir()
	for name, text := range files {
		check(t, os.MkdirAll(filepath.Dir(filepath.Join(folder, name)), 0o700))
		check(t, os.WriteFile(filepath.Join(folder, name), []byte(text), 0o600))
	}
	return folder
}

func wantRefusal(t *testing.T, source schema.Source, err error, says string) {
	t.Helper()
	if err == nil {
		_, err = schema.Compile(source)
	}
	if lexicon.CodeOf(err) == "" || !strings.Contains(err.Error(), says) {
		t.Errorf("got %v, want a refusal that says %q", err, says)
	}
}

func TestSourceHoldsJustTheFilesReached(t *testing.T) {
	t.Parallel()
	files := map[string]string{
		"d/main.rng":            `<grammar ` + rng + `><include href="parts/my%20base.rnc"><define name="pos"><value>n</value></define></include></grammar>`,
		"d/parts/my base.rnc":   `start = element e { external "../form.rng", element pos { pos } } pos = text`,
		"d/form.rng":            `<element name="form" ` + rng + `><text/></element>`,
		"d/README":              "not a schema",
		"__MACOSX/d/._main.rng": "\x00",
	}
	opened, err := schema.Open(filepath.Join(written(t, files), "d", "main.rng"))
	check(t, err)
	unpacked, err := schema.Unpack("upload", zipped(t, files))
	check(t, err)
	for folder, source := range map[string]schema.Source{"": opened, "d/": unpacked} {
		equal(t, "main", source.Main, folder+"main.rng")
		equal(t, "files", fmt.Sprint(slices.Sorted(maps.Keys(source.Files))), fmt.Sprintf("[%sform.rng %[1]smain.rng %[1]sparts/my base.rnc]", folder))
		s, err := schema.Compile(source)
		check(t, err)
		equal(t, "faults", lines(validateEntry(t, s, "<e><form/><pos>v</pos></e>")), `/e/pos: <pos> cannot be "v"; expected "n"`)
	}
}

func TestSchemaReachesNothingOutsideItsFolder(t *testing.T) {
	t.Parallel()
	const element = `<element name="e" ` + rng + `><empty/></element>`
	folder := written(t, map[string]string{"outside.rng": element, "d/inside.rng": element})
	outside := filepath.Join(folder, "outside.rng")
	check(t, os.Symlink(outside, filepath.Join(folder, "d", "link.rng")))
	for attrs, says := range map[string]string{
		`href="../outside.rng"`:                        "out of reach",
		`href="%2e%2e/outside.rng"`:                    "out of reach",
		`href="x/../../outside.rng"`:                   "out of reach",
		`href="` + outside + `"`:                       "out of reach",
		`href="file://` + outside + `"`:                "out of reach",
		`xml:base="../" href="outside.rng"`:            "out of reach",
		`xml:base="` + outside + `" href="inside.rng"`: "out of reach",
		`href="link.rng"`:                              "not a file in its own folder",
		`href="none.rng"`:                              "main.rng, line 1, column 1: the file none.rng is not among",
		`href="main.rng"`:                              "main.rng includes itself",
	} {
		main := filepath.Join(folder, "d", "main.rng")
		check(t, os.WriteFile(main, []byte("<externalRef "+rng+" "+attrs+"/>"), 0o600))
		source, err := schema.Open(main)
		wantRefusal(t, source, err, says)
	}
	source, err := schema.Unpack("a.dtd", []byte(`<!ENTITY % all SYSTEM "../outside.dtd"> %all;`))
	wantRefusal(t, source, err, "out of reach")
}

func TestLanguageIsSniffed(t *testing.T) {
	t.Parallel()
	for _, text := range []string{
		"\uFEFF<?xml version='1.0'?><!-- c --><element name='E' " + rng + "><element name='W'><text/></element></element>",
		"<!DOCTYPE element [<!ENTITY w '<element name=\"W\"><text/></element>'>]><element name='E' " + rng + ">&w;</element>",
		"# 1 comment\nelement E { element W { text } }",
		"<!-- c --><!ELEMENT E (W)><!ELEMENT W (#PCDATA)>",
		"<!DOCTYPE E [<!ELEMENT E (W)><!ELEMENT W (#PCDATA)>]><E><W>a dictionary</W></E>",
		"0 E 1 1 N\n1 W 1 1 N\n",
	} {
		equal(t, text, lines(validateEntry(t, compiled(t, text), "<E/>")), "/E: <E> lacks <W>")
	}
	const doctype = "<?xml version='1.0'?>\n<!DOCTYPE E [<!ELEMENT E EMPTY>]>"
	source, err := schema.Unpack("words.xml", []byte(doctype+"\n<E/>"))
	check(t, err)
	equal(t, "what is kept of a dictionary", string(source.Files["words.xml"]), doctype)
}

func TestFaultyUploads(t *testing.T) {
	t.Parallel()
	const small = "element e { empty }"
	for says, content := range map[string][]byte{
		"schema is empty":                 []byte(" \n"),
		"several schemas: a.rnc, b.dtd":   zipped(t, map[string]string{"a.rnc": small, "b.dtd": "<!ELEMENT e EMPTY>"}),
		"a.rnc, line 1":                   zipped(t, map[string]string{"a.rnc": `include "b.rnc" {`, "b.rnc": small}),
		"must hold from 1":                zipped(t, map[string]string{"a.txt": "", "b.txt": ""}),
		"damaged":                         zipped(t, map[string]string{"a.rnc": small})[:40],
		"larger than 16 MB":               zipped(t, map[string]string{"a.rnc": strings.Repeat(" ", schema.MaxSize+1)}),
		"add xmlns=":                      []byte(`<element name="e"><text/></element>`),
		"W3C XML Schema":                  []byte(`<schema xmlns="http://www.w3.org/2001/XMLSchema"/>`),
		"<dictionary> begins no schema":   []byte(`<dictionary/>`),
		"column 4: <a> is closed by </b>": []byte(`<a></b>`),
	} {
		source, err := schema.Unpack("", content)
		wantRefusal(t, source, err, says)
	}
}

func TestFaultySchemasAreRefusedWithTheirPlace(t *testing.T) {
	t.Parallel()
	laughs := "start = element e { a0 } a40 = element a { empty }"
	for i := range 40 {
		laughs += fmt.Sprintf(" a%d = a%d, a%[2]d", i, i+1)
	}
	for text, says := range map[string]string{
		"start = element e {\n  sense }":                            "line 2, column 3: sense is not defined",
		"start = element e { a } a = a?":                            "a contains itself",
		"start = a a = element a { empty } a = element b { empty }": "a is defined twice",
		"a = element a { empty }":                                   "no start",
		"start = text":                                              "starts with one element",
		"element e { attribute a { text }, attribute * { text }* }": "could occur twice",
		"element e { attribute * { text } }":                        "must be inside oneOrMore",
		"element e { attribute a { element b { empty } } }":         "<element> cannot stand here in <attribute>",
		"element e { element a { empty } & element a { text } }":    "<a> is in two parts of one interleave",
		"element e { xsd:integer, element a { empty } }":            "must be all the content",
		"element e { xsd:integer 'x' }":                             `"x" is no value of the type integer`,
		"<element name='e' " + rng + "/>":                           "<element> lacks its content",
		"<element name='e' " + rng + "><txt/></element>":            "<txt> cannot stand here in <element>",
		laughs: "grows too large",
	} {
		source, err := schema.Unpack("", []byte(text))
		wantRefusal(t, source, err, says)
	}
}
