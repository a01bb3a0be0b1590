package match_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/lexarium/lexarium/clients/wordnet/match"
	"github.com/lexarium/lexarium/internal/sitetest"
	"github.com/lexarium/lexarium/lexicon"
)

// The synsets and maps of these tests are model-written.

func visdic(synsets ...string) string { return "<WN>\n" + strings.Join(synsets, "\n") + "\n</WN>\n" }

func synset(id, pos, word, more string) string {
	return fmt.Sprintf("<SYNSET><ID>%s</ID><POS>%s</POS><SYNONYM><LITERAL>%s<SENSE>1</SENSE></LITERAL></SYNONYM>%s</SYNSET>", id, pos, word, more)
}

func lmf(synsets string) string {
	return `<LexicalResource>
  <Lexicon id="x" label="x" language="de">
    <LexicalEntry id="x-Tier-n"><Lemma writtenForm="Tier" partOfSpeech="n"/><Sense id="x-Tier-n-1" synset="x-1"/></LexicalEntry>
    ` + synsets + `
  </Lexicon>
</LexicalResource>`
}

const dog = "ENG30-00000020-n"

var english = visdic(
	synset("ENG30-00000010-n", "n", "animal", "<DEF>a living thing that moves</DEF>"),
	synset("ENG30-00000020-n", "n", "dog", "<ILR>ENG30-00000010-n<TYPE>hypernym</TYPE></ILR><DEF>a pet that barks</DEF>"),
	synset("ENG30-00000030-a", "a", "tame", ""),
	synset("ENG30-00000040-b", "b", "fast", ""),
	synset("1", "n", "one", ""),
)

func loadMaps(t *testing.T, site *sitetest.Site) {
	t.Helper()
	for name, content := range map[string]string{
		"ili-map-pwn30.tab": "i1\t00000010-n\ni2\t00000020-n\ni3\t00000030-s\ni4\t00000040-r\n",
		"ili-map-pwn20.tab": "i1\t00000011-n\t1\ni2\t00000021-n\t0.6\ni2\t00000022-n\t0.9\ni3\t00000031-a\t0.1\n",
	} {
		_, err := match.LoadMap(t.Context(), site.Library, lexicon.Operator(), name, "", strings.NewReader(content))
		sitetest.Check(t, err)
	}
}

// pairs names the counterparts of all synsets of one wordnet, by their words.
func pairs(t *testing.T, site *sitetest.Site, from, to string) string {
	t.Helper()
	keys := strings.Fields(site.Keys(from, "*"))
	hits, err := site.Open(from).Hits(t.Context(), keys...)
	sitetest.Check(t, err)
	found, err := match.Counterparts(t.Context(), site.Open(from), site.Open(to), keys)
	sitetest.Check(t, err)
	var names []string
	for _, key := range keys {
		for _, counterpart := range found[key] {
			names = append(names, hits[key].Title()+"="+counterpart.Title())
		}
	}
	return strings.Join(names, " ")
}

func want(t *testing.T, got any, wanted string) {
	t.Helper()
	if fmt.Sprint(got) != wanted {
		t.Errorf("got  %v\nwant %s", got, wanted)
	}
}

func TestMatchingByIDAndEquivalenceTag(t *testing.T) {
	t.Parallel()
	site := sitetest.New(t)
	site.Import("en", english)
	site.Import("cs", visdic(
		synset("eng-30-00000030-s", "a", "krotký", ""),
		synset("omw-cs-00000040-r", "r", "rychle", ""),
		synset("1", "n", "pes", "<ELR>ENG30-00000020-n<TYPE>eq_synonym</TYPE></ELR>"),
		synset("2", "n", "štěně", "<ELR>ENG30-00000020-n<TYPE>eq_has_hyperonym</TYPE></ELR>"),
		synset("3", "n", "jednička", "<MAP to='1'/>"),
		synset("00000010-n", "n", "zvíře", ""),
	))
	want(t, pairs(t, site, "en", "cs"), "dog=pes fast=rychle tame=krotký")
	want(t, pairs(t, site, "cs", "en"), "krotký=tame pes=dog rychle=fast")

	sitetest.Check(t, match.SetTag(t.Context(), site.Open("cs"), "", "pwn:3.0"))
	sitetest.Check(t, match.SetTag(t.Context(), site.Open("cs"), "MAP/@to", "key:en"))
	sitetest.Check(t, match.RemoveTag(t.Context(), site.Open("cs"), "elr"))
	want(t, pairs(t, site, "en", "cs"), "animal=zvíře fast=rychle one=jednička tame=krotký")
	want(t, pairs(t, site, "cs", "en"), "jednička=one krotký=tame rychle=fast zvíře=animal")

	shares, err := match.Coverage(t.Context(), site.Open("en"), site.Open("cs"))
	sitetest.Check(t, err)
	want(t, shares, "[{n 3 2} {a 1 1} {r 1 1}]")
}

func TestMatchingThroughTheMaps(t *testing.T) {
	t.Parallel()
	site := sitetest.New(t)
	site.Import("en", english)
	site.Import("old", visdic(synset("ENG20-00000011-n", "n", "beast", ""), synset("ENG20-00000021-n", "n", "cur", ""),
		synset("ENG20-00000022-n", "n", "hound", ""), synset("ENG20-00000031-a", "a", "mild", ""), synset("ENG20-00000040-b", "b", "well", "")))
	site.Import("de", lmf(`<Synset id="x-1" ili="i1" partOfSpeech="n"/><Synset id="x-2" ili="in" partOfSpeech="v"/><Synset id="x-3" ili="" partOfSpeech="n"/>`))
	site.Import("pl", visdic(synset("7", "n", "zwierzę", "<ILI>i1</ILI>"), synset("8", "n", "nowy", "<ILI>in</ILI>")))
	en, old, de := site.Open("en"), site.Open("old"), site.Open("de")

	want(t, pairs(t, site, "de", "pl"), "Tier=zwierzę")
	want(t, pairs(t, site, "en", "old"), "")
	obstacle, err := match.Obstacle(t.Context(), en, old)
	if sitetest.Check(t, err); obstacle == nil || !strings.Contains(obstacle.String(), "ILI map of Princeton WordNet 2.0, 3.0.") {
		t.Errorf("the obstacle is %v", obstacle)
	}

	loadMaps(t, site)
	obstacle, err = match.Obstacle(t.Context(), en, old)
	want(t, []any{obstacle, err}, "[<nil> <nil>]")
	want(t, pairs(t, site, "en", "old"), "animal=beast dog=hound dog=cur")
	want(t, pairs(t, site, "old", "de"), "beast=Tier")
	want(t, pairs(t, site, "de", "en"), "Tier=animal")
	ilis, err := match.ILIs(t.Context(), old, nil)
	want(t, []any{ilis, err}, "[map[ENG20-00000011-n:i1 ENG20-00000021-n:i2 ENG20-00000022-n:i2] <nil>]")
	ids, err := match.PrincetonIDs(t.Context(), de, "3.0", []string{"x-1", "x-2"})
	want(t, []any{ids, err}, "[map[x-1:00000010-n] <nil>]")
	shares, err := match.Coverage(t.Context(), de, en)
	want(t, []any{shares, err}, "[[{n 2 1} {v 1 0}] <nil>]")
}
