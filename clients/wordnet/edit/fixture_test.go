package edit_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/lexarium/lexarium/clients/wordnet/edit"
	"github.com/lexarium/lexarium/clients/wordnet/synset"
	"github.com/lexarium/lexarium/internal/sitetest"
	"github.com/lexarium/lexarium/lexicon"
)

// Both wordnets are model-written. The first stores its hierarchy upwards only, the second both ways.
const visdic = `<WN>
<SYNSET><ID>animal</ID><POS>n</POS><SYNONYM><LITERAL>animal<SENSE>1</SENSE></LITERAL><LITERAL>beast<SENSE>1</SENSE></LITERAL></SYNONYM><DEF>a living thing</DEF></SYNSET>
<SYNSET><ID>dog</ID><POS>n</POS><SYNONYM><LITERAL>dog<SENSE>1</SENSE><ILR>cat<TYPE>near_antonym</TYPE><WORD>cat</WORD></ILR></LITERAL><LITERAL>hound<SENSE>1</SENSE><LNOTE>old</LNOTE></LITERAL></SYNONYM><ILR>animal<TYPE>hypernym</TYPE></ILR><DEF>a pet that barks</DEF><USAGE>walk the dog</USAGE></SYNSET>
<SYNSET><ID>hound</ID><POS>n</POS><SYNONYM><LITERAL>hound<SENSE>2</SENSE><LNOTE>hunting</LNOTE></LITERAL><LITERAL>courser<SENSE>1</SENSE></LITERAL></SYNONYM><ILR>dog<TYPE>hypernym</TYPE></ILR><DEF>a dog that hunts</DEF><USAGE>release the hounds</USAGE><BCS>2</BCS></SYNSET>
<SYNSET><ID>beagle</ID><POS>n</POS><SYNONYM><LITERAL>beagle<SENSE>1</SENSE></LITERAL></SYNONYM><ILR>hound<TYPE>hypernym</TYPE></ILR></SYNSET>
<SYNSET><ID>cat</ID><POS>n</POS><SYNONYM><LITERAL>cat<SENSE>1</SENSE><ILR>dog<TYPE>near_antonym</TYPE><WORD>dog</WORD></ILR></LITERAL></SYNONYM><ILR>animal<TYPE>hypernym</TYPE></ILR></SYNSET>
</WN>
`

const lmf = `<LexicalResource xmlns:dc="https://globalwordnet.github.io/schemas/dc/">
  <Lexicon id="en" label="Pets" language="en" email="a@example.com" license="CC0" version="1">
    <LexicalEntry id="w-animal">
      <Lemma writtenForm="animal" partOfSpeech="n"/>
      <Sense id="animal-1" synset="animal"/>
    </LexicalEntry>
    <LexicalEntry id="w-dog">
      <Lemma writtenForm="dog" partOfSpeech="n"/>
      <Sense id="dog-1" synset="dog">
        <SenseRelation relType="antonym" target="cat-1"/>
      </Sense>
    </LexicalEntry>
    <LexicalEntry id="w-hound">
      <Lemma writtenForm="hound" partOfSpeech="n"/>
      <Sense id="hound-1" synset="dog" note="old"/>
      <Sense id="hound-2" synset="hound" note="hunting"/>
    </LexicalEntry>
    <LexicalEntry id="w-courser">
      <Lemma writtenForm="courser" partOfSpeech="n"/>
      <Sense id="courser-1" synset="hound"/>
    </LexicalEntry>
    <LexicalEntry id="w-beagle">
      <Lemma writtenForm="beagle" partOfSpeech="n"/>
      <Sense id="beagle-1" synset="beagle"/>
    </LexicalEntry>
    <LexicalEntry id="w-cat">
      <Lemma writtenForm="cat" partOfSpeech="n"/>
      <Sense id="cat-1" synset="cat">
        <SenseRelation relType="antonym" target="dog-1"/>
      </Sense>
    </LexicalEntry>
    <Synset id="animal" ili="" partOfSpeech="n" members="animal-1">
      <Definition>a living thing</Definition>
      <SynsetRelation relType="hyponym" target="dog"/>
      <SynsetRelation relType="hyponym" target="cat"/>
    </Synset>
    <Synset id="dog" ili="" partOfSpeech="n" members="dog-1 hound-1">
      <Definition sourceSense="dog-1">a pet that barks</Definition>
      <SynsetRelation relType="hypernym" target="animal"/>
      <SynsetRelation relType="hyponym" target="hound"/>
      <Example>walk the dog</Example>
    </Synset>
    <Synset id="hound" ili="i2" partOfSpeech="n" members="hound-2 courser-1">
      <Definition>a dog that hunts</Definition>
      <SynsetRelation relType="hypernym" target="dog"/>
      <SynsetRelation relType="hyponym" target="beagle"/>
      <Example>release the hounds</Example>
    </Synset>
    <Synset id="beagle" ili="" partOfSpeech="n" members="beagle-1">
      <SynsetRelation relType="hypernym" target="hound"/>
    </Synset>
    <Synset id="cat" ili="" partOfSpeech="n" members="cat-1">
      <SynsetRelation relType="hypernym" target="animal"/>
    </Synset>
  </Lexicon>
</LexicalResource>
`

