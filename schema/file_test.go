package schema_test

import (
	"bytes"
	"compress/gzip"
	"fmt"
	"strings"
	"testing"

	"github.com/lexarium/lexarium/schema"
)

func TestCollectionsOfEntries(t *testing.T) {
	t.Parallel()
	const one, whole = `element w { xsd:integer }`, `element d { element head { empty }, element entry { xsd:integer }* }`
	for _, c := range []struct {
		schema, xml, entry string
		apart              int
		want               string
	}{
		{one, "<w>1</w>", "", 0, ""},
		{one, "<w>1</w><w>x</w><w>3</w>", "", 3, "/w[2]"},
		{one, "<all><w>1</w><w>x</w><v/>text</all>", "", 3, "/all/w[2] /all/v /all"},
		{one, "<all/>", "", 0, "/all"},
		{one, "<all><head/><w>x</w></all>", "", 0, "/all /all/w"},
		{one, "<all><head/><part><w>x</w></part><w>2</w></all>", "w", 2, "/all/part/w"},
		{whole, "<d><entry>x</entry></d>", "", 0, "/d /d/entry"},
		{whole, "<d><entry>x</entry></d>", "entry", 1, "/d/entry"},
		{whole, "<entry>1</entry><entry>x</entry>", "entry", 2, "/entry[2]"},
		{whole, "<all><d><head/></d></all>", "", 0, "/all"},
		{whole, "<d><head/></d><d><head/></d>", "", 0, "malformed"},
		{whole, "<d><head/><x/><entry>1</d>", "", 0, "/d/x malformed"},
		{one, "", "", 0, "malformed"},
	} {
		var got []string
		apart, err := compiled(t, c.schema).Validate(strings.NewReader(c.xml), func(f schema.Fault) { got = append(got, f.Path) }, strings.Fields(c.entry)...)
		if err != nil {
			got = append(got, "malformed")
		}
		equal(t, c.xml, fmt.Sprint(apart, got), fmt.Sprintf("%d [%s]", c.apart, c.want))
	}
}

func TestFileMayBePackedEncodedAndUseEntities(t *testing.T) {
	t.Parallel()
	var packed bytes.Buffer
	w := gzip.NewWriter(&packed)
	fmt.Fprint(w, `<?xml version="1.0" encoding="ISO-8859-2"?><!DOCTYPE e [<!ENTITY noun "<pos>&n;</pos>"><!ENTITY n "n">]>`+"\n<e>&noun;<w>k\xF9\xF2</w><w>\xBE</w></e>")
	check(t, w.Close())
	s := compiled(t, `element e { element pos { "n" }, element w { "kůň" }+ }`)
	equal(t, "faults", lines(validateFile(t, s, packed.String())), `2:23: /e/w[2]: <w> cannot be "ž"; expected "kůň"`)
}

func TestFaultsAmongThousandsOfSiblings(t *testing.T) {
	t.Parallel()
	many := strings.Repeat("<a/>\n", 3000)
	faults := validateFile(t, compiled(t, model("a+, b?, c")), "<e>"+many+"<b/>"+many+"<a>x</a></e>")
	equal(t, "faults", lines(faults), lines([]string{
		"3001:1: /e/b: <b> is not allowed here; expected <a>, <b> or <c>",
		`6001:4: /e/a[6001]: the text "x" is not allowed here; expected the end of <a>`,
		"6001:9: /e: <e> lacks <c>",
	}))
}
