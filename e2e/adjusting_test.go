package e2e

import (
	"os/exec"
	"testing"

	"github.com/chromedp/chromedp/kb"

	"github.com/lexarium/lexarium/internal/sitetest"
	"github.com/lexarium/lexarium/internal/testenv"
	"github.com/lexarium/lexarium/lexicon"
)

func TestManagerAdjustsAnEntryAndAddsAView(t *testing.T) {
	t.Parallel()
	if _, err := exec.LookPath("xsltproc"); err != nil {
		testenv.Lacks(t, "xsltproc")
	}
	site := sitetest.With(t, `<TEI><text><body>
		<entry xml:id="e1"><form><orth>cesta</orth></form><sense><def>way</def><cit type="example"><quote>Šťastnou cestu!</quote></cit></sense></entry>
		<entry xml:id="e2"><form><orth>dům</orth></form></entry></body></text></TEI>`)
	b := visit(t, site, "mia", lexicon.Manager, "/d/d/adjust")
	b.click(".part-list a", "Example")
	b.see("h2", "Example")
	b.write(`[name="style:before"]`, "e.g. ")
	b.see(".preview", "e.g. Šťastnou cestu!")
	b.press(kb.ArrowUp, kb.ModifierAlt)
	b.see("[aria-labelledby=order]", "1 of 2")
	b.until(`/cestu!\s+way/.test(document.querySelector(".preview").innerText)`)
	b.checkAccessibility()

	b.click("#show-alphabet", "")
	b.write("#alphabet", "d c d")
	b.save()
	b.see(".notices", "“d” twice")
	b.open("/d/d/adjust?show=alphabet")
	b.see("#alphabet", "d c d")
	b.write("#alphabet", "d c")
	b.see(".sorted", "dům\ncesta")
	b.see("footer", "3 unsaved changes")
	b.save()
	b.see(".notices", "saved")
	sitetest.Equal(t, "order", site.Keys("d", "*"), "e2 e1")
	b.click(".notices button", "Undo")
	b.see(".sorted", "cesta\ndům")

	b.open("/d/d/views")
	b.eval(`{ const input = document.querySelector("[name=stylesheet]"), files = new DataTransfer();
		files.items.add(new File(['<b xmlns:x="http://www.w3.org/1999/XSL/Transform" x:version="1.0"><x:value-of select="//orth"/></b>'], "Print.xsl"));
		input.files = files.files; input.dispatchEvent(new Event("change")); } ""`)
	b.click("button", "Add the view")
	b.click("a", "Open this entry")
	b.see("[data-ready] .tabs [aria-current]", "Print")
	b.click(".hits a", "dům")
	b.see(`iframe[src*="entry=e2"]`, "")
	sitetest.Contains(t, b.eval(`fetch(document.querySelector("iframe").src).then(r => r.text())`), "<b>dům</b>")
}