// net is the wordnet "d" of a site.
type net struct {
	*sitetest.Site
	t *testing.T
}

func inBothFormats(t *testing.T, test func(n net, file string)) {
	t.Parallel()
	for name, file := range map[string]string{synset.VisDic: visdic, synset.LMF: lmf} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			test(net{sitetest.With(t, file), t}, file)
		})
	}
}

func (n net) batch() *edit.Batch { return edit.New(n.t.Context(), n.Open("d")) }

func (n net) do(steps func(*edit.Batch)) string {
	n.t.Helper()
	b := n.batch()
	steps(b)
	receipt, err := b.Apply("")
	sitetest.Check(n.t, err)
	return receipt.Changeset
}

// save does what the form does with a change to a synset as it was read.
func (n net) save(key string, read synset.Synset, change func(*synset.Synset)) {
	n.t.Helper()
	d := n.Open("d")
	entry, err := d.Document(n.t.Context(), key)
	sitetest.Check(n.t, err)
	s := read
	s.Literals = append([]synset.Literal(nil), read.Literals...)
	change(&s)
	xml, err := synset.Edit(entry.XML, entry.Scope, d.Settings.Dialect, s)
	sitetest.Check(n.t, err)
	n.do(func(b *edit.Batch) {
		b.Save(lexicon.Change{Action: lexicon.Update, Key: key, Version: entry.Version, XML: xml}, edit.Annex{}.With(d.Settings.Format, read.Literals, s.Literals))
	})
}

func (n net) edit(key string, change func(*synset.Synset)) {
	n.t.Helper()
	n.save(key, n.batch().Read(key), change)
}

func (n net) firstLiteral(key string) synset.End { return n.batch().Read(key).Literals[0].End(key) }

// want compares a synset in short: its literals with their notes and links, and what is above and below it.
func (n net) want(key, want string) {
	n.t.Helper()
	b := n.batch()
	var parts []string
	for _, literal := range b.Read(key).Literals {
		parts = append(parts, strings.TrimSuffix(fmt.Sprintf("%s(%s)", literal.Word, literal.Note), "()"))
		for _, link := range literal.Links {
			hit := b.Name([]synset.End{link.End()})[link.End()]
			parts = append(parts, "!"+hit.Key+"/"+hit.Title())
		}
	}
	for _, l := range b.Hypernyms(key) {
		parts = append(parts, "^"+l.To.ID)
	}
	for _, l := range b.Hyponyms(key) {
		parts = append(parts, "~"+l.From.ID)
	}
	sitetest.Check(n.t, b.Err())
	sitetest.Equal(n.t, key, strings.Join(parts, " "), want)
}

func (n net) undo(changeset, file string) {
	n.t.Helper()
	_, err := n.Library.Undo(n.t.Context(), lexicon.Operator(), changeset)
	sitetest.Check(n.t, err)
	sitetest.Equal(n.t, "after the undo", n.Export("d"), file)
}
