package convert_test

import (
	"io"
	"os"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/lexarium/lexarium/clients/wordnet/convert"
	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/internal/sitetest"
	"github.com/lexarium/lexarium/lexicon"
)

// The rows are model-written.
const tabFile = `# Zkouška	ces	http://example.org/	CC0
00000020-n	ces:exe	1	Pes vrčí.
00000030-s	ces:lemma	krotký
00000020-n	ces:lemma	pes
# a comment
00000010-n	lemma	Pes
00000020-n	ces:exe	0	"Haf," řekl.
00000020-n	ces:def	0	šelma & přítel
00000020-n	ces:lemma	pes
00000020-n	eng:lemma	dog
00000020-n	ces:lemma:root	ps
00000030-a	ces:lemma	ochočený
`

func TestTabFileBecomesAWordnet(t *testing.T) {
	t.Parallel()
	site := sitetest.New(t)
	report := site.Import("d", tabFile)
	wantGolden(t, "tab-visdic.txt", site.Export("d")+"\n"+sentences(report.Files[0].Notes))
	sitetest.Equal(t, "language and hits", report.Dictionary.Settings.Language+" "+site.Keys("d", "pes:2"), "cs ENG30-00000010-n")
	wantExport(t, site, "d", "omw-tab", "tab-tab.txt")

	_, err := site.TryImport("bad", dictionary.ImportOptions{}, tabFile+"20-n\tces:lemma\tfena\n")
	sitetest.Refused(t, err, lexicon.Invalid, `Line 13: "20-n" is not a Princeton id`, "Nothing was imported.")

	table := []dictionary.File{{Name: "ids.tsv", Content: strings.NewReader("id\tword\n00000020-n\tpes\n")}}
	report, err = site.Library.Import(t.Context(), lexicon.Operator(), "table", table, dictionary.ImportOptions{})
	sitetest.Equal(t, "the kind of another table", []any{report.Dictionary.Settings.Kind, err}, []any{"generic", nil})
}

func TestTabFileAsOtherProgramsSaveIt(t *testing.T) {
	t.Parallel()
	read := func(file string) string {
		converted, err := convert.Formats{}.ConvertText(file, strings.NewReader(file))
		if sitetest.Check(t, err); converted == nil {
			return "not recognised"
		}
		xml, _ := io.ReadAll(converted.XML)
		return string(xml)
	}
	for name, file := range map[string]string{
		"byte-order mark": "\uFEFF" + tabFile,
		"no definition":   tabFile + "00000020-n\tces:def\t1\t\n",
		"CRLF":            strings.ReplaceAll(tabFile, "\n", "\r\n"),
		"CR":              strings.ReplaceAll(tabFile, "\n", "\r"),
		"padded":          "\t\t\n" + strings.ReplaceAll(tabFile, "\n", " \t\t\n\n"),
		"quoted":          sitetest.Edited(t, tabFile, `"Haf," řekl.`, `"""Haf,"" řekl."`),
	} {
		sitetest.Equal(t, name, read(file), read(tabFile))
	}
}

func TestAlteredDatabaseGetsIDsOfItsOwn(t *testing.T) {
	t.Parallel()
	site := sitetest.New(t)
	folder := []dictionary.File{{Name: "database", Folder: os.DirFS("testdata/database")}}
	report, err := site.Library.Import(t.Context(), lexicon.Operator(), "d", folder, dictionary.ImportOptions{})
	sitetest.Check(t, err)
	wantGolden(t, "database.txt", site.Export("d")+"\n"+sentences(report.Files[0].Notes))

	lmf, _ := export(t, site, "d", "lmf", "")
	sitetest.Contains(t, lmf, `partOfSpeech="s"`, `adjposition="p"`, `lexfile="noun.animal"`, `relType="pertainym" target="d-awake-a-1"`)
	site.Import("back", lmf)
	back, losses := export(t, site, "back", "visdic", "")
	sitetest.Equal(t, "through WN-LMF and back", back+losses, site.Export("d"))

	folder[0].Folder = os.DirFS("testdata/want")
	_, err = site.Library.Import(t.Context(), lexicon.Operator(), "none", folder, dictionary.ImportOptions{})
	sitetest.Refused(t, err, lexicon.Usage, "Name the files in it.")
}

func TestDamagedDatabaseIsRefused(t *testing.T) {
	t.Parallel()
	for verbs, says := range map[string]string{
		"":                                      "00000020-n points to 00000010-v",
		"00000010 38 v 01 chase 0 000 | go":     "00000020-n points to 00000010-v",
		"00000010 38 v 02 chase 0 dog":          "data.verb: Line 1: The line is cut short.",
		"10 38 v 01 chase 0 000 | go":           `"10" stands where an offset`,
		"00000010 38 v zz chase 0 000 | go":     `"zz" stands where a number`,
		"00000010 38 v 01 go 0 000 01 + 08 02|": "no word number 2",
		"00000010 38 v 01 go 0 000 | caf\xe9":   "name it with --encoding",
		"missing":                               "lacks its file data.verb",
	} {
		folder := fstest.MapFS{}
		files, err := os.ReadDir("testdata/database")
		sitetest.Check(t, err)
		for _, file := range files {
			folder["dict/"+file.Name()] = &fstest.MapFile{Data: []byte(sample(t, "database/"+file.Name()))}
		}
		if folder["dict/data.verb"].Data = []byte(verbs); verbs == "missing" {
			delete(folder, "dict/data.verb")
		}
		_, err = convert.Formats{}.ConvertFolder(folder, "")
		sitetest.Refused(t, err, lexicon.Invalid, says)
	}
}
