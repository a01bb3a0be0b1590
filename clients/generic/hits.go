package generic

import (
	"context"
	"errors"
	"net/http"
	"slices"
	"strings"

	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/internal/query"
	"github.com/lexarium/lexarium/internal/ui"
	"github.com/lexarium/lexarium/lexicon"
)

const pageSize = 60

type hitList struct {
	lexicon.Page
	query       string
	count, note string
	faultAt     int // the column of a fault in the query
}

func listHits(w http.ResponseWriter, r *http.Request, d desk) error {
	hits, err := findHits(r.Context(), d, r.Form.Get("q"), r.Form.Get("cursor"))
	if err != nil {
		return err
	}
	return ui.Answer(w, r, ui.Reply{Text: hits.count, Note: hits.note, Next: hits.Next, Column: hits.faultAt}, hitItems(d, hits.Hits))
}

// findHits takes a faulty query as an answer, since most are only half typed.
func findHits(ctx context.Context, d desk, text, cursor string) (hits hitList, err error) {
	hits.query = text
	hits.Page, err = d.Search(ctx, text, cursor, pageSize)
	if refusal, ok := errors.AsType[*lexicon.Error](err); ok {
		hits.note, hits.faultAt = ui.Translate(ctx, refusal.Message), refusal.Column
		return hits, nil
	}
	if word, ok := soleWord(text); ok && err == nil && hits.Total == 0 {
		err = hits.widen(ctx, d, word, cursor)
	}
	if err == nil {
		err = summarise(ctx, d, hits.Hits)
	}
	switch hits.count = d.client.Count(ctx, hits.Total); {
	case len(hits.UnknownFields) > 0:
		hits.note = ui.T(ctx, "No entry has a field called %s.", strings.Join(hits.UnknownFields, ", "))
	case hits.Total == 0 && strings.TrimSpace(text) != "":
		hits.note = ui.T(ctx, "Nothing was found. Try a wildcard, as in *ing.")
	}
	return hits, err
}

// widen takes a word that is no headword as a key, or else as still being typed.
func (hits *hitList) widen(ctx context.Context, d desk, word, cursor string) (err error) {
	if hits.Page, err = d.Search(ctx, withKey(word), cursor, pageSize); err != nil || hits.Total > 0 {
		return err
	}
	hits.Page, err = d.Search(ctx, startingWith(word), cursor, pageSize)
	hits.note = ui.T(ctx, "No headword is “%s”. These begin with it.", word)
	return err
}

func withKey(key string) string { return query.Filter{Operator: query.Key, Argument: key}.String() }

// soleWord gives the headword of a query that is nothing more.
func soleWord(text string) (string, bool) {
	tree, _ := query.Parse(text)
	if headword, ok := tree.(query.Headword); ok && headword.Sense == "" && headword.Pattern.IsLiteral() {
		return headword.Pattern.Segments()[0].Text, true
	}
	return "", false
}

func startingWith(word string) string { return query.Literal(word).String() + "*" }

// Closest gives a few entries for a picker: the hits of the text, then the
// entry with that key, then the headwords that it begins.
func Closest(ctx context.Context, d *dictionary.Dictionary, text string, limit int) ([]lexicon.Hit, error) {
	queries := []string{text}
	if word, ok := soleWord(text); ok {
		queries = append(queries, withKey(word), startingWith(word))
	}
	var hits []lexicon.Hit
	for _, q := range queries {
		page, err := d.Search(ctx, q, "", limit)
		if err != nil && lexicon.CodeOf(err) == "" {
			return nil, err
		}
		for _, hit := range page.Hits {
			if !slices.ContainsFunc(hits, func(h lexicon.Hit) bool { return h.Key == hit.Key }) {
				hits = append(hits, hit)
			}
		}
		if len(hits) >= limit {
			return hits[:limit], nil
		}
	}
	return hits, nil
}

func pickEntry(w http.ResponseWriter, r *http.Request, d desk) error {
	hits, err := Closest(r.Context(), d.Dictionary, r.Form.Get("q"), pageSize)
	if err != nil {
		return err
	}
	return ui.Answer(w, r, ui.Reply{}, entryChoices(d, hits))
}
