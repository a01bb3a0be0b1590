package dictionary_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/internal/sitetest"
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/server"
)

// drawNetwork writes the listed keys, and then the links between them.
func drawNetwork(t *testing.T, library *dictionary.Library) string {
	d, err := library.Open(t.Context(), lexicon.Operator(), "d")
	sitetest.Check(t, err)
	network, err := d.Network(t.Context())
	sitetest.Check(t, err)
	hits, err := d.NumberedHits(t.Context(), network.Listed)
	sitetest.Check(t, err)
	var keys string
	for _, number := range network.Listed {
		keys += hits[number].Key
	}
	var links []string
	for _, edge := range network.Edges["hypernym"] {
		if link := hits[edge.From].Key + hits[edge.To].Key; len(link) == 2 {
			links = append(links, link)
		}
	}
	slices.Sort(links)
	return keys + ": " + strings.Join(slices.Compact(links), " ")
}

func TestNetworkFollowsWhatAnotherServerWrites(t *testing.T) {
	t.Parallel()
	synset := func(key, word, above string) string {
		return fmt.Sprintf(`<SYNSET><ID>%s</ID><SYNONYM><LITERAL>%s</LITERAL></SYNONYM><ILR>%s<TYPE>hypernym</TYPE></ILR></SYNSET>`, key, word, above)
	}
	site := sitetest.With(t, "<WN>"+synset("a", "ant", "x")+synset("b", "bee", "a")+synset("c", "cat", "b")+"</WN>")
	other := server.NewLibrary(site.Store)
	sitetest.Equal(t, "at first", drawNetwork(t, other), "abc: ba cb")
	for _, step := range []struct {
		change lexicon.Change
		want   string
	}{
		{lexicon.Change{Action: lexicon.Update, Key: "c", Version: 1, XML: synset("c", "aardvark", "a")}, "cab: ba ca"},
		{lexicon.Change{Action: lexicon.Create, XML: synset("x", "yak", "z")}, "cabx: ax ba ca"},
		{lexicon.Change{Action: lexicon.Delete, Key: "x", Version: 1, Links: lexicon.KeepLinks}, "cab: ba ca"},
		// It gets the number that x had.
		{lexicon.Change{Action: lexicon.Create, XML: synset("y", "yeti", "b")}, "caby: ba ca yb"},
		{lexicon.Change{Action: lexicon.Update, Key: "b", Version: 1, XML: synset("d", "bee", "a")}, "cady: ca da yd"},
	} {
		_, err := site.Open("d").Apply(t.Context(), step.change)
		sitetest.Check(t, err)
		sitetest.Equal(t, "after "+string(step.change.Action), drawNetwork(t, other), step.want)
	}
	_, err := site.TryImport("d", dictionary.ImportOptions{Replace: true}, "<WN>"+synset("p", "pig", "q")+synset("q", "quail", "r")+"</WN>")
	sitetest.Check(t, err)
	sitetest.Equal(t, "after an import", drawNetwork(t, other), "pq: pq")
}
