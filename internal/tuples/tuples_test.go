package tuples_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/lexarium/lexarium/internal/tuples"
	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
)

func read(t *testing.T, xml, paths string) string {
	entry, err := xmldoc.Parse(xml, xmldoc.Scope{})
	if err != nil {
		t.Fatal(err)
	}
	fields, err := tuples.Parse(strings.Split(paths, "|"), []string{"entry", "other"})
	if err != nil {
		return "refused"
	}
	return fmt.Sprint(fields.Read(entry, (*lexicon.Node).OwnText))
}

func TestFieldsOfOneElementStayTogether(t *testing.T) {
	const entry = `<entry id="e"><pos>n</pos><word n="1">dog</word><word n="2">cur</word><word>hound</word></entry>`
	for paths, want := range map[string]string{
		"word":                "[[dog] [cur] [hound]] true",
		"ENTRY.word|.@n":      "[[dog 1] [cur 2]] true",
		"pos|entry/word/@n":   "[[n 1] [n 2]] true",
		"@id":                 "[[e]] true",
		"word|missing":        "[] true",
		"other/word":          "[] true",
		"word//n":             "refused",
		"word/@n/x":           "refused",
		"word[1]":             "refused",
		"entry.pos|other.pos": "refused",
	} {
		if got := read(t, entry, paths); got != want {
			t.Errorf("%s: got %s, want %s", paths, got, want)
		}
	}
}

func TestCombinationsAreBounded(t *testing.T) {
	if got := read(t, "<entry>"+strings.Repeat("<a>1</a><b>2</b><c>3</c>", 1000)+"</entry>", "a|b|c"); got != "[] false" {
		t.Errorf("got %.100s", got)
	}
}
