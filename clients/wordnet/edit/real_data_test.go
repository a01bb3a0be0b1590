package edit_test

import (
	"strings"
	"testing"

	"github.com/lexarium/lexarium/clients/wordnet/edit"
	"github.com/lexarium/lexarium/clients/wordnet/synset"
	"github.com/lexarium/lexarium/internal/sitetest"
	"github.com/lexarium/lexarium/internal/testenv"
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema"
)

func TestEveryVersionOfLMFStaysValid(t *testing.T) {
	for _, version := range []string{"1.0", "1.3", "1.4"} {
		t.Run(version, func(t *testing.T) {
			t.Parallel()
			file := testenv.ReadRealData(t, "lmf/wn-tests/mini-lmf-"+version+".xml")
			n := net{sitetest.With(t, file), t}
			keys := strings.Fields(n.Keys("d", "*"))
			for _, key := range keys {
				n.edit(key, func(*synset.Synset) {})
			}
			sitetest.Equal(t, "saved unchanged", n.Export("d"), file)

			first, second := keys[0], keys[1]
			other := n.firstLiteral(second)
			n.edit(first, func(s *synset.Synset) {
				s.Domain, s.Notes, s.Examples = "noun.act", []synset.Text{{Value: "a note"}}, append(s.Examples, synset.Text{Value: "an example"})
				s.Literals = append(s.Literals, synset.Literal{Word: "1 ½: <日本>", Note: "odd", Links: []synset.Relation{{Type: "antonym", Target: other.ID}}})
				s.Relations = append(s.Relations, synset.Relation{Type: "causes", Target: second})
			})
			n.do(func(b *edit.Batch) {
				b.Split(first, edit.Offshoot{Literals: []synset.End{n.firstLiteral(first)}, Definition: "a part", Below: true})
			})
			n.do(func(b *edit.Batch) { b.Merge(second, first) })
			mustBeValid(t, n.Export("d"), "lmf/WN-LMF-"+version+".dtd")
			n.do(func(b *edit.Batch) { b.Delete(second, lexicon.RemoveLinks, true) })
			sitetest.Equal(t, "links to what was deleted", strings.Contains(n.Export("d"), `"`+second+`"`), false)
		})
	}
}

func TestAddingALiteralToAbuiChangesOnlyThat(t *testing.T) {
	t.Parallel()
	file := testenv.ReadRealData(t, "wordnets/abui.xml")
	n := net{sitetest.With(t, file), t}
	n.edit("abwn-02395406-n", adding("fe foka'"))
	const added = `
    <LexicalEntry id="abwn-fe_foka-0027--n">
      <Lemma writtenForm="fe foka'" partOfSpeech="n"/>
      <Sense id="abwn-fe_foka-0027--n-02395406-n" synset="abwn-02395406-n"/>
    </LexicalEntry>`
	export := n.Export("d")
	if before, after, _ := strings.Cut(export, added); before+after != file || export == file {
		t.Errorf("the export is not the file with %s", added)
	}
	mustBeValid(t, export, "lmf/WN-LMF-1.0.dtd")
}

func mustBeValid(t *testing.T, file, dtd string) {
	t.Helper()
	source, err := schema.Open(testenv.RealData(t, dtd))
	sitetest.Check(t, err)
	compiled, err := schema.Compile(source)
	sitetest.Check(t, err)
	_, err = compiled.Validate(strings.NewReader(file), func(fault schema.Fault) { t.Error(fault) })
	sitetest.Check(t, err)
}
