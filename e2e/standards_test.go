package e2e

import (
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"testing"

	"github.com/chromedp/chromedp/kb"

	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/internal/sitetest"
	"github.com/lexarium/lexarium/internal/testenv"
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema"
)

var everyEntry = flag.Bool("every-entry", false, "send every entry of the real dictionaries through its form, and not only a sample")

func realSchema(t *testing.T, name string) schema.Source {
	source, err := schema.Open(testenv.RealData(t, "dictionaries/"+name))
	sitetest.Check(t, err)
	return source
}

// wantValid asks jing, which shares nothing with the product.
func wantValid(t *testing.T, source schema.Source, xml string) {
	t.Helper()
	if _, err := exec.LookPath("jing"); err != nil {
		testenv.Lacks(t, "jing, which make test installs")
	}
	dir := t.TempDir()
	sitetest.Check(t, os.WriteFile(filepath.Join(dir, "s.rng"), source.Files[source.Main], 0o600))
	sitetest.Check(t, os.WriteFile(filepath.Join(dir, "d.xml"), []byte(xml), 0o600))
	if out, err := exec.Command("jing", filepath.Join(dir, "s.rng"), filepath.Join(dir, "d.xml")).CombinedOutput(); err != nil {
		t.Errorf("jing says: %s", out)
	}
}

// add presses the button for a part of the entry, and waits for its field.
func (b *browser) add(label, field string) {
	b.t.Helper()
	b.click(".parts > .offers button", "+ "+label)
	b.isIn(field)
}

func (b *browser) findsOnly(query, headword string) {
	b.t.Helper()
	b.write("[name=q]", query)
	b.see(".count", "1 entry")
	b.see(".hits", headword)
}

func TestTEIEntryWithANestedSense(t *testing.T) {
	t.Parallel()
	source := realSchema(t, "TEILex0.rng")
	site := siteWithSchema(t, source, testenv.ReadRealData(t, "dictionaries/lex0-examples.xml"))
	b := visit(t, site, "anna", lexicon.Editor, "/d/d?tab=edit")
	b.isIn("Headword")
	b.press("alas")
	b.add("Grammar", "Part of speech")
	b.press("interjection")
	b.click(`[aria-label="Sense 1"] [aria-label=Definition]`, "")
	b.press("a cry of grief")
	b.click(`[aria-label="More: Sense 1"]`, "")
	b.press("subsense" + kb.Enter)
	b.click(`[aria-label="Subsense 1"] [aria-label=Definition]`, "")
	b.press("of regret")
	b.add("Sense", "Definition")
	b.press("a cry of pity")
	b.see(".review .preview", "a cry of pity")
	b.see("[data-verdict]", "valid")
	b.save()
	b.see(".notices", "Saved.")

	b.findsOnly("gram=interjection", "alas")
	sitetest.Equal(t, "nested", site.Keys("d", `alas AND xpath:"sense[1]/sense/def = 'of regret' and sense[2]/def"`), "D-1")
	wantValid(t, source, site.Export("d"))
}

func TestLIFTEntryWithTwoSenses(t *testing.T) {
	t.Parallel()
	source := realSchema(t, "lift-0.13.rng")
	site := siteWithSchema(t, source, testenv.ReadRealData(t, "dictionaries/resembli.lift"))
	b := visit(t, site, "anna", lexicon.Editor, "/d/d?tab=edit")
	b.isIn("Headword")
	b.press("ehe")
	b.write(`[aria-label="Part of speech"]`, "Ideophone")
	b.click(`[aria-label="Sense 1"] [aria-label=Gloss]`, "")
	b.press("yes")
	b.add("Sense", "Part of speech")
	b.click(`[aria-label="Sense 2"] [aria-label=Gloss]`, "")
	b.press("indeed")
	b.save()
	b.see(".notices", "Saved.")

	b.findsOnly("grammatical-info=Ideophone", "ehe")
	sitetest.Equal(t, "senses, and no empty part", site.Keys("d", `ehe AND xpath:"count(sense/gloss) = 2 and not(.//example)"`), "D-1")
	wantValid(t, source, site.Export("d"))
}

// resaveAll opens the form of every so-manieth entry, has each running text read
// from the page as if it had been typed into, and saves. It gives the refusals.
const resaveAll = `(async (code, step) => {
	const { request, post, fieldsOf } = await import("/static/request.js"), { RunningTexts } = await import("/static/running_text.js");
	let refusals = "", saved = 0, page = { next: "" };
	do {
		page = await request("/api/v1/dicts/" + code + "/entries?q=*&limit=500&cursor=" + page.next);
		for (const { key } of page.entries.filter((_, i) => i %% step === 0)) {
			const pane = document.createElement("div");
			pane.innerHTML = (await request("/d/" + code + "/pane?tab=edit&entry=" + encodeURIComponent(key))).html;
			const form = pane.querySelector("form.editor");
			new RunningTexts(form);
			for (const field of form.querySelectorAll(".running")) field.dispatchEvent(new Event("input"));
			refusals += (await post(form.action, fieldsOf(form))).error ?? "";
			saved++;
		}
	} while (page.next);
	return refusals || String(saved > 2);
})(%q, %d)`

func TestRealEntriesComeOutOfTheirFormsAsTheyWentIn(t *testing.T) {
	t.Parallel()
	dictionaries := []struct {
		file, schema string
		step         int // 0 leaves it out of the sample
	}{
		{"lex0-examples.xml", "TEILex0.rng", 2}, {"lex0-etym.xml", "TEILex0.rng", 1}, {"resembli.lift", "lift-0.13.rng", 30}, {"jmdict-mini.xml", "jmdict-mini.xml", 30},
		{"san-deu.tei", "freedict-P5.rng", 0}, {"ces-eng.tei", "freedict-P5.rng", 0}, {"swh-pol.tei", "freedict-P5.dtd", 0},
	}
	site := englishSite(t)
	b := visit(t, site, "anna", lexicon.Editor, "/")
	for i, d := range dictionaries {
		if *everyEntry {
			d.step = 1
		} else if d.step == 0 {
			continue
		}
		code, source, xml := fmt.Sprint("d", i), realSchema(t, d.schema), testenv.ReadRealData(t, "dictionaries/"+d.file)
		_, err := site.TryImport(code, dictionary.ImportOptions{Schema: &source}, xml)
		sitetest.Check(t, err)
		sitetest.Check(t, site.Accounts.Grant(t.Context(), "anna", code, lexicon.Editor))
		sitetest.Equal(t, d.file+" is saved", b.eval(fmt.Sprintf(resaveAll, code, d.step)), "true")
		sitetest.Equal(t, "entries changed in "+d.file, site.Keys(code, "by:anna"), "")
		sitetest.Equal(t, d.file+" is the same", site.Export(code) == xml, true)
	}
}
