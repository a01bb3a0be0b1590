// Package ui holds what all pages share: the frame, components, styles,
// scripts and translations.
package ui

import (
	"context"

	"github.com/lexarium/lexarium/lexicon"
)

// Visit is who is making a request, and how.
type Visit struct {
	User     lexicon.User // the zero value for a stranger
	CSRF     string       // what a browser must send with a change
	Language Language
}

type visitKey struct{}

// WithVisit gives a context that carries the visit.
func WithVisit(ctx context.Context, v Visit) context.Context {
	return context.WithValue(ctx, visitKey{}, v)
}

// VisitOf gives the visit that a context carries.
func VisitOf(ctx context.Context) Visit {
	v, _ := ctx.Value(visitKey{}).(Visit)
	return v
}

// User gives who is logged in, or refuses a stranger.
func User(ctx context.Context) (lexicon.User, error) {
	user := VisitOf(ctx).User
	if user.ID == 0 {
		return user, lexicon.Errorf(lexicon.Unauthenticated, "Log in first.")
	}
	return user, nil
}
