package synset_test

import (
	"errors"
	"io"
	"strings"
	"testing"

	"github.com/lexarium/lexarium/clients/wordnet/synset"
	"github.com/lexarium/lexarium/internal/sitetest"
	"github.com/lexarium/lexarium/internal/testenv"
	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
)

func detect(t *testing.T, file string) (lexicon.Settings, *xmldoc.Source) {
	source, err := xmldoc.Open(strings.NewReader(file), "")
	sitetest.Check(t, err)
	sample, err := source.Sample()
	sitetest.Check(t, err)
	settings, ok := synset.Kind{}.Detect(sample, nil)
	if !ok {
		t.Fatal("it is not recognised as a wordnet")
	}
	return settings, source
}

func edit(t *testing.T, settings lexicon.Settings, xml string, change func(*synset.Synset)) string {
	root, err := xmldoc.Parse(xml, xmldoc.Scope{})
	sitetest.Check(t, err)
	s := synset.Read(root, nil)
	change(&s)
	edited, err := synset.Edit(xml, xmldoc.Scope{}, settings.Dialect, s)
	sitetest.Check(t, err)
	return edited
}

// Each dialect has the same synset, which is read, changed, and written afresh.
var dialects = map[string]string{
	"elements":   `<SYNSET><ID>1</ID><POS>n</POS><SYNONYM><LITERAL>dog<SENSE>1.1</SENSE></LITERAL></SYNONYM><ILR>up<TYPE>hypernym</TYPE></ILR><DEF>a pet</DEF></SYNSET>`,
	"type first": `<SYNSET><ID>1</ID><POS>n</POS><SYNONYM><LITERAL>dog<SENSE>1.1</SENSE></LITERAL></SYNONYM><DEF>a pet</DEF><ILR><TYPE>hypernym</TYPE>up</ILR></SYNSET>`,
	"attributes": `<SYNSET><ID>1</ID><POS>n</POS><DEF>a pet</DEF><SYNONYM><LITERAL sense="1.1">dog</LITERAL></SYNONYM><ILR type="hypernym">up</ILR></SYNSET>`,
	"link":       `<SYNSET><ID>1</ID><POS>n</POS><SYNONYM><LITERAL sense="1.1">dog</LITERAL></SYNONYM><ILR type="hypernym" link="up"/><DEF>a pet</DEF></SYNSET>`,
	"SR":         `<SYNSET><ID>1</ID><POS>n</POS><SYNONYM><LITERAL>dog<SENSE>1.1</SENSE></LITERAL></SYNONYM><SR>up<TYPE>hypernym</TYPE></SR><DEF>a pet</DEF></SYNSET>`,
	"lower case": `<synset><id>1</id><pos>n</pos><synonym><literal>dog<sense>1.1</sense></literal></synonym><ilr>up<type>hypernym</type></ilr><def>a pet</def></synset>`,
	"indented": "<SYNSET>\r\n\t<ID>1</ID>\r\n\t<POS>n</POS>\r\n\t<SYNONYM>\r\n\t\t<LITERAL sense=\"1.1\">dog</LITERAL>\r\n\t</SYNONYM>\r\n" +
		"\t<ILR type=\"hypernym\">up</ILR>\r\n\t<DEF>a pet</DEF>\r\n</SYNSET>",
}

func TestEveryDialectIsWrittenAsItIsRead(t *testing.T) {
	dog := synset.Synset{
		POS: "n", Literals: []synset.Literal{{Word: "dog", Sense: "1.1"}}, Definitions: []synset.Text{{Value: "a pet"}},
		Relations: []synset.Relation{{Type: "hypernym", Target: "up"}},
	}
	for name, xml := range dialects {
		t.Run(name, func(t *testing.T) {
			settings, _ := detect(t, "<WN>"+xml+"</WN>")

			changed := edit(t, settings, xml, func(s *synset.Synset) {
				s.POS, s.Literals[0].Word, s.Literals[0].Sense = "b", "R&D", "x"
				s.Relations[0].Type, s.Relations[0].Target = "also_see", "other"
			})
			want := strings.NewReplacer(">n<", ">b<", "dog", "R&amp;D", "1.1", "x", "hypernym", "also_see", "up", "other").Replace(xml)
			sitetest.Equal(t, "changed", changed, want)

			fresh := edit(t, settings, synset.Blank(settings), func(s *synset.Synset) { *s = dog })
			sitetest.Equal(t, "written afresh", fresh, strings.Replace(xml, ">1</"+settings.Key+">", "/>", 1))
		})
	}
}

func TestEditKeepsWhatItDoesNotUnderstand(t *testing.T) {
	const xml = `<SYNSET><ID>1</ID><SYNONYM><LITERAL sense="1" lnote="old">a</LITERAL><WORD>a</WORD><LITERAL>b</LITERAL></SYNONYM>` +
		`<!-- why --><USAGE/><USAGE>one</USAGE><VALENCY><FRAME>kdo1</FRAME></VALENCY><USAGE>two</USAGE><BCS>1</BCS></SYNSET>`
	settings, _ := detect(t, xml)
	got := edit(t, settings, xml, func(s *synset.Synset) {
		s.Literals[0].Word, s.Literals[1].Sense = "c", "2"
		s.Examples[1].Value = ""
		s.Examples = append(s.Examples, synset.Text{Value: "three"}, synset.Text{})
	})
	want := strings.NewReplacer(`"old">a`, `"old">c`, "<LITERAL>b", `<LITERAL sense="2">b`, "<USAGE>one</USAGE>", "", "two</USAGE>", "two</USAGE><USAGE>three</USAGE>").Replace(xml)
	sitetest.Equal(t, "edited", got, want)
}

func TestRealSynsetsPassThroughTheFormUnchanged(t *testing.T) {
	for name, count := range map[string]int{"wordnets/base-concepts.xml": 4689, "wordnets/pwn30.xml.gz": 117659} {
		settings, source := detect(t, testenv.ReadRealData(t, name))
		splitter := xmldoc.NewSplitter(source, settings.Entries, "")
		for piece, err := splitter.Next(); !errors.Is(err, io.EOF); piece, err = splitter.Next() {
			if sitetest.Check(t, err); piece.Entry != nil {
				sitetest.Equal(t, name, edit(t, settings, piece.XML, func(*synset.Synset) {}), piece.XML)
				count--
			}
		}
		sitetest.Equal(t, "synsets left in "+name, count, 0)
	}
}
