package fold

import (
	"bytes"
	"slices"
	"strings"
	"testing"
)

func TestAlphabetOrdersWords(t *testing.T) {
	for alphabet, want := range map[string]string{
		"z y a":              "z|za|y|a|b|c",
		"a=á, b, c, h, ch":   "ab|Ác|ach|c|ca|h|Cha",
		"dčcb":               "d|č|c|b",
		"a = e b":            "ea|ab|b",
		"a b":                "a|a b|aa|ä-b|b",
		"p q Q r":            "Pq|qr|Qp|r",
		"a k kʼ ' ŋ":         "ka|kŋ|kʼa|'a|Ŋa",
		"n ng ny, a e\nñ o ": "no|nga|nya|a|ña|o",
	} {
		sorter, words := NewSorter("", alphabet), strings.Split(want, "|")
		slices.Reverse(words)
		slices.SortFunc(words, func(a, b string) int { return bytes.Compare(bytes.Clone(sorter.Key(a)), sorter.Key(b)) })
		if got := strings.Join(words, "|"); got != want {
			t.Errorf("by %q: got %s, want %s", alphabet, got, want)
		}
	}
}
