package generic

import (
	"net/http"

	"github.com/lexarium/lexarium/clients/generic/adjust"
	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/internal/ui"
)

// saveAdjustments answers with the changes that would undo the save.
func saveAdjustments(w http.ResponseWriter, r *http.Request, d desk) error {
	changes, err := adjust.ParseChanges(r.Form.Get("changes"))
	if err != nil {
		return err
	}
	var undo adjust.Changes
	err = d.Adjust(r.Context(), func(a *dictionary.Adjustments) error {
		settings, err := adjust.Read(*a)
		if err != nil {
			return err
		}
		if undo, err = settings.Apply(changes); err != nil {
			return err
		}
		return settings.Write(a)
	})
	if err != nil {
		return err
	}
	return ui.Answer(w, r, ui.Reply{Note: ui.T(r.Context(), "The settings are saved."), Text: undo.String()}, nil)
}
