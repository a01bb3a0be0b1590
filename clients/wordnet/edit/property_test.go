package edit_test

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/lexarium/lexarium/clients/wordnet/edit"
	"github.com/lexarium/lexarium/clients/wordnet/synset"
	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/internal/sitetest"
	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
)

// One walk goes on from each step, where rapid would need a new database for every case.
func TestRandomStepsLeaveNoDanglingLinkAndCanBeUndone(t *testing.T) {
	inBothFormats(t, func(n net, file string) {
		random, made := rand.New(rand.NewPCG(1, 2)), 0
		for range 30 {
			before, step := n.Export("d"), n.randomStep(random)
			b := n.batch()
			step(b)
			receipt, err := b.Apply("")
			if err != nil { // a cycle, or a synset with no literal to take
				sitetest.Equal(n.t, "after the refusal: "+err.Error(), lexicon.CodeOf(err) != "" && n.Export("d") == before, true)
				continue
			}
			made++
			n.wantNoLooseEnds()
			n.undo(receipt.Changeset, before)
			if n.do(step); len(strings.Fields(n.Keys("d", "*"))) < 3 {
				_, err := n.TryImport("d", dictionary.ImportOptions{Replace: true}, file)
				sitetest.Check(n.t, err)
			}
		}
		sitetest.Equal(n.t, "most steps were made", made > 20, true)
	})
}

func (n net) randomStep(random *rand.Rand) func(*edit.Batch) {
	keys := strings.Fields(n.Keys("d", "*"))
	random.Shuffle(len(keys), func(i, j int) { keys[i], keys[j] = keys[j], keys[i] })
	key, other, toss := keys[0], keys[1], random.IntN(2) == 0
	var literals []synset.End
	for _, literal := range n.batch().Read(key).Literals {
		literals = slices.Insert(literals, random.IntN(len(literals)+1), literal.End(key))
	}
	links := slices.Concat(n.batch().Outgoing(key), n.batch().Incoming(key))
	links = slices.DeleteFunc(links, func(synset.Link) bool { return random.IntN(2) == 0 })
	switch choice := random.IntN(6); {
	case choice == 0 || len(literals) == 0:
		return func(b *edit.Batch) { b.Merge(other, key) }
	case choice == 1:
		return func(b *edit.Batch) { b.Delete(key, lexicon.RemoveLinks, toss) }
	case choice <= 3:
		return func(b *edit.Batch) { b.Split(key, edit.Offshoot{Literals: literals[:1], Links: links, Below: toss}) }
	}
	return func(b *edit.Batch) { b.MoveLiteral(key, literals[0], other) }
}

// wantNoLooseEnds reads the export, and so does not rely on what it checks.
func (n net) wantNoLooseEnds() {
	n.t.Helper()
	file := n.Export("d")
	root, err := xmldoc.Parse(file, xmldoc.Scope{})
	sitetest.Check(n.t, err)
	var have, named []string
	for e := range root.Descendants() {
		switch e.Name {
		case "ID":
			have = append(have, e.Text())
		case "LITERAL":
			have = append(have, e.Parent.Parent.Child("ID").Text()+e.OwnText())
		case "ILR":
			named = append(named, e.OwnText()+e.Child("WORD").Text())
		case "LexicalEntry":
			named = append(named, e.Child("Sense").Attr("id"))
		case "Sense":
			have = append(have, e.Attr("id"), e.Attr("id")+" in "+e.Attr("synset"))
			named = append(named, e.Attr("synset")+" lists "+e.Attr("id"))
		case "Synset":
			have = append(have, e.Attr("id"))
			for member := range strings.FieldsSeq(e.Attr("members")) {
				have, named = append(have, e.Attr("id")+" lists "+member), append(named, member+" in "+e.Attr("id"))
			}
		default:
			named = append(named, strings.Fields(e.Attr("target")+" "+e.Attr("sourceSense"))...)
		}
	}
	for _, name := range named {
		if !slices.Contains(have, name) {
			n.t.Fatalf("there is no %q in\n%s", name, file)
		}
	}
}
