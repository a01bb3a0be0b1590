package wordnet

import (
	"context"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"github.com/lexarium/lexarium/clients/generic"
	"github.com/lexarium/lexarium/clients/wordnet/synset"
	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/internal/fold"
	"github.com/lexarium/lexarium/internal/query"
	"github.com/lexarium/lexarium/internal/ui"
	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
)

// form edits a synset of either format.
type form struct{ *dictionary.Dictionary }

func (f form) isLMF() bool { return f.Settings.Format == synset.LMF }

func (f form) Fits(entry *lexicon.Node) bool { return synset.IsEditable(entry) }

// typed reads the fields as they are to be saved.
func (f form) typed(ctx context.Context, fields url.Values) (s typedSynset, err error) {
	for _, field := range textFields {
		for i, text := range fields[field] {
			if err := xmldoc.CheckText(text); err != nil {
				return s, &ui.FieldError{Field: field, Index: i, Err: err}
			}
		}
	}
	if s = readTyped(fields); s.pendingLiteral != "" {
		s.Literals = append(s.Literals, splitLiteral(s.pendingLiteral))
	}
	// A quick typist saves before the page has been told the number.
	for i, literal := range s.Literals {
		if literal.Origin == 0 && literal.Word != "" && literal.Sense == "" {
			if s.Literals[i].Sense, err = f.freeSense(ctx, literal.Word, s.POS); err != nil {
				return s, err
			}
		}
	}
	return s, nil
}

func (f form) Apply(ctx context.Context, entry generic.Edit) (string, error) {
	s, err := f.typed(ctx, entry.Typed)
	if err != nil {
		return "", err
	}
	return synset.Edit(entry.XML, entry.Scope, f.Settings.Dialect, s.Synset)
}

func (f form) Finish(ctx context.Context, entry generic.Edit) (string, error) {
	s := readTyped(entry.Typed)
	for _, names := range []pickerFields{relationFields, linkFields} {
		for i, search := range entry.Typed[names.search] {
			if lexicon.Tidy(search) != "" && at(entry.Typed[names.target], i) == "" {
				return "", &ui.FieldError{Field: names.search, Index: i, Err: lexicon.Errorf(lexicon.Invalid, "Pick the synset from the list, or remove this relation.")}
			}
		}
	}
	if i := slices.IndexFunc(s.Literals, func(l synset.Literal) bool { return !isCounted(l.Sense) }); i >= 0 && f.isLMF() {
		return "", &ui.FieldError{Field: senseField, Index: i, Err: lexicon.Errorf(lexicon.Invalid, "In WN-LMF, a sense number is a whole number from 1 up.")}
	}
	if entry.Key == "" && len(s.Headwords()) == 0 && s.pendingLiteral == "" && s.Definition() == "" {
		return "", &ui.FieldError{Field: pendingField, Err: lexicon.Errorf(lexicon.Invalid, "A new synset needs a literal or a definition.")}
	}
	return f.Apply(ctx, entry)
}

func isCounted(sense string) bool {
	number, _ := strconv.Atoi(sense)
	return sense == "" || number > 0
}

func (f form) Suggest(ctx context.Context, field string, typed url.Values) (string, error) {
	if field != senseField {
		return "", nil
	}
	return f.freeSense(ctx, lexicon.Tidy(typed.Get(wordField)), typed.Get(posField))
}

// freeSense gives the number after the highest that a word has in a part of speech.
func (f form) freeSense(ctx context.Context, word, pos string) (string, error) {
	const mostSenses = 1000
	if !synset.Dialect(f.Settings.Dialect).Numbers() {
		return "", nil
	}
	terms := []query.Node{query.Headword{Pattern: query.Literal(word)}}
	if pos != "" {
		terms = append(terms, query.Equals{Field: posField, Pattern: query.Literal(pos)})
	}
	page, err := f.Search(ctx, query.And{Terms: terms}.String(), "", mostSenses)
	highest := 0
	for _, hit := range page.Hits {
		for _, headword := range hit.Headwords {
			whole, _, _ := strings.Cut(headword.Sense, ".")
			if number, _ := strconv.Atoi(whole); fold.Case(headword.Text) == fold.Case(word) {
				highest = max(highest, number)
			}
		}
	}
	return strconv.Itoa(highest + 1), err
}
