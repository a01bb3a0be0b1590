package convert_test

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/lexarium/lexarium/internal/sitetest"
	"github.com/lexarium/lexarium/internal/testenv"
	"github.com/lexarium/lexarium/schema"
)

func TestLMFIsValidWhateverItCameFrom(t *testing.T) {
	t.Parallel()
	source, err := schema.Open(testenv.RealData(t, "lmf/WN-LMF-1.4.dtd"))
	sitetest.Check(t, err)
	dtd, err := schema.Compile(source)
	sitetest.Check(t, err)
	site := sitetest.New(t)
	for name, query := range map[string]string{
		"faulty.xml": "pes", "old.lmf.xml": "step", "wordnets/base-concepts.xml": "dog", "lmf/ewn-verb.weather.xml": "rain",
		"lmf/gwa-example.xml": "grandfather", "lmf/wn-tests/mini-lmf-1.1.xml": "*", "lmf/wn-tests/E101-2.xml": "*",
	} {
		code, _, _ := strings.Cut(filepath.Base(name), ".")
		if strings.Contains(name, "/") {
			site.Import(code, testenv.ReadRealData(t, name))
		} else {
			site.Import(code, sample(t, name))
		}
		for _, query := range []string{"", query} {
			file, report := export(t, site, code, "lmf", query)
			_, err := dtd.Validate(strings.NewReader(file), func(fault schema.Fault) { t.Errorf("%s, %q: %v", name, query, fault) })
			if sitetest.Check(t, err); code == "base-concepts" && query == "" {
				sitetest.Contains(t, report, "their targets are not in the file: 6829 (", "SYNSET/BCS 4689")
				sitetest.Equal(t, "synsets and senses", []int{strings.Count(file, "<Synset "), strings.Count(file, "<Sense ")}, []int{4689, 11171})
			}
		}
	}
}
