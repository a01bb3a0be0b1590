package format_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/lexarium/lexarium/clients/generic/format"
	"github.com/lexarium/lexarium/internal/sitetest"
	"github.com/lexarium/lexarium/internal/xmldoc"
)

// repeated writes an entry once for each of some words, with § as the word and # as its number.
func repeated(entry string) (xml string) {
	for i, word := range []string{"apple", "bread", "cheese", "dog"} {
		xml += strings.NewReplacer("§", word, "#", fmt.Sprint(i+1)).Replace(entry) + "\n"
	}
	return xml
}

func TestDetect(t *testing.T) {
	senses := strings.Repeat("<sense><def>a long definition of it</def></sense>", 5)
	for file, want := range map[string]string{
		`<TEI><teiHeader><langUsage><language ident="en" role="workingLanguage"/><language ident="la" role="objectLanguage"/></langUsage></teiHeader><text><body>` +
			repeated(`<entry xml:id="e#"><form><orth>§</orth></form></entry>`) + `</body></text></TEI>`: "TEI|entryFree entry|@xml:id|form/orth|la",
		`<t:TEI xmlns:t="urn:t"><t:body xml:lang="pl">` + repeated(`<t:entry><t:form xml:lang="sw"><t:orth>§</t:orth></t:form></t:entry>`) + `</t:body></t:TEI>`: "TEI|entryFree entry||form/orth|sw",
		`<TEI.2><body>` + repeated(`<entry id="e#"/>`) + `</body></TEI.2>`:                                                                                       "TEI|entryFree entry|@id|form/orth|",
		`<lift>` + repeated(`<entry id="§_#"><lexical-unit><form lang="qaa-x-abc"><text>§</text></form></lexical-unit></entry>`) + `</lift>`:                     "LIFT|entry|@id|lexical-unit/form/text|qaa-x-abc",
		`<JMdict>` + repeated(`<entry><ent_seq>#</ent_seq></entry>`) + `</JMdict>`:                                                                               "JMdict|entry|ent_seq|k_ele/keb | r_ele/reb|ja",

		`<slovnik lang="cs">` + repeated(`<polozka cislo="#"><druh>n</druh><slovo>§</slovo>`+senses+`</polozka>`) + `</slovnik>`:                                                                                            "|polozka||slovo|cs",
		`<d><info>` + strings.Repeat("long ", 500) + `</info><list>` + repeated(`<item id="#"><hw>§</hw></item>`) + `</list></d>`:                                                                                           "|item|@id|hw|",
		`<d><letter n="a">` + repeated(`<w><id>a#</id><lemma><text>a§</text></lemma></w>`) + `</letter><letter n="b">` + repeated(`<w><id>b#</id><lemma><text>§</text></lemma></w>`) + `</letter></d>`:                      "|w|id|lemma/text|",
		repeated(`<rec><lx xml:lang="tpi">§</lx><ge>§s</ge></rec>`):                                                                                                                                                         "|rec||lx|tpi",
		`<d><article key="k1"><headword>one</headword>` + senses + `</article></d>`:                                                                                                                                         "|article|@key|headword|",
		`<words>` + repeated(`<word pos="n">§</word>`) + `</words>`:                                                                                                                                                         "|word||.|",
		`<words>` + repeated(`<w term="§" gloss="a §"/>`) + `</words>`:                                                                                                                                                      "|w||@term|",
		`<d>` + repeated(`<noun><base>§</base><pl>§s</pl></noun>`) + `<verb><base>go</base></verb></d>`:                                                                                                                     "|noun verb||base|",
		`<martif><martifHeader><p>x</p></martifHeader><text><body>` + repeated(`<termEntry id="c#"><langSet xml:lang="en"><tig><term>§</term></tig></langSet></termEntry>`) + `</body></text></martif>`:                     "|termEntry|@id|langSet/tig/term|en",
		`<LexicalResource><Lexicon><feat att="language" val="swe"/>` + repeated(`<LexicalEntry><feat att="pos" val="p§"/><Lemma><feat att="writtenForm" val="§"/></Lemma></LexicalEntry>`) + `</Lexicon></LexicalResource>`: `|LexicalEntry||Lemma/feat[@att="writtenForm"]/@val|swe`,
		`<xdxf><meta_info><languages><from xml:lang="sl"/></languages></meta_info><lexicon>` + repeated(`<ar><k>§</k></ar>`) + `</lexicon></xdxf>`:                                                                          "|ar||k|sl",
		`<dictionary><section>` + repeated(`<e lm="§s"><i>§</i></e>`) + `</section></dictionary>`:                                                                                                                           "|e||@lm|",
		`<xdxf lang_from="ENG"><full_name>x</full_name>` + repeated(`<ar><k>§</k> its meaning</ar>`) + `</xdxf>`:                                                                                                            "|ar||k|ENG",
	} {
		source, err := xmldoc.Open(strings.NewReader(file), "")
		sitetest.Check(t, err)
		sample, err := source.Sample()
		sitetest.Check(t, err)
		s, _ := format.Kind{}.Detect(sample, nil)
		sitetest.Equal(t, file[:min(90, len(file))], strings.Join([]string{s.Format, strings.Join(s.Entries, " "), s.Key, s.Headword, s.Language}, "|"), want)
	}
}
