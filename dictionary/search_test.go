package dictionary_test

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/internal/sitetest"
	"github.com/lexarium/lexarium/lexicon"
)

var searched = wordnet(
	`<SYNSET><ID>top</ID><POS>n</POS><SYNONYM><LITERAL>animal<SENSE>1</SENSE></LITERAL></SYNONYM><ILR>wolf<TYPE>Hyponym</TYPE></ILR></SYNSET>`,
	`<SYNSET><ID>Dog-1</ID><POS>n</POS><SYNONYM><LITERAL>hound<SENSE>1</SENSE></LITERAL><LITERAL>dog<SENSE>1</SENSE></LITERAL></SYNONYM>`+hypernym("top")+
		`<DEF>a domesticated <i>animal</i> that barks</DEF><USAGE>one</USAGE><USAGE>two</USAGE></SYNSET>`,
	`<SYNSET><ID>dog2</ID><POS>n</POS><SYNONYM><LITERAL sense="2" case="kdo1">Dog</LITERAL></SYNONYM><DEF>100% mean_person</DEF><USAGE/></SYNSET>`,
	`<SYNSET><ID>chase</ID><POS>v</POS><SYNONYM><LITERAL>dog<SENSE>1</SENSE></LITERAL></SYNONYM><DEF>follow</DEF></SYNSET>`,
	synset("wolf", "wolf", "<DEF>undomesticated animal</DEF>"),
	synset("rex", "Rex", "<ILR>Dog-1<TYPE>instance_hypernym</TYPE></ILR>"+hypernym("rex")),
	synset("ice", "ice cream", "<DEF>"+strings.Repeat("very ", 900)+"cold "+strings.Repeat("x", 4000)+"</DEF>"),
	synset("tea", "C\u030Caj", "<DEF>horký nápoj, 日本茶</DEF>"), synset("caj", "caj", ""), synset("street", "Straße", ""),
	synset("able", "unable", ""), synset("quote", `it's "a\b" (c)?`, hypernym("gone")),
)

func TestQueries(t *testing.T) {
	t.Parallel()
	site := sitetest.With(t, searched)
	today := time.Now().Format(time.DateOnly)
	for query, want := range map[string]string{
		"dog": "Dog-1 dog2 chase", "DOG:2": "dog2", "ice cream": "ice", "do": "", "ho*": "Dog-1", "*able": "able", "w?lf": "wolf", "%": "", "d_g": "",
		"č*": "tea", "ČAJ": "tea", "c\u030Caj": "tea", "caj": "caj tea", "ca?": "caj tea", "strasse": "street", "stra?e": "street",
		`"it's \"a\\b\" (c)?"`: "quote", "/^w.l/": "wolf",

		"POS=v": "chase", "synset.pos=V": "chase", "@case=kdo1": "dog2", "LITERAL.@case=kdo1": "dog2", "SYNSET.LITERAL=hound": "Dog-1",
		`LITERAL="ice cream"`: "ice", "LITERAL=un*": "able", "LITERAL=dog1": "", "SYNONYM.SENSE=2": "dog2", "LITERAL=1": "", "DEF=*mean_p*": "dog2", "DEF=100_*": "",
		"DEF=" + strings.Repeat("very ", 60) + "*": "ice", "DEF=" + strings.Repeat("very ", 60): "", "ILR=top": "Dog-1",

		"DEF~domesticated": "Dog-1", "DEF~animal": "Dog-1 wolf", "DEF~follow": "chase", `DEF~"animal that"`: "Dog-1", `DEF~"that animal"`: "",
		"DEF~NÁPOJ": "tea", "DEF~日本": "tea", "DEF~*domest*": "Dog-1 wolf", "DEF~cold": "ice", "DEF~%": "dog2",

		"LITERAL=/^UN.*able$/": "able", `LITERAL=/^\waj$/`: "caj tea", "LITERAL=/^[Č]/": "tea", `DEF=/\bdomest/`: "Dog-1", `DEF=/\d{2,}%|^(fol){1}/`: "chase dog2",

		"has:USAGE": "dog2 Dog-1", "has:@case": "dog2", "has:SYNONYM AND POS=v": "chase", "key:Dog-1": "Dog-1", "key:dog-1": "Dog-1", "key:nothing": "",
		"under:top": "Dog-1 rex wolf", "under:gone": "quote", "links:top": "Dog-1", `xpath:"count(USAGE) > 1"`: "Dog-1",
		`POS=v OR xpath:"USAGE = 'two'"`: "chase Dog-1", `dog AND NOT xpath:USAGE`: "chase",
		"POS=v AND changed:" + today: "chase", "changed:>" + today: "", "changed:<" + today: "", `POS=v AND by:"command line"`: "chase", "by:nobody": "",

		"dog AND NOT POS=n": "chase", "(wolf OR rex) AND has:DEF": "wolf", "NOT NOT wolf": "wolf", "NOT (has:DEF OR has:ILR) AND u*": "able",
		`POS="x' OR '1'='1"`: "",
	} {
		sitetest.Equal(t, query, site.Keys("d", query), want)
	}
	page, err := site.Open("d").Search(ctx, "TYPO=1", "", 1)
	sitetest.Equal(t, "unknown field", []any{err, page.UnknownFields}, []any{nil, []string{"TYPO"}})
}

