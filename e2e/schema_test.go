package e2e

import (
	"testing"

	"github.com/lexarium/lexarium/internal/sitetest"
	"github.com/lexarium/lexarium/lexicon"
)

func TestManagerSeesWhatASchemaWouldSpoilBeforeUsingIt(t *testing.T) {
	t.Parallel()
	site := sitetest.With(t, `<d><e><hw>dog</hw><def>a pet</def></e><e><hw>cat</hw></e></d>`)
	b := visit(t, site, "manager", lexicon.Manager, "/d/d")
	b.click("summary.name", "")
	b.click("a", "Settings…")
	b.see(".source-lines", "grammar")
	b.write("[name=schema]", "element e { element hw { text }, element def { text } }")
	b.open("/d/d/schema")
	b.see(".source-lines", "element def")
	b.click("button", "Try this text")
	b.see(".faulty-entries a", "cat")
	b.checkAccessibility()
	sitetest.Equal(t, "after the trial", site.Keys("d", "is:invalid"), "")

	b.click("button", "Use this schema")
	b.click("a", "1 entry is invalid.")
	b.see(".hits", "cat")
	b.seeNo(".hits", "dog")
}
