package api

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"strconv"

	"github.com/danielgtaylor/huma/v2"

	"github.com/lexarium/lexarium/account"
	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/internal/ui"
	"github.com/lexarium/lexarium/lexicon"
)

func problemOf(ctx context.Context, err error) *huma.ErrorModel {
	status, refusal := ui.Refusal(ctx, err)
	problem := &huma.ErrorModel{Title: http.StatusText(status), Status: status, Detail: ui.Translate(ctx, refusal.Message)}
	faults := []*lexicon.Error{refusal}
	if invalid, ok := errors.AsType[*dictionary.SchemaError](err); ok {
		faults = invalid.Faults
	}
	for _, fault := range faults {
		if fault.Line > 0 {
			problem.Errors = append(problem.Errors, &huma.ErrorDetail{Message: ui.Translate(ctx, fault.Message), Location: fmt.Sprintf("%d:%d", fault.Line, fault.Column)})
		}
	}
	return problem
}

// Fail answers with an error as application/problem+json.
func Fail(w http.ResponseWriter, r *http.Request, err error) {
	problem := problemOf(r.Context(), err)
	// To a page's script the challenge would bring up the browser's password box.
	if site := r.Header.Get("Sec-Fetch-Site"); problem.Status == http.StatusUnauthorized && site != "same-origin" && r.Header.Get("X-CSRF-Token") == "" && r.Header.Get("Origin") == "" {
		w.Header().Set("WWW-Authenticate", `Basic realm="Lexarium", charset="UTF-8"`)
	}
	if problem.Status == http.StatusTooManyRequests {
		w.Header().Set("Retry-After", strconv.Itoa(int(account.ThrottlePeriod.Seconds())))
	}
	writeProblem(w, problem)
}

func writeProblem(w http.ResponseWriter, problem *huma.ErrorModel) {
	w.Header().Set("Content-Type", "application/problem+json")
	w.WriteHeader(problem.Status)
	_ = json.NewEncoder(w).Encode(problem) // it fails only if the caller has gone
}

// explainUnrouted makes problems of the mux's own 404 and 405.
func explainUnrouted(mux *http.ServeMux) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if _, pattern := mux.Handler(r); pattern != "" {
			mux.ServeHTTP(w, r)
			return
		}
		status := statusOnly{ResponseWriter: w}
		mux.ServeHTTP(&status, r)
		writeProblem(w, &huma.ErrorModel{Title: http.StatusText(status.code), Status: status.code, Detail: "See " + Prefix + "/openapi.json for the routes."})
	})
}

// statusOnly lets headers through, notes the status, and drops the body.
type statusOnly struct {
	http.ResponseWriter
	code int
}

func (s *statusOnly) WriteHeader(code int) { s.code = code }

func (s *statusOnly) Write(body []byte) (int, error) { return len(body), nil }
