package ui

import (
	"encoding/json"
	"errors"
	"io"
	"net/http"
	"net/url"
	"strings"

	"github.com/a-h/templ"

	"github.com/lexarium/lexarium/lexicon"
)

// Handler serves a page, or a part that a script asked for, and returns its error.
type Handler func(http.ResponseWriter, *http.Request) error

func (h Handler) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	if err := h(w, r); err != nil {
		Fail(w, r, err)
	}
}

// Reply is the answer to a page's script. static/request.js has its twin.
type Reply struct {
	HTML     string `json:"html,omitempty"`
	Title    string `json:"title,omitempty"`
	Location string `json:"location,omitempty"` // where to go, now that a change is made
	Text     string `json:"text,omitempty"`
	Note     string `json:"note,omitempty"`
	Next     string `json:"next,omitempty"` // the cursor of more
	// Meanwhile is the change that has made a resumed draft out of date.
	Meanwhile *lexicon.Event `json:"meanwhile,omitempty"`

	Error  string `json:"error,omitempty"`
	Line   int    `json:"line,omitempty"`
	Column int    `json:"column,omitempty"`
	Field  string `json:"field,omitempty"`
	Index  int    `json:"index,omitempty"`
}

// FieldError is a refusal that stands at a field of a form: the one with that
// name, and that index among those that share it.
type FieldError struct {
	Field string
	Index int
	Err   error
}

func (e *FieldError) Error() string { return e.Err.Error() }

func (e *FieldError) Unwrap() error { return e.Err }

// Fail answers a script with a [Reply], and a person with a page.
func Fail(w http.ResponseWriter, r *http.Request, err error) {
	status, refusal := Refusal(r.Context(), err)
	message := Translate(r.Context(), refusal.Message)
	switch {
	case strings.HasPrefix(r.Header.Get("Accept"), "application/json"):
		reply := Reply{Error: message, Line: refusal.Line, Column: refusal.Column}
		if at, ok := errors.AsType[*FieldError](err); ok {
			reply.Field, reply.Index = at.Field, at.Index
		}
		writeReply(w, status, reply)
	case refusal.Code == lexicon.Unauthenticated && r.Method == http.MethodGet && r.URL.Path != "/":
		http.Redirect(w, r, "/login?"+url.Values{"next": {r.URL.RequestURI()}}.Encode(), http.StatusSeeOther)
	case refusal.Code == lexicon.Unauthenticated:
		http.Redirect(w, r, "/login", http.StatusSeeOther)
	default:
		_ = RenderStatus(w, r, status, errorPage(message)) // there is no other way left to answer
	}
}

// Render answers with a page.
func Render(w http.ResponseWriter, r *http.Request, page templ.Component) error {
	return RenderStatus(w, r, http.StatusOK, page)
}

// RenderStatus answers with a page and a status.
func RenderStatus(w http.ResponseWriter, r *http.Request, status int, page templ.Component) error {
	html, err := templ.ToGoHTML(r.Context(), page)
	if err != nil {
		return err
	}
	w.Header().Set("Content-Type", "text/html; charset=utf-8")
	w.WriteHeader(status)
	_, _ = io.WriteString(w, string(html)) // it fails only if the browser has gone
	return nil
}

// Answer answers a script, with the HTML of part unless that is nil.
func Answer(w http.ResponseWriter, r *http.Request, reply Reply, part templ.Component) error {
	if part != nil {
		html, err := templ.ToGoHTML(r.Context(), part)
		if err != nil {
			return err
		}
		reply.HTML = string(html)
	}
	writeReply(w, http.StatusOK, reply)
	return nil
}

func writeReply(w http.ResponseWriter, status int, reply Reply) {
	w.Header().Set("Content-Type", "application/json")
	w.WriteHeader(status)
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	_ = encoder.Encode(reply) // it fails only if the browser has gone
}

// ParseForm fills r.Form, and refuses a form that cannot be read.
func ParseForm(r *http.Request) error {
	err := r.ParseForm()
	if _, tooLarge := errors.AsType[*http.MaxBytesError](err); err == nil || tooLarge {
		return err
	}
	return lexicon.Errorf(lexicon.Usage, "The request cannot be read (%v).", err)
}
