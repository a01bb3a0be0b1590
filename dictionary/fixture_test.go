package dictionary_test

import (
	"context"
	"fmt"
	"strings"
	"testing"

	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/internal/sitetest"
	"github.com/lexarium/lexarium/lexicon"
)

var ctx = context.Background()

// synset writes one line of a wordnet.
func synset(id, literal, rest string) string {
	return "<SYNSET><ID>" + id + "</ID><SYNONYM><LITERAL>" + literal + "<SENSE>1</SENSE></LITERAL></SYNONYM>" + rest + "</SYNSET>\n"
}

func hypernym(id string) string { return "<ILR>" + id + "<TYPE>hypernym</TYPE></ILR>" }

func wordnet(synsets ...string) string { return "<WN>\n" + strings.Join(synsets, "") + "</WN>\n" }

var (
	animal  = synset("animal", "animal", "<DEF>it moves</DEF>")
	dog     = synset("dog", "dog", hypernym("animal")+"<DEF>it barks</DEF>")
	cat     = synset("cat", "cat", hypernym("animal")+"<DEF>it purrs</DEF>")
	animals = wordnet(animal, dog, cat)
)

const lmf = `<?xml version="1.0" encoding="UTF-8"?>
<LexicalResource xmlns:dc="urn:dc">
  <Lexicon id="en" label="Pets" language="en">
    <LexicalEntry id="w-dog">
      <Lemma writtenForm="dog" partOfSpeech="n"/>
      <Sense id="dog-1" synset="s-dog"/>
      <Sense id="dog-2" synset="s-cad"/>
    </LexicalEntry>
    <LexicalEntry id="w-hound">
      <Lemma writtenForm="hound" partOfSpeech="n"/>
      <Sense id="hound-1" synset="s-dog"/>
    </LexicalEntry>
    <!-- synsets -->
    <Synset id="s-dog" partOfSpeech="n" members="hound-1 dog-1">
      <Definition>it barks</Definition>
      <SynsetRelation relType="hyponym" target="s-cad"/>
    </Synset>
    <Synset id="s-cad" partOfSpeech="n" dc:source="x"/>
  </Lexicon>
  <Lexicon id="sv" language="sv">
    <LexicalEntry id="w-hund"><Lemma writtenForm="hund" partOfSpeech="n"/></LexicalEntry>
  </Lexicon>
</LexicalResource>
`

func entry(t *testing.T, d *dictionary.Dictionary, key string) lexicon.Entry {
	t.Helper()
	found, err := d.Entry(ctx, key)
	sitetest.Check(t, err)
	return found
}

// edit is the change that replaces one part of an entry as it is now.
func edit(t *testing.T, d *dictionary.Dictionary, key, old, replacement string) lexicon.Change {
	t.Helper()
	e := entry(t, d, key)
	return lexicon.Change{Dictionary: d.Code, Action: lexicon.Update, Key: key, Version: e.Version, XML: sitetest.Edited(t, e.XML, old, replacement)}
}

func deletion(t *testing.T, d *dictionary.Dictionary, key string, links lexicon.LinkPolicy) lexicon.Change {
	t.Helper()
	return lexicon.Change{Dictionary: d.Code, Action: lexicon.Delete, Key: key, Version: entry(t, d, key).Version, Links: links}
}

func creation(xml string) lexicon.Change { return lexicon.Change{Action: lexicon.Create, XML: xml} }

func apply(t *testing.T, d *dictionary.Dictionary, changes ...lexicon.Change) lexicon.Receipt {
	t.Helper()
	receipt, err := d.Apply(ctx, changes...)
	sitetest.Check(t, err)
	return receipt
}

func refusal(d *dictionary.Dictionary, changes ...lexicon.Change) error {
	_, err := d.Apply(ctx, changes...)
	return err
}

// story gives the history of an entry as "3 update, 2 restore, 1 import".
func story(t *testing.T, d *dictionary.Dictionary, key string) string {
	t.Helper()
	history, err := d.History(ctx, key)
	sitetest.Check(t, err)
	var steps []string
	for _, r := range history {
		steps = append(steps, fmt.Sprint(r.Version, " ", r.Action))
	}
	return strings.Join(steps, ", ")
}

func replace(t *testing.T, site *sitetest.Site, files ...string) dictionary.Report {
	t.Helper()
	report, err := site.TryImport("d", dictionary.ImportOptions{Replace: true}, files...)
	sitetest.Check(t, err)
	return report
}
