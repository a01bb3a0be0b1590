package e2e

import (
	"fmt"
	"strings"
	"testing"

	"github.com/chromedp/chromedp/kb"

	"github.com/lexarium/lexarium/internal/sample"
	"github.com/lexarium/lexarium/internal/sitetest"
	"github.com/lexarium/lexarium/lexicon"
)

func TestTreeAndGraphByKeyboard(t *testing.T) {
	t.Parallel()
	var wolves strings.Builder
	for i := range 200 {
		fmt.Fprintf(&wolves, `<SYNSET><ID>w%d</ID><POS>n</POS><SYNONYM><LITERAL>wolf %03[1]d</LITERAL></SYNONYM><ILR>LEX-004-n<TYPE>hypernym</TYPE></ILR></SYNSET>`, i)
	}
	site := sitetest.With(t, sitetest.Edited(t, sample.Dictionaries[0].XML, "</WN>", wolves.String()+"</WN>"))
	site.Import("cs", sample.Dictionaries[1].XML)
	site.User("editor", lexicon.Editor, "d", "cs")
	b := newBrowser(t, site.URL())
	b.open("/d/d?entry=LEX-004-n&tab=tree&beside=cs")
	b.logIn("editor")
	const focused = "[role=treeitem]:focus"

	b.click("[role=treeitem] .counts", "")
	b.press(kb.End)
	b.see(focused, "wolf 199")
	b.see(focused, "+ add to")
	b.press(kb.ArrowLeft + kb.ArrowDown + kb.ArrowDown + kb.ArrowDown + kb.ArrowRight + kb.ArrowRight)
	b.see(focused+`[aria-level="3"]`, "dachshund")

	changeBehind(t, site, dogDefinition, "changed meanwhile")
	b.see("[aria-expanded=true]", "changed meanwhile")
	b.see(focused, "dachshund")
	b.checkAccessibility()

	before := site.Export("d")
	b.press("m")
	b.see("dialog[open]", "dachshund")
	b.press("horse" + kb.Enter)
	b.see(".notices", "now hangs below “horse, steed”")
	b.seeNo("[role=treeitem]", "dachshund")
	b.click("button", "Undo the move")
	b.see(`[aria-level="3"]`, "dachshund")
	sitetest.Equal(t, "export", site.Export("d"), before)

	b.click(".tabs a", "Graph")
	b.see(".legend", "hyponym")
	b.eval(`document.querySelector(".graph .centre").focus(), ""`)
	b.press(kb.ArrowLeft + kb.Enter)
	b.see(".headword", "animal")
	b.until(`document.activeElement.matches(".graph .centre")`)
	sitetest.Equal(t, "address", b.eval("location.search"), "?entry=LEX-003-n&tab=graph&beside=cs")
}
