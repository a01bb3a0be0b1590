package dictionary_test

import (
	"context"
	"fmt"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/internal/sitetest"
	"github.com/lexarium/lexarium/lexicon"
)

func faults(report dictionary.Report) (lines []string) {
	for _, fault := range report.Files[0].Faults {
		lines = append(lines, fmt.Sprint(fault.Line, " ", fault.Key, ": ", fault.Message))
	}
	return lines
}

func counts(r dictionary.Report) string {
	return fmt.Sprintf("+%d ~%d =%d -%d", r.Added, r.Changed, r.Unchanged, r.Removed)
}

func TestFaultyEntriesAreKeptAndReported(t *testing.T) {
	t.Parallel()
	site := sitetest.New(t)
	file := wordnet(synset("", "dog", ""), dog, dog, synset("dog~2", "x", ""), "<SYNSET><ID>bare</ID></SYNSET>\n")

	report := site.Import("d", file)

	sitetest.Equal(t, "faults", faults(report), []string{
		"2 dog~3: it has no usable key in ID", `4 dog~4: another entry has its key "dog"`, "6 bare: it has no headword",
	})
	sitetest.Equal(t, "dangling links", report.Totals.Dangling, 2)
	sitetest.Equal(t, "export", site.Export("d"), file)
	sitetest.Equal(t, "keys", site.Keys("d", "*"), "dog~3 dog dog~4 dog~2 bare")
}

func TestIllFormedFileChangesNothing(t *testing.T) {
	t.Parallel()
	site := sitetest.With(t, animals)
	// The fault comes after several batches have gone to the database.
	var many []string
	for i := range 6000 {
		many = append(many, synset(fmt.Sprint(i), "word", ""))
	}
	broken := wordnet(append(many, synset("CZE-00412", "x", "<DEF>a</USAGE>"))...)
	const message = "file.xml, line 6002, in entry CZE-00412: <DEF> is closed by </USAGE>. Nothing was imported."
	for _, c := range []struct {
		code    string
		replace bool
		files   []string
	}{{"d", false, []string{broken}}, {"d", true, []string{broken}}, {"new", false, []string{broken}}, {"new", false, []string{animals, broken}}} {
		_, err := site.TryImport(c.code, dictionary.ImportOptions{Replace: c.replace}, c.files...)
		sitetest.Refused(t, err, lexicon.Invalid, message)
	}
	for file, says := range map[string]string{"": "It is empty", "<a/>": "No entries were found", "a,b\n": "line 1: this text stands outside", "<WN>" + dog + "&</WN>": "line 2, after entry dog"} {
		_, err := site.TryImport("d", dictionary.ImportOptions{Replace: true}, file)
		sitetest.Refused(t, err, lexicon.Invalid, says)
	}

	sitetest.Equal(t, "export", site.Export("d"), animals)
	sitetest.Equal(t, "tables of entries", sitetest.SQL(t, site.DatabaseURL, `SELECT FROM pg_tables WHERE tablename ~ '^entries_\d'`), 1)
	sitetest.Equal(t, "changesets", sitetest.SQL(t, site.DatabaseURL, "SELECT FROM changesets"), 1)
}

func TestAddingUpdatesByKeyAndIsJournalled(t *testing.T) {
	t.Parallel()
	site := sitetest.With(t, animals)
	howling, cow := strings.Replace(dog, "barks", "howls", 1), synset("cow", "cow", "")
	added := wordnet(cow, howling, cat, dog)

	report := site.Import("d", added)

	sitetest.Equal(t, "counts", counts(report), "+2 ~1 =1 -0")
	sitetest.Equal(t, "faults", faults(report), []string{`5 dog~2: another entry has its key "dog"`})
	sitetest.Equal(t, "export", site.Export("d"), wordnet(animal, howling, cat, cow, dog))
	sitetest.Equal(t, "history", story(t, site.Open("d"), "dog")+"; "+story(t, site.Open("d"), "cat"), "2 import, 1 import; 1 import")
	sitetest.Equal(t, "counts of the same file again", counts(site.Import("d", added)), "+0 ~0 =4 -0")
	_, err := site.TryImport("d", dictionary.ImportOptions{}, lmf)
	sitetest.Refused(t, err, lexicon.Invalid, "It is WN-LMF, and d is VisDic")
}

