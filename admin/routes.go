// Package admin has the pages on which dictionaries are started and looked after.
package admin

import (
	"context"
	"net/http"

	"github.com/lexarium/lexarium/clients/generic"
	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/internal/ui"
	"github.com/lexarium/lexarium/lexicon"
)

// Pages serves administrators and managers.
type Pages struct {
	library   *dictionary.Library
	workspace *generic.Workspace
	maxUpload int
}

// New takes the size in bytes above which the server refuses a request.
func New(library *dictionary.Library, workspace *generic.Workspace, maxUpload int) *Pages {
	return &Pages{library, workspace, maxUpload}
}

// Routes gives the handlers by their patterns.
func (p *Pages) Routes() map[string]ui.Handler {
	return map[string]ui.Handler{
		"GET /new":                    asCreator(p.showNew),
		"GET /new/code":               asCreator(p.suggestCode),
		"POST /new/plan":              asCreator(showPlan),
		"POST /new":                   asCreator(p.create),
		"GET /d/{code}/schema":        p.asManager(p.showSchema),
		"POST /d/{code}/schema/try":   p.asManager(trySchema),
		"POST /d/{code}/schema/use":   p.asManager(useSchema),
		"POST /d/{code}/schema/adopt": p.asManager(adoptSchema),
	}
}

func asCreator(handle func(http.ResponseWriter, *http.Request, lexicon.User) error) ui.Handler {
	return func(w http.ResponseWriter, r *http.Request) error {
		defer drain(r)
		user, err := ui.User(r.Context())
		if err != nil {
			return err
		}
		if err := dictionary.MayCreate(user); err != nil {
			return err
		}
		return handle(w, r, user)
	}
}

func (p *Pages) asManager(handle func(http.ResponseWriter, *http.Request, *dictionary.Dictionary) error) ui.Handler {
	return func(w http.ResponseWriter, r *http.Request) error {
		defer drain(r)
		user, err := ui.User(r.Context())
		if err != nil {
			return err
		}
		d, err := p.library.Open(r.Context(), user, r.PathValue("code"))
		if err != nil {
			return err
		}
		if err := d.RequireManager(); err != nil {
			return err
		}
		return handle(w, r, d)
	}
}

func (p *Pages) frame(ctx context.Context, script string, title ...string) (ui.Frame, error) {
	frame, err := p.workspace.Frame(ctx, title...)
	frame.Styles, frame.Scripts = []string{"admin.css"}, []string{script}
	return frame, err
}
