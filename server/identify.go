package server

import (
	"crypto/sha256"
	"crypto/subtle"
	"encoding/hex"
	"net"
	"net/http"
	"slices"
	"strings"
	"time"

	"github.com/lexarium/lexarium/internal/ui"
	"github.com/lexarium/lexarium/lexicon"
)

const (
	loginCookie    = "lexarium_login"
	languageCookie = "lexarium_language"
)

// identify finds out who is calling. A stranger passes, and is refused by
// whatever needs a user; wrong credentials are refused here.
func (s *Server) identify(next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if strings.HasPrefix(r.URL.Path, "/static/") || r.URL.Path == "/healthz" {
			next.ServeHTTP(w, r)
			return
		}
		visit, err := s.visit(r)
		visit.Language = ui.MatchLanguage(cookie(r, languageCookie), r.Header.Get("Accept-Language"))
		if r = r.WithContext(ui.WithVisit(r.Context(), visit)); err == nil {
			err = checkCSRF(r, visit)
		}
		if err != nil {
			fail(w, r, err)
			return
		}
		next.ServeHTTP(w, r)
	})
}

func (s *Server) visit(r *http.Request) (visit ui.Visit, err error) {
	// Pages take only the cookie, which a logout ends; a browser would keep a password.
	if isAPI(r) {
		if login, password, ok := r.BasicAuth(); ok {
			visit.User, err = s.accounts.Verify(r.Context(), login, password, address(r))
			return visit, err
		}
		if scheme, token, _ := strings.Cut(r.Header.Get("Authorization"), " "); strings.EqualFold(scheme, "Bearer") {
			visit.User, err = s.accounts.ByToken(r.Context(), strings.TrimSpace(token))
			return visit, err
		}
	}
	secret := cookie(r, loginCookie)
	if secret == "" {
		return visit, nil
	}
	if visit.User, err = s.accounts.ByLogin(r.Context(), secret); lexicon.CodeOf(err) == lexicon.Unauthenticated {
		return ui.Visit{}, nil
	}
	// Only who has the cookie can work this out, and it does not give the cookie away.
	sum := sha256.Sum256([]byte("csrf " + secret))
	visit.CSRF = hex.EncodeToString(sum[:16])
	return visit, err
}

// reauthenticate checks again the credentials that a socket was opened with.
func (s *Server) reauthenticate(r *http.Request) (lexicon.User, error) {
	visit, err := s.visit(r)
	if err != nil {
		return lexicon.User{}, err
	}
	return ui.User(ui.WithVisit(r.Context(), visit))
}

// checkCSRF has a change that comes with the cookie prove that it is from one of our pages.
func checkCSRF(r *http.Request, visit ui.Visit) error {
	safe := slices.Contains([]string{http.MethodGet, http.MethodHead, http.MethodOptions}, r.Method)
	// These two do not act as the cookie's user.
	if safe || visit.CSRF == "" || r.URL.Path == "/login" || strings.HasPrefix(r.URL.Path, "/setup/") {
		return nil
	}
	token := r.Header.Get("X-CSRF-Token")
	if token == "" && !isAPI(r) {
		token = r.PostFormValue("csrf")
	}
	if subtle.ConstantTimeCompare([]byte(token), []byte(visit.CSRF)) != 1 {
		return lexicon.Errorf(lexicon.Forbidden, "This page belongs to an earlier login. Reload it; what you typed is kept.")
	}
	return nil
}

func cookie(r *http.Request, name string) string {
	if c, err := r.Cookie(name); err == nil {
		return c.Value
	}
	return ""
}

// setCookie removes the cookie if its lifetime is negative.
func setCookie(w http.ResponseWriter, r *http.Request, name, value string, lifetime time.Duration) {
	http.SetCookie(w, &http.Cookie{
		Name: name, Value: value, Path: "/", MaxAge: int(lifetime.Seconds()), HttpOnly: true, SameSite: http.SameSiteLaxMode,
		Secure: r.TLS != nil || r.Header.Get("X-Forwarded-Proto") == "https",
	})
}

func address(r *http.Request) string {
	host, _, _ := net.SplitHostPort(r.RemoteAddr)
	return host
}
