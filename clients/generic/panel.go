package generic

import (
	"net/http"

	"github.com/lexarium/lexarium/internal/ui"
)

func (ws *Workspace) showPanel(w http.ResponseWriter, r *http.Request, d desk) error {
	desks, err := ws.desks(r.Context())
	if err != nil {
		return err
	}
	hits, err := findHits(r.Context(), d, r.Form.Get("q"), "")
	if err != nil {
		return err
	}
	pane, err := openPane(r.Context(), d, r.Form)
	if err != nil {
		return err
	}
	return ui.Render(w, r, panelPage(d, desks, hits, pane))
}
