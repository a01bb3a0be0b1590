package generic

import (
	"context"
	"errors"
	"io"
	"mime"
	"net/http"

	"github.com/lexarium/lexarium/internal/ui"
	"github.com/lexarium/lexarium/lexicon"
)

// adjustRoutes are those of a manager's settings, and of the views among them.
func (ws *Workspace) adjustRoutes() map[string]ui.Handler {
	return map[string]ui.Handler{
		"GET /d/{code}/adjust":        ws.adjusting(ws.showAdjust),
		"POST /d/{code}/adjust":       ws.adjusting(saveAdjustments),
		"POST /d/{code}/adjust/try":   ws.adjusting(ws.tryAdjustments),
		"GET /d/{code}/adjust/file":   ws.adjusting(exportSettings),
		"POST /d/{code}/adjust/file":  ws.adjusting(importSettings),
		"GET /d/{code}/views":         ws.adjusting(ws.showViews),
		"GET /d/{code}/views/list":    ws.adjusting(listViews),
		"GET /d/{code}/views/file":    ws.adjusting(downloadView),
		"POST /d/{code}/views/file":   ws.adjusting(uploadView),
		"DELETE /d/{code}/views/file": ws.adjusting(removeView),
		"GET /d/{code}/view":          ws.in(showView),
	}
}

func (ws *Workspace) adjusting(handle func(http.ResponseWriter, *http.Request, desk) error) ui.Handler {
	return ws.in(func(w http.ResponseWriter, r *http.Request, d desk) error {
		if !d.Role.Includes(lexicon.Manager) {
			return lexicon.Errorf(lexicon.Forbidden, "Only a manager of %s may do that.", d.Name)
		}
		return handle(w, r, d)
	})
}

func adjustFrame(ctx context.Context, d desk, desks []desk, title, script string) ui.Frame {
	return ui.Frame{
		Title: ui.PageTitle(title, d.Name), Sections: sections(ctx, desks, d.client),
		Styles: []string{"adjust.css"}, Scripts: []string{script},
	}
}

// sentFile reads a file that is the whole body of a request.
func sentFile(r *http.Request) ([]byte, error) {
	content, err := io.ReadAll(r.Body)
	if _, tooLarge := errors.AsType[*http.MaxBytesError](err); err != nil && !tooLarge {
		return nil, lexicon.Errorf(lexicon.Usage, "The request cannot be read (%v).", err)
	}
	return content, err
}

func sendFile(w http.ResponseWriter, name string, content []byte) error {
	w.Header().Set("Content-Type", "application/octet-stream")
	w.Header().Set("Content-Disposition", mime.FormatMediaType("attachment", map[string]string{"filename": name}))
	_, _ = w.Write(content) // it fails only if the browser has gone
	return nil
}
