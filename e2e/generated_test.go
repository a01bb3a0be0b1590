package e2e

import (
	"strings"
	"testing"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/internal/sitetest"
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema"
)

const glossarySchema = `start = element glossary { element entry {
  attribute id { xsd:ID }, element headword { text }, element pos { "noun" | "verb" }?,
  element since { xsd:date }?, element frequency { xsd:positiveInteger }?, element core { xsd:boolean }?,
  element sense { element definition { text }, example* }+, element see { attribute to { xsd:IDREF } }* }* }
example = element example { mixed { (element b { text } | element ref { attribute to { xsd:IDREF }, text })* } }`

const glossary = `<glossary>
<entry id="dog">
  <headword>dog</headword>
  <!-- checked -->
  <sense>
    <definition>a tame wolf</definition>
    <example>The dog chased a cat.</example>
  </sense>
  <sense>
    <definition>a villain</definition>
  </sense>
</entry>
<entry id="cat"><headword>cat</headword><pos>name</pos><sense><definition>a mouser</definition></sense><see to="dog"/></entry>
</glossary>
`

func siteWithSchema(t *testing.T, source schema.Source, xml string) *sitetest.Site {
	site := sitetest.New(t)
	_, err := site.TryImport("d", dictionary.ImportOptions{Schema: &source}, xml)
	sitetest.Check(t, err)
	return site
}

func glossarySite(t *testing.T) *sitetest.Site {
	return siteWithSchema(t, schema.Source{Main: "s.rnc", Files: map[string][]byte{"s.rnc": []byte(glossarySchema)}}, glossary)
}

// choose takes a choice from the menu of the part that has the focus.
func (b *browser) choose(label string) {
	b.t.Helper()
	b.press(kb.Enter, kb.ModifierAlt)
	b.press(label + kb.Enter)
	b.seeNo(".part-menu", "")
}

func (b *browser) isIn(label string) {
	b.t.Helper()
	b.until(`document.activeElement.ariaLabel === ` + quoted(label))
}

// selectWord selects a word of a running text, as a double click would.
func (b *browser) selectWord(word string) {
	b.t.Helper()
	b.click(".running", word)
	b.eval(`{ const text = [...document.activeElement.childNodes].find(n => n.data?.includes(` + quoted(word) + `)), at = text.data.indexOf(` + quoted(word) + `);
		getSelection().setBaseAndExtent(text, at, text, at + ` + quoted(word) + `.length); } ""`)
}

func (b *browser) drag(from, to string) {
	b.t.Helper()
	middle := func(selector string) []float64 {
		at, err := chromedp.Run(b.ctx, chromedp.Evaluate[[]float64](`(r => [r.x + r.width / 2, r.y + r.height / 2])(`+find(selector, "")+`.getBoundingClientRect())`))
		sitetest.Check(b.t, err)
		return at
	}
	start, end := middle(from), middle(to)
	for _, event := range []input.DispatchMouseEventParams{
		{Type: "mouseMoved", X: start[0], Y: start[1]}, {Type: "mousePressed", X: start[0], Y: start[1], ClickCount: 1},
		{Type: "mouseMoved", X: start[0] + 9, Y: start[1] - 9}, {Type: "mouseMoved", X: end[0], Y: end[1] + 1}, {Type: "mouseMoved", X: end[0], Y: end[1]},
		{Type: "mouseReleased", X: end[0], Y: end[1], ClickCount: 1},
	} {
		event.Button = "left"
		_, err := chromedp.Call(b.ctx, input.DispatchMouseEvent, event)
		sitetest.Check(b.t, err)
	}
}

func TestGeneratedFormAddsMarksMovesAndUndoes(t *testing.T) {
	t.Parallel()
	site := glossarySite(t)
	b := visit(t, site, "anna", lexicon.Editor, "/d/d?entry=dog&tab=edit")
	b.see(".review dd a", "cat")

	// What is typed before the new field has come goes into it.
	arrive := b.slowDown("/reshape")
	b.click(`[aria-label="Sense 2"] .offers button`, "+ Example")
	b.press("You dog")
	_, err := chromedp.Call(b.ctx, input.InsertText, input.InsertTextParams{Text: "!"}) // as an input method does
	sitetest.Check(t, err)
	arrive()
	b.see(".review .preview", "You dog!")
	b.see(".review ins", "You dog!")

	b.selectWord("chased")
	b.click(".marks button", "Bold")
	b.see(".marked", "chased")
	b.selectWord("cat")
	b.choose("Cross-ref")
	b.isIn("Search for an entry…")
	b.press("ca" + kb.Enter)
	b.see(".picker [data-pick]", "a mouser")

	b.click(".review .preview span:not(:has(span))", "a villain")
	b.press(kb.ArrowUp, kb.ModifierAlt, kb.ModifierShift)
	b.see(`[aria-label="Sense 1"] textarea`, "a villain")
	b.isIn("Definition")
	b.click(`[aria-label="Remove: Sense 2"]`, "")
	b.seeNo("textarea", "a tame wolf")
	b.press("z", kb.ModifierCtrl)
	b.see(`[aria-label="Sense 2"] .picker`, "a mouser")
	b.press("z", kb.ModifierCtrl)
	b.see(`[aria-label="Sense 1"] textarea`, "a tame wolf")
	b.click("[data-redo]", "")
	b.see(`[aria-label="Sense 1"] textarea`, "a villain")
	b.drag(`[aria-label="Sense 2"] > .head .grip`, `[aria-label="Sense 1"] > .head`)
	b.see(`[aria-label="Sense 1"] textarea`, "a tame wolf")

	b.open("/d/d?entry=dog&tab=edit")
	b.see(".running .mark", "chased")
	b.checkAccessibility()
	b.save()
	b.see(".notices", "Saved.")
	sitetest.Equal(t, "the file", site.Export("d"), strings.NewReplacer(
		"chased a cat", `<b>chased</b> a <ref to="cat">cat</ref>`,
		"villain</definition>", "villain</definition>\n    <example>You dog!</example>").Replace(glossary))
}

