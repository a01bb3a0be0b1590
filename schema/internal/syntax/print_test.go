package syntax

import (
	"strings"
	"testing"
)

func TestPrintWritesWhatReadReads(t *testing.T) {
	const tidy = `<?xml version="1.0" encoding="UTF-8"?>
<grammar xmlns="http://relaxng.org/ns/structure/1.0"
    xmlns:a="http://relaxng.org/ns/compatibility/annotations/1.0">
  <start><ref name="entry"/></start>

  <define name="entry">
    <element name="entry" a:defaultValue="&quot;&lt;&#9;&#10;">
      <a:documentation>One word &amp; its senses.</a:documentation>
      <remark xmlns="">in no namespace</remark>
      <optional><attribute xmlns:dc="urn:dc" name="dc:n"><value> 1 </value></attribute></optional>
    </element>
  </define>
</grammar>
`
	root, err := Read("tidy.rng", strings.ReplaceAll(tidy, "\n  ", " "))
	if err != nil {
		t.Fatal(err)
	}
	if got := string(Print(root)); got != tidy {
		t.Errorf("got\n%s", got)
	}
}

func TestPrintDeclaresThePrefixesOfAnnotations(t *testing.T) {
	n := Position{}.New("text")
	n.Namespaces, n.Attrs = map[string]string{"a": "urn:other"}, []Attr{{Lexarium, "role", "key"}}
	read, err := Read("text.rng", string(Print(n)))
	if err != nil {
		t.Fatal(err)
	}
	if role, _ := read.Attr(Lexarium, "role"); role != "key" || read.Namespaces["a"] != "urn:other" {
		t.Errorf("got %s", Print(n))
	}
}
