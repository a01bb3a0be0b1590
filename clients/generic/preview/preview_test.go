package preview_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/lexarium/lexarium/clients/generic/layout"
	"github.com/lexarium/lexarium/clients/generic/preview"
	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
)

func parse(t *testing.T, xml string) *lexicon.Node {
	t.Helper()
	entry, err := xmldoc.Parse(xml, xmldoc.Scope{})
	if err != nil {
		t.Fatal(err)
	}
	return entry
}

// options know one other entry, "knihovna", which has the key k2.
func options(l layout.Layout) preview.Options {
	return preview.Options{Sheet: l.Compile(), Interface: "en", Language: "cs", Resolve: func(n *lexicon.Node, attr *lexicon.Attr) []preview.Target {
		if attr == nil && n.Text() == "k2" || attr != nil && strings.TrimPrefix(attr.Value, "#") == "k2" {
			return []preview.Target{{URL: "/k2", Text: "knihovna"}}
		}
		return nil
	}}
}

// printed gives the text with | for each line end.
func printed(page *preview.Run) string {
	return strings.NewReplacer("\n", "|", "\u00a0", " ").Replace(page.String())
}

func trans(word string) string { return `<cit type="trans"><quote>` + word + `</quote></cit>` }

var book = `<entry n="2"><form><orth>kniha</orth><pron>ˈkɲɪɦa</pron></form><gramGrp><pos>n</pos><gen>f</gen></gramGrp>` +
	`<sense>` + trans("book") + `<cit type="example"><quote>Čte <hi>knih</hi>u.</quote></cit></sense>` +
	`<sense><usg>law</usg>` + trans("register") + trans("ledger") + `<xr><ref target="#k2"/></xr></sense></entry>`

func TestEntriesArePrintedAsInADictionary(t *testing.T) {
	for _, c := range []struct{ format, xml, want string }{
		{"TEI", book, "kniha2 /ˈkɲɪɦa/ noun, feminine|1 book|Čte knihu.|2 (law) register, ledger → knihovna"},
		{"TEI", `<entry><form><orth>a</orth></form><sense n="1"><def>lone</def></sense></entry>`, "a|lone"},
		{"TEI", `<entry><sense n="3"><sense><def>x</def></sense><sense><def>y</def></sense></sense><sense><num>4.</num><def>z</def></sense></entry>`, "3|a x|b y|4. z"},
		{"TEI", `<entry><sense><def>x</def><sense><def>y</def></sense></sense></entry>`, "x|a y"},
		{"TEI", `<entry><form><orth>a</orth><pron/></form><gramGrp><pos/></gramGrp><sense><usg> </usg>` + trans("") + trans("b") + trans("") + `<xr><ref/></xr></sense><sense/><etym/></entry>`, "a|b"},
		{"TEI", `<entry><form><pron>[a]</pron></form> <pc>(</pc> <lbl>often</lbl> <usg>sl</usg> <pc>)</pc> <sense><def>x</def></sense> <pc>;</pc> <sense><def>y</def></sense></entry>`, "[a] (often sl)|1 x;|2 y"},
		{"TEI", `<entry><form><orth> <seg>Fluss</seg><seg>bett</seg> </orth></form><gramGrp><gram type="number" value="pl"/></gramGrp><re><form><orth>b</orth></form><sense><def>c</def></sense></re></entry>`, "Flussbett plural|b c"},
		{"TEI", `<entryFree><orth>a</orth><pos>n</pos>, see <ref target="#k2">there</ref>.</entryFree>`, "a noun, see there."},
		{"LIFT", `<entry id="a" order="1"><lexical-unit><form lang="x"><text>wunu</text></form></lexical-unit><trait name="morph-type" value="stem"/><sense><grammatical-info value="Noun"/>` +
			`<gloss lang="en"><text>child</text></gloss><gloss lang="en"><text>kid</text></gloss><gloss lang="fr"><text>enfant</text></gloss><relation type="synonym" ref="k2"/></sense></entry>`,
			"wunu1|noun en child, kid fr enfant|Synonym knihovna|Kind of morpheme stem"},
		{"JMdict", `<entry><ent_seq>1</ent_seq><k_ele><keb>本</keb></k_ele><r_ele><reb>ほん</reb><re_nokanji/></r_ele><sense><xref>書</xref><gloss>book</gloss><gloss xml:lang="ger">Buch</gloss></sense></entry>`,
			"本|ほん (Not a reading of the kanji)|book de Buch|See also 書"},
		{"", `<LexicalEntry id="w"><Lemma writtenForm="pay" partOfSpeech="v"/><Sense synset="s1"><SenseRelation relType="also" target="k2"/></Sense></LexicalEntry>`, "pay verb|Synset s1|Relation knihovna Type also"},
		{"", `<e><hw>a</hw><oldSpelling>x <odd>y</odd></oldSpelling><box><tag>p</tag><tag>q</tag><empty/></box><see>k2</see></e>`, "a|Old spelling x y|Box|Tag p; q|→ knihovna"},
	} {
		if got := printed(preview.Render(parse(t, c.xml), options(layout.Builtin(c.format)))); got != c.want {
			t.Errorf("%s\n got %s\nwant %s", c.xml, got, c.want)
		}
	}
}

