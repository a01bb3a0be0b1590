// Package api is the JSON and XML API. Its OpenAPI description is made from
// the same declarations as its routes, so the two cannot drift apart.
package api

import (
	"context"
	"net/http"
	"net/url"
	"regexp"
	"strconv"
	"strings"
	"time"

	"github.com/danielgtaylor/huma/v2"
	"github.com/danielgtaylor/huma/v2/adapters/humago"

	"github.com/lexarium/lexarium/account"
	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/internal/ui"
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/server/live"
)

// Prefix begins the path of every route.
const Prefix = "/api/v1"

const (
	maxBodySize = 64 << 20
	entriesPath = "/dicts/{code}/entries"
	entryPath   = entriesPath + "/{key}"
)

type api struct {
	huma     huma.API
	library  *dictionary.Library
	accounts *account.Accounts
}

// New gives the handler of all paths under [Prefix]. It takes the caller from
// the request's [ui.Visit].
func New(library *dictionary.Library, accounts *account.Accounts, hub *live.Hub) http.Handler {
	mux := http.NewServeMux()
	a := &api{huma: humago.New(mux, config()), library: library, accounts: accounts}
	a.huma.UseMiddleware(requireUser)
	a.dictionaryRoutes()
	a.schemaRoutes()
	a.entryRoutes()
	a.lockRoutes()
	a.historyRoutes()
	a.counterpartRoutes()
	a.changesetRoutes()
	a.checkRoutes()
	a.tokenRoutes()
	a.eventRoutes(mux, hub)
	return padSlashKey(explainUnrouted(mux))
}

func config() huma.Config {
	c := huma.DefaultConfig("Lexarium", "1")
	c.Info.Description = "Read, search and change dictionaries. A dictionary that the caller may not read answers 404."
	c.OpenAPIPath = Prefix + "/openapi"
	// The page of docs would load from a CDN, and the hook adds $schema to every answer.
	c.DocsPath, c.SchemasPath, c.CreateHooks = "", "", nil
	c.Components.SecuritySchemes = map[string]*huma.SecurityScheme{
		"basic":  {Type: "http", Scheme: "basic"},
		"bearer": {Type: "http", Scheme: "bearer", Description: "A token from POST /tokens or `lexarium user token`."},
		"cookie": {Type: "apiKey", In: "cookie", Name: "lexarium_login", Description: "A browser's login. Changes also need the page's X-CSRF-Token."},
	}
	c.Security = []map[string][]string{{"basic": {}}, {"bearer": {}}, {"cookie": {}}}
	return c
}

// requireUser refuses a stranger before their input is looked at.
func requireUser(ctx huma.Context, next func(huma.Context)) {
	if _, err := ui.User(ctx.Context()); err != nil {
		r, w := humago.Unwrap(ctx)
		Fail(w, r, err)
		return
	}
	next(ctx)
}

func caller(ctx context.Context) lexicon.User { return ui.VisitOf(ctx).User }

// route declares an operation, and turns the errors of its handler into problems.
func route[In, Out any](a *api, op huma.Operation, handle func(context.Context, *In) (*Out, error)) {
	op.Path, op.MaxBodyBytes, op.BodyReadTimeout = Prefix+op.Path, maxBodySize, 2*time.Minute
	op.Errors = append(op.Errors, http.StatusUnauthorized, http.StatusTooManyRequests)
	huma.Register(a.huma, op, func(ctx context.Context, in *In) (*Out, error) {
		out, err := handle(ctx, in)
		if err != nil {
			return nil, problemOf(ctx, err)
		}
		return out, nil
	})
}

// scoped is an input that names a dictionary.
type scoped interface{ code() string }

// routeIn declares an operation on the dictionary that its path names.
func routeIn[In scoped, Out any](a *api, op huma.Operation, handle func(context.Context, *dictionary.Dictionary, *In) (*Out, error)) {
	op.Errors = append(op.Errors, http.StatusNotFound)
	route(a, op, func(ctx context.Context, in *In) (*Out, error) {
		d, err := a.library.Open(ctx, caller(ctx), (*in).code())
		if err != nil {
			return nil, err
		}
		return handle(ctx, d, in)
	})
}

// InDictionary is the part of a path that names a dictionary.
type InDictionary struct {
	Code string `path:"code"`
}

func (in InDictionary) code() string { return in.Code }

// AtEntry is the part of a path that names an entry.
type AtEntry struct {
	InDictionary
	Key string `path:"key" doc:"Percent-encoded; it may hold any character."`
}

// padSlashKey puts a space, with which no key begins, before the key "/":
// the mux would take it for the end of the path.
func padSlashKey(next http.Handler) http.Handler {
	slashKey := regexp.MustCompile(`/entries/%2[fF](/|$)`)
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if slashKey.MatchString(r.URL.RawPath) {
			r = r.Clone(r.Context())
			r.URL.RawPath = slashKey.ReplaceAllString(r.URL.RawPath, "/entries/%20%2F$1")
			r.URL.Path, _ = url.PathUnescape(r.URL.RawPath) // it was a valid path before
		}
		next.ServeHTTP(w, r)
	})
}

// Resolve drops the space before a key, which also lets "." and ".." past
// clients that tidy a path. Huma calls it.
func (in *AtEntry) Resolve(huma.Context) []error {
	in.Key = strings.TrimPrefix(in.Key, " ")
	return nil
}

// answer is a JSON answer with no headers of its own.
type answer[Body any] struct{ Body Body }

// noContent is an answer without a body.
type noContent struct{}

func etag(version int) string { return `"` + strconv.Itoa(version) + `"` }
