package wordnet

import (
	"net/http"
	"slices"
	"strings"

	"github.com/lexarium/lexarium/clients/generic"
	"github.com/lexarium/lexarium/clients/wordnet/check"
	"github.com/lexarium/lexarium/clients/wordnet/edit"
	"github.com/lexarium/lexarium/clients/wordnet/synset"
	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/internal/fold"
	"github.com/lexarium/lexarium/internal/ui"
	"github.com/lexarium/lexarium/lexicon"
)

// literalChoice is a literal that a link may lead to.
type literalChoice struct {
	end synset.End
	hit lexicon.Hit
}

// pickLiteral offers the literals that begin with what was typed or, if that is a query, all of its hits.
func pickLiteral(w http.ResponseWriter, r *http.Request, d *dictionary.Dictionary) error {
	const mostSynsets = 20
	hits, err := generic.Closest(r.Context(), d, r.Form.Get("q"), mostSynsets)
	if err != nil {
		return err
	}
	typed := fold.Accents(fold.Case(splitLiteral(lexicon.Tidy(r.Form.Get("q"))).Word))
	isOther := func(l synset.Literal) bool { return !strings.HasPrefix(fold.Accents(fold.Case(l.Word)), typed) }
	b := edit.New(r.Context(), d)
	var list []literalChoice
	for _, hit := range hits {
		literals := b.Read(hit.Key).Literals
		if fitting := slices.DeleteFunc(slices.Clone(literals), isOther); len(fitting) > 0 {
			literals = fitting
		}
		for _, literal := range literals {
			hit.Headwords = []lexicon.Headword{{Text: literal.Word, Sense: literal.Sense}}
			list = append(list, literalChoice{literal.End(hit.Key), hit})
		}
	}
	if b.Err() != nil {
		return b.Err()
	}
	return ui.Answer(w, r, ui.Reply{}, literalChoices(d, list))
}

// checkTyping gives the findings for the form as it stands.
func checkTyping(w http.ResponseWriter, r *http.Request, d *dictionary.Dictionary) error {
	s := readTyped(r.PostForm).Synset
	s.Others = []synset.Other{{Name: "ILI", Value: s.ILI}}
	faults, err := check.Draft(r.Context(), d, r.PostForm.Get("entry"), s)
	if err != nil {
		return err
	}
	return ui.Answer(w, r, ui.Reply{}, typingFaults(d, faults))
}

// faultFields names the field of the form at which a fault stands.
var faultFields = map[check.Field]string{
	check.Literals: wordField, check.Relations: relationFields.typ, check.Definitions: definitionField, check.Examples: exampleField, check.Notes: noteField,
}
