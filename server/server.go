// Package server is Lexarium over HTTP: routing, login, the API and the event
// socket. It holds no state of its own, so any number can share a database.
package server

import (
	"context"
	"maps"
	"net/http"
	"strings"

	"github.com/lexarium/lexarium/account"
	"github.com/lexarium/lexarium/admin"
	"github.com/lexarium/lexarium/clients/generic"
	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/internal/ui"
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/server/api"
	"github.com/lexarium/lexarium/server/live"
	"github.com/lexarium/lexarium/store"
)

// Server answers requests. It needs [Server.Run] for live updates and for locks to lapse.
type Server struct {
	store    *store.Store
	accounts *account.Accounts
	library  *dictionary.Library
	hub      *live.Hub
	handler  http.Handler
}

// New builds a server on a store.
func New(ctx context.Context, db *store.Store) (_ *Server, err error) {
	s := &Server{store: db, accounts: account.New(db), library: NewLibrary(db)}
	if s.hub, err = live.NewHub(ctx, db, s.library, s.reauthenticate); err != nil {
		return nil, err
	}
	s.handler = protect(s.identify(s.routes()))
	return s, nil
}

func (s *Server) ServeHTTP(w http.ResponseWriter, r *http.Request) { s.handler.ServeHTTP(w, r) }

func (s *Server) routes() http.Handler {
	mux := http.NewServeMux()
	mux.HandleFunc("GET /healthz", s.checkHealth)
	mux.HandleFunc("GET /static/{name}", ui.Static)
	mux.Handle(api.Prefix+"/", api.New(s.library, s.accounts, s.hub))
	workspace := generic.NewWorkspace(s.library, clients...)
	pages := workspace.Routes()
	maps.Copy(pages, admin.New(s.library, workspace, maxRequestSize).Routes())
	maps.Copy(pages, map[string]ui.Handler{
		"GET /login":           showLogin,
		"POST /login":          s.logIn,
		"POST /logout":         s.logOut,
		"GET /setup/{secret}":  s.showSetup,
		"POST /setup/{secret}": s.setUp,
		"POST /language":       chooseLanguage,
		"/": func(http.ResponseWriter, *http.Request) error {
			return lexicon.Errorf(lexicon.NotFound, "There is no such page.")
		},
	})
	for pattern, handler := range pages {
		mux.Handle(pattern, handler)
	}
	return mux
}

func (s *Server) checkHealth(w http.ResponseWriter, r *http.Request) {
	if err := s.store.Ping(r.Context()); err != nil {
		http.Error(w, "the database does not answer", http.StatusServiceUnavailable)
		return
	}
	_, _ = w.Write([]byte("ok\n"))
}

func isAPI(r *http.Request) bool { return strings.HasPrefix(r.URL.Path, api.Prefix+"/") }

func fail(w http.ResponseWriter, r *http.Request, err error) {
	if isAPI(r) {
		api.Fail(w, r, err)
	} else {
		ui.Fail(w, r, err)
	}
}
