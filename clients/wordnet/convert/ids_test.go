package convert

import (
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/lexarium/lexarium/clients/wordnet/synset"
	"github.com/lexarium/lexarium/internal/testenv"
)

func TestAnyKeysBecomeDistinctIDsAndComeBack(t *testing.T) {
	t.Parallel()
	testenv.Property(t, func(t *rapid.T) {
		taken, seen := ids{}, map[string]bool{}
		for _, key := range rapid.SliceOf(rapid.OneOf(rapid.StringN(1, 5, -1), rapid.StringMatching(`(id-)?[a2 :_-]{1,3}`))).Draw(t, "keys") {
			id := taken.take(key)
			if !isID(id) || seen[id] || isEscaped(key, id) == isID(key) {
				t.Fatalf("%q became %q", key, id)
			}
			seen[id] = true
		}
	})
}

func TestOnlyAKnownCopyGetsPrincetonsIDs(t *testing.T) {
	t.Parallel()
	verbs := func(second, word string) *wordnet {
		return &wordnet{concepts: []*concept{
			{key: "00000010-v", literals: []literal{{word: "go", links: []link{{target: second}}}}},
			{key: second, literals: []literal{{word: word}}},
		}}
	}
	genuine := verbs("00000050-v", "run").fingerprint(release{})
	known := []release{
		{version: "3.0", fingerprint: genuine},
		{version: "3.0", fingerprint: genuine, copyOf: "Debian", shifts: []shift{{"v", 20, 99, 18}}},
	}
	for _, c := range []struct{ key, word, want, says string }{
		{"00000050-v", "run", "00000050-v", "Princeton's release 3.0"},
		{"00000068-v", "run", "00000050-v", "in which 1 synsets have other offsets"},
		{"00000051-v", "run", "", "wrong synsets"},
		{"00000050-v", "fly", "", "wrong synsets"},
	} {
		w := verbs(c.key, c.word)
		note, key := w.identify("", known).String(), w.concepts[1].key
		id, _ := synset.ParseID(key, "")
		if got := when(id.Scheme == synset.PrincetonScheme("3.0"), id.Value); got != c.want || !strings.Contains(note, c.says) || w.concepts[0].literals[0].links[0].target != key {
			t.Errorf("%s %s became %s: %s", c.key, c.word, key, note)
		}
	}
}
