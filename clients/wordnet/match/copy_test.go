package match_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/lexarium/lexarium/clients/wordnet/match"
	"github.com/lexarium/lexarium/internal/sitetest"
	"github.com/lexarium/lexarium/lexicon"
)

func sourceIn(t *testing.T, site *sitetest.Site, code, key string) match.Source {
	t.Helper()
	entry, err := site.Open(code).Document(t.Context(), key)
	sitetest.Check(t, err)
	return match.Source{Dictionary: site.Open(code), Document: entry}
}

func TestCopyFollowsTheTargetsHabits(t *testing.T) {
	t.Parallel()
	site := sitetest.New(t)
	loadMaps(t, site)
	site.Import("en", english)
	for i, c := range []struct{ target, key, want string }{
		{
			visdic(synset("eng-30-00000010-n", "n", "zvíře", "<ILR type='HYPERONYM'>x</ILR>")), dog,
			`<SYNSET><ID>eng-30-00000020-n</ID><POS>n</POS><ILR type="HYPERONYM">eng-30-00000010-n</ILR></SYNSET>`,
		},
		{
			visdic(synset("ENG20-00000011-n", "n", "beast", "")), dog,
			`<SYNSET><ID>ENG20-00000022-n</ID><POS>n</POS><ILR>ENG20-00000011-n<TYPE>hypernym</TYPE></ILR></SYNSET>`,
		},
		{
			visdic(synset("1", "r", "hned", "<ELR><TYPE>eq_synonym</TYPE>ENG30-00000099-r</ELR>")), "ENG30-00000040-b",
			`<SYNSET><ID/><POS>r</POS><ELR><TYPE>eq_synonym</TYPE>ENG30-00000040-r</ELR></SYNSET>`,
		},
		{visdic(synset("1", "n", "nowy", "<ILI>i9</ILI>")), dog, `<SYNSET><ID/><POS>n</POS><ILI>i2</ILI></SYNSET>`},
		{"<WN></WN>", dog, `<SYNSET><ID>ENG30-00000020-n</ID><POS>n</POS></SYNSET>`},
		{visdic(synset("1", "n", "oma", "")), dog, `<SYNSET><ID/><POS>n</POS><ELR>ENG30-00000020-n</ELR></SYNSET>`},
		{
			lmf(`<Synset id="x-1" ili="i1" partOfSpeech="n"/>`), dog,
			`<Synset ili="i2" partOfSpeech="n"><SynsetRelation relType="hypernym" target="x-1"/></Synset>`,
		},
	} {
		code := fmt.Sprint("to", i)
		site.Import(code, c.target)
		made, err := match.CopyTo(t.Context(), sourceIn(t, site, "en", c.key), site.Open(code))
		sitetest.Check(t, err)
		want(t, made.XML, c.want)
		receipt, err := site.Open(code).Apply(t.Context(), lexicon.Change{Action: lexicon.Create, XML: made.XML})
		sitetest.Check(t, err)
		found, err := match.Counterparts(t.Context(), site.Open("en"), site.Open(code), []string{c.key})
		if len(found[c.key]) != 1 || found[c.key][0].Key != receipt.Entries[0].Key || !made.Tied {
			t.Errorf("the counterparts in %s are %v (%v)", code, found, err)
		}
	}
}

