package wordnet

import (
	"context"
	"net/http"
	"net/url"
	"slices"
	"strings"

	"github.com/a-h/templ"

	"github.com/lexarium/lexarium/clients/generic"
	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/internal/query"
	"github.com/lexarium/lexarium/internal/ui"
	"github.com/lexarium/lexarium/lexicon"
)

// wordList is a window on the values of a field.
type wordList struct {
	window
	d            *dictionary.Dictionary
	fields       []string
	field, start string
	values       []lexicon.Occurrence
}

// readWordList reads the parameters field and start, and from where a script asks.
func readWordList(ctx context.Context, d *dictionary.Dictionary, asked url.Values) (l wordList, err error) {
	l = wordList{d: d, field: asked.Get("field"), start: asked.Get("start")}
	if l.fields, err = d.FieldNames(ctx); err != nil || len(l.fields) == 0 {
		return l, err
	}
	if !slices.Contains(l.fields, l.field) {
		l.field = l.fields[max(0, slices.IndexFunc(l.fields, isLiteralField))]
	}
	values, place, err := d.WordList(ctx, l.field, l.start)
	l.window = window{from: min(windowStart(asked), len(values)), count: len(values), found: -1}
	if !asked.Has("from") {
		l.found = min(place, len(values)-1)
		l.from = max(0, l.found-windowRows/3)
	}
	l.values = values[l.from:min(l.from+windowRows, len(values))]
	return l, err
}

func isLiteralField(field string) bool {
	return strings.EqualFold(field, "SYNONYM.LITERAL") || strings.HasSuffix(field, "Lemma.@writtenForm")
}

// fieldLabel puts the steps of a field into words.
func fieldLabel(ctx context.Context, field string) string {
	if isLiteralField(field) {
		return label(ctx, "LITERAL")
	}
	var steps []string
	for step := range strings.SplitSeq(strings.TrimPrefix(field, "LexicalEntry."), ".") {
		switch step = strings.TrimPrefix(step, "@"); step {
		case "TYPE", "type", "relType":
			steps = append(steps, ui.T(ctx, "Type"))
		case "Sense":
			steps = append(steps, ui.T(ctx, "Sense"))
		default:
			steps = append(steps, label(ctx, step))
		}
	}
	return strings.Join(slices.Compact(steps), " › ")
}

func (l wordList) source() string {
	return generic.URL(l.d, "/words?"+url.Values{"field": {l.field}, "start": {l.start}}.Encode())
}

// url searches for a value, and leaves the list where it is.
func (l wordList) url(value string) string {
	search := query.Equals{Field: l.field, Pattern: query.Literal(value)}
	return generic.TabURL(l.d, "", wordListTab, "field", l.field, "start", l.start, "q", search.String())
}

func showWordList(ctx context.Context, d *dictionary.Dictionary, address url.Values) (templ.Component, error) {
	edition, err := comparison{}.edition(ctx, d)
	if err != nil {
		return nil, err
	}
	l, err := readWordList(ctx, d, address)
	return wordListPane(l, edition), err
}

func listWords(w http.ResponseWriter, r *http.Request, d *dictionary.Dictionary) error {
	l, err := readWordList(r.Context(), d, r.Form)
	if err != nil {
		return err
	}
	return ui.Answer(w, r, ui.Reply{}, wordWindow(l))
}
