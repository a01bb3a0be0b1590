package e2e

import (
	"strings"
	"testing"

	"github.com/chromedp/chromedp/kb"

	"github.com/lexarium/lexarium/internal/sample"
	"github.com/lexarium/lexarium/internal/sitetest"
	"github.com/lexarium/lexarium/lexicon"
)

const (
	dogPage       = "/d/d?entry=LEX-005-n"
	dogDefinition = "a domesticated mammal that barks, kept as a guard or a companion"
)

func TestSynsetFormWritesTheDialectOfItsFile(t *testing.T) {
	t.Parallel()
	czech := sample.Dictionaries[1].XML
	site := sitetest.With(t, czech)
	b := visit(t, site, "editor", lexicon.Editor, "/d/d?entry=LEX-010-n&tab=edit")

	b.see("[data-state]", "Locked for you")
	b.click(".chip:nth-of-type(2) [data-remove]", "")
	b.write("[name=new-literal]", "pes"+kb.Enter)
	b.see("[name=sense]", "3") // pes has two senses already
	b.click("button", "+ Example")
	b.press(`Kůň & <vůz> "jedou"`)
	b.click("button", "+ Relation")
	b.press("smeč")
	b.click("[role=option]", "smečka")
	b.eval(`[...document.querySelectorAll("[name=type]")].at(-1).focus(), ""`)
	b.press("member of")
	b.click("summary", "Notes, domain, base concept")
	b.click("button", "+ Note")
	b.press("ověřit")
	b.save()

	b.see(".notices", "Saved.")
	b.see(".example", `Kůň & <vůz> "jedou"`)
	want := sitetest.Edited(t, czech, `<LITERAL sense="1">oř</LITERAL>
    </SYNONYM>
    <ILR type="hypernym">LEX-004-n</ILR>`, `<LITERAL sense="3">pes</LITERAL>
    </SYNONYM>
    <ILR type="hypernym">LEX-004-n</ILR>
    <ILR type="holo_member">LEX-025-n</ILR>`)
	want = sitetest.Edited(t, want, "Kůň pije vodu.</USAGE>", `Kůň pije vodu.</USAGE>
    <USAGE>Kůň &amp; &lt;vůz&gt; "jedou"</USAGE>
    <SNOTE>ověřit</SNOTE>`)
	sitetest.Equal(t, "export", site.Export("d"), want)
}

func TestNewSynsetGetsAKeyAndFaultsStandAtTheirField(t *testing.T) {
	t.Parallel()
	site := englishSite(t)
	before := site.Export("d")
	b := visit(t, site, "editor", lexicon.Editor, "/d/d")

	b.click("[data-new]", "New")
	b.see(".headword", "New entry")
	b.save()
	b.see(".chips + .note", "needs a literal or a definition")
	b.press("poodle")
	b.click("button", "+ Relation")
	b.press("dog")
	b.save()
	b.see(".relation + .note", "Pick the synset from the list")
	b.see("[role=option][aria-selected=true]", "hound")
	b.press(kb.Enter)
	b.see("[data-pick]", "hound")
	b.save()

	b.see(".path", "mammal › dog › poodle")
	b.see(".count", "61 synsets")
	sitetest.Equal(t, "export", site.Export("d"), sitetest.Edited(t, before, "</WN>",
		"<SYNSET><ID>D-1</ID><POS>n</POS><SYNONYM><LITERAL>poodle<SENSE>1</SENSE></LITERAL></SYNONYM><ILR>LEX-005-n<TYPE>hypernym</TYPE></ILR></SYNSET>\n</WN>"))
}

func TestDeletionAsksAboutLinksAndCanBeUndone(t *testing.T) {
	t.Parallel()
	site := englishSite(t)
	before := site.Export("d")
	b := visit(t, site, "editor", lexicon.Editor, dogPage)

	b.click("button", "Delete")
	b.see("[data-question]", "")
	b.press(kb.Escape)
	b.seeNo("[data-question]", "")
	b.click("button", "Delete")
	b.see(".body", "Other entries link to")
	b.see(".body", "dachshund")
	b.click("button", "Delete and remove the links")
	b.see(".note", "“dog, hound” was deleted.")
	if strings.Contains(site.Export("d"), "LEX-005-n") {
		t.Error("the synset or a link to it is still there")
	}
	b.click("button", "Undo")
	b.see(".tree", "dachshund")
	sitetest.Equal(t, "export", site.Export("d"), before)
}

