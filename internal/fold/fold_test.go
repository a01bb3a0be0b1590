package fold

import (
	"bytes"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/unicode/norm"
)

func TestListsFollowTheAlphabetOfTheLanguage(t *testing.T) {
	for tag, alphabetical := range map[string]string{
		"cs":    "cukr čaj hlad Hus chleba Chrudim jaro rok řeka sýr šála zima žena",
		"cs-CZ": "hlad chleba rok řeka",
		"sk":    "hlad chlieb oko ôsmy",
		"el":    "αβρός άγιος αγορά βιβλίο έαρ εβδομάδα ώρα ωφέλεια",
		"grc":   "ἀβρός ἅγιος ἀγορά βίος",
		"sv":    "apa zebra åka äta öga",
		"da":    "abe zebra æble øje ål",
		"nb":    "ape zebra æra øl ål",
		"nor":   "ape zebra æra øl ål",
		"fi":    "apu zoo äiti öljy",
		"is":    "api ár dagur zeta þorp ær öl",
		"hr":    "cura čaj ćup dan džep đak luk ljeto",
		"sl":    "cvet čaj dan svet šal zvon žaba",
		"et":    "sool zoo tee õun äike öö üks",
		"lt":    "cukrus čia ilgas yra jis",
		"ro":    "azi ăsta bun sus șa tun țara",
		"uk":    "гора ґанок дім ера єнот",
		"ces":   "hlad chleba",
		"de":    "Apfel Äpfel Arm Öl Ost Zug",
		"es":    "nube nuez ñandú oso",
		"pl":    "las lód łąka mak zima źle żaba",
		"hu":    "cukor csak dal",
		"tr":    "ılık ırmak iç ip",
		"ru":    "еда ёж жук иней йод",
		"":      "chleba hlad řeka rok",
	} {
		for _, form := range []norm.Form{norm.NFC, norm.NFD} {
			want := strings.Fields(form.String(alphabetical))
			got := slices.Clone(want)
			slices.Reverse(got)
			sorter := NewSorter(tag, "")
			slices.SortFunc(got, func(a, b string) int { return bytes.Compare(bytes.Clone(sorter.Key(a)), sorter.Key(b)) })
			if !slices.Equal(got, want) {
				t.Errorf("%q sorts as %v, want %v", tag, got, want)
			}
		}
	}
}

func TestFolding(t *testing.T) {
	for _, c := range []struct{ text, folded, bare string }{
		{"Čaj", "čaj", "caj"},
		{"C\u030Caj", "čaj", "caj"},
		{"ΛΌΓΟΣ", "λόγοσ", "λογοσ"},
		{"λόγος", "λόγοσ", "λογοσ"},
		{"a\u00A0b", "a b", "a b"},
		{"Łódź", "łódź", "lodz"},
		{"Straße", "straße", "strasse"},
		{"がく", "がく", "がく"},
		{"कुल", "कुल", "कुल"},
	} {
		if folded := Case(c.text); folded != c.folded || Accents(folded) != c.bare {
			t.Errorf("%q folds to %q and %q, want %q and %q", c.text, folded, Accents(folded), c.folded, c.bare)
		}
	}
}

func TestWords(t *testing.T) {
	for text, want := range map[string]string{
		"a (semi-)domesticated dog's life": "a semi domesticated dog s life",
		"kůň, pije!":                       "kůň pije",
		"日本語 text":                         "日 本 語 text",
		"…":                                "",
	} {
		if got := Words(text, ""); got != want {
			t.Errorf("Words(%q) = %q, want %q", text, got, want)
		}
	}
}