func TestFieldsOfAWrapperAreItsOwn(t *testing.T) {
	t.Parallel()
	site := sitetest.With(t, `<lift><entry id="a"><lexical-unit><form lang="sw"><text>maji</text></form></lexical-unit>
		<sense><gloss lang="en"><text>rain water</text></gloss><grammatical-info value="Noun"/></sense></entry>
		<entry id="b"><sense><gloss>a big<lb/>d<i>o</i>g<span>wolf</span></gloss></sense></entry></lift>`)
	for query, want := range map[string]string{"gloss~big": "b", "gloss~wolf": "b", "gloss~bigdogwolf": "b", "gloss=wolf": "", "gloss~water": "a", "gloss=en": "", "lexical-unit=maji": "a", "grammatical-info.value=noun": "a", "has:sense": "a b"} {
		sitetest.Equal(t, query, site.Keys("d", query), want)
	}
}

func TestNestedEntriesAreFoundInTheirParent(t *testing.T) {
	t.Parallel()
	site := sitetest.With(t, `<TEI><entry xml:id="aid"><form type="inflected"><orth>aids</orth></form><form type="lemma"><orth>aid</orth></form>
		<entry xml:id="in"><form><orth>in aid of</orth></form><xr><ref target="#help">help</ref></xr></entry></entry></TEI>`)
	for query, want := range map[string]string{"*": "aid", "aid": "aid", "in aid of": "aid", "aids": "", "links:help": "aid"} {
		sitetest.Equal(t, query, site.Keys("d", query), want)
	}
}

func TestListsSortByTheLanguage(t *testing.T) {
	t.Parallel()
	site := sitetest.New(t)
	for language, order := range map[string]string{"cs": "hlad chleba rok řeka", "el": "αβρός άγιος"} {
		words := strings.Fields(order)
		_, err := site.TryImport(language, dictionary.ImportOptions{Language: language}, tei(words[1:]...))
		sitetest.Check(t, err)
		apply(t, site.Open(language), creation("<entry><form><orth>"+words[0]+"</orth></form></entry>"))
		sitetest.Equal(t, language, site.Keys(language, "*"), order)
	}
}

func TestPagesLeaveOutNothingAndRepeatNothing(t *testing.T) {
	t.Parallel()
	var entries []string
	for i := range 23 {
		entries = append(entries, fmt.Sprint([]string{"a", "á", "b"}[i%3], " ", i))
	}
	site := sitetest.With(t, tei(entries...))
	for _, query := range []string{"*", "a", "a* OR b"} {
		var keys []string
		for page, more := (lexicon.Page{}), true; more; more = page.Next != "" {
			var err error
			page, err = site.Open("d").Search(ctx, query, page.Next, 4)
			sitetest.Check(t, err)
			sitetest.Equal(t, "total", page.Total, len(strings.Fields(site.Keys("d", query))))
			for _, hit := range page.Hits {
				keys = append(keys, hit.Key)
			}
		}
		sitetest.Equal(t, query, strings.Join(keys, " "), site.Keys("d", query))
	}
	_, err := site.Open("d").Search(ctx, "*", "forged", 1)
	sitetest.Refused(t, err, lexicon.BadQuery)
}
