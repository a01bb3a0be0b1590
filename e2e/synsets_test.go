package e2e

import (
	"strings"
	"testing"

	"github.com/chromedp/chromedp/kb"

	"github.com/lexarium/lexarium/internal/sitetest"
	"github.com/lexarium/lexarium/internal/testenv"
	"github.com/lexarium/lexarium/lexicon"
)

// A model-written wordnet.
const drinks = `<LexicalResource xmlns:dc="https://globalwordnet.github.io/schemas/dc/"><Lexicon id="en" label="Drinks" language="en">
<LexicalEntry id="w-drink"><Lemma writtenForm="drink" partOfSpeech="v"/><Sense id="drink-1" synset="drink"/></LexicalEntry>
<LexicalEntry id="w-sip"><Lemma writtenForm="sip" partOfSpeech="v"/><Sense id="sip-1" synset="sip"/></LexicalEntry>
<LexicalEntry id="w-gulp"><Lemma writtenForm="gulp" partOfSpeech="v"/><Sense id="gulp-1" synset="gulp"/></LexicalEntry>
<Synset id="drink" ili="" partOfSpeech="v" members="drink-1"><Definition>take in liquid</Definition></Synset>
<Synset id="sip" ili="" partOfSpeech="v" members="sip-1"><SynsetRelation relType="hypernym" target="drink"/></Synset>
<Synset id="gulp" ili="" partOfSpeech="v" members="gulp-1"><SynsetRelation relType="hypernym" target="drink"/></Synset>
</Lexicon></LexicalResource>`

func TestWordsOfLMFAreEditedMergedSplitAndDeleted(t *testing.T) {
	t.Parallel()
	site := sitetest.With(t, drinks)
	b := visit(t, site, "anna", lexicon.Editor, "/d/d?entry=drink&tab=edit")
	b.see(".reverses", "hyponym")
	b.write("[name=new-literal]", "drink"+kb.Enter)
	b.click("[data-finding=word] button", "Remove it")
	b.write("[name=new-literal]", "knock back"+kb.Enter)
	b.click(".chip:nth-of-type(3) summary", "")
	b.write(".literal[open] [name=literal-note]", "informal")
	b.click(".literal[open] [data-shift='-1']", "")
	b.click(".literal[open] [data-shift='-1']", "")
	b.click(".literal[open] [data-add]", "")
	b.press("si")
	b.click("[role=option]", "sip")
	b.press(kb.Escape)
	b.click(".reverses [name=dropped]", "")

	// The literals outlast the XML tab, which does not show them, and another's save.
	b.click("#tab-xml", "")
	b.see("[name=xml]", "take in liquid")
	b.click("#tab-edit", "")
	b.see("[name=word]", "knock back")
	b.see("[name=dropped]:checked", "")
	b.open("/d/d")
	d := site.Open("d")
	testenv.Eventually(t, "the other save", func() bool {
		entry, _ := d.Entry(t.Context(), "drink")
		_, err := d.Apply(t.Context(), lexicon.Change{Action: lexicon.Update, Key: "drink", Version: entry.Version, XML: strings.Replace(entry.XML, "liquid", "fluid", 1)})
		return err == nil
	})
	b.open("/d/d?entry=drink&tab=edit")
	b.see("[name=word]", "knock back")
	b.click("button.main", "Save")
	b.see("[data-version-of=merged]", "informal")
	b.save()
	b.see(".notices", "Saved.")
	saved := site.Export("d")
	sitetest.Contains(t, saved, `members="en-knock_back-v-drink drink-1"><Definition>take in fluid`, `members="gulp-1"></Synset>`,
		`<Sense id="en-knock_back-v-drink" synset="drink" note="informal"><SenseRelation relType="antonym" target="sip-1"/></Sense>`)

	b.click("a", "Merge…")
	b.write(".step [role=combobox]", "gulp"+kb.Enter)
	b.see("[data-pick]", "gulp")
	b.click("button", "Merge the two")
	b.see(".headword", "gulp")
	b.see(".notices", "was merged into")
	b.click("button", "Undo")
	b.see(".notices", "It is undone.")
	sitetest.Equal(t, "after the undo", site.Export("d"), saved)

	b.click("a", "Split…")
	b.click("label", "knock back")
	b.click("label", "Below this synset")
	b.click("label", "sip")
	b.click("button", "Split the synset")
	b.see(".notices", "was split from")
	b.click("button", "Delete")
	b.see("label", "Re-hang its 1 hyponym under")
	b.click("button", "Delete and remove the links")
	b.see("button", "Restore")
	sitetest.Equal(t, "below drink", site.Keys("d", "under:drink"), "sip")
	sitetest.Equal(t, "what names the deleted word", strings.Count(site.Export("d"), "knock"), 0)
}
