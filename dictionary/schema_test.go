package dictionary_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/internal/sitetest"
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema"
)

const glossarySchema = `start = element glossary { element title { text }, entry* }
entry = element entry { attribute id { xsd:ID }, element word { text }, element pos { "n" | "v" }, sense+, see* }
sense = element sense { attribute id { xsd:ID }?, text }
see = element see { attribute to { xsd:IDREFS } }`

const glossary = `<glossary>
<title>Pets</title>
<entry id="cat"><word>cat</word><pos>n</pos><sense id="cat.1">a pet</sense></entry>
<entry id="dog"><word>dog</word><pos>n</pos><sense>a pet</sense><see to="cat.1 cat"/></entry>
<entry id="purr"><word>purr</word>
  <pos>verb</pos><sense>to hum</sense><see to="cat"/></entry>
</glossary>`

func compact(text string) *schema.Source {
	return &schema.Source{Main: "s.rnc", Files: map[string][]byte{"s.rnc": []byte(text)}}
}

func withSchema(t *testing.T) (*sitetest.Site, *dictionary.Dictionary, dictionary.Report) {
	t.Helper()
	site := sitetest.New(t)
	report, err := site.TryImport("d", dictionary.ImportOptions{Schema: compact(glossarySchema)}, glossary)
	sitetest.Check(t, err)
	return site, site.Open("d"), report
}

func findings(t *testing.T, d *dictionary.Dictionary) string {
	t.Helper()
	var lines []string
	found, err := d.Findings(ctx, "")
	sitetest.Check(t, err)
	for _, f := range found {
		lines = append(lines, fmt.Sprint(f.Key, " ", f.Severity, " ", f.Code, " ", f.Message))
	}
	return strings.Join(lines, "\n")
}

func TestInvalidEntriesAreKeptAndSavesMayNotAddFaults(t *testing.T) {
	t.Parallel()
	site, d, report := withSchema(t)
	sitetest.Equal(t, "the export", site.Export("d"), glossary)
	sitetest.Equal(t, "invalid", site.Keys("d", "is:invalid"), "purr")
	sitetest.Equal(t, "the line of the fault", report.Files[0].Faults[0].Line, 6)
	sitetest.Contains(t, findings(t, d), "purr error schema Line 2", "/entry/pos")

	err := refusal(d, edit(t, d, "cat", "<pos>n</pos><sense", "<pos>x</pos><colour/><sense"))
	sitetest.Refused(t, err, lexicon.Invalid, "/entry/pos")
	both, _ := errors.AsType[*dictionary.SchemaError](err)
	sitetest.Equal(t, "faults", len(both.Faults), 2)
	sitetest.Refused(t, refusal(d, creation(`<entry><word>eel</word><pos>n</pos></entry>`)), lexicon.Invalid, "sense")
	sitetest.Refused(t, refusal(d, edit(t, d, "purr", "<sense>", "<pos>v</pos><sense>")), lexicon.Invalid)
	sitetest.Refused(t, refusal(d, edit(t, d, "dog", "<sense>", `<sense id="cat.1">`)), lexicon.Conflict, `"cat.1" is in use in the entry "cat"`)
	sitetest.Refused(t, refusal(d, edit(t, d, "dog", "cat.1 cat", "cat.1 cow")), lexicon.Invalid, `"cow" leads nowhere`)

	apply(t, d, edit(t, d, "purr", "<sense>to hum", "<sense>to rumble</sense><sense>to hum"))
	apply(t, d, creation(`<entry><word>eel</word><pos>n</pos><sense>a fish</sense></entry>`))
	mend := apply(t, d, edit(t, d, "purr", "verb", "v"))
	sitetest.Equal(t, "after the mend", site.Keys("d", "is:invalid")+findings(t, d), "")

	apply(t, d, edit(t, d, "purr", "to hum", "to murmur"))
	_, err = site.Library.Undo(ctx, lexicon.Operator(), mend.Changeset)
	sitetest.Check(t, err)
	sitetest.Equal(t, "after its undo", site.Keys("d", "is:invalid"), "purr")
}

