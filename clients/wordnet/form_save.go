package wordnet

import (
	"context"
	"encoding/json"
	"net/url"
	"slices"
	"strings"

	"github.com/lexarium/lexarium/clients/generic"
	"github.com/lexarium/lexarium/clients/wordnet/edit"
	"github.com/lexarium/lexarium/clients/wordnet/synset"
	"github.com/lexarium/lexarium/internal/ui"
	"github.com/lexarium/lexarium/lexicon"
)

// packed is a value as a hidden field carries it, and "" if it is empty.
func packed(value any) string {
	text, _ := json.Marshal(value) // it has only texts and numbers
	if string(text) == "{}" {
		return ""
	}
	return string(text)
}

func unpack[T any](text string) (value T, err error) {
	if text != "" && json.Unmarshal([]byte(text), &value) != nil {
		err = lexicon.Errorf(lexicon.Usage, "The draft does not fit this dictionary.")
	}
	return value, err
}

func unpackAll[T any](texts []string) (values []T, err error) {
	values = make([]T, len(texts))
	for i := 0; err == nil && i < len(texts); i++ {
		values[i], err = unpack[T](texts[i])
	}
	return values, err
}

func (f form) Annex(ctx context.Context, entry generic.Edit) (string, error) {
	annex, err := unpack[edit.Annex](entry.Annex)
	if err != nil {
		return "", err
	}
	s, err := f.typed(ctx, entry.Typed)
	if err != nil {
		return "", err
	}
	before := synset.Read(entry.Root, nil).Literals
	if f.isLMF() {
		if before, err = unpack[[]synset.Literal](entry.Typed.Get(beganField)); err != nil {
			return "", err
		}
	}
	annex.Dropped, err = unpackAll[synset.Link](entry.Typed[droppedField])
	return packed(annex.With(f.Settings.Format, before, s.Literals)), err
}

func (f form) AnnexLines(ctx context.Context, text string) (before, after []generic.Line, err error) {
	annex, err := unpack[edit.Annex](text)
	if err != nil {
		return nil, nil, err
	}
	b := edit.New(ctx, f.Dictionary)
	names := b.Name(endsOf(synset.Synset{Literals: slices.Concat(annex.Before, annex.After)}, annex.Dropped))
	name := func(end synset.End) string {
		if hit, ok := names[end]; ok {
			return generic.Numbered(hit)
		}
		return end.ID
	}
	before, after = literalLines(ctx, annex.Before, name), literalLines(ctx, annex.After, name)
	for _, l := range annex.Dropped {
		before = append(before, generic.Line{Label: synset.ReverseLabel(l.Type, languageOf(ctx)), Text: name(l.From)})
	}
	return before, after, b.Err()
}

// literalLines words the literals, and then their notes and links.
func literalLines(ctx context.Context, literals []synset.Literal, name func(synset.End) string) (lines []generic.Line) {
	if words := generic.Numbered(lexicon.Hit{Headwords: synset.Synset{Literals: literals}.Headwords()}); words != "" {
		lines = append(lines, generic.Line{Label: ui.T(ctx, "Literals"), Text: words})
	}
	for _, literal := range literals {
		if literal.Note != "" {
			lines = append(lines, generic.Line{Label: ui.T(ctx, "Note"), Text: literal.Word + ": " + literal.Note})
		}
		for _, link := range literal.Links {
			text := strings.TrimSpace(literal.Word + " → " + name(link.End()))
			lines = append(lines, generic.Line{Label: synset.RelationLabel(link.Type, languageOf(ctx)), Text: text})
		}
	}
	return lines
}

func (f form) Saving(ctx context.Context, change lexicon.Change, text string) ([]lexicon.Change, error) {
	annex, err := unpack[edit.Annex](text)
	if err != nil {
		return nil, err
	}
	b := edit.New(ctx, f.Dictionary)
	b.Save(change, annex)
	return b.Changes()
}

func (f form) Deleting(ctx context.Context, change lexicon.Change, answers url.Values) ([]lexicon.Change, error) {
	b := edit.New(ctx, f.Dictionary)
	b.Expect(change.Key, change.Version)
	b.Delete(change.Key, change.Links, answers.Has(rehangField))
	return b.Changes()
}
