package dictionary_test

import (
	"testing"

	"github.com/lexarium/lexarium/internal/sitetest"
	"github.com/lexarium/lexarium/lexicon"
)

func TestSaveThatMakesACycleIsRefused(t *testing.T) {
	t.Parallel()
	site := sitetest.With(t, wordnet(animal, dog, cat, synset("pug", "pug", hypernym("dog")+hypernym("toy"))))
	site.Import("lmf", lmf)
	d, native := site.Open("d"), site.Open("lmf")
	const hyponym = "<ILR>animal<TYPE>HAS_HYPONYM</TYPE></ILR>"
	for cycle, changes := range map[string][]lexicon.Change{
		"animal → pug → dog → animal": {edit(t, d, "animal", "<DEF>", hypernym("pug")+"<DEF>")},
		"animal → cat → animal":       {edit(t, d, "cat", "<DEF>", hyponym+"<DEF>")},
		"cat → cat":                   {edit(t, d, "cat", "animal", "cat")},
		"pug → toy → pug":             {creation(synset("toy", "toy", hypernym("pug")))},
		"cat → pug → cat":             {edit(t, d, "cat", "animal", "pug"), edit(t, d, "pug", "toy", "cat")},
	} {
		sitetest.Refused(t, refusal(d, changes...), lexicon.Invalid, cycle)
	}
	sitetest.Refused(t, refusal(native, edit(t, native, "s-dog", "<Definition>", `<SynsetRelation relType="hypernym" target="s-cad"/><Definition>`)),
		lexicon.Invalid, "hound, dog → dog → hound, dog")
	sitetest.Equal(t, "history", story(t, d, "cat"), "1 import")

	// Only the end of a changeset counts, so one may turn a link round.
	apply(t, d, edit(t, d, "animal", "<DEF>", hypernym("cat")+"<DEF>"), edit(t, d, "cat", hypernym("animal"), ""))
}

func TestOnlyOneHalfOfACycleIsSaved(t *testing.T) {
	t.Parallel()
	site := sitetest.With(t, animals)
	d := site.Open("d")
	second, _ := site.Serve("127.0.0.1:0")
	anna, ben := site.Client("anna", lexicon.Editor), site.Client("ben", lexicon.Editor)
	ben.URL = second
	for range 5 {
		statuses := make(chan int)
		for client, keys := range map[sitetest.Client][2]string{anna: {"dog", "cat"}, ben: {"cat", "dog"}} {
			path := "/api/v1/dicts/d/entries/" + keys[0]
			read := client.Get(path)
			go func() { statuses <- client.Put(path, read, synset(keys[0], keys[0], hypernym(keys[1]))).Status }()
		}
		first, second := <-statuses, <-statuses
		sitetest.Equal(t, "statuses", [2]int{min(first, second), max(first, second)}, [2]int{200, 422})
		for key, xml := range map[string]string{"dog": dog, "cat": cat} {
			apply(t, d, lexicon.Change{Action: lexicon.Update, Key: key, Version: entry(t, d, key).Version, XML: xml})
		}
	}
}

func TestCycleOfTheFileBlocksNoOtherWork(t *testing.T) {
	t.Parallel()
	site := sitetest.With(t, wordnet(synset("hen", "hen", hypernym("egg")+"<DEF>a bird</DEF>"), synset("egg", "egg", hypernym("hen")), animal))
	d := site.Open("d")
	apply(t, d, edit(t, d, "hen", "a bird", "a fowl"))
	apply(t, d, edit(t, d, "hen", "<DEF>", hypernym("animal")+"<ILR>egg<TYPE>hyponym</TYPE></ILR><DEF>"))
	apply(t, d, edit(t, d, "egg", "<ID>egg", "<ID>ovum"))
	apply(t, d, creation(synset("chick", "chick", hypernym("hen"))))
	sitetest.Refused(t, refusal(d, edit(t, d, "animal", "<DEF>", hypernym("chick")+"<DEF>")), lexicon.Invalid, "animal → chick → hen → animal")

	broken := apply(t, d, edit(t, d, "hen", hypernym("ovum"), ""))
	_, err := site.Library.Undo(ctx, lexicon.Operator(), broken.Changeset)
	sitetest.Check(t, err)
	sitetest.Contains(t, findings(t, d), "hen error cycle")
}
