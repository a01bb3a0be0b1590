package wordnet

import (
	"context"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"github.com/a-h/templ"

	"github.com/lexarium/lexarium/clients/generic"
	"github.com/lexarium/lexarium/clients/wordnet/synset"
	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/internal/fold"
	"github.com/lexarium/lexarium/internal/query"
	"github.com/lexarium/lexarium/internal/ui"
	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
)

// form edits a VisDic synset.
type form struct{ *dictionary.Dictionary }

// formView is what the form shows.
type formView struct {
	typedSynset
	hit           lexicon.Hit
	storedPOS     string
	partsOfSpeech []string
	types         []string
	targets       map[string]lexicon.Hit
}

func (f form) Render(ctx context.Context, entry generic.Edit) (_ templ.Component, err error) {
	stored := synset.Read(entry.Root, nil)
	v := formView{typedSynset: typedSynset{Synset: stored}, hit: lexicon.Hit{Key: entry.Key, Headwords: stored.Headwords()}, storedPOS: stored.POS}
	if entry.Typed != nil {
		v.typedSynset = readTyped(entry.Typed)
		v.Others = stored.Others
	}
	if len(v.Definitions) == 0 {
		v.Definitions = []synset.Text{{}}
	}
	var keys []string
	for _, relation := range v.Relations {
		keys = append(keys, relation.Target)
	}
	if v.targets, err = f.Hits(ctx, keys...); err != nil {
		return nil, err
	}
	const mostPartsOfSpeech = 50
	if v.partsOfSpeech, err = f.Values(ctx, "POS", mostPartsOfSpeech); err != nil {
		return nil, err
	}
	v.partsOfSpeech = withUsual(v.partsOfSpeech, synset.PartsOfSpeech, synset.CommonPOS)
	v.types, err = f.LinkTypes(ctx)
	v.types = withUsual(v.types, synset.UsualRelations, synset.CommonType)
	return synsetForm(f.Dictionary, v), err
}

// withUsual gives the usual values as the file spells them, and then its others.
func withUsual(inFile, usual []string, common func(string) string) (values []string) {
	for _, value := range usual {
		if i := slices.IndexFunc(inFile, func(own string) bool { return common(own) == value }); i >= 0 {
			value = inFile[i]
			inFile = slices.Delete(inFile, i, i+1)
		}
		values = append(values, value)
	}
	return append(values, inFile...)
}

// including makes sure that a drop-down can keep the value that it has.
func including(values []string, value string) []string {
	if slices.Contains(values, value) {
		return values
	}
	return append([]string{value}, values...)
}

func (f form) Apply(ctx context.Context, entry generic.Edit) (_ string, err error) {
	for _, field := range textFields {
		for i, text := range entry.Typed[field] {
			if err := xmldoc.CheckText(text); err != nil {
				return "", &ui.FieldError{Field: field, Index: i, Err: err}
			}
		}
	}
	s := readTyped(entry.Typed)
	if s.pendingLiteral != "" {
		s.Literals = append(s.Literals, splitLiteral(s.pendingLiteral))
	}
	// A quick typist saves before the page has been told the number.
	for i, literal := range s.Literals {
		if literal.Origin == 0 && literal.Word != "" && literal.Sense == "" {
			if s.Literals[i].Sense, err = f.freeSense(ctx, literal.Word, s.POS); err != nil {
				return "", err
			}
		}
	}
	stored := synset.Read(entry.Root, nil)
	s.Domain, s.BaseConcept = stored.Domain, stored.BaseConcept
	for i, literal := range s.Literals {
		if at := int(literal.Origin) - 1; 0 <= at && at < len(stored.Literals) {
			s.Literals[i].Note, s.Literals[i].Links = stored.Literals[at].Note, stored.Literals[at].Links
		}
	}
	return synset.Edit(entry.XML, entry.Scope, f.Settings.Dialect, s.Synset)
}

func (f form) Finish(ctx context.Context, entry generic.Edit) (string, error) {
	s := readTyped(entry.Typed)
	for i, relation := range s.Relations {
		if relation.Target == "" && s.search(i) != "" {
			return "", &ui.FieldError{Field: searchField, Index: i, Err: lexicon.Errorf(lexicon.Invalid, "Pick the synset from the list, or remove this relation.")}
		}
	}
	if entry.Key == "" && len(s.Headwords()) == 0 && s.pendingLiteral == "" && s.Definition() == "" {
		return "", &ui.FieldError{Field: pendingField, Err: lexicon.Errorf(lexicon.Invalid, "A new synset needs a literal or a definition.")}
	}
	return f.Apply(ctx, entry)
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
