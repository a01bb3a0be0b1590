package e2e

import (
	"context"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/lexarium/lexarium/internal/sitetest"
	"github.com/lexarium/lexarium/lexicon"
)

func TestDraftGoesBetweenFormAndXMLAndCanBeDiscarded(t *testing.T) {
	t.Parallel()
	site := englishSite(t)
	before := site.Export("d")
	b := visit(t, site, "editor", lexicon.Editor, dogPage+"&tab=edit")
	b.write("[name=definition]", "a friend")
	b.click("#tab-xml", "")
	b.see("[name=xml]", "<DEF>a friend</DEF>")
	b.click("#tab-edit", "")
	b.see("[name=definition]", "a friend")

	b.press(kb.Escape)
	b.see(".definition", dogDefinition)
	b.see(".notices", "You have unsaved changes")
	b.click(".notices button", "Discard")
	b.click(".notices button", "Undo")
	b.see("[name=definition]", "a friend")
	b.click("[data-discard]", "")
	b.see(".notices", "discarded")
	b.do(chromedp.Reload())
	b.click("#tab-edit", "")
	b.see("[name=definition]", dogDefinition)
	sitetest.Equal(t, "export", site.Export("d"), before)
}

func TestTypingSurvivesAReloadAndAnExpiredLogin(t *testing.T) {
	t.Parallel()
	site := englishSite(t)
	b := visit(t, site, "editor", lexicon.Editor, dogPage+"&tab=edit")
	b.write("[name=definition]", "typed before the reload")
	b.write("[name=new-literal]", "half a wor")
	b.do(chromedp.Reload())
	b.see("[name=definition]", "typed before the reload")
	b.see("[name=new-literal]", "half a wor")

	sitetest.SQL(t, site.DatabaseURL, "UPDATE credentials SET expires_at = now()")
	b.write("[name=new-literal]", "cur")
	b.save()
	b.seeNo("[data-state]", "Locked for you")
	b.click("#site-status a", "Log in")
	b.logIn("editor")
	b.see("[name=new-literal]", "cur")
	b.save()

	b.see(".definition", "typed before the reload")
	sitetest.Contains(t, site.Export("d"), "<LITERAL>cur<SENSE>1</SENSE></LITERAL>")
}

func TestTwoTabsKeepTheirOwnDrafts(t *testing.T) {
	t.Parallel()
	first := visit(t, englishSite(t), "editor", lexicon.Editor, dogPage+"&tab=edit")
	first.write("[name=definition]", "from the first tab")
	second := first.newTab(dogPage + "&tab=edit")
	second.see("[name=definition]", dogDefinition)
	second.click(".notices button", "Continue here")
	second.see("[name=definition]", "from the first tab")
	second.write("[name=definition]", "from the second tab")
	first.until("localStorage.length == 2")

	first.do(chromedp.Reload())
	first.see("[name=definition]", "from the first tab")
	first.save()
	first.see(".definition", "from the first tab")
	first.see(".notices", "in another tab")

	second.open("/")
	first.until(`!Object.values(localStorage).some(draft => JSON.parse(draft).open)`)
	first.do(chromedp.Reload())
	first.click(".notices button", "Continue editing")
	first.see("[name=definition]", "from the second tab")
	first.see(".notices", "You have saved another version")
}

func TestTypingWhileTheEditorLoadsIsKept(t *testing.T) {
	t.Parallel()
	b := visit(t, englishSite(t), "editor", lexicon.Editor, dogPage)
	arrive := b.slowDown("/pane")
	b.press("ecur" + kb.Enter + "greyy" + kb.Backspace)
	arrive()
	b.see("[name=word]", "cur")
	b.see("[name=new-literal]:focus", "grey")
	b.press("hound")
	b.until(`[...document.querySelectorAll("[name=sense]")].every(field => field.value)`)

	arrive = b.slowDown("/resume")
	b.click("#tab-xml", "")
	b.write("[name=definition]", "typed on the way")
	arrive()
	b.see("[name=xml]", "<LITERAL>greyhound<")
	b.see("[name=xml]", "<DEF>typed on the way</DEF>")
}

