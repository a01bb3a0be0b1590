package preview_test

import (
	"errors"
	"io"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/lexarium/lexarium/clients/generic/layout"
	"github.com/lexarium/lexarium/clients/generic/preview"
	"github.com/lexarium/lexarium/internal/testenv"
	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
)

// unprinted gives the words of an entry that its preview has less often than
// the entry does, bar those that a style hides.
func unprinted(entry *lexicon.Node, sheet *layout.Sheet) (missing []string) {
	shown := map[string]int{}
	for run := range preview.Render(entry, preview.Options{Sheet: sheet, Interface: "en"}).All() {
		for word := range strings.FieldsFuncSeq(run.Text+" "+run.Title, lexicon.IsSpace) {
			shown[word]++
		}
	}
	var visit func(n *lexicon.Node)
	visit = func(n *lexicon.Node) {
		if n.Type == lexicon.CommentNode || n.Type == lexicon.ElementNode && sheet.Of(n).Style.Hide == layout.On {
			return
		}
		text := n.Value
		for _, attr := range n.Attrs {
			sort, _ := layout.Sort(n)
			if style := sheet.OfAttribute(n, attr.Name).Style; style.Hide != layout.On && style.Look != layout.Numeral && attr.Name != sort && !attr.DeclaresNamespace() {
				text += " " + attr.Value
			}
		}
		for word := range strings.FieldsFuncSeq(text, lexicon.IsSpace) {
			if shown[word]--; shown[word] < 0 {
				missing = append(missing, word)
			}
		}
		for _, child := range n.Children {
			visit(child)
		}
	}
	visit(entry)
	return missing
}

// unlisted gives the texts of an entry that are in none of its lines.
func unlisted(entry *lexicon.Node, sheet *layout.Sheet) (missing []string) {
	var all strings.Builder
	for _, line := range preview.Lines(entry, sheet, "en") {
		all.WriteString(line.Text + "\n")
	}
	for n := range entry.Descendants() {
		if n.OwnText() != "" && !strings.Contains(all.String(), sheet.Of(n).Value(n.Text(), "en")) {
			missing = append(missing, n.Text())
		}
	}
	return missing
}

func realEntries(t *testing.T, name string) (entries []*lexicon.Node) {
	source, err := xmldoc.Open(strings.NewReader(testenv.ReadRealData(t, "dictionaries/"+name)), "")
	if err != nil {
		t.Fatal(err)
	}
	for splitter := xmldoc.NewSplitter(source, []string{"entry"}, ""); ; {
		piece, err := splitter.Next()
		if errors.Is(err, io.EOF) && len(entries) > 0 {
			return entries
		} else if err != nil {
			t.Fatal(err)
		}
		if piece.Entry != nil {
			entries = append(entries, piece.Entry)
		}
	}
}

func TestEveryWordOfRealEntriesIsShown(t *testing.T) {
	for name, format := range map[string]string{
		"ces-eng.tei": "TEI", "san-deu.tei": "TEI", "swh-pol.tei": "TEI", "lex0-examples.xml": "TEI", "lex0-etym.xml": "TEI",
		"resembli.lift": "LIFT", "jmdict-mini.xml": "JMdict",
	} {
		t.Run(name, func(t *testing.T) {
			// The second sheet treats the file as XML of no known format.
			sheets := []*layout.Sheet{layout.Builtin(format).Compile(), layout.Builtin("").Compile()}
			for i, entry := range realEntries(t, name) {
				for _, sheet := range sheets {
					if missing := append(unprinted(entry, sheet), unlisted(entry, sheet)...); len(missing) > 0 {
						t.Errorf("entry %d lacks %q", i+1, missing)
					}
				}
			}
		})
	}
}

func anyXML(t *rapid.T, depth int) string {
	name := rapid.SampledFrom(strings.Fields("entry form orth sense num pc hi cit quote def usg ref gloss trait span text odd")).Draw(t, "name")
	xml := "<" + name + rapid.SampledFrom([]string{"", "", ` type="example"`, ` n="2"`, ` value="v"`, ` lang="de"`, ` lang="fr" extra="x"`}).Draw(t, "attributes") + ">"
	for range rapid.IntRange(0, 4).Draw(t, "children") {
		if depth > 0 && rapid.IntRange(0, 2).Draw(t, "element") > 0 {
			xml += anyXML(t, depth-1)
		} else {
			xml += rapid.SampledFrom([]string{" ", "\n", " word ", " ( ", " ; ", " שלום "}).Draw(t, "text")
		}
	}
	return xml + "</" + name + ">"
}

func TestEveryWordOfAnyEntryIsShown(t *testing.T) {
	sheets := []*layout.Sheet{layout.Builtin("TEI").Compile(), layout.Builtin("LIFT").Compile(), layout.Builtin("").Compile()}
	testenv.Property(t, func(r *rapid.T) {
		xml := "<entry>" + anyXML(r, 3) + anyXML(r, 3) + "</entry>"
		for i, sheet := range sheets {
			if missing := append(unprinted(parse(t, xml), sheet), unlisted(parse(t, xml), sheet)...); len(missing) > 0 {
				r.Fatalf("with sheet %d, %s lacks %q", i, xml, missing)
			}
		}
	})
}