func TestCopyTellsOfRelationsThatItCannotCarry(t *testing.T) {
	t.Parallel()
	site := sitetest.New(t)
	site.Import("en", strings.Replace(english, "</WN>", synset("ENG30-00000050-n", "n", "beagle",
		"<ILR>ENG30-00000030-a<TYPE>also_see</TYPE></ILR><ILR>"+dog+"<TYPE>hypernym</TYPE></ILR><ILR>1<TYPE>hyponym</TYPE></ILR>")+"</WN>", 1))
	site.Import("cs", visdic(synset("ENG30-00000010-n", "n", "zvíře", "")))

	made, err := match.CopyTo(t.Context(), sourceIn(t, site, "en", "ENG30-00000050-n"), site.Open("cs"))
	sitetest.Check(t, err)
	want(t, made.XML, `<SYNSET><ID>ENG30-00000050-n</ID><POS>n</POS><ILR>ENG30-00000010-n<TYPE>hypernym</TYPE></ILR></SYNSET>`)
	if len(made.Gaps) != 2 || made.Gaps[0].Title() != "dog" || made.Gaps[0].Instead.Title() != "zvíře" || made.Gaps[1].Title() != "tame" {
		t.Errorf("the gaps are %+v", made.Gaps)
	}
	made, err = match.CopyTo(t.Context(), sourceIn(t, site, "en", "1"), site.Open("cs"))
	want(t, []any{made.Tied, err}, "[false <nil>]")
}

func TestTakingAKeyChangesNothingElse(t *testing.T) {
	t.Parallel()
	site := sitetest.New(t)
	site.Import("en", english)
	take := func(code, key, from string) (lexicon.Receipt, error) {
		change, err := match.TakeKey(t.Context(), sourceIn(t, site, "en", from), site.Open(code), sourceIn(t, site, code, key).Document)
		if err != nil {
			return lexicon.Receipt{}, err
		}
		return site.Open(code).Apply(t.Context(), change)
	}
	czech := visdic(synset("ENG30-00000010-n", "n", "zvíře", ""), synset("CZ-1", "n", "pes", ""), synset("CZ-2", "n", "štěně", "<ILR>CZ-1<TYPE>hypernym</TYPE></ILR>"),
		synset("CZ-3", "n", "fena", "<ILR>"+dog+"<TYPE>hypernym</TYPE></ILR>"))
	german := lmf(`<Synset id='x-1' ili='in' partOfSpeech='n'/><Synset id="x-2" ili="i1" partOfSpeech="n"/>`)
	polish := visdic(synset("1", "n", "pies", `<ELR type="eq_has_hyperonym">ENG30-00000010-n</ELR><ELR type="eq_synonym">ENG30-00000099-n</ELR>`))
	site.Import("cs", czech)
	site.Import("de", german)
	site.Import("pl", polish)

	_, err := take("cs", "CZ-1", "ENG30-00000010-n")
	sitetest.Refused(t, err, lexicon.Conflict, "“zvíře” stands for that synset already")
	_, err = take("cs", "CZ-1", "1")
	sitetest.Refused(t, err, lexicon.Invalid, "no id or ILI")
	_, err = take("de", "x-1", dog)
	sitetest.Refused(t, err, lexicon.Conflict, "ILI map of Princeton WordNet 3.0")

	loadMaps(t, site)
	for _, c := range []struct{ code, key, file, old, now string }{
		{"cs", "CZ-1", czech, "CZ-1", dog}, {"de", "x-1", german, "'in'", "'i2'"}, {"pl", "1", polish, "ENG30-00000099-n", dog},
	} {
		receipt, err := take(c.code, c.key, dog)
		sitetest.Check(t, err)
		want(t, site.Export(c.code), strings.ReplaceAll(c.file, c.old, c.now))
		_, err = site.Library.Undo(t.Context(), lexicon.Operator(), receipt.Changeset)
		sitetest.Check(t, err)
		want(t, site.Export(c.code), c.file)
	}

	// A link that was made for the synset under its new key goes back with it.
	receipt, err := take("cs", "CZ-1", dog)
	sitetest.Check(t, err)
	_, err = site.Open("cs").Apply(t.Context(), lexicon.Change{Action: lexicon.Create, XML: synset("CZ-4", "n", "chrt", "<ILR>"+dog+"<TYPE>hypernym</TYPE></ILR>")})
	sitetest.Check(t, err)
	_, err = site.Library.Undo(t.Context(), lexicon.Operator(), receipt.Changeset)
	sitetest.Check(t, err)
	want(t, site.Keys("cs", "links:CZ-1"), "CZ-4 CZ-2")
}