func TestHistoryShowsWordsAndRestoresADeletedEntry(t *testing.T) {
	t.Parallel()
	site := englishSite(t)
	before := site.Export("d")
	b := visit(t, site, "editor", lexicon.Editor, "/d/d?entry=LEX-006-n&tab=edit")
	b.write("[name=definition]", "a very small dog")
	b.save()
	b.click("button", "Delete")
	b.see(".note", "was deleted")

	b.click("header summary.name", "")
	b.click("a", "Deleted entries")
	b.click(".body a", "puppy, pup")
	b.see(`li[data-version="2"] del`, "young")
	b.see(`li[data-version="2"] ins`, "very small")
	b.click(`li[data-version="1"] button`, "Restore")

	b.see(".definition", "a young dog")
	sitetest.Equal(t, "export", site.Export("d"), before)
}

func TestXMLEditingKeepsLineEndsAndPointsAtAFault(t *testing.T) {
	t.Parallel()
	const lift = "<lift version=\"0.13\">\r\n<entry id=\"a/1 ?#%\">\r\n<lexical-unit><form lang=\"sw\"><text>maji</text></form></lexical-unit>\r\n" +
		"<sense><gloss lang=\"en\"><text>water</text></gloss></sense>\r\n</entry>\r\n</lift>\r\n"
	site := sitetest.With(t, lift)
	b := visit(t, site, "editor", lexicon.Editor, "/d/d?q=maji")
	b.click("#tab-xml", "")
	b.click("[name=xml]", "")
	b.see("[data-state]", "Locked for you")

	b.eval(`(e => { const at = e.value.indexOf("water"); e.setSelectionRange(at, at) })(document.activeElement), ""`)
	b.press("rain & ")
	b.save()
	b.see("[data-fault]", "Line 3, column 36: this & begins no entity")
	b.press("or") // the & is selected
	b.save()

	b.see(".preview", "rain or water")
	sitetest.Equal(t, "export", site.Export("d"), sitetest.Edited(t, lift, "water", "rain or water"))
}

func TestOfferedSenseNumberFollowsThePartOfSpeech(t *testing.T) {
	t.Parallel()
	b := visit(t, englishSite(t), "editor", lexicon.Editor, "/d/d?tab=edit")
	b.write("[name=new-literal]", "dog"+kb.Enter+"drink:7"+kb.Enter)
	b.see("[name=sense]", "3") // the noun has two senses already
	b.eval(`document.querySelector("[name=pos]").focus(), ""`)
	b.press("adv")
	b.see("[name=sense]", "1")
	b.save()
	b.see(".headword", "dog1, drink7")
}

func TestRemovedRowCanBeBroughtBack(t *testing.T) {
	t.Parallel()
	site := englishSite(t)
	before := site.Export("d")
	b := visit(t, site, "editor", lexicon.Editor, dogPage+"&tab=edit")
	b.click(".relation [data-remove]", "")
	b.click("[data-list=example] [data-remove]", "")
	b.checkAccessibility()
	b.click(".relation button", "Undo")
	b.save()
	b.see(".notices", "Saved.")
	sitetest.Equal(t, "export", site.Export("d"), sitetest.Edited(t, before, "<USAGE>The dog waited by the gate all afternoon.</USAGE>", ""))
}

func TestUntouchedNewEntryIsNotSaved(t *testing.T) {
	t.Parallel()
	b := visit(t, sitetest.With(t, "<e><hw>a</hw></e>\r\n<e><hw>b</hw></e>"), "editor", lexicon.Editor, "/d/d")
	b.click("[data-new]", "")
	b.isIn("Headword")
	b.save()
	b.see(".fault", "The new entry is still empty.")
	b.click("#tab-xml", "")
	b.see("[name=xml]", "<e><hw></hw></e>")
	b.save()
	b.see("[data-fault]", "The new entry is still empty.")
}
