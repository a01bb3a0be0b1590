package generic

import (
	"net/http"

	"github.com/lexarium/lexarium/internal/ui"
)

// mendFindings asks nothing first, and hands the page the changeset to undo.
func mendFindings(w http.ResponseWriter, r *http.Request, d desk) error {
	receipt, mended, err := d.Mend(r.Context(), r.PostForm.Get("check"), r.PostForm.Get("finding"))
	if err != nil {
		return err
	}
	return ui.Answer(w, r, ui.Reply{Text: receipt.Changeset, Note: ui.N(r.Context(), mended, "%d finding is mended.", "%d findings are mended.")}, nil)
}

func (ws *Workspace) undoMend(w http.ResponseWriter, r *http.Request, d desk) error {
	if _, err := ws.library.Undo(r.Context(), d.User(), r.PostForm.Get("changeset")); err != nil {
		return err
	}
	return ui.Answer(w, r, ui.Reply{}, nil)
}
