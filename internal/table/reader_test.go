package table

import (
	"fmt"
	"io"
	"reflect"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/lexarium/lexarium/internal/testenv"
	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
)

type converted struct {
	Report
	root *lexicon.Node
	rows [][]string
}

func convert(file string, options Options) (c converted, err error) {
	source, err := xmldoc.Open(strings.NewReader(file), "")
	if err != nil {
		return c, err
	}
	r, err := Open(source, options, nil)
	if err != nil {
		return c, err
	}
	xml, err := io.ReadAll(r)
	if err != nil {
		return c, err
	}
	c.Report = r.Report()
	c.root, err = xmldoc.Parse(string(xml), xmldoc.Scope{})
	for _, entry := range c.root.All("entry") {
		cells := make([]string, len(c.Columns))
		for i, column := range c.Columns {
			if cell := entry.Child(column.Element); cell != nil {
				cells[i] = cell.Children[0].Value
			}
		}
		c.rows = append(c.rows, cells)
	}
	return c, err
}

// String gives the elements and then the rows, with ¦ between cells and ¶ between rows.
func (c converted) String() string {
	text := strings.ReplaceAll(list(c.Columns), ", ", "¦")
	for _, cells := range c.rows {
		text += "¶" + strings.Join(cells, "¦")
	}
	return text
}

func mustConvert(t *testing.T, file string, options Options) converted {
	t.Helper()
	c, err := convert(file, options)
	if err != nil {
		t.Fatalf("%q: %v", file, err)
	}
	return c
}

func TestTablesAsTheyAreWritten(t *testing.T) {
	const horse, two = "word¦gloss¶kůň¦horse", "column1¦column2¶"
	for file, want := range map[string]string{
		"word,gloss\nkůň,horse":                        horse,
		"\uFEFFword;gloss;;\r\nkůň;horse;;\r\n;;;\r\n": horse,
		"word\tgloss\r\rkůň\thorse\r\x1A":              horse,
		"sep=:\r\nword:gloss\r\nkůň:horse\r\n":         horse,
		"word, gloss\nkůň, \"horse\"\n":                horse,
		"\"word\"\t\"gloss\"\n\"kůň\"\t\"horse\"\n":    horse,
		"Animals,\n,\nword,gloss\nkůň,horse\n":         horse,
		"# a\tb\tc\nword\tgloss\n#x--\nkůň\thorse\n":   horse,
		"word;gloss\nk\xF9\xF2;horse\n":                horse,
		"\xFF\xFEa\x00\t\x00b\x00\r\x00\n\x00":         two + "a¦b",

		"pes;dog, hound\nkočka;cat, puss\n":     two + "pes¦dog, hound¶kočka¦cat, puss",
		"pes,dog; hound\nkočka,cat; puss\n":     two + "pes¦dog; hound¶kočka¦cat; puss",
		"#pes,x\n#,y\n":                         two + "#pes¦x¶#¦y",
		"pes\nano, pane\n#tag\n\"a, b\"\nkočka": "column1¶pes¶ano, pane¶#tag¶a, b¶kočka",
		"Lemma\npes\n":                          "Lemma¶pes",
		"note\npes\n":                           "column1¶note¶pes",
		"tvar,četnost\npes,12\nkůň,7\n":         "tvar¦četnost¶pes¦12¶kůň¦7",
		"cs,en\npes,dog\n":                      "cs¦en¶pes¦dog",
		"word,gloss\na\nb,c,d\n":                "word¦gloss¦column3¶a¦¦¶b¦c¦d",
		"word,gloss\na\x0Bb,<i>&\n":             "word¦gloss¶a␋b¦<i>&",

		"word,Part of speech,1st,,WORD,word,a.b/c,शब्द,știre\n": "word¦Part_of_speech¦_1st¦column4¦WORD_2¦word_6¦a_b_c¦शब्द¦stire",

		// Quoted by a spreadsheet.
		"a\t\"say \"\"b\"\"\"\nc\t\"one\ntwo\"\n\"d\"\t\"e\tf\"\n": two + "a¦say \"b\"¶c¦one\ntwo¶d¦e\tf",
		"a,\"a pet\nbarks, bites\"\nb,c\n":                         two + "a¦a pet\nbarks, bites¶b¦c",
		"a,\"1,2\n3,4\"\r\nb,c\r\n":                                two + "a¦1,2\n3,4¶b¦c",
		"a,\"one\r\n\r\n# two\"\r\nb,c\r\n":                        two + "a¦one\n\n# two¶b¦c",
		// Written by a script.
		"\"a\tb\nc\"\td\n\"e\"\tf\n":      two + "\"a¦b¶c\"¦d¶\"e\"¦f",
		"\"a\"\tb\nc\td\ne\tf\n":          two + "\"a\"¦b¶c¦d¶e¦f",
		"\"a,b\nc,d\ne\",f\n\"g, h\",i\n": two + "\"a¦b¶c¦d¶e\"¦f¶g, h¦i",
		"a,\"b\nc,\"d, e\"\nf,5\" nail\n": two + "a¦\"b¶c¦d, e¶f¦5\" nail",
		"\"a\" b,c\nd,\"never closed\ne,": two + "\"a\" b¦c¶d¦\"never closed¶e¦",
		"\"a\nb\nc\"\n":                   "column1¶\"a¶b¶c\"",
		"\uFEFF'-',-a\n-b,'s\n":           two + "'-'¦-a¶-b¦'s",
	} {
		if got := mustConvert(t, file, Options{}).String(); got != want {
			t.Errorf("%q:\n got %q\nwant %q", file, got, want)
		}
	}
}

