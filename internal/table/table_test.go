package table

import (
	"testing"

	"github.com/lexarium/lexarium/lexicon"
)

func TestOnlyTablesAreRecognised(t *testing.T) {
	for _, c := range []struct {
		name, head string
		want       bool
	}{
		{"words.CSV.gz", "pes", true},
		{"words.csv", "<3,heart\n", true},
		{"-", "pes\t<b>dog</b>\n", true},
		{"words.txt", "pes\nkočka\n", true},
		{"words.csv", "<?xml version='1.0'?>\n<a>", false},
		{"words.xml", "a,b\nc,d\n", false},
		{"-", "\uFEFF\n <WN><SYNSET>", false},
		{"-", "Warning: a, b\n<WN>\n", false},
		{"-", "xml version='1.0'?><WN>a, b</WN>", false},
		{"-", `{"a": 1, "b": 2}`, false},
		{"words.csv", "\xD0\xCF\x11\xE0\x00\x00\x00\x00\x00\x00,", false},
	} {
		if got := Recognise(c.name, c.head, Options{}); got != c.want {
			t.Errorf("%s with %q: got %v", c.name, c.head, got)
		}
	}
}

func TestKeyAndHeadwordAreChosen(t *testing.T) {
	for file, want := range map[string][3]string{
		"ID,gloss,Lemma\n1,dog,pes\n2,cat,kočka\n":                                         {"ID", "Lemma", ""},
		"id,pos,Czech,English\n1,n,pes,dog\n1,v,a,b\n":                                     {"", "Czech", "cs"},
		"01-n\tlemma\ta\n02-n\tlemma\tb\n03-n\tlemma\tc\n04-n\tlemma\td\n05-n\tlemma\te\n": {"", "column3", ""},
	} {
		s, ok := Detect(&lexicon.Node{Children: []*lexicon.Node{mustConvert(t, file, Options{}).root}})
		if got := [3]string{s.Key, s.Headword, s.Language}; !ok || got != want {
			t.Errorf("%q: got %q, want %q", file, got, want)
		}
	}
}
