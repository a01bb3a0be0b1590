package dictionary_test

import (
	"compress/gzip"
	"fmt"
	"io"
	"path/filepath"
	"strings"
	"testing"

	"github.com/lexarium/lexarium/internal/sitetest"
	"github.com/lexarium/lexarium/internal/testenv"
	"github.com/lexarium/lexarium/store"
)

func TestRealDictionariesComeBackIdentical(t *testing.T) {
	t.Parallel()
	chosen := map[string]string{
		"base-concepts.xml": "4689 wordnet VisDic ID ", "abui.xml": "1475 wordnet WN-LMF @id abz",
		"ewn-verb.consumption.xml": "248 wordnet WN-LMF @id en", "ewn-verb.weather.xml": "80 wordnet WN-LMF @id en",
		"ces-eng.tei": "488 generic TEI  ", "san-deu.tei": "105 generic TEI  ", "swh-pol.tei": "1319 generic TEI  sw",
		"lex0-examples.xml": "39 generic TEI @xml:id en", "resembli.lift": "255 generic LIFT @id ags", "jmdict-mini.xml": "230 generic JMdict ent_seq ja",
	}
	root, site := testenv.RealData(t, ""), sitetest.New(t)
	for _, pattern := range []string{"wordnets/*.xml", "lmf/*.xml", "lmf/wn-tests/*", "dictionaries/*.xml", "dictionaries/*.tei", "dictionaries/*.lift"} {
		paths, _ := filepath.Glob(filepath.Join(root, pattern))
		for _, path := range paths {
			name := filepath.Base(path)
			code, file := strings.ReplaceAll(name, ".", "_"), testenv.ReadRealData(t, filepath.Join(filepath.Dir(pattern), name))
			report := site.Import(code, file)
			if s := report.Dictionary.Settings; chosen[name] != "" {
				sitetest.Equal(t, name, fmt.Sprint(report.Totals.Entries, " ", s.Kind, " ", s.Format, " ", s.Key, " ", s.Language), chosen[name])
				delete(chosen, name)
			}
			if again := site.Import(code, file); site.Export(code) != file || again.Changeset != "" {
				t.Errorf("%s came back changed, or changed when it was added to itself", name)
			}
		}
	}
	sitetest.Equal(t, "files that were not found", len(chosen), 0)
}

func TestPrincetonWordNet(t *testing.T) {
	t.Parallel()
	packed := testenv.ReadRealData(t, "wordnets/pwn30.xml.gz")
	site := sitetest.New(t)
	sitetest.Equal(t, "totals", site.Import("d", packed).Totals, store.Totals{Entries: 117659, Headwords: 206978, Links: 235402})
	for query, want := range map[string]int{"dog": 8, "DEF~domesticated": 40, "under:ENG30-00001740-n": 82114} {
		page, err := site.Open("d").Search(ctx, query, "", 0)
		sitetest.Equal(t, query, []any{page.Total, err}, []any{want, nil})
	}
	unpacker, err := gzip.NewReader(strings.NewReader(packed))
	sitetest.Check(t, err)
	if file, _ := io.ReadAll(unpacker); site.Export("d") != string(file) {
		t.Error("it came back changed")
	}
}
