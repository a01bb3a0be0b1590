package e2e

import (
	"strings"
	"testing"

	"github.com/chromedp/chromedp/kb"

	"github.com/lexarium/lexarium/internal/sample"
	"github.com/lexarium/lexarium/internal/sitetest"
	"github.com/lexarium/lexarium/internal/testenv"
	"github.com/lexarium/lexarium/lexicon"
)

const left, right = "[data-dictionary=d] ", "[data-dictionary=cs] "

func TestPanelsFollowAndAreKept(t *testing.T) {
	t.Parallel()
	site := englishSite(t)
	site.Import("cs", strings.Replace(sample.Dictionaries[1].XML, "<ID>LEX-005-n", "<ID>CZ-1", 1))
	b := visit(t, site, "anna", lexicon.Editor, "/")
	sitetest.Check(t, site.Accounts.Grant(t.Context(), "anna", "cs", lexicon.Editor))
	b.open("/d/d?entry=LEX-004-n&tab=tree")
	b.click("summary.name", "")
	b.click("[data-beside=cs]", "")
	b.see(right+".headword", "savec")

	b.click(left+`.gap[href*="LEX-005-n"]`, "")
	b.write(right+"[name=new-literal]", "hafan"+kb.Enter)
	b.save()
	b.see(left+"[role=tree]", "hafan")
	b.seeNo(left+`.gap[href*="LEX-005-n"]`, "")

	b.write(left+"[name=q]", "beast"+kb.Enter)
	b.see(right+".headword", "živočich")
	b.press("]e")
	b.write(right+"[name=new-literal]", "tvor")
	b.write(left+"[name=q]", "dog")
	b.until(`new URLSearchParams(location.search).get("entry") === "LEX-005-n"`)
	b.see(right+"[name=new-literal]", "tvor") // an edit under way is not left
	b.click(right+"[data-discard]", "")

	b.eval(`document.querySelector(".divider").focus(), ""`)
	b.press(kb.ArrowRight + kb.ArrowRight)
	b.until(`new URLSearchParams(location.search).get("width") > 110`)
	testenv.Eventually(t, "the layout to be kept", func() bool {
		return sitetest.SQL(t, site.DatabaseURL, `SELECT FROM preferences WHERE items[1] LIKE '%width=11_'`) == 1
	})
	b.checkAccessibility()

	b.open("/d/d")
	b.see(right+"[data-follow]", "1")
	b.until(`document.querySelector(".slot").offsetWidth > 680`)
	b.click(left+".queries-menu summary", "")
	b.click(left+"[data-queries] a", "beast")
	b.see(right+".headword", "živočich")
	b.click(right+"[data-close]", "")
	b.seeNo(".divider", "")
	b.see(".headword", "beast")
}

func TestUserKeepsListsAndChoosesViews(t *testing.T) {
	t.Parallel()
	site := englishSite(t)
	b := visit(t, site, "anna", lexicon.Reader, "/d/d?tab=lists")
	b.write("[name=name]", "to do")
	b.write("[name=keys]", `"LEX-005-n";dog`+kb.Enter+"LEX-004-n"+kb.Enter+"unicorn")
	b.click("button", "Keep the list")
	b.see(".notices", `1. The first is "unicorn"`)
	b.see(".count", "2 synsets")
	b.click("li button", "Remove")
	b.click(".note button", "Undo")
	b.see(".pane li a", "to do")

	b.open(`/d/d?tab=display&q=list:"to do"`)
	b.click(`[name=shown][value=xml]`, "")
	b.click(`[name=line][value="SYNSET/ILR"]`, "")
	b.click(`[name=full][value="SYNSET/POS"]`, "")
	b.checkAccessibility()
	b.click("footer button", "Save")
	b.see(".hits li", "mammal₁")
	b.click(".hits a", "hound")
	b.see(".pane dt", "Part of speech")
	b.seeNo(".pane", "domesticated")
	b.seeNo("#tab-xml", "")

	_, err := site.OpenAs(site.User("ben", lexicon.Reader, "d"), "d").Search(t.Context(), `list:"to do"`, "", 1)
	sitetest.Refused(t, err, lexicon.BadQuery, "no list")
}
