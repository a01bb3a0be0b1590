package lexicon

import (
	"errors"
	"fmt"
)

// Code says what kind of refusal an [Error] is. The server turns it into an
// HTTP status and the command line into an exit status.
type Code string

// The reasons for which a request is refused.
const (
	Invalid         Code = "invalid"         // the input is faulty
	BadQuery        Code = "bad-query"       // a query or a cursor is faulty
	Usage           Code = "usage"           // the request itself makes no sense
	NotFound        Code = "not-found"       // it is not there, or may not be seen
	Unauthenticated Code = "unauthenticated" // nobody is logged in
	Forbidden       Code = "forbidden"       // the role is too low
	Conflict        Code = "conflict"        // a key is taken, or links would break
	Stale           Code = "stale"           // the entry changed since it was read
	NoVersion       Code = "no-version"      // a change does not say what it replaces
	Locked          Code = "locked"          // someone else is editing
	Throttled       Code = "throttled"       // too many failed logins
	TooLarge        Code = "too-large"       // past one of the limits
)

// Message is a sentence for a user. Its format is kept apart from its
// arguments so that a page can translate it.
type Message struct {
	Format string
	Args   []any
}

// Say builds a message from a [fmt.Sprintf] format.
func Say(format string, args ...any) Message { return Message{format, args} }

// String gives the message in English.
func (m Message) String() string { return fmt.Sprintf(m.Format, m.Args...) }

// Error is a refusal that a user can act on. Any other error is a failure of
// Lexarium or of the machine.
type Error struct {
	Code Code
	Message
	// Line and Column point into the refused XML or query, from 1. They are 0
	// when the fault has no place.
	Line, Column int
}

// Errorf builds a refusal.
func Errorf(code Code, format string, args ...any) *Error {
	return &Error{Code: code, Message: Message{format, args}}
}

func (e *Error) Error() string { return e.String() }

// CodeOf gives the code of a refusal, and "" for nil or any other error.
func CodeOf(err error) Code {
	if refusal, ok := errors.AsType[*Error](err); ok {
		return refusal.Code
	}
	return ""
}
