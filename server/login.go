package server

import (
	"net/http"
	"net/url"
	"strings"
	"time"

	"github.com/lexarium/lexarium/account"
	"github.com/lexarium/lexarium/internal/ui"
	"github.com/lexarium/lexarium/lexicon"
)

func showLogin(w http.ResponseWriter, r *http.Request) error {
	return ui.Render(w, r, loginPage(r.FormValue("next"), "", ""))
}

func (s *Server) logIn(w http.ResponseWriter, r *http.Request) error {
	login, next := r.PostFormValue("login"), r.PostFormValue("next")
	user, err := s.accounts.Verify(r.Context(), login, r.PostFormValue("password"), address(r))
	if err != nil {
		status, refusal := ui.Refusal(r.Context(), err)
		return ui.RenderStatus(w, r, status, loginPage(next, login, ui.Translate(r.Context(), refusal.Message)))
	}
	return s.enter(w, r, user, next)
}

func (s *Server) enter(w http.ResponseWriter, r *http.Request, user lexicon.User, next string) error {
	secret, err := s.accounts.LogIn(r.Context(), user)
	if err != nil {
		return err
	}
	setCookie(w, r, loginCookie, secret, account.LoginLifetime)
	http.Redirect(w, r, onThisSite(next), http.StatusSeeOther)
	return nil
}

func (s *Server) logOut(w http.ResponseWriter, r *http.Request) error {
	if user, err := ui.User(r.Context()); err == nil {
		if err := s.accounts.LogOut(r.Context(), user, cookie(r, loginCookie)); err != nil {
			return err
		}
	}
	setCookie(w, r, loginCookie, "", -time.Second)
	http.Redirect(w, r, "/login", http.StatusSeeOther)
	return nil
}

func chooseLanguage(w http.ResponseWriter, r *http.Request) error {
	const year = 365 * 24 * time.Hour
	setCookie(w, r, languageCookie, ui.MatchLanguage(r.PostFormValue("language")).Tag().String(), year)
	http.Redirect(w, r, onThisSite(r.Referer()), http.StatusSeeOther)
	return nil
}

// onThisSite keeps only the path and the query of an address, so that no link
// can send a user elsewhere after their login.
func onThisSite(address string) string {
	parsed, err := url.Parse(address)
	if err != nil || !strings.HasPrefix(parsed.Path, "/") || strings.HasPrefix(parsed.Path, "//") || strings.Contains(parsed.Path, `\`) {
		return "/"
	}
	return parsed.RequestURI()
}
