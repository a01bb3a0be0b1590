package e2e

import (
	"testing"

	"github.com/chromedp/chromedp/kb"

	"github.com/lexarium/lexarium/internal/sitetest"
	"github.com/lexarium/lexarium/lexicon"
)

func TestXMLIsColouredAndFaultsStandAtTheirLine(t *testing.T) {
	t.Parallel()
	site := sitetest.With(t, "<d><e id=\"a\">\n  <hw>a</hw>\n  <def>שלום <i>x</i></def></e><e id=\"b\"><hw>b</hw></e></d>")
	b := visit(t, site, "editor", lexicon.Editor, "/d/d?entry=a&tab=xml")
	b.see(".source-lines .xml-value", `"a"`)
	b.click("[name=xml]", "")
	b.press(kb.Home, kb.ModifierCtrl)
	b.press(kb.ArrowDown + kb.End + kb.Enter + "<!--")
	b.see("[name=xml]", "</hw>\n  <!--\n")
	b.see("[data-number='4'] .xml-comment", "<def>")
	b.press("--><note>&</note>")
	b.see("[data-number='4'] .xml-tag", "<def>")
	b.save()

	b.see("[data-number='3'].faulty .source-message", "this & begins no entity")
	b.until(`document.getElementById(document.activeElement.getAttribute("aria-describedby")).textContent.startsWith("Line 3")`)
	b.checkAccessibility()
	b.press(kb.Home, kb.ModifierCtrl)
	b.press(kb.End + kb.Enter)
	b.see("[data-number='4'].faulty", "<note>")
	b.press("z", kb.ModifierCtrl)
	b.see("[data-number='3'].faulty", "<note>")
	b.until(`document.querySelector(".source-lines").textContent.replace(document.querySelector(".source-message").textContent, "") === document.activeElement.value + "\n"`)
	b.press(kb.Tab)
	b.until(`document.activeElement.matches("button")`)

	reader := visit(t, site, "reader", lexicon.Reader, "/d/d?entry=a&tab=xml")
	reader.see("pre.source [data-number='2'] .xml-tag", "<hw>")
}
