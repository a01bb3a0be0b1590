package e2e

import (
	"strings"
	"testing"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"

	"github.com/lexarium/lexarium/internal/sitetest"
	"github.com/lexarium/lexarium/schema"
)

// oneEntry has the shape of DEB's sample dictionary: a headword with its part of speech, and senses.
const oneEntry = `<element name="entry" xmlns="http://relaxng.org/ns/structure/1.0">
  <element name="headword"><attribute name="pos"><text/></attribute><text/></element>
  <oneOrMore><element name="sense"><text/></element></oneOrMore>
</element>`

func TestPastedSchemaBecomesAnEditor(t *testing.T) {
	t.Parallel()
	site := sitetest.New(t)
	_, err := site.Accounts.Add(t.Context(), "root", sitetest.Password, true)
	sitetest.Check(t, err)
	b := newBrowser(t, site.URL())
	b.open("/new")
	b.logIn("root")
	b.write("[name=name]", "d")
	b.click("label", "From a schema")
	b.click("[name=schema]", "")
	_, err = chromedp.Call(b.ctx, input.InsertText, input.InsertTextParams{Text: oneEntry})
	sitetest.Check(t, err)
	b.click("button", "Create the dictionary")

	for i, words := range [][4]string{{"bank", "noun", "the side of a river", "a house of money"}, {"sing", "verb", "to make music", "to confess"}} {
		if i > 0 {
			b.click("[data-new]", "")
		}
		b.isIn("Headword")
		b.press(words[0] + "\t" + words[1] + "\t" + words[2])
		b.add("Sense", "Sense")
		b.press(words[3])
		b.see(".review .preview", words[3])
		b.save()
		b.see(".notices", "Saved.")
	}
	b.findsOnly("@pos=noun", "bank")

	exported := b.eval(`fetch(document.querySelector("a[download]").href).then(r => r.text())`)
	sitetest.Contains(t, exported, `<headword pos="noun">bank</headword>`, "<sense>the side of a river</sense>", "<sense>a house of money</sense>")
	// The schema describes an entry, so jing gets it with the root that the export has.
	root := exported[strings.LastIndex(exported, "</")+2 : strings.LastIndex(exported, ">")]
	whole := `<element name="` + root + `" xmlns="http://relaxng.org/ns/structure/1.0"><oneOrMore>` + oneEntry + `</oneOrMore></element>`
	wantValid(t, schema.Source{Main: "s", Files: map[string][]byte{"s": []byte(whole)}}, exported)
}