func TestChoicesOverrule(t *testing.T) {
	for _, c := range []struct {
		options    Options
		file, want string
	}{
		{Options{Header: "no"}, "word,slovo\n", "column1¦column2¶word¦slovo"},
		{Options{Header: "yes"}, "pes,dog\na,b\n", "pes¦dog¶a¦b"},
		{Options{Separator: "none"}, "a,b\n", "column1¶a,b"},
		{Options{Quotes: "no"}, "\"a\",b\n", "column1¦column2¶\"a\"¦b"},
		{Options{Quotes: "yes"}, "\"a\tb\nc\"\td\n", "column1¦column2¶a\tb\nc¦d"},
	} {
		if got := mustConvert(t, c.file, c.options).String(); got != c.want {
			t.Errorf("%+v:\n got %q\nwant %q", c.options, got, c.want)
		}
	}
}

func TestNotesHaveTheLinesOfTheFile(t *testing.T) {
	c := mustConvert(t, "sep=,\nword,gloss\n\na,\"one\ntwo\"\nb,c,d\n\"e,\x00\n"+strings.Repeat("f\n", 25), Options{})
	var got []string
	for _, note := range append(c.Notes[:3:3], c.Notes[len(c.Notes)-1]) {
		got = append(got, fmt.Sprint(note.Line, " ", note.Message, " ", note.More))
	}
	want := []string{
		"6 the row has 3 cells, not 2; the last was kept in column3 0", "7 XML cannot hold the character U+0000, so ␀ stands in its place 0",
		"7 a quotation mark encloses no cell, and was kept as text 0", "27 the row has only 1 of 2 cells; the others were left empty 5",
	}
	if c.Header != 2 || !reflect.DeepEqual(got, want) {
		t.Errorf("got the header %d and %q", c.Header, got)
	}
}

func TestWhatIsWrittenIsReadBack(t *testing.T) {
	text := rapid.Map(rapid.SliceOfN(rapid.SampledFrom([]string{"a", "ž", "1", " ", ",", ";", "\t", "\n", `"`, "'", "=", "-", "#", "<", "|"}), 0, 4),
		func(parts []string) string { return strings.Join(parts, "") })
	testenv.Property(t, func(t *rapid.T) {
		width := rapid.IntRange(1, 3).Draw(t, "width")
		names := rapid.Permutation([]string{"word", "=sum", "a b", "foo"}).Draw(t, "names")[:width]
		rows := rapid.SliceOfN(rapid.SliceOfN(text, width, width).Filter(func(cells []string) bool { return len(row{cells: cells}.filled()) > 0 }), 1, 5).Draw(t, "rows")
		var file strings.Builder
		w, _ := NewWriter(&file, rapid.SampledFrom([]string{",", ";", "\t"}).Draw(t, "separator"), names)
		for _, cells := range rows {
			_ = w.Write(cells)
		}
		c, err := convert(file.String(), Options{})
		if err != nil || !reflect.DeepEqual(c.rows, rows) || c.Columns[0].Name != names[0] {
			t.Fatalf("%q was read as %q, %v", file.String(), c, err)
		}
	})
}