func tei(entries ...string) (file string) {
	for _, e := range entries {
		word, meaning, _ := strings.Cut(e, " ")
		file += "  <entry><form><orth>" + word + "</orth></form><sense><def>" + meaning + "</def></sense></entry>\n"
	}
	return "<TEI><text><body>\n" + file + "</body></text></TEI>"
}

func TestDerivedKeysNeverOverwriteAndSurviveAReplacement(t *testing.T) {
	t.Parallel()
	site := sitetest.With(t, tei("bank money", "bank river"))

	site.Import("d", tei("bank tilt"))
	sitetest.Equal(t, "export", site.Export("d"), tei("bank money", "bank river", "bank tilt"))

	report := replace(t, site, tei("bank snow", "bank tilt", "bank money"))
	sitetest.Equal(t, "counts", counts(report), "+0 ~1 =2 -0")
	sitetest.Equal(t, "keys", site.Keys("d", "def=money")+" "+site.Keys("d", "def=tilt")+" "+site.Keys("d", "def=snow"), "bank bank~3 bank~2")
}

func TestReplacingIsJournalledAndKeepsVersionsApart(t *testing.T) {
	t.Parallel()
	site := sitetest.With(t, animals)
	d := site.OpenAs(site.User("editor", lexicon.Editor, "d"), "d")
	apply(t, d, edit(t, d, "animal", "moves", "runs"))
	readBefore := edit(t, d, "dog", "barks", "x")
	file := "<!-- new -->" + wordnet(synset("cow", "cow", ""), strings.Replace(animal, "moves", "runs", 1), strings.Replace(dog, "barks", "howls", 1))

	sitetest.Equal(t, "counts", counts(replace(t, site, file)), "+1 ~1 =1 -1")

	sitetest.Equal(t, "export", site.Export("d"), file)
	sitetest.Equal(t, "who changed it", site.Keys("d", "by:editor"), "animal")
	sitetest.Refused(t, refusal(d, readBefore), lexicon.Stale)
	d = site.Open("d")
	sitetest.Equal(t, "versions", []int{entry(t, d, "animal").Version, entry(t, d, "dog").Version, entry(t, d, "cow").Version}, []int{2, 2, 1})
	apply(t, d, lexicon.Change{Action: lexicon.Restore, Key: "cat", Restore: 1})
	sitetest.Equal(t, "history", story(t, d, "cat"), "3 restore, 2 import, 1 import")
	sitetest.Equal(t, "export after the restore", site.Export("d"), sitetest.Edited(t, file, "</WN>", cat+"</WN>"))
}

func TestReadersSeeTheOldOrTheNewDuringAReplacement(t *testing.T) {
	t.Parallel()
	site := sitetest.With(t, animals)
	looks := 0
	_, err := site.TryImport("d", dictionary.ImportOptions{Replace: true, Progress: func(int, bool) {
		sitetest.Equal(t, "export meanwhile", site.Export("d"), animals)
		sitetest.Check(t, site.Store.Sweep(ctx)) // which must leave a live load alone
		looks++
	}}, wordnet(cat))
	sitetest.Equal(t, "outcome", []any{err, looks, site.Export("d")}, []any{nil, 2, wordnet(cat)})

	sitetest.SQL(t, site.DatabaseURL, "UPDATE generations SET since = now() - interval '2 hours'; INSERT INTO generations (id) VALUES (99); CREATE TABLE entries_99 ()")
	sitetest.Check(t, site.Store.Sweep(ctx))
	sitetest.Equal(t, "tables left", sitetest.SQL(t, site.DatabaseURL, `SELECT FROM pg_tables WHERE tablename ~ '^(entries|fields)_\d'`), 3)
	sitetest.Equal(t, "history", story(t, site.Open("d"), "dog"), "2 import, 1 import")
}

