package check_test

import (
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/internal/sitetest"
	"github.com/lexarium/lexarium/internal/testenv"
)

func realFile(t *testing.T, name string) string {
	content, err := os.ReadFile(testenv.RealData(t, name))
	sitetest.Check(t, err)
	return string(content)
}

// counts imports a file, and counts its findings by code, and its errors.
func counts(t *testing.T, site *sitetest.Site, code, name string) (byCode map[string]int, errors int) {
	site.Import(code, realFile(t, name))
	findings, err := site.Open(code).Findings(t.Context(), "")
	sitetest.Check(t, err)
	byCode = map[string]int{}
	for _, f := range findings {
		if byCode[f.Code]++; f.Severity == dictionary.Error {
			errors++
		}
	}
	return byCode, errors
}

func TestFilesOfWnTripTheirChecks(t *testing.T) {
	t.Parallel()
	site := sitetest.New(t)
	for name, code := range map[string]string{
		"E101-0": "duplicate-key", "E101-1": "duplicate-key", "E101-2": "duplicate-key", "E101-3": "duplicate-key",
		"W305-0": "blank-text", "W306-0": "blank-text", "W307-0": "repeated-definition",
		"gh328": "", "mini-lmf-1.0": "", "mini-lmf-1.1": "", "mini-lmf-1.3": "", "mini-lmf-1.4": "",
		"sense-key-variations": "", "sense-key-variations2": "", "sense-member-order": "",
	} {
		found, errors := counts(t, site, strings.ReplaceAll(name, ".", ""), "lmf/wn-tests/"+name+".xml")
		if code == "" && errors > 0 || code != "" && found[code] == 0 {
			t.Errorf("%s: found %v, want %q", name, found, code)
		}
	}
}

func TestBaseConceptsHaveTheirDanglingLinks(t *testing.T) {
	t.Parallel()
	found, errors := counts(t, sitetest.New(t), "d", "wordnets/base-concepts.xml")
	sitetest.Equal(t, "dangling links, and errors", [2]int{found["dangling-link"], errors}, [2]int{6829, 6829})
}

func TestEveryRelationOfTheDTDIsKnown(t *testing.T) {
	t.Parallel()
	links := map[string]string{}
	for _, list := range regexp.MustCompile(`ATTLIST (S\w+Relation)[^>]*?relType \((.*?)\)`).FindAllStringSubmatch(realFile(t, "lmf/WN-LMF-1.4.dtd"), -1) {
		for name := range strings.SplitSeq(list[2], "|") {
			links[list[1]] += `<` + list[1] + ` relType="` + name + `" target="gone"/>`
		}
	}
	findings, _ := survey(t, `<LexicalResource><Lexicon id="en">
		<LexicalEntry id="w"><Lemma writtenForm="w"/><Sense id="w-1" synset="s">`+links["SenseRelation"]+`</Sense></LexicalEntry>
		<Synset id="s">`+links["SynsetRelation"]+`</Synset></Lexicon></LexicalResource>`)
	sitetest.Equal(t, "lists of relations", len(links), 2)
	for _, f := range findings {
		if f.Code != "dangling-link" {
			t.Error(f.Key, f.Message)
		}
	}
}
