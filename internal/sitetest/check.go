package sitetest

import (
	"reflect"
	"strings"
	"testing"

	"github.com/lexarium/lexarium/lexicon"
)

// Check ends the test on an error.
func Check(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// Equal reports a difference.
func Equal[T any](t testing.TB, what string, got, want T) {
	t.Helper()
	if !reflect.DeepEqual(got, want) {
		t.Errorf("%s:\n got %#v\nwant %#v", what, got, want)
	}
}

// Contains reports each part that the text lacks.
func Contains(t testing.TB, text string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(text, part) {
			t.Errorf("%q is missing from:\n%.2000s", part, text)
		}
	}
}

// Refused reports an error that is not that refusal, or does not say those things.
func Refused(t testing.TB, err error, code lexicon.Code, says ...string) {
	t.Helper()
	if lexicon.CodeOf(err) != code {
		t.Fatalf("got the error %v (%q), want one that is %q", err, lexicon.CodeOf(err), code)
	}
	Contains(t, err.Error(), says...)
}

// Edited gives text with one part replaced, which it must have exactly once.
func Edited(t testing.TB, text, old, replacement string) string {
	t.Helper()
	if n := strings.Count(text, old); n != 1 {
		t.Fatalf("%q occurs %d times, not once", old, n)
	}
	return strings.Replace(text, old, replacement, 1)
}
