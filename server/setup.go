package server

import (
	"net/http"
	"strings"

	"github.com/lexarium/lexarium/internal/ui"
	"github.com/lexarium/lexarium/lexicon"
)

func (s *Server) showSetup(w http.ResponseWriter, r *http.Request) error {
	if err := s.accounts.CheckSetup(r.Context(), r.PathValue("secret")); err != nil {
		return err
	}
	return ui.Render(w, r, setupPage("", ""))
}

func (s *Server) setUp(w http.ResponseWriter, r *http.Request) error {
	login := strings.TrimSpace(r.PostFormValue("login"))
	user, err := s.accounts.SetUp(r.Context(), r.PathValue("secret"), login, r.PostFormValue("password"))
	if code := lexicon.CodeOf(err); code == lexicon.Invalid || code == lexicon.Conflict {
		status, refusal := ui.Refusal(r.Context(), err)
		return ui.RenderStatus(w, r, status, setupPage(login, ui.Translate(r.Context(), refusal.Message)))
	}
	if err != nil {
		return err
	}
	return s.enter(w, r, user, "/")
}
