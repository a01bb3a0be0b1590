package ui

import (
	"context"
	"errors"
	"log/slog"
	"net/http"

	"github.com/lexarium/lexarium/lexicon"
)

var statuses = map[lexicon.Code]int{
	lexicon.Invalid:         http.StatusUnprocessableEntity,
	lexicon.BadQuery:        http.StatusBadRequest,
	lexicon.Usage:           http.StatusBadRequest,
	lexicon.NotFound:        http.StatusNotFound,
	lexicon.Unauthenticated: http.StatusUnauthorized,
	lexicon.Forbidden:       http.StatusForbidden,
	lexicon.Conflict:        http.StatusConflict,
	lexicon.Stale:           http.StatusPreconditionFailed,
	lexicon.NoVersion:       http.StatusPreconditionRequired,
	lexicon.Locked:          http.StatusLocked,
	lexicon.Throttled:       http.StatusTooManyRequests,
	lexicon.TooLarge:        http.StatusRequestEntityTooLarge,
}

// Refusal gives the HTTP status of an error, and what the caller may be told.
// A failure that is no refusal is logged, and its details are kept back.
func Refusal(ctx context.Context, err error) (int, *lexicon.Error) {
	if _, ok := errors.AsType[*http.MaxBytesError](err); ok {
		err = lexicon.Errorf(lexicon.TooLarge, "The request is too large.")
	}
	if refusal, ok := errors.AsType[*lexicon.Error](err); ok {
		return statuses[refusal.Code], refusal
	}
	if ctx.Err() == nil {
		slog.ErrorContext(ctx, "request failed", "error", err)
	}
	return http.StatusInternalServerError, lexicon.Errorf("", "Something failed on the server. Try again; if it fails again, tell your administrator.")
}
