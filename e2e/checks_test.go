package e2e

import (
	"fmt"
	"strings"
	"testing"

	"github.com/lexarium/lexarium/internal/sitetest"
	"github.com/lexarium/lexarium/lexicon"
)

func TestFindingsAreMendedAndARuleIsAdded(t *testing.T) {
	t.Parallel()
	var file strings.Builder
	for i := range 130 {
		fmt.Fprintf(&file, "<SYNSET><ID>s%d</ID><SYNONYM><LITERAL>&lt;b>word%d<SENSE>1</SENSE></LITERAL></SYNONYM><ILR>gone<TYPE>hypernym</TYPE></ILR></SYNSET>\n", i, i%129)
	}
	site := sitetest.With(t, file.String())
	b := visit(t, site, "mia", lexicon.Manager, "/d/d")
	b.click(".panel summary.name", "")
	b.click(".panel .menu a", "Checks")
	b.see(".checks nav", "130 errors, 1 warning")
	b.eval(`document.querySelector(".findings").scrollTop = "1000000"`)
	b.see(".findings", "<b>word128")
	b.click(".findings button", "Remove it")
	b.click("[data-mend]", "Mend all 129")
	b.see(".checks", "This check finds nothing wrong.")
	b.click(".notices button", "Undo")
	b.see(".checks nav", "129 errors")

	b.click(".checks nav a", "One sense in two synsets")
	b.see(".findings p a", "<b>word0")
	b.checkAccessibility()
	b.open("/d/d/checks?check=duplicate-sense")
	b.click(".findings button", "Use sense 2")
	b.see(".checks nav", "0 warnings")
	sitetest.Equal(t, "renumbered", site.Keys("d", `"<b>word0":2`), "s129")

	b.click(".checks a", "Add checks of your own")
	b.see("body[data-ready] .rules", "New rule")
	b.write("[name=message]", "Used before")
	b.click("button", "Add the rule")
	b.see("[role=alert]", "fields to compare")
	b.write("[name=field]", "SYNONYM/LITERAL")
	b.click("button", "Add the rule")
	b.click(".rules summary", "Used before")
	b.checkAccessibility()
	b.click("button", "Remove the rule")
	b.click(".notices button", "Undo")
	b.click(".rules summary", "Used before")
	b.click("a", "Show what it finds")
	b.see(".findings", "Used before: “<b>word0” is also in")
}
