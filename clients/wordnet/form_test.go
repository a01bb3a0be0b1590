package wordnet

import (
	"slices"
	"testing"

	"github.com/lexarium/lexarium/clients/wordnet/synset"
)

func TestChoicesAreSpelledAsInTheFile(t *testing.T) {
	got := withUsual([]string{"N", "b", "pron", "v"}, synset.PartsOfSpeech, synset.CommonPOS)
	if want := []string{"N", "v", "a", "b", "pron"}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}
