package dictionary_test

import (
	"testing"

	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/internal/sitetest"
	"github.com/lexarium/lexarium/lexicon"
)

func TestFilesOfOneImportDoNotOverwriteEachOther(t *testing.T) {
	t.Parallel()
	site := sitetest.New(t)
	hound := synset("dog", "hound", "")
	for range 2 { // once to create, and once to add
		report := site.Import("d", animals, wordnet(cat, hound))
		sitetest.Equal(t, "faults", len(report.Files[1].Faults), 1)
		sitetest.Equal(t, "export", site.Export("d"), wordnet(animal, dog, cat, hound))
	}
}

func TestStatedKeyBehindADerivedOneIsStillUpdated(t *testing.T) {
	t.Parallel()
	keyless := synset("", "bank", "")
	site := sitetest.With(t, wordnet(keyless))
	site.Import("d", synset("bank", "first", ""))
	site.Import("d", synset("bank", "second", ""))
	sitetest.Equal(t, "export", site.Export("d"), wordnet(keyless, synset("bank", "second", "")))
}

func TestAddedEntryFindsItsOwnAmongThoseWithOneKey(t *testing.T) {
	t.Parallel()
	hound, cur := synset("dog", "hound", ""), synset("dog", "cur", "")
	site := sitetest.With(t, wordnet(dog, hound))
	sitetest.Equal(t, "the second alone", counts(site.Import("d", hound)), "+0 ~0 =1 -0")
	sitetest.Equal(t, "both, the second edited", counts(site.Import("d", wordnet(dog, cur))), "+0 ~1 =1 -0")
	sitetest.Equal(t, "export", site.Export("d"), wordnet(dog, cur))

	report := site.Import("d", hound)
	sitetest.Contains(t, report.Files[0].Faults[0].Message.String(), "took the place of the first")
	sitetest.Equal(t, "export after a doubtful match", site.Export("d"), wordnet(hound, cur))
}

func TestReplacingBySeveralFilesJournalsOnlyWhatDiffers(t *testing.T) {
	t.Parallel()
	site := sitetest.New(t)
	site.Import("d", wordnet(animal), wordnet(dog, cat))
	d := site.OpenAs(site.User("editor", lexicon.Editor, "d"), "d")
	_, err := d.Lock(ctx, "dog")
	sitetest.Check(t, err)

	kitty := synset("cat", "kitty", "")
	report, err := site.TryImport("d", dictionary.ImportOptions{Replace: true}, wordnet(animal), wordnet(dog, kitty))
	sitetest.Check(t, err)
	d = site.Open("d")
	sitetest.Equal(t, "outcome", []string{counts(report), story(t, d, "dog"), story(t, d, "cat"), site.Export("d")},
		[]string{"+0 ~1 =2 -0", "1 import", "2 import, 1 import", wordnet(animal, dog, kitty)})
	sitetest.Equal(t, "version", entry(t, d, "cat").Version, 2)

	_, err = site.TryImport("d", dictionary.ImportOptions{Replace: true}, wordnet(animal), wordnet(synset("dog", "cur", "")))
	sitetest.Refused(t, err, lexicon.Locked)
}

func TestAddedEntriesJoinTheirLetterAndStrangersAreRefused(t *testing.T) {
	t.Parallel()
	word := func(orth string) string { return "<entry><form><orth>" + orth + "</orth></form></entry>" }
	site := sitetest.With(t, `<TEI><div n="a">`+word("ant")+word("ape")+`</div><div n="b">`+word("bat")+`</div></TEI>`)
	site.Import("d", `<TEI><div n="b">`+word("bee")+`</div></TEI>`, word("asp"))
	sitetest.Contains(t, site.Export("d"), word("asp")+`</div><div n="b">`+word("bat")+word("bee"))

	_, err := site.TryImport("d", dictionary.ImportOptions{}, "<d><entry><hw>cow</hw></entry></d>")
	sitetest.Refused(t, err, lexicon.Invalid, "where TEI has them")
}