func TestAddedEntriesBringTheirEntitiesAndNamespaces(t *testing.T) {
	t.Parallel()
	site := sitetest.With(t, "<!DOCTYPE d [<!ENTITY n 'noun'>]>\n<d>\n<entry id='1'><hw>a</hw><pos>&n;</pos></entry>\n</d>")
	site.Import("d", "<!DOCTYPE d [<!ENTITY n 'noun'><!ENTITY v 'verb'>]><d xmlns:x='urn:x'><entry id='2' x:y=''><hw>b</hw><pos>&n; &v;</pos></entry></d>")
	d := site.Open("d")
	apply(t, d, edit(t, d, "1", "&n;", "proper &n;"))

	sitetest.Equal(t, "added entry", entry(t, d, "2").XML, `<entry id='2' x:y='' xmlns:x="urn:x"><hw>b</hw><pos>&n; verb</pos></entry>`)
	sitetest.Equal(t, "hits", site.Keys("d", "pos~noun"), "1 2")
}

func TestChoicesOverrideDetectionAndOutlastAReplacement(t *testing.T) {
	t.Parallel()
	site := sitetest.New(t)
	const file = `<d><e><w>chleba</w><en>bread</en><n>1</n></e><e><w>hlad</w><en>hunger</en><n>2</n></e></d>`
	_, err := site.TryImport("d", dictionary.ImportOptions{Key: "concat('k', n)", Headword: "en"}, file)
	sitetest.Check(t, err)
	replace(t, site, file)
	sitetest.Equal(t, "hits", site.Keys("d", "hunger"), "k2")

	_, err = site.TryImport("d", dictionary.ImportOptions{Headword: "w", Language: "cs"}, file)
	sitetest.Check(t, err)
	sitetest.Equal(t, "order in Czech", site.Keys("d", "*"), "k2 k1")

	for says, options := range map[string]dictionary.ImportOptions{
		"only with --replace": {Key: "n"}, "not an XPath": {Headword: "w[", Replace: true}, "not a kind": {Kind: "x", Replace: true}, "language tag": {Language: "česky"},
	} {
		_, err = site.TryImport("d", options, file)
		sitetest.Refused(t, err, lexicon.Usage, says)
	}
	_, err = site.TryImport("d", dictionary.ImportOptions{Entries: []string{"typo"}, Replace: true}, file)
	sitetest.Refused(t, err, lexicon.Invalid, "no <typo> entries")
}

func TestExportOfAQueryKeepsTheFrameAndTheWords(t *testing.T) {
	t.Parallel()
	site := sitetest.With(t, lmf)
	var part strings.Builder
	sitetest.Check(t, site.Open("d").Export(ctx, &part, "dog:2"))
	site.Import("part", part.String())
	sitetest.Equal(t, "synsets", site.Keys("part", "dog")+"|"+site.Keys("part", "hound"), "s-cad|")

	part.Reset()
	sitetest.Check(t, site.Open("d").Export(ctx, &part, "nothing"))
	sitetest.Equal(t, "entries in an export of no hits", strings.Count(part.String(), "<Synset")+strings.Count(part.String(), "<LexicalEntry"), 0)
}

func TestSavesThatWaitBehindAnImportHoldNoReaderUp(t *testing.T) {
	t.Parallel()
	site := sitetest.With(t, animals)
	d := site.Open("d")
	const editors = 40 // more than there are connections
	var saves, started sync.WaitGroup
	_, err := site.TryImport("d", dictionary.ImportOptions{Progress: func(int, bool) {
		started.Add(editors)
		for range editors {
			saves.Go(func() {
				started.Done()
				sitetest.Equal(t, "a save", refusal(d, creation(synset("", "new", ""))), nil)
			})
		}
		started.Wait()
		soon, cancel := context.WithTimeout(ctx, 30*time.Second)
		defer cancel()
		for range 10 {
			page, err := d.Search(soon, "*", "", 0)
			sitetest.Equal(t, "entries meanwhile", []any{page.Total, err}, []any{3, nil})
		}
	}}, synset("cow", "cow", ""))
	sitetest.Check(t, err)
	saves.Wait()
	sitetest.Equal(t, "entries afterwards", len(strings.Fields(site.Keys("d", "*"))), 4+editors)
}
