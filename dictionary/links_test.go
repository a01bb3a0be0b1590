package dictionary_test

import (
	"testing"

	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/internal/sitetest"
	"github.com/lexarium/lexarium/lexicon"
)

const czechGlossary = `<slovnik>
<heslo id="kočka"><tvar>kočka</tvar><anglicky>cat</anglicky></heslo>
<heslo id="pes"><tvar>pes</tvar><anglicky>dog</anglicky></heslo>
</slovnik>`

// linked gives the glossary, and a dictionary "cs" that links to it.
func linked(t *testing.T) (*sitetest.Site, *dictionary.Dictionary) {
	t.Helper()
	site, d, _ := withSchema(t)
	site.Import("cs", czechGlossary)
	sitetest.Check(t, site.Open("cs").Adjust(ctx, func(a *dictionary.Adjustments) error {
		a.Links = map[string]string{"anglicky": "d"}
		return nil
	}))
	return site, d
}

func linksTo(t *testing.T, d *dictionary.Dictionary, key string) (sources []string) {
	t.Helper()
	neighbours, err := d.LinksTo(ctx, key)
	sitetest.Check(t, err)
	for _, n := range neighbours {
		sources = append(sources, n.Dictionary.Code+":"+n.Key)
	}
	return sources
}

func TestLinksFollowANewKey(t *testing.T) {
	t.Parallel()
	site, d := linked(t)
	sitetest.Equal(t, "links to cat", linksTo(t, d, "cat"), []string{":dog", ":dog", ":purr", "cs:kočka"})

	stranger := site.OpenAs(site.User("ed", lexicon.Editor, "d"), "d")
	sitetest.Equal(t, "for one who may not read cs", linksTo(t, stranger, "cat"), []string{":dog", ":dog", ":purr"})
	sitetest.Refused(t, refusal(stranger, edit(t, d, "cat", `id="cat"`, `id="puss"`)), lexicon.Conflict, "may not change")

	receipt := apply(t, d, edit(t, d, "cat", `id="cat"`, `id="puss"`))
	sitetest.Contains(t, site.Export("d"), `<see to="cat.1 puss"/>`, `<see to="puss"/>`)
	sitetest.Equal(t, "the other dictionary", site.Export("cs"), sitetest.Edited(t, czechGlossary, ">cat<", ">puss<"))

	_, err := site.Library.Undo(ctx, lexicon.Operator(), receipt.Changeset)
	sitetest.Check(t, err)
	sitetest.Equal(t, "both after the undo", site.Export("d")+site.Export("cs"), glossary+czechGlossary)
}

func TestLinksFromAnotherDictionaryGuardADeletion(t *testing.T) {
	t.Parallel()
	site, d := linked(t)
	sitetest.Refused(t, refusal(d, deletion(t, d, "dog", lexicon.RefuseIfLinked)), lexicon.Conflict, "pes")
	apply(t, d, deletion(t, d, "dog", lexicon.RemoveLinks))
	sitetest.Equal(t, "the other dictionary", site.Export("cs"), sitetest.Edited(t, czechGlossary, "<anglicky>dog</anglicky>", ""))
}

func TestLinkFieldLeadsOnlyToWhatItsManagerMayRead(t *testing.T) {
	t.Parallel()
	site, _ := linked(t)
	err := site.OpenAs(site.User("mia", lexicon.Manager, "d"), "d").Adjust(ctx, func(a *dictionary.Adjustments) error {
		a.Links = map[string]string{"word": "cs"}
		return nil
	})
	sitetest.Refused(t, err, lexicon.NotFound)
}
