package convert_test

import (
	"flag"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/lexarium/lexarium/clients/wordnet/match"
	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/internal/sitetest"
	"github.com/lexarium/lexarium/lexicon"
)

var update = flag.Bool("update", false, "write the golden files anew")

func sample(t *testing.T, name string) string {
	t.Helper()
	content, err := os.ReadFile(filepath.Join("testdata", name))
	sitetest.Check(t, err)
	return string(content)
}

func wantGolden(t *testing.T, name, got string) {
	t.Helper()
	if *update {
		sitetest.Check(t, os.WriteFile(filepath.Join("testdata", "want", name), []byte(got), 0o644))
	}
	if want := sample(t, "want/"+name); got != want {
		t.Errorf("%s:\n%s\nwant:\n%s", name, got, want)
	}
}

func sentences(messages []lexicon.Message) (text string) {
	for _, message := range messages {
		text += message.String() + "\n"
	}
	return text
}

func export(t *testing.T, site *sitetest.Site, code, format, query string) (file, report string) {
	t.Helper()
	var out strings.Builder
	losses, err := site.Open(code).ExportAs(t.Context(), &out, dictionary.ExportOptions{Format: format, Query: query})
	sitetest.Check(t, err)
	return out.String(), sentences(losses)
}

// wantExport compares the file, and after it the report, with a golden file.
func wantExport(t *testing.T, site *sitetest.Site, code, format, golden string) string {
	t.Helper()
	file, report := export(t, site, code, format, "")
	wantGolden(t, golden, file+"\n"+report)
	return file
}

func loadMap(t *testing.T, site *sitetest.Site, version, content string) {
	t.Helper()
	_, err := match.LoadMap(t.Context(), site.Library, lexicon.Operator(), "map.tab", version, strings.NewReader(content))
	sitetest.Check(t, err)
}

func TestVisDicGoesToLMFAndBack(t *testing.T) {
	t.Parallel()
	site := sitetest.With(t, sample(t, "faulty.xml"))
	loadMap(t, site, "2.0", "i1\t00000011-n\n")
	site.Import("back", wantExport(t, site, "d", "lmf", "faulty-lmf.txt"))
	wantExport(t, site, "back", "visdic", "faulty-back.txt")

	same, report := export(t, site, "d", "visdic", "")
	sitetest.Equal(t, "VisDic as VisDic", same+report, sample(t, "faulty.xml"))

	part, report := export(t, site, "back", "visdic", "pes")
	sitetest.Equal(t, "synsets that the query finds", strings.Count(part, "<SYNSET>"), 2)
	sitetest.Contains(t, report, "targets are not in the file: 1 (eng_derivative 1).")

	_, err := site.Open("d").ExportAs(t.Context(), new(strings.Builder), dictionary.ExportOptions{Format: "lmf", Query: "nothing"})
	sitetest.Refused(t, err, lexicon.Invalid, "at least one word")
}

func TestFaultyLMFIsMadeValid(t *testing.T) {
	t.Parallel()
	site := sitetest.With(t, sample(t, "old.lmf.xml"))
	wantExport(t, site, "d", "lmf", "old-lmf.txt")
	wantExport(t, site, "d", "visdic", "old-visdic.txt")
}

func TestTabFileGoesThroughTheMaps(t *testing.T) {
	t.Parallel()
	site := sitetest.With(t, sample(t, "faulty.xml"))
	script := site.Client("reader", lexicon.Reader)
	const path = "/api/v1/dicts/d/export?format=omw-tab"
	script.Get(path).Want(422, "none of the 6 synsets", "ili load")

	loadMap(t, site, "2.0", "i1\t00000011-n\n")
	loadMap(t, site, "3.0", "i1\t00000010-n\ni7\t00000020-n\n")
	file := wantExport(t, site, "d", "omw-tab", "faulty-tab.txt")

	response := script.Do("GET", path, "", "Accept-Language", "cs").Want(200, file)
	sitetest.Contains(t, response.Header.Get("Content-Disposition"), "d.tab")
	sitetest.Contains(t, response.Header.Get("Lexarium-Loss"), `"Vynech\u00e1no`, `SYNSET/BCS 1`)
}

func TestOtherKindsHaveNoWordnetFormats(t *testing.T) {
	t.Parallel()
	site := sitetest.With(t, `<TEI><entry><form><orth>cur</orth></form></entry></TEI>`)
	_, err := site.Open("d").CheckExport(dictionary.ExportOptions{Format: "lmf"})
	sitetest.Refused(t, err, lexicon.Usage, "Choose one of xml, csv, jsonl.")
}
