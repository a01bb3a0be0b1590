package e2e

import (
	"os"
	"testing"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/lexarium/lexarium/internal/sitetest"
	"github.com/lexarium/lexarium/internal/testenv"
	"github.com/lexarium/lexarium/lexicon"
)

func (b *browser) setColours(scheme string) {
	_, err := chromedp.Call(b.ctx, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{
		Features: []*emulation.MediaFeature{{Name: "prefers-color-scheme", Value: scheme}},
	})
	sitetest.Check(b.t, err)
}

// checkAccessibility holds the page as it is to WCAG 2.2 AA, light and dark,
// and to the window's width.
func (b *browser) checkAccessibility() {
	b.t.Helper()
	axe, err := os.ReadFile("../node_modules/axe-core/axe.min.js")
	if err != nil {
		testenv.Lacks(b.t, "axe-core, which make test installs")
	}
	if b.eval("typeof axe") == "undefined" {
		b.eval(string(axe) + `;""`)
	}
	for _, scheme := range []string{"dark", "light"} {
		b.setColours(scheme)
		violations := b.eval(`axe.run({runOnly: ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"]}).then(result =>
			result.violations.flatMap(v => v.nodes.slice(0, 3).map(n => v.id + ": " + n.html + "\n" + n.failureSummary)).join("\n"))`)
		sitetest.Equal(b.t, scheme+" "+b.eval("location.href"), violations, "")
	}
	sitetest.Equal(b.t, "overflow", b.eval(`String([...document.querySelectorAll("html, main, .body")].some(e => e.scrollWidth > e.clientWidth))`), "false")
}

func TestPagesAreAccessible(t *testing.T) {
	t.Parallel()
	site := englishSite(t)
	site.User("editor", lexicon.Editor, "d")
	b := newBrowser(t, site.URL())
	b.open("/")
	b.checkAccessibility()
	b.logIn("editor")
	for _, path := range []string{"/", "/nowhere", "/d/d", dogPage, dogPage + "&tab=xml", dogPage + "&tab=history", "/d/d?tab=deleted", dogPage + "&tab=edit"} {
		b.open(path)
		b.see("body[data-ready]", "")
		b.checkAccessibility()
	}
	b.write("[name=definition]", "mine")
	changeBehind(t, site, dogDefinition, "theirs")
	b.save()
	b.see(".clash", "")
	b.checkAccessibility()
	b.click("[data-continue]", "")
	b.click("button", "+ Relation")
	b.press("c")
	b.see("[role=option]", "carp")
	b.checkAccessibility()
	b.press("k", kb.ModifierCtrl)
	b.see("dialog [role=option]", "")
	b.checkAccessibility()
}