func TestKnownHeadwordHeadsAnyEntry(t *testing.T) {
	o := options(layout.Builtin(""))
	o.Headword = "pes"
	for xml, want := range map[string]string{
		`<row id="pes"><rank>7</rank><czech>pes</czech><english>dog</english></row>`: "pes|Rank 7|English dog",
		`<w czech="pes" english="dog"/>`:                                             "pes|English dog",
		`<w pos="n">pes</w>`:                                                         "pes noun",
		`<w><english>dog</english></w>`:                                              "pes|English dog",
	} {
		page := preview.Render(parse(t, xml), o)
		if got := printed(page); got != want || !page.Runs[0].IsHeading {
			t.Errorf("%s: got %q, want %q under a heading", xml, got, want)
		}
	}
}

func TestManagerRestylesOneSettingAtATime(t *testing.T) {
	own, err := layout.Parse([]byte(`{"parts": {"sense": {"style": {"numbering": "I"}}, "pron": {"style": {"before": "", "after": "!"}},
		"cit[type=trans]": {"style": {"between": " / ", "showLabel": "on", "colour": "red"}}, "cit[type=example]": {"style": {"hide": "on"}}}}`))
	if err != nil {
		t.Fatal(err)
	}
	o := options(own.Over(layout.Builtin("TEI")))
	o.Interface = "cs"
	page := preview.Render(parse(t, book), o)
	if got, want := printed(page), "kniha2 ˈkɲɪɦa! podstatné jméno, rod ženský|I Překlad book|II (law) Překlad register / ledger → knihovna"; got != want {
		t.Errorf("got %s", got)
	}
	if got := runAt(page, strings.Index(book, "<cit")).Classes; !slices.Equal(got, []string{"look-translation", "colour-red"}) {
		t.Errorf("classes %v", got)
	}
}

func runAt(page *preview.Run, offset int) *preview.Run {
	for run := range page.All() {
		if run.At == offset {
			return run
		}
	}
	return &preview.Run{}
}

func TestRunsKnowTheirSourceLanguageAndTarget(t *testing.T) {
	page := preview.Render(parse(t, book), options(layout.Builtin("TEI")))
	if run := runAt(page, strings.Index(book, "<orth")); !run.IsHeading || run.Dir != "auto" || runAt(page, strings.Index(book, "<form")).Lang != "cs" {
		t.Errorf("headword %+v", run)
	}
	if !slices.ContainsFunc(slices.Collect(runAt(page, strings.Index(book, "<ref")).All()), func(r *preview.Run) bool { return r.URL == "/k2" }) {
		t.Error("the reference is no link")
	}
	for xml, want := range map[string]string{`<e><hw>سيج</hw><def>a fence</def></e>`: "ltr", `<e><hw>ab</hw><def>الحائط</def></e>`: "rtl"} {
		if got := preview.Render(parse(t, xml), options(layout.Builtin(""))).Dir; got != want {
			t.Errorf("%s runs %s", xml, got)
		}
	}
}

func TestLinesNameEveryField(t *testing.T) {
	for _, c := range []struct{ format, xml, want string }{
		{"TEI", book, "Homonym number: 2|Headword: kniha|Headword · Pronunciation: ˈkɲɪɦa|Grammar · Part of speech: noun|Grammar · Gender: feminine|" +
			"Sense 1 · Translation: book|Sense 1 · Example: Čte knihu.|Sense 1 · Example · Highlighted: knih|" +
			"Sense 2 · Usage: law|Sense 2 · Translation: register, ledger|Sense 2 · Cross-reference · Reference: →k2"},
		{"LIFT", `<entry id="a"><field type="Noun class"><form lang="en"><text>6</text></form></field><sense><grammatical-info value="Noun"/><gloss lang="fr"><text>x</text></gloss></sense></entry>`,
			"Identifier: a|Noun class (en): 6|Sense 1 · Part of speech: noun|Sense 1 · Gloss (fr): x"},
	} {
		var got []string
		for _, line := range preview.Lines(parse(t, c.xml), layout.Builtin(c.format).Compile(), "en") {
			got = append(got, fmt.Sprint(line.Label, ": ", map[bool]string{true: "→"}[line.IsLink], line.Text))
		}
		if strings.Join(got, "|") != c.want {
			t.Errorf("got  %s\nwant %s", strings.Join(got, "|"), c.want)
		}
	}
}
