package wordnet

import (
	"context"
	"slices"
	"strings"

	"github.com/a-h/templ"

	"github.com/lexarium/lexarium/clients/generic"
	"github.com/lexarium/lexarium/clients/wordnet/edit"
	"github.com/lexarium/lexarium/clients/wordnet/synset"
	"github.com/lexarium/lexarium/lexicon"
)

// formView is what the form shows.
type formView struct {
	typedSynset
	form
	hit           lexicon.Hit
	began         string // the literals that those of WN-LMF are compared with
	storedPOS     string
	partsOfSpeech []string
	types         typeChoices
	linkTypes     typeChoices
	names         map[synset.End]lexicon.Hit
	reverses      []synset.Link
	dropped       []synset.Link
}

func (f form) Render(ctx context.Context, entry generic.Edit) (_ templ.Component, err error) {
	if !f.Fits(entry.Root) {
		return nil, lexicon.Errorf(lexicon.Invalid, "The entry %q can be edited only as XML.", entry.Root.Attr("id"))
	}
	b, v := edit.New(ctx, f.Dictionary), formView{form: f}
	if err := v.read(b, entry); err != nil {
		return nil, err
	}
	if v.partsOfSpeech, err = f.partsOfSpeech(ctx); err != nil {
		return nil, err
	}
	if entry.Key != "" {
		v.reverses = b.Reverses(entry.Key)
	}
	v.names = b.Name(endsOf(v.Synset, v.reverses))
	slices.SortStableFunc(v.reverses, func(x, y synset.Link) int {
		return strings.Compare(x.Type+" "+strings.ToLower(v.names[x.From].Title()), y.Type+" "+strings.ToLower(v.names[y.From].Title()))
	})
	if v.types, v.linkTypes, err = f.relationChoices(ctx, b.Convention()); err != nil {
		return nil, err
	}
	return synsetForm(f.Dictionary, v), b.Err()
}

// read fills in the synset as it was typed, or else as the draft or the wordnet has it.
func (v *formView) read(b *edit.Batch, entry generic.Edit) error {
	annex, err := unpack[edit.Annex](entry.Annex)
	stored := synset.Read(entry.Root, nil)
	if v.isLMF() {
		if len(annex.Before)+len(annex.After) == 0 {
			annex.Before = b.Read(entry.Key).Literals
			annex.After = annex.Before
		}
		v.began, stored.Literals = packed(annex.Before), annex.After
	}
	v.Synset, v.dropped, v.storedPOS = stored, annex.Dropped, stored.POS
	v.hit = lexicon.Hit{Key: entry.Key, Headwords: stored.Headwords()}
	if entry.Typed != nil && err == nil {
		v.typedSynset, v.began = readTyped(entry.Typed), entry.Typed.Get(beganField)
		v.dropped, err = unpackAll[synset.Link](entry.Typed[droppedField])
	}
	v.Others = slices.DeleteFunc(stored.Others, func(o synset.Other) bool {
		return slices.Contains([]synset.Other{{Name: "DOMAIN", Value: stored.Domain}, {Name: "BCS", Value: stored.BaseConcept}, {Name: "ILI", Value: stored.ILI}},
			synset.Other{Name: strings.ToUpper(o.Name), Value: o.Value})
	})
	if len(v.Definitions) == 0 {
		v.Definitions = []synset.Text{{}}
	}
	if len(v.Notes) == 0 && v.isLMF() {
		v.Notes = []synset.Text{{}}
	}
	return err
}

// endsOf gives where the links of a synset lead, and where the others come from.
func endsOf(s synset.Synset, incoming []synset.Link) (ends []synset.End) {
	relations := slices.Clone(s.Relations)
	for _, literal := range s.Literals {
		relations = append(relations, literal.Links...)
	}
	for _, relation := range relations {
		ends = append(ends, relation.End())
	}
	for _, l := range incoming {
		ends = append(ends, l.From, l.To)
	}
	return ends
}

// filled counts what the fold hides.
func (v formView) filled() (n int) {
	values := []string{v.Domain, v.BaseConcept, v.ILI}
	for _, note := range v.Notes {
		values = append(values, note.Value)
	}
	return len(v.Others) + len(slices.DeleteFunc(values, func(value string) bool { return value == "" }))
}

// canOrder reports whether the file has a place for the order of literals.
func (v formView) canOrder() bool {
	return !v.isLMF() || synset.Dialect(v.Settings.Dialect).IsLaterLMF()
}
