package dictionary_test

import (
	"cmp"
	"testing"

	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/internal/sitetest"
	"github.com/lexarium/lexarium/lexicon"
)

func mend(t *testing.T, d *dictionary.Dictionary, code, id string, want int) lexicon.Receipt {
	t.Helper()
	receipt, mended, err := d.Mend(ctx, code, id)
	sitetest.Check(t, err)
	sitetest.Equal(t, "mended", mended, want)
	return receipt
}

func TestMendsAreOneChangesetThatCanBeUndone(t *testing.T) {
	t.Parallel()
	file := wordnet(dog, cat, synset("pug", "pug", hypernym("toy")+hypernym("dog")+hypernym("pet")))
	site := sitetest.With(t, file)
	d := site.Open("d")
	found, err := d.Findings(ctx, "dangling-link")
	sitetest.Check(t, err)
	_, _, err = site.OpenAs(site.User("rita", lexicon.Reader, "d"), "d").Mend(ctx, "dangling-link", "")
	sitetest.Refused(t, err, lexicon.Forbidden)

	one := mend(t, d, "dangling-link", found[1].ID, 1)
	sitetest.Equal(t, "versions", []string{story(t, d, "dog"), story(t, d, "cat")}, []string{"1 import", "2 update, 1 import"})
	_, _, err = d.Mend(ctx, "dangling-link", found[1].ID)
	sitetest.Refused(t, err, lexicon.Stale)
	rest := mend(t, d, "dangling-link", "", 3)
	sitetest.Equal(t, "findings", findings(t, d), "")
	sitetest.Equal(t, "pug", entry(t, d, "pug").XML+"\n", synset("pug", "pug", hypernym("dog")))

	for _, receipt := range []lexicon.Receipt{one, rest} {
		_, err = site.Library.Undo(ctx, lexicon.Operator(), receipt.Changeset)
		sitetest.Check(t, err)
	}
	sitetest.Equal(t, "file", site.Export("d"), file)
}

func TestKeysAndLinksAreCheckedInAnyKind(t *testing.T) {
	t.Parallel()
	site := sitetest.With(t, `<TEI><text><body>
		<entry xml:id="way"><form><orth>way</orth></form><sense xml:id="s1"/><xr>road</xr><xr>s1</xr><syn>pes</syn><syn>kos</syn></entry>
		<entry xml:id="way"><form><orth>path</orth></form><sense xml:id="s1"/></entry>
		<entry xml:id="sea"><form><orth>sea</orth></form></entry>
		<entry xml:id="sea"><form><orth>sea</orth></form></entry></body></text></TEI>`)
	site.Import("cs", wordnet(synset("pes", "pes", "")))
	sitetest.Check(t, site.Open("d").Adjust(ctx, func(a *dictionary.Adjustments) error {
		a.Links = map[string]string{"xr": "", "syn": "cs"}
		return nil
	}))
	const within = `way~2 error duplicate-key The key "way" is also that of way (way).
sea~2 error duplicate-key The key "sea" is also that of sea (sea).
way~2 error duplicate-key The id "s1" is also in way (way).
way error dangling-link A link leads to "road", which no entry has as its key or id.`
	d := site.Open("d")
	sitetest.Equal(t, "findings", findings(t, d), within+"\nway error dangling-link A link leads to \"kos\", which no entry has as its key or id.")
	sitetest.Equal(t, "for one who may not read cs", findings(t, site.OpenAs(site.User("rita", lexicon.Reader, "d"), "d")), within)

	mend(t, d, "duplicate-key", "", 1)
	mend(t, d, "dangling-link", "", 2)
	sitetest.Equal(t, "entries", site.Keys("d", "*"), "way~2 sea way")
	sitetest.Contains(t, entry(t, d, "way").XML, `<sense xml:id="s1"/><xr>s1</xr><syn>pes</syn></entry>`)
}

func TestReferencesOfAStandardMayLeadIntoTheHeader(t *testing.T) {
	t.Parallel()
	site := sitetest.With(t, `<TEI><teiHeader><bibl xml:id="oed"/></teiHeader><text><body>
		<entry xml:id="way"><form><orth>way</orth></form><ref target="#oed"/><ref target="#way #road"/><ref target="elsewhere.xml"/></entry></body></text></TEI>`)
	sitetest.Equal(t, "findings", findings(t, site.Open("d")), `way warning dangling-link A link leads to "road", which no entry has as its key or id.`)
	mend(t, site.Open("d"), "dangling-link", "", 1)
	sitetest.Contains(t, site.Export("d"), `<ref target="#oed"/><ref target="#way"/>`)
}

func setRules(d *dictionary.Dictionary, rules ...lexicon.Rule) error {
	_, err := d.ChangeRules(ctx, func([]lexicon.Rule) []lexicon.Rule { return rules })
	return err
}

func TestManagersRulesRunWithTheChecks(t *testing.T) {
	t.Parallel()
	file := wordnet(
		synset("dog", "dog<SENSE>1</SENSE></LITERAL><LITERAL>cur<SENSE>2</SENSE></LITERAL><LITERAL>hound", "<USAGE>a <i>dog</i></USAGE><USAGE>a <i>cur</i></USAGE>"),
		synset("cad", "dog<SENSE>2</SENSE></LITERAL><LITERAL>cad", "<USAGE>a cad</USAGE><USAGE>a cad</USAGE><DEF>a knave</DEF>"),
		synset("chase", "hound", "<POS>v</POS><DEF>to pursue</DEF>"))
	site := sitetest.With(t, file)
	sitetest.Check(t, setRules(site.Open("d"),
		lexicon.Rule{Type: lexicon.AmongEntries, Fields: []string{"SYNSET.SYNONYM.LITERAL", ".SENSE"}, Message: "Taken", Severity: "warning"},
		lexicon.Rule{Type: lexicon.WithinEntry, Fields: []string{"USAGE"}, Message: "Said twice", Severity: "warning"},
		lexicon.Rule{Type: lexicon.ByXPath, XPath: "not(DEF)", Message: "100% undefined", Severity: "error", Code: "no-def"}))
	const want = `chase warning rule-1 Taken: “hound · 1” is also in dog, cur, hound (dog).
cad warning rule-2 Said twice: “a cad” is there more than once.
dog error no-def 100% undefined`
	sitetest.Equal(t, "findings", findings(t, site.Open("d")), want)
	replace(t, site, file)
	sitetest.Equal(t, "after a replacing import", findings(t, site.Open("d")), want)

	for says, rule := range map[string]lexicon.Rule{
		"is not an XPath":        {Type: lexicon.ByXPath, XPath: "count(("},
		"Give the rule an XPath": {Type: lexicon.ByXPath},
		`"a//b" is not a field`:  {Type: lexicon.AmongEntries, Fields: []string{"a//b"}},
		"between 1 and 4 fields": {Type: lexicon.WithinEntry},
		`"cycle" already`:        {Type: lexicon.ByXPath, XPath: "DEF", Code: "cycle"},
	} {
		rule.Message, rule.Severity = "wrong", "error"
		err := setRules(site.Open("d"), rule)
		sitetest.Refused(t, err, cmp.Or(lexicon.CodeOf(err), lexicon.Invalid), says)
	}
	sitetest.Refused(t, setRules(site.OpenAs(site.User("ed", lexicon.Editor, "d"), "d")), lexicon.Forbidden)
}
