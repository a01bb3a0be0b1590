package dictionary_test

import (
	"testing"

	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/internal/sitetest"
	"github.com/lexarium/lexarium/lexicon"
)

func TestLexiconsOfWNLMFStayApart(t *testing.T) {
	t.Parallel()
	site := sitetest.With(t, lmf)
	const extension = `<LexicalResource><LexiconExtension id="more"><LexicalEntry id="w"><Lemma writtenForm="doggo"/><Sense id="s" synset="s-dog"/></LexicalEntry>
		<ExternalSynset id="s-dog"/><ExternalSynset id="s-cad"/></LexiconExtension></LexicalResource>`
	_, err := site.TryImport("d", dictionary.ImportOptions{}, extension)
	sitetest.Refused(t, err, lexicon.Invalid, `no <LexiconExtension> "more"`)
	site.Import("more", extension)
	sitetest.Equal(t, "hits", site.Keys("more", "*")+"|"+site.Keys("more", "doggo"), "s-dog|s-dog")

	report := site.Import("d", `<LexicalResource><Lexicon id="sv"><Synset id="s-hund"/><SyntacticBehaviour id="f"/></Lexicon></LexicalResource>`)
	sitetest.Equal(t, "left out", report.Files[0].LeftOut, []string{"SyntacticBehaviour"})
	sitetest.Contains(t, site.Export("d"), "</LexicalEntry>\n    <Synset id=\"s-hund\"/>\n  </Lexicon>\n</LexicalResource>")
}

func TestSuperEntryIsTheEntryOnlyIfItHasTheHeadword(t *testing.T) {
	t.Parallel()
	site := sitetest.New(t)
	const form, zebra = "<form><orth>bank</orth></form>", "<entry><form><orth>zebra</orth></form></entry>"
	for code, c := range map[string][2]string{"own": {form + "<entry/><entry/>", "apple bank zebra"}, "group": {"<entry>" + form + "</entry><entry>" + form + "</entry>", "apple bank bank~2 zebra"}} {
		site.Import(code, "<TEI><body><superEntry>"+c[0]+"</superEntry><entry><form><orth>apple</orth></form></entry></body></TEI>")
		apply(t, site.Open(code), creation(zebra))
		sitetest.Equal(t, "keys", site.Keys(code, "*"), c[1])
		sitetest.Contains(t, site.Export(code), zebra+"</body>")
	}
}

func TestLinkToASenseIsALinkToItsEntry(t *testing.T) {
	t.Parallel()
	const see = `<xr><ptr target="#dog.1"/></xr>`
	site := sitetest.With(t, `<TEI><entry xml:id="dog"><form><orth>dog</orth></form><sense xml:id="dog.1"/>`+see+`</entry>`+
		`<entry xml:id="cur"><form><orth>cur</orth></form>`+see+`</entry></TEI>`)
	d := site.Open("d")
	from, err := d.LinksFrom(ctx, "cur")
	sitetest.Check(t, err)
	to, err := d.LinksTo(ctx, "dog")
	sitetest.Check(t, err)
	sitetest.Equal(t, "links", []any{len(from), from[0].Key, len(to), to[0].Key, site.Keys("d", "links:dog")}, []any{1, "dog", 1, "cur", "cur"})

	deletion := lexicon.Change{Action: lexicon.Delete, Key: "dog", Version: 1}
	sitetest.Refused(t, refusal(d, deletion), lexicon.Conflict, "cur")
	deletion.Links = lexicon.RemoveLinks
	apply(t, d, deletion)
	sitetest.Equal(t, "export", site.Export("d"), `<TEI><entry xml:id="cur"><form><orth>cur</orth></form><xr></xr></entry></TEI>`)
}

func TestValuesInMarkupAndAttributesAreFound(t *testing.T) {
	t.Parallel()
	site := sitetest.With(t, `<lift><entry id="a"><sense><grammatical-info value="Noun"/><definition><form><text><span>rain</span> <span>water</span></text></form></definition></sense></entry>`+
		`<entry id="b"><sense><grammatical-info/></sense></entry></lift>`)
	for _, query := range []string{`definition~"rain water"`, `definition="rain water"`, "definition~rain", "grammatical-info=noun"} {
		sitetest.Equal(t, query, site.Keys("d", query), "a")
	}
}

func TestWordnetsOfOlderHabits(t *testing.T) {
	t.Parallel()
	site := sitetest.With(t, `<LexicalResource><Lexicon language="slv"><LexicalEntry id="w"><Lemma writtenForm="pes"/><Sense synset="dog"/></LexicalEntry>`+
		`<Synset id="dog"><Definition gloss="it barks"/><SynsetRelations><SynsetRelation targets="animal" relType="hype"/></SynsetRelations></Synset></Lexicon></LexicalResource>`)
	sitetest.Equal(t, "Wordnet-LMF", site.Keys("d", "pes AND DEF~barks AND under:animal"), "dog")

	both := func(english, own string) string {
		return `<SYNSET><ID>` + english + `</ID><SYNONYM xml:lang="en"><LITERAL>` + english + `</LITERAL></SYNONYM><SYNONYM xml:lang="sl"><LITERAL>` + own + `</LITERAL></SYNONYM></SYNSET>`
	}
	report := site.Import("both", both("dog", "pes")+both("house", "hiša"))
	sitetest.Equal(t, "two languages", report.Dictionary.Settings.Language+": "+site.Keys("both", "*"), "sl: house dog")
}

func TestGuessNamesWhatItPassedOverAndKeepsTheKeysPrefix(t *testing.T) {
	t.Parallel()
	site := sitetest.New(t)
	report := site.Import("d", `<d><info/><affix/><affix/><entry xmlns:x="urn:x" x:id="1"><hw>a</hw></entry><entry xmlns:x="urn:x" x:id="2"><hw>b</hw></entry><idiom/></d>`)
	sitetest.Equal(t, "unlisted", report.Files[0].Unlisted, []string{"affix", "idiom"})
	apply(t, site.Open("d"), creation(`<entry xmlns:x="urn:x"><hw>c</hw></entry>`), creation(`<entry><hw>d</hw></entry>`))
	sitetest.Contains(t, site.Export("d"), `<entry xmlns:x="urn:x" x:id="3"><hw>c</hw></entry><entry id="4"><hw>d</hw></entry>`)
}
