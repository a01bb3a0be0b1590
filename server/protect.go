package server

import (
	"net/http"
	"net/url"

	"github.com/lexarium/lexarium/lexicon"
)

const (
	maxRequestSize = 64 << 20
	pagePolicy     = "default-src 'self'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'; object-src 'none'"
	// An entry may hold XHTML, which a browser would run if it opened the API's answer.
	apiPolicy = "default-src 'none'; frame-ancestors 'none'; sandbox"
)

// protect sets the headers that confine a browser, bounds the request, and
// refuses a change that a page of another site asks for.
func protect(next http.Handler) http.Handler {
	origins := http.NewCrossOriginProtection()
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		header := w.Header()
		header.Set("Content-Security-Policy", pagePolicy)
		if isAPI(r) {
			header.Set("Content-Security-Policy", apiPolicy)
		}
		header.Set("X-Content-Type-Options", "nosniff")
		header.Set("Referrer-Policy", "same-origin")
		header.Set("Cache-Control", "no-store")
		if origins.Check(r) != nil {
			fail(w, r, lexicon.Errorf(lexicon.Forbidden, "The request came from another site."))
			return
		}
		// Go would pass over a parameter that it cannot read, and q=100% would find everything.
		if _, err := url.ParseQuery(r.URL.RawQuery); err != nil {
			fail(w, r, lexicon.Errorf(lexicon.Usage, "The request cannot be read (%v).", err))
			return
		}
		r.Body = http.MaxBytesReader(w, r.Body, maxRequestSize)
		next.ServeHTTP(w, r)
	})
}
