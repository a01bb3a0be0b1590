package schema_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/lexarium/lexarium/internal/testenv"
	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema"
)

// tester is a test, a benchmark or a property.
type tester interface {
	Helper()
	Fatal(args ...any)
	Errorf(format string, args ...any)
}

func check(t tester, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func equal[T comparable](t tester, what string, got, want T) {
	t.Helper()
	if got != want {
		t.Errorf("%s:\n got %v\nwant %v", what, got, want)
	}
}

// compiled takes a schema in any language.
func compiled(t tester, text string) *schema.Schema {
	t.Helper()
	source, err := schema.Unpack("", []byte(text))
	check(t, err)
	s, err := schema.Compile(source)
	check(t, err)
	return s
}

func realSchema(t testing.TB, name string) *schema.Schema {
	t.Helper()
	return compiled(t, testenv.ReadRealData(t, name))
}

func parsed(t tester, xml string) *lexicon.Node {
	t.Helper()
	entry, err := xmldoc.Parse(xml, xmldoc.Scope{})
	check(t, err)
	return entry
}

func validateFile(t tester, s *schema.Schema, xml string) (faults []schema.Fault) {
	t.Helper()
	_, err := s.Validate(strings.NewReader(xml), func(f schema.Fault) { faults = append(faults, f) })
	check(t, err)
	return faults
}

func validateEntry(t tester, s *schema.Schema, xml string) []schema.Fault {
	t.Helper()
	return s.Place(nil).Validate(parsed(t, xml), nil)
}

func lines[T any](items []T) string {
	var all []string
	for _, item := range items {
		all = append(all, fmt.Sprint(item))
	}
	return strings.Join(all, "\n")
}
