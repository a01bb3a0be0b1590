package dictionary_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/internal/sitetest"
	"github.com/lexarium/lexarium/internal/table"
	"github.com/lexarium/lexarium/lexicon"
)

func importTable(site *sitetest.Site, code, content string, options dictionary.ImportOptions) (dictionary.Report, error) {
	return site.Library.Import(ctx, lexicon.Operator(), code, []dictionary.File{{Name: "words.csv", Content: strings.NewReader(content)}}, options)
}

func exportAs(t *testing.T, site *sitetest.Site, code string, options dictionary.ExportOptions) (file, losses string) {
	t.Helper()
	var out strings.Builder
	lost, err := site.Open(code).ExportAs(ctx, &out, options)
	sitetest.Check(t, err)
	return out.String(), fmt.Sprint(lost)
}

var asCSV = dictionary.ExportOptions{Format: "csv"}

func TestTableComesBackWithWhatWasAdded(t *testing.T) {
	t.Parallel()
	site := sitetest.New(t)
	options := dictionary.ImportOptions{Key: "Entry no.", Headword: "2"}
	report, err := importTable(site, "d", "Entry no.;Czech form;note\n1;-ost;\"two\n lines\"\n\n2;;=x\n3;pes;'s\n", options)
	sitetest.Check(t, err)
	sitetest.Equal(t, "faults", fmt.Sprint(len(report.Files[0].Faults), report.Files[0].Faults[0].Line), "1 5")

	report, err = importTable(site, "d", "note\tEntry no.\tCzech form\tWord class\n's\t3\tpes\t\n\t2\tkočka\tn\n\t4\tkůň\tn\n", options)
	sitetest.Check(t, err)
	sitetest.Equal(t, "added, changed, unchanged", []int{report.Added, report.Changed, report.Unchanged}, []int{1, 1, 1})
	sitetest.Equal(t, "hits", site.Keys("d", "Word_class=n"), "2 4")

	const want = "\uFEFFEntry no.,Czech form,note,Word class\r\n1,'-ost,\"two\n lines\",\r\n2,kočka,,n\r\n3,pes,'s,\r\n4,kůň,,n\r\n"
	file, _ := exportAs(t, site, "d", asCSV)
	sitetest.Equal(t, "export", file, want)
	report, err = importTable(site, "d", file, dictionary.ImportOptions{})
	sitetest.Equal(t, "import of the export", []any{err, report.Unchanged}, []any{nil, 4})

	site.Import("copy", site.Export("d"))
	file, _ = exportAs(t, site, "copy", asCSV)
	sitetest.Equal(t, "export by way of XML", file, sitetest.Edited(t, want, "Word class", "Word_class"))
}

func TestTableRefusals(t *testing.T) {
	t.Parallel()
	site := sitetest.With(t, animals)
	try := func(code, content string, options dictionary.ImportOptions) error {
		_, err := importTable(site, code, content, options)
		return err
	}
	var none dictionary.ImportOptions
	sitetest.Refused(t, try("d", "a,b\n", none), lexicon.Invalid, "was not made from one")
	sitetest.Refused(t, try("t", "<a>b,c\n</d>", none), lexicon.Invalid, "line 2", "closed by </d>")
	sitetest.Refused(t, try("t", "kůň,b\n\nžá\xE8,d\n", none), lexicon.Invalid, "words.csv, line 3:", "--encoding")
	sitetest.Refused(t, try("t", "word,gloss\na,b\n", dictionary.ImportOptions{Key: "id"}), lexicon.Usage, "word, gloss")
	sitetest.Refused(t, try("t", "a,b\n", dictionary.ImportOptions{Table: table.Options{Header: "maybe"}}), lexicon.Usage, "yes or no")
	sitetest.Check(t, try("t", "word,gloss\na,b\n", none))
	sitetest.Refused(t, try("t", "lemma,meaning\nc,d\n", none), lexicon.Invalid, "none of the dictionary's columns")
}

func TestConversions(t *testing.T) {
	t.Parallel()
	site := sitetest.With(t, `<dict><title>Pets</title>
<entry id="1">
  <headword>dog</headword><rare/><!-- check -->
  <sense><eg>a <b>dog</b> <i>barks</i>.</eg></sense>
  <sense><eg>=1+1</eg></sense>
</entry>
<entry id="2"><headword>@cat</headword></entry></dict>`)
	file, losses := exportAs(t, site, "d", asCSV)
	sitetest.Equal(t, "csv", file, "\uFEFFkey,headword,entry/@id,entry/headword,rare,sense/eg,sense/eg/b,sense/eg/i\r\n"+
		"1,dog,1,dog,yes,a dog barks. | =1+1,dog,barks\r\n2,'@cat,2,'@cat,,,,\r\n")
	sitetest.Contains(t, losses, "1 of 2 entries, repeated", "markup", "entries, comments", "(2 in all)", "around the entries")

	file, _ = exportAs(t, site, "d", dictionary.ExportOptions{Format: "jsonl", Query: "dog"})
	sitetest.Equal(t, "jsonl", file, `{"key":"1","headwords":["dog"],"fields":{"@id":["1"],"headword":["dog"],"rare":[""],`+
		`"sense/eg":["a dog barks.","=1+1"],"sense/eg/b":["dog"],"sense/eg/i":["barks"]},"entry":{"name":"entry","attributes":{"id":"1"},"children":[`+
		`{"name":"headword","text":"dog"},{"name":"rare"},{"comment":" check "},{"name":"sense","children":[{"name":"eg","children":[`+
		`{"text":"a "},{"name":"b","text":"dog"},{"text":" "},{"name":"i","text":"barks"},{"text":"."}]}]},`+
		`{"name":"sense","children":[{"name":"eg","text":"=1+1"}]}]}}`+"\n")

	site.Import("lmf", lmf)
	file, _ = exportAs(t, site, "lmf", dictionary.ExportOptions{Format: "csv", Query: "key:s-dog", Separator: "semicolon"})
	sitetest.Contains(t, file, ";LexicalEntry/Lemma/@writtenForm;", "\nw-hound;hound;w-hound;hound;n;hound-1;s-dog;", "\ns-dog;hound | dog;", "it barks")

	site.Import("net", animals)
	_, losses = exportAs(t, site, "net", asCSV)
	sitetest.Equal(t, "losses of plain entries", losses, "[]")
}