func TestMarksSurviveEditingAndQuickKeys(t *testing.T) {
	t.Parallel()
	site := glossarySite(t)
	b := visit(t, site, "anna", lexicon.Editor, "/d/d?entry=dog&tab=xml")
	b.eval(`(e => e.value = e.value.replace("The dog chased a cat.", '<b>Dogs</b> and <b>all</b> <ref to="cat">cats</ref>'))(document.querySelector("[name=xml]")), ""`)
	b.click("[name=xml]", "")
	b.press(" " + kb.Backspace)
	b.click("#tab-edit", "")

	b.click(".running", "cats")
	b.press(kb.End + " too" + kb.Home)
	b.eval(`{ const [first, second] = document.querySelectorAll(".running .mark"); getSelection().setBaseAndExtent(first.firstChild, 0, second.firstChild, 0); } ""`)
	b.press(kb.Backspace)
	b.seeNo(".marked", "Dogs")
	b.click(`[data-item="e.1.1.1"] [data-verb=unmark]`, "")
	b.seeNo(".marked", "all")

	b.click(".running", "cats")
	b.eval(`{ const clipboardData = new DataTransfer(), field = document.activeElement;
		getSelection().selectAllChildren(field);
		field.dispatchEvent(new ClipboardEvent("copy", { clipboardData, bubbles: true, cancelable: true }));
		window.paste = () => document.activeElement.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true })); } ""`)
	arrive := b.slowDown("/reshape")
	for _, words := range []string{"one", "two: "} {
		b.press(kb.Enter, kb.ModifierCtrl)
		b.press(words)
	}
	arrive()
	b.see(".running", "two:")
	b.eval(`paste(), ""`)
	b.save()
	b.see(".notices", "Saved.")
	const example = `all <ref to="cat">cats</ref> too</example>`
	sitetest.Contains(t, site.Export("d"), "<example>"+example+"\n    <example>one</example>\n    <example>two: "+example)
}

func TestGeneratedFormRefusesAFaultAtItsFieldAndFollowsAKey(t *testing.T) {
	t.Parallel()
	site := glossarySite(t)
	b := visit(t, site, "anna", lexicon.Editor, "/d/d?entry=cat")
	b.see(".note", `“Part of speech” must be "noun" or "verb".`)
	b.press("e")
	b.see("[data-verdict]", "1 warning")

	b.click(".parts > .offers button", "+ Core")
	b.isIn("Core")
	b.press(" ")
	b.click(".parts > .offers button", "+ Since")
	b.isIn("Since")
	b.press("0102")
	b.save()
	b.see("[data-fault]", "“Since” is not complete")
	b.press(kb.ArrowRight + kb.ArrowRight + "1999")
	b.click(".parts > .offers button", "+ Frequency")
	b.isIn("Frequency")
	b.press("0")
	b.see(".fault.bad", "“Frequency” must be")
	b.click("textarea", "a mouser")
	b.save()
	b.isIn("Frequency")

	b.click("#tab-xml", "")
	b.see(".source-faults", `<frequency>`)
	b.click("#tab-edit", "")
	b.write("[type=number]", "3")
	b.seeNo(".fault.bad", "")
	b.save()
	b.see(".notices", "Saved.")
	sitetest.Contains(t, site.Export("d"), "<pos>name</pos><since>1999-", "</since><frequency>3</frequency><core>true</core><sense>")

	b.open("/d/d?entry=dog&tab=edit")
	b.click("[data-details]", "")
	b.write(".details textarea", "hound")
	b.save()
	b.see(".pane .key", "hound")
	sitetest.Contains(t, site.Export("d"), `<see to="hound"/>`)
}
