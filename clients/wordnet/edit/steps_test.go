package edit_test

import (
	"strings"
	"testing"

	"github.com/lexarium/lexarium/clients/wordnet/edit"
	"github.com/lexarium/lexarium/clients/wordnet/synset"
	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/internal/sitetest"
	"github.com/lexarium/lexarium/lexicon"
)

func TestMergeSplitMoveAndDelete(t *testing.T) {
	inBothFormats(t, func(n net, file string) {
		merge := n.do(func(b *edit.Batch) { b.Merge("hound", "dog") })
		n.want("hound", "hound(hunting; old) courser dog !cat/cat ^animal ~beagle")
		n.want("cat", "cat !hound/dog ^animal")
		sitetest.Equal(n.t, "texts", n.Keys("d", "DEF~barks AND DEF~hunts AND USAGE~walk AND USAGE~release"), "hound")
		n.undo(merge, file)

		var key string
		split := n.do(func(b *edit.Batch) {
			key = b.Split("dog", edit.Offshoot{
				Literals: []synset.End{n.firstLiteral("dog")}, Examples: []synset.Origin{1}, Links: b.Hyponyms("dog"), Definition: "a friend",
			})
		})
		n.want("dog", "hound(old) ^animal")
		n.want(key, "dog !cat/cat ^animal ~hound")
		n.want("cat", "cat !"+key+"/dog ^animal")
		sitetest.Equal(n.t, "texts", n.Keys("d", "DEF~friend AND USAGE~walk"), key)
		n.undo(split, file)

		move := n.do(func(b *edit.Batch) { b.MoveLiteral("cat", n.firstLiteral("cat"), "beagle") })
		n.want("beagle", "beagle cat !dog/dog ^hound")
		n.want("dog", "dog !beagle/cat hound(old) ^animal ~hound")
		n.undo(move, file)

		deletion := n.do(func(b *edit.Batch) { b.Delete("dog", lexicon.RemoveLinks, true) })
		n.want("hound", "hound(hunting) courser ^animal ~beagle")
		n.want("cat", "cat ^animal")
		sitetest.Equal(n.t, "what names the dog", strings.Count(n.Export("d"), "dog"), strings.Count("a dog that hunts", "dog"))
		n.undo(deletion, file)

		n.do(func(b *edit.Batch) { b.Rehang("beagle", "", "cat") })
		n.want("beagle", "beagle ^cat")
		n.want("hound", "hound(hunting) courser ^dog")
		sitetest.Equal(n.t, "hyponyms stored", strings.Count(n.Export("d"), "hyponym"), strings.Count(file, "hyponym"))
	})
}

func TestAnothersLockRefusesTheWholeChangeset(t *testing.T) {
	inBothFormats(t, func(n net, file string) {
		_, err := n.OpenAs(n.User("ben", lexicon.Editor, "d"), "d").Lock(n.t.Context(), "beagle")
		sitetest.Check(n.t, err)
		b := n.batch()
		b.Merge("dog", "hound")
		_, err = b.Apply("")
		sitetest.Refused(n.t, err, lexicon.Locked, "ben", "beagle")
		sitetest.Equal(n.t, "the file", n.Export("d"), file)
	})
}

func TestLinksFromAnotherDictionaryFollowAMerge(t *testing.T) {
	t.Parallel()
	n := net{sitetest.With(t, visdic), t}
	n.Import("terms", `<terms><e id="1"><hw>honič</hw><see>hound</see></e><e id="2"><hw>kočka</hw><see>cat</see></e></terms>`)
	sitetest.Check(t, n.Open("terms").Adjust(t.Context(), func(a *dictionary.Adjustments) error {
		a.Links = map[string]string{"see": "d"}
		return nil
	}))
	n.do(func(b *edit.Batch) { b.Merge("dog", "hound") })
	sitetest.Contains(t, n.Export("terms"), "<hw>honič</hw><see>dog</see>")
}
