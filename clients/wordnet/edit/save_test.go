package edit_test

import (
	"strings"
	"testing"

	"github.com/lexarium/lexarium/clients/wordnet/edit"
	"github.com/lexarium/lexarium/clients/wordnet/synset"
	"github.com/lexarium/lexarium/internal/sitetest"
	"github.com/lexarium/lexarium/lexicon"
)

func adding(words ...string) func(*synset.Synset) {
	return func(s *synset.Synset) {
		for _, word := range words {
			s.Literals = append(s.Literals, synset.Literal{Word: word})
		}
	}
}

func TestLiteralsKeepOrderNotesAndLinks(t *testing.T) {
	inBothFormats(t, func(n net, _ string) {
		beagle := n.firstLiteral("beagle")
		n.edit("dog", func(s *synset.Synset) {
			s.Literals[0].Word, s.Literals[1].Note = "doggy", ""
			cur := synset.Literal{Word: "cur", Note: "rude", Links: []synset.Relation{{Type: "antonym", Target: beagle.ID, Word: beagle.Word}}}
			s.Literals = []synset.Literal{s.Literals[1], cur, s.Literals[0]}
		})
		n.want("dog", "hound cur(rude) !beagle/beagle doggy !cat/cat ^animal ~hound")
		n.want("cat", "cat !dog/doggy ^animal")
		n.want("beagle", "beagle !dog/cur ^hound")

		n.edit("dog", func(s *synset.Synset) { s.Literals[1].Links, s.Literals = nil, s.Literals[:2] })
		n.want("cat", "cat ^animal")
		n.want("beagle", "beagle ^hound")
	})
}

func TestRelationsAreStoredAsTheWordnetStoresThem(t *testing.T) {
	inBothFormats(t, func(n net, file string) {
		n.edit("cat", func(s *synset.Synset) {
			s.Relations = append(s.Relations, synset.Relation{Type: "hyponym", Target: "beagle"})
		})
		n.want("beagle", "beagle ^hound ^cat")
		sitetest.Equal(n.t, "stored downwards", strings.Count(n.Export("d"), "hyponym"), map[string]int{visdic: 0, lmf: 5}[file])

		n.edit("beagle", func(s *synset.Synset) { s.Relations = s.Relations[:1] })
		sitetest.Equal(n.t, "the file", n.Export("d"), file)
	})
}

func TestWordsComeAndGoWithTheirSenses(t *testing.T) {
	t.Parallel()
	n := net{sitetest.With(t, lmf), t}
	n.edit("dog", func(s *synset.Synset) { s.Literals = append(s.Literals, synset.Literal{Word: "hound", Sense: "3"}) })
	sitetest.Equal(t, "after a repeated literal", n.Export("d"), lmf)

	n.edit("beagle", adding("o'clock: dog & co", "hound"))
	const id = "en-o-0027-clock-003A-_dog_-0026-_co-n"
	sitetest.Equal(t, "the file", n.Export("d"), strings.NewReplacer(
		`"hunting"/>`, `"hunting"/>
      <Sense id="w-hound-beagle" synset="beagle"/>`,
		`<Synset id="animal"`, `<LexicalEntry id="`+id+`">
      <Lemma writtenForm="o'clock: dog &amp; co" partOfSpeech="n"/>
      <Sense id="`+id+`-beagle" synset="beagle"/>
    </LexicalEntry>
    <Synset id="animal"`,
		`members="beagle-1"`, `members="beagle-1 `+id+`-beagle w-hound-beagle"`).Replace(lmf))

	n.edit("beagle", func(s *synset.Synset) { s.Literals[2].Sense = "1" })
	sitetest.Equal(t, "the first sense", n.Keys("d", "hound:1"), "beagle")
	n.edit("beagle", func(s *synset.Synset) { s.Literals = s.Literals[:1] })
	sitetest.Equal(t, "the file", n.Export("d"), lmf)

	n.do(func(b *edit.Batch) { b.Delete("w-dog", lexicon.RemoveLinks, false) })
	sitetest.Equal(t, "what names its sense", strings.Count(n.Export("d"), "dog-1"), 0)
}

func TestTwoEditsOfOneSynsetsWordsAreBothKept(t *testing.T) {
	t.Parallel()
	n := net{sitetest.With(t, lmf), t}
	read := n.batch().Read("hound")
	n.save("hound", read, func(s *synset.Synset) { s.Literals[0].Note, s.Literals[1] = "hers", synset.Literal{Word: "tracker"} })
	n.save("hound", read, func(s *synset.Synset) { s.Literals[0].Note = "his"; adding("lurcher")(s) })
	n.want("hound", "hound(hers; his) lurcher tracker ^dog ~beagle")
}

func TestAWordJoinsTheLexiconOfItsSynset(t *testing.T) {
	t.Parallel()
	const second = `<Lexicon id="cs"><LexicalEntry id="w-pes"><Lemma writtenForm="pes" partOfSpeech="n"/><Sense id="pes-1" synset="pes"/></LexicalEntry>` +
		`<Synset id="pes" ili="" partOfSpeech="n" members="w-pes"/></Lexicon></LexicalResource>`
	n := net{sitetest.With(t, strings.Replace(lmf, "</LexicalResource>", second, 1)), t}
	n.edit("pes", adding("beagle"))
	_, czech, _ := strings.Cut(n.Export("d"), `<Lexicon id="cs">`)
	sitetest.Contains(t, czech, `<LexicalEntry id="cs-beagle-n">`, `members="w-pes cs-beagle-n"`)
}

func TestLinksFollowASenseThatIsRenamedInTheXML(t *testing.T) {
	t.Parallel()
	n := net{sitetest.With(t, lmf), t}
	word, err := n.Open("d").Entry(t.Context(), "w-cat")
	sitetest.Check(t, err)
	n.do(func(b *edit.Batch) {
		b.Save(lexicon.Change{Action: lexicon.Update, Key: word.Key, Version: word.Version, XML: strings.Replace(word.XML, "cat-1", "puss", 1)}, edit.Annex{})
	})
	sitetest.Equal(t, "the file", n.Export("d"), strings.ReplaceAll(lmf, "cat-1", "puss"))
}