func TestFormTakesNoEditsOnceItIsBeingSaved(t *testing.T) {
	t.Parallel()
	site := englishSite(t)
	before := site.Export("d")
	b := visit(t, site, "editor", lexicon.Editor, "/d/d?tab=edit")
	b.click("[name=new-literal]", "")
	saveArrives := b.slowDown("/save")
	numberArrives, paneArrives := b.slowDown("/suggest"), b.slowDown("/pane")
	b.press("dog" + kb.Enter)
	b.save()
	b.see("[data-state]", "saving…")
	b.press("late" + kb.Enter)
	saveArrives()
	b.seeNo("[data-state]", "saving…")
	b.save()
	b.press("later")
	paneArrives()
	b.see(".notices", "Saved.")
	numberArrives()
	b.until(`performance.getEntriesByType("resource").some(request => request.name.includes("/suggest"))`)

	b.click("[data-new]", "")
	b.see(".headword", "New entry")
	sitetest.Equal(t, "drafts left", b.eval("String(localStorage.length)"), "0")
	sitetest.Equal(t, "export", site.Export("d"), sitetest.Edited(t, before, "</WN>",
		"<SYNSET><ID>D-1</ID><POS>n</POS><SYNONYM><LITERAL>dog<SENSE>3</SENSE></LITERAL></SYNONYM></SYNSET>\n</WN>"))
}

func TestUnsavedNewEntryIsOfferedAgain(t *testing.T) {
	t.Parallel()
	b := visit(t, englishSite(t), "editor", lexicon.Editor, "/d/d?tab=edit")
	b.write("[name=definition]", "not yet named")
	b.open("/d/d")
	b.see(".notices", "a new entry that is not saved")
	b.click(".notices button", "Continue editing")
	b.see("[name=definition]", "not yet named")
}

// leaveDraft types a definition for puppy, leaves the page, and has the entry changed.
func leaveDraft(t *testing.T, change func(lexicon.Entry) lexicon.Change) *browser {
	const page = "/d/d?entry=LEX-006-n"
	site := englishSite(t)
	b := visit(t, site, "editor", lexicon.Editor, page+"&tab=edit")
	b.write("[name=definition]", "my definition")
	b.open("/")
	d := site.OpenAs(site.User("other", lexicon.Editor, "d"), "d")
	entry, err := d.Entry(context.Background(), "LEX-006-n")
	sitetest.Check(t, err)
	applyBehind(t, site, d, change(entry))
	b.open(page)
	b.click(".notices button", "Continue editing")
	return b
}

func TestDraftOutlivesItsEntry(t *testing.T) {
	t.Parallel()
	b := leaveDraft(t, func(e lexicon.Entry) lexicon.Change {
		return lexicon.Change{Action: lexicon.Delete, Key: e.Key, Version: e.Version}
	})
	b.see(".notices", "other has deleted this entry")
	b.save()
	b.see("[data-fault]", "restore the entry from its history")
	b.click("#tab-history", "")
	b.click(".body button", "Undo")
	b.see(".notices", "The deletion is undone.")
	b.click(".notices button", "Continue editing")
	b.see("[name=definition]", "my definition")
	b.save()
	b.click("button", "Save the merged version")
	b.see(".definition", "my definition")
}

func TestDraftFollowsItsEntryToANewKey(t *testing.T) {
	t.Parallel()
	b := leaveDraft(t, func(e lexicon.Entry) lexicon.Change {
		return lexicon.Change{Action: lexicon.Update, Key: e.Key, Version: e.Version, XML: strings.Replace(e.XML, e.Key, "PUP", 1)}
	})
	b.see(".notices", "other has changed this entry meanwhile")
	b.save()
	b.click("button", "Save the merged version")
	b.see(".definition", "my definition")
	b.see(".key", "PUP")
	sitetest.Equal(t, "drafts left", b.eval("String(localStorage.length)"), "0")
}