func TestSchemaIsTriedBeforeItIsUsed(t *testing.T) {
	t.Parallel()
	site, d, _ := withSchema(t)
	next := *compact(sitetest.Edited(t, glossarySchema, `"n" | "v" }, sense+, see*`, `"n" | "verb" }, sense+, see+`))
	trial, err := d.TrySchema(ctx, next)
	sitetest.Check(t, err)
	sitetest.Equal(t, "the trial", fmt.Sprint(trial.Entries, trial.Spoilt, trial.Mended, trial.Findings[0].Key), "3 1 1cat")
	sitetest.Equal(t, "invalid meanwhile", site.Keys("d", "is:invalid"), "purr")

	other := site.OpenAs(site.User("mia", lexicon.Manager, "d"), "d")
	sitetest.Refused(t, other.UseSchema(ctx, trial.Schema), lexicon.NotFound)
	_, err = site.OpenAs(site.User("ed", lexicon.Editor, "d"), "d").TrySchema(ctx, next)
	sitetest.Refused(t, err, lexicon.Forbidden)
	_, err = d.TrySchema(ctx, *compact(`element lemma { text }`))
	sitetest.Refused(t, err, lexicon.Invalid, "no element <entry>")

	sitetest.Check(t, d.UseSchema(ctx, trial.Schema))
	sitetest.Equal(t, "invalid now", site.Keys("d", "is:invalid"), "cat")
	replace(t, site, glossary)
	sitetest.Equal(t, "invalid after a replacing import", site.Keys("d", "is:invalid"), "cat")
}

func TestInferredSchemaWarnsUntilItIsAdopted(t *testing.T) {
	t.Parallel()
	site := sitetest.With(t, glossary)
	site.Import("d", `<glossary><entry id="eel"><word>eel</word><pos>n</pos><sense>a fish</sense><note>long</note></entry></glossary>`)
	d := site.Open("d")
	sitetest.Equal(t, "invalid after an import of other parts", site.Keys("d", "is:invalid"), "")

	apply(t, d, edit(t, d, "cat", "</entry>", "<colour>grey</colour></entry>"))
	sitetest.Contains(t, findings(t, d), "cat warning schema")

	sitetest.Check(t, d.AdoptSchema(ctx))
	d = site.Open("d")
	sitetest.Contains(t, findings(t, d), "cat error schema")
	sitetest.Refused(t, refusal(d, edit(t, d, "dog", "</entry>", "<colour>brown</colour></entry>")), lexicon.Invalid, "colour")
}

func TestDTDInsideTheFileIsItsSchema(t *testing.T) {
	t.Parallel()
	site := sitetest.With(t, `<!DOCTYPE words [<!ELEMENT words (entry*)> <!ELEMENT entry (word, gloss+)>
		<!ELEMENT word (#PCDATA)> <!ELEMENT gloss (#PCDATA)>]>
		<words><entry><word>a</word><gloss>one</gloss></entry><entry><word>b</word></entry></words>`)
	sitetest.Equal(t, "origin", site.Open("d").Settings.Schema.Origin, lexicon.Embedded)
	sitetest.Equal(t, "invalid", site.Keys("d", "is:invalid"), "b")
}

func TestCheckCoversWhatStandsAroundTheEntries(t *testing.T) {
	t.Parallel()
	site := sitetest.New(t)
	_, err := site.TryImport("d", dictionary.ImportOptions{Schema: compact(glossarySchema)}, sitetest.Edited(t, glossary, "<title>Pets</title>", "<title>Pets</title><junk/>"))
	sitetest.Check(t, err)
	found := strings.Split(findings(t, site.Open("d")), "\n")
	sitetest.Equal(t, "findings", len(found), 2)
	sitetest.Contains(t, found[0], " error schema Line 2, column 20, in /glossary/junk")
}

func TestAlphabetSortsTheList(t *testing.T) {
	t.Parallel()
	site, d, _ := withSchema(t)
	sitetest.Check(t, d.Adjust(ctx, func(a *dictionary.Adjustments) error {
		a.Alphabet = "p d c"
		return nil
	}))
	sitetest.Equal(t, "the list", site.Keys("d", "*"), "purr dog cat")
}
