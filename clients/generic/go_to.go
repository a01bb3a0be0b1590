package generic

import (
	"net/http"
	"strings"

	"github.com/lexarium/lexarium/internal/fold"
	"github.com/lexarium/lexarium/internal/ui"
	"github.com/lexarium/lexarium/lexicon"
)

// destination is a dictionary, or an entry in it.
type destination struct {
	desk
	hit *lexicon.Hit
}

func (ws *Workspace) goToAnything(w http.ResponseWriter, r *http.Request) error {
	const perDictionary = 5
	desks, err := ws.desks(r.Context())
	if err != nil {
		return err
	}
	text := strings.TrimSpace(r.FormValue("q"))
	var dictionaries, entries []destination
	for _, d := range desks {
		if strings.Contains(fold.Bare(d.Name+" "+d.Code), fold.Bare(text)) {
			dictionaries = append(dictionaries, destination{desk: d})
		}
		if text == "" {
			continue
		}
		hits, err := Closest(r.Context(), d.Dictionary, text, perDictionary)
		if err != nil {
			return err
		}
		for _, hit := range hits {
			entries = append(entries, destination{d, &hit})
		}
	}
	return ui.Answer(w, r, ui.Reply{}, destinationChoices(append(dictionaries, entries...)))
}
