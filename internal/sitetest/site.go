// Package sitetest gives a test a whole installation on real PostgreSQL.
package sitetest

import (
	"context"
	"net"
	"strings"
	"sync"
	"testing"

	"github.com/lexarium/lexarium/account"
	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/server"
	"github.com/lexarium/lexarium/store"
)

// Password is that of every user of a [Site].
const Password = "correct horse"

// Site is an installation.
type Site struct {
	t           testing.TB
	DatabaseURL string
	Store       *store.Store
	Library     *dictionary.Library
	Accounts    *account.Accounts
	// URL gives the address of the site's first server, which starts when it is first asked for.
	URL func() string
}

// New makes an empty installation.
func New(t testing.TB) *Site {
	t.Helper()
	s := &Site{t: t, DatabaseURL: migratedDatabase(t)}
	s.Store = s.connect()
	s.Library, s.Accounts = server.NewLibrary(s.Store), account.New(s.Store)
	s.URL = sync.OnceValue(func() string {
		url, _ := s.Serve("127.0.0.1:0")
		return url
	})
	return s
}

// With makes an installation with one dictionary, whose code is "d".
func With(t testing.TB, xml string) *Site {
	t.Helper()
	s := New(t)
	s.Import("d", xml)
	return s
}

func (s *Site) connect() *store.Store {
	db, err := store.Open(context.Background(), s.DatabaseURL)
	Check(s.t, err)
	s.t.Cleanup(db.Close)
	return db
}

// Serve starts a server that shares nothing with the others but the database.
func (s *Site) Serve(address string) (url string, stop func()) {
	ctx, cancel := context.WithCancel(context.Background())
	listener, err := new(net.ListenConfig).Listen(ctx, "tcp", address)
	Check(s.t, err)
	site, err := server.New(ctx, s.connect())
	Check(s.t, err)
	stopped := make(chan error)
	go func() { stopped <- site.Run(ctx, listener) }()
	stop = sync.OnceFunc(func() {
		cancel()
		Check(s.t, <-stopped)
	})
	s.t.Cleanup(stop)
	return "http://" + listener.Addr().String(), stop
}

// TryImport imports files, given as their contents, as the command line does.
func (s *Site) TryImport(code string, options dictionary.ImportOptions, contents ...string) (dictionary.Report, error) {
	files := make([]dictionary.File, len(contents))
	for i, content := range contents {
		files[i] = dictionary.File{Name: "file.xml", Content: strings.NewReader(content)}
	}
	return s.Library.Import(context.Background(), lexicon.Operator(), code, files, options)
}

// Import creates a dictionary, or adds to it.
func (s *Site) Import(code string, contents ...string) dictionary.Report {
	s.t.Helper()
	report, err := s.TryImport(code, dictionary.ImportOptions{}, contents...)
	Check(s.t, err)
	return report
}

// Open gives a dictionary as the command line has it.
func (s *Site) Open(code string) *dictionary.Dictionary {
	s.t.Helper()
	return s.OpenAs(lexicon.Operator(), code)
}

// OpenAs gives a dictionary as a user has it.
func (s *Site) OpenAs(user lexicon.User, code string) *dictionary.Dictionary {
	s.t.Helper()
	d, err := s.Library.Open(context.Background(), user, code)
	Check(s.t, err)
	return d
}

// Export gives a dictionary's file.
func (s *Site) Export(code string) string {
	s.t.Helper()
	var file strings.Builder
	Check(s.t, s.Open(code).Export(context.Background(), &file, ""))
	return file.String()
}

// Keys gives the keys of all the hits of a query, in order and with spaces between them.
func (s *Site) Keys(code, query string) string {
	s.t.Helper()
	var keys []string
	Check(s.t, s.Open(code).SearchAll(context.Background(), query, func(page lexicon.Page) error {
		for _, hit := range page.Hits {
			keys = append(keys, hit.Key)
		}
		return nil
	}))
	return strings.Join(keys, " ")
}

// User adds a user with a role in some dictionaries.
func (s *Site) User(login string, role lexicon.Role, codes ...string) lexicon.User {
	s.t.Helper()
	user, err := s.Accounts.Add(context.Background(), login, Password, false)
	Check(s.t, err)
	for _, code := range codes {
		Check(s.t, s.Accounts.Grant(context.Background(), login, code, role))
	}
	return user
}
