package check_test

import (
	"fmt"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/lexarium/lexarium/clients/wordnet/check"
	"github.com/lexarium/lexarium/clients/wordnet/synset"
	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/internal/sitetest"
	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
)

// dialects rewrite the VisDic fixtures, by pairs of pattern and replacement.
var dialects = map[string][]string{
	"elements":   nil,
	"type first": {`<ILR>(\w+)(<TYPE>.*?</TYPE>)`, "<ILR>$2$1"},
	"attributes": {`<ILR>(\w+)<TYPE>(.*?)</TYPE>`, `<ILR type="$2">$1`, `<LITERAL>(\w*)<SENSE>(\w+)</SENSE>`, `<LITERAL sense="$2">$1`},
	"links":      {`<ILR>(\w+)<TYPE>(.*?)</TYPE></ILR>`, `<SR type="$2" link="$1"/>`},
}

// A fixture says in comments what is found in it, and what the mends change.
var (
	finds = regexp.MustCompile(`<!-- finds (.*) -->\n`)
	mends = regexp.MustCompile(`<!-- mends (.*) => (.*) -->\n`)
)

func TestEachCheckFindsAndMendsItsFixture(t *testing.T) {
	t.Parallel()
	for _, c := range (check.Checker{}).Checks(lexicon.Settings{Format: synset.VisDic}) {
		for name, dialect := range dialects {
			t.Run(c.Code+" in "+name, func(t *testing.T) { tryFixture(t, "visdic", c.Code, dialect) })
		}
	}
	for _, c := range (check.Checker{}).Checks(lexicon.Settings{Format: synset.LMF}) {
		t.Run(c.Code+" in WN-LMF", func(t *testing.T) { tryFixture(t, "lmf", c.Code, nil) })
	}
}

func tryFixture(t *testing.T, folder, code string, dialect []string) {
	content, err := os.ReadFile("testdata/" + folder + "/" + code + ".xml")
	sitetest.Check(t, err)
	file := mends.ReplaceAllString(finds.ReplaceAllString(string(content), ""), "")
	want, wantMended := []string{}, file
	for _, match := range finds.FindAllStringSubmatch(string(content), -1) {
		want = append(want, code+" "+match[1])
	}
	for _, match := range mends.FindAllStringSubmatch(string(content), -1) {
		wantMended = sitetest.Edited(t, wantMended, match[1], match[2])
	}
	for pair := range slices.Chunk(dialect, 2) {
		pattern := regexp.MustCompile(pair[0])
		file, wantMended = pattern.ReplaceAllString(file, pair[1]), pattern.ReplaceAllString(wantMended, pair[1])
	}

	findings, entries := survey(t, file)
	got := []string{}
	for _, f := range findings {
		if got = append(got, f.Code+" "+f.Key+": "+f.Message.String()); f.Mend != nil {
			before := entries[f.Mend.Key]
			entries[f.Mend.Key], err = f.Mend.Edit(document(t, f.Mend.Key, before))
			sitetest.Check(t, err)
			file = sitetest.Edited(t, file, before, entries[f.Mend.Key])
		}
	}
	sitetest.Equal(t, "findings", got, want)
	sitetest.Equal(t, "mended file", file, wantMended)
}

func document(t *testing.T, key, xml string) dictionary.Document {
	root, err := xmldoc.Parse(xml, xmldoc.Scope{})
	sitetest.Check(t, err)
	return dictionary.Document{Entry: lexicon.Entry{Key: key, XML: xml}, Root: root}
}

// survey checks a file with no database, and also gives its entries by key.
func survey(t *testing.T, file string) ([]dictionary.Finding, map[string]string) {
	root := document(t, "", file).Root
	settings, _ := synset.Kind{}.Detect(&lexicon.Node{Children: []*lexicon.Node{root}}, nil)
	key, err := xmldoc.CompilePath(settings.Key)
	sitetest.Check(t, err)
	s, entries := check.Checker{}.Survey(settings), map[string]string{}
	for n := range root.Descendants() {
		if slices.Contains(settings.Entries, n.Name) {
			entries[key.Value(n)] = n.In(file)
			s.Add(dictionary.Examined{Document: document(t, key.Value(n), n.In(file)), Lexicon: n.Parent.Start})
		}
	}
	return s.Findings(), entries
}

func TestLongCycleIsOneShortFinding(t *testing.T) {
	t.Parallel()
	const length = 5000
	var file strings.Builder
	for i := range length {
		fmt.Fprintf(&file, "<SYNSET><ID>s%d</ID><NL/><ILR>s%d<TYPE>hypernym</TYPE></ILR></SYNSET>", i, (i+1)%length)
	}
	findings, _ := survey(t, "<WN>"+file.String()+"</WN>")
	sitetest.Equal(t, "findings", len(findings), 1)
	sitetest.Contains(t, findings[0].Message.String(), ": s0 → s1 →", "s9 → … → s4991", "s4999 → s0.")
}
