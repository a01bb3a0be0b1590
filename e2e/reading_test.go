package e2e

import (
	"context"
	"fmt"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/lexarium/lexarium/internal/sitetest"
	"github.com/lexarium/lexarium/lexicon"
)

func TestKeyboardIsEnoughAndEverythingHasAnAddress(t *testing.T) {
	t.Parallel()
	b := visit(t, englishSite(t), "editor", lexicon.Editor, "/d/d")

	b.press("/dri")
	b.see(".list .note", "These begin with it")
	b.press("nk AND (")
	b.see(".list .note", "at character 12")
	b.press("POS=v)")
	b.see(".count", "2 synsets")
	b.see(".headword", "imbibe")
	b.press(kb.ArrowDown + kb.ArrowDown)
	b.see(".headword", "booze")
	b.press("e")
	b.see("[name=new-literal]:focus", "")
	sitetest.Equal(t, "address", b.eval("location.search"), "?q=drink+AND+%28POS%3Dv%29&entry=LEX-052-v&tab=edit")
	b.press(kb.Escape)
	b.see(".definition", "drink alcohol often")
	b.press(kb.ArrowUp)
	b.see(".hits a:focus", "imbibe")
	b.see(".headword", "imbibe")
	b.eval(`history.back(), ""`)
	b.see(".headword", "booze")
	b.do(chromedp.Reload())
	b.see(".hits [aria-current]", "booze")
	b.see("body[data-ready]", "")

	b.press("?")
	b.see("dialog", "Move through the hits")
	b.press(kb.Escape)
	b.press("k", kb.ModifierCtrl)
	b.press("hero" + kb.Enter)
	b.see(".path", "thing › living thing › animal › bird › heron")
}

func TestListLoadsAsOneScrolls(t *testing.T) {
	t.Parallel()
	var file strings.Builder
	for i := range 200 {
		fmt.Fprintf(&file, "<entry><hw>word%03d</hw></entry>\n", i)
	}
	b := visit(t, sitetest.With(t, file.String()), "reader", lexicon.Reader, "/d/d")
	b.seeNo(".hits li", "word199")
	b.until(`(document.querySelector(".hits").scrollTop = 1e6, ` + find(".hits li", "word199") + `)`)
	sitetest.Equal(t, "hits", b.eval(`String(document.querySelectorAll(".hits li").length)`), "200")
}

func TestHostileTextStaysTextAndAReaderCannotEdit(t *testing.T) {
	t.Parallel()
	const hostile = `"'><img src=x onerror=alert(1)><script>alert(1)</script></textarea>`
	escaped := strings.ReplaceAll(hostile, "<", "&lt;")
	site := sitetest.With(t, strings.ReplaceAll("<SYNSET><ID>§</ID><POS>§</POS><SYNONYM><LITERAL>§<SENSE>§</SENSE></LITERAL></SYNONYM><ILR>§<TYPE>§</TYPE></ILR><DEF>§</DEF><BCS>§</BCS></SYNSET>", "§", escaped))
	b := visit(t, site, "editor", lexicon.Editor, "/d/d?q=*")
	for _, step := range [][3]string{{"entry", ".definition", hostile}, {"edit", "[name=definition]", hostile}, {"xml", "[name=xml]", escaped}, {"history", "ins", hostile}} {
		b.click("#tab-"+step[0], "")
		b.see(step[1], step[2])
		sitetest.Equal(t, "injected elements in "+step[0], b.eval(`String(document.querySelectorAll("main img, main script").length)`), "0")
	}

	sitetest.Check(t, site.Accounts.Grant(context.Background(), "editor", "d", lexicon.Reader))
	b.open("/d/d?q=*")
	b.click("#tab-xml", "")
	b.see("pre.source", escaped)
	b.seeNo("#tab-edit, [data-new], .pane button", "")
}

func TestFirstAdministratorInCzech(t *testing.T) {
	t.Parallel()
	site := sitetest.New(t)
	secret, err := site.Accounts.SetupSecret(context.Background())
	sitetest.Check(t, err)
	b := newBrowser(t, site.URL())
	b.open("/setup/" + secret)
	b.click("button", "Čeština")
	b.see("h1", "Vítejte")
	b.write("[name=login]", "správce")
	b.write("[name=password]", "krátké"+kb.Enter)
	b.see("[role=alert]", "Heslo má 8 až 1024 znaků.")
	b.logIn("správce")
	b.see(`main a[href="/new"]`, "Nový slovník")

	site.Import("d", "<e><hw>a</hw></e><e><hw>b</hw></e>")
	b.open("/")
	b.see(".shelf", "2 hesla")
	b.click(".menu summary", "")
	b.click("button", "Odhlásit se")
	b.see("h1", "Přihlásit se")
	b.open("/setup/" + secret)
	b.see("main", "Tento odkaz už byl použit")
}
