package diff

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/lexarium/lexarium/internal/testenv"
)

func TestWordsAreComparedWhole(t *testing.T) {
	got := Words("kůň pije čistou vodu.", "kůň žere suché seno a vodu.")
	want := []Run{{Kept, "kůň "}, {Removed, "pije čistou"}, {Added, "žere suché seno a"}, {Kept, " vodu."}}
	if !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestRunsMakeUpBothTexts(t *testing.T) {
	text := rapid.StringOfN(rapid.RuneFrom([]rune("ab č,\n日\u0301")), 0, 400, -1)
	testenv.Property(t, func(t *rapid.T) {
		before, after := text.Draw(t, "before"), text.Draw(t, "after")
		without := map[Op]string{}
		for _, run := range Words(before, after) {
			for _, op := range []Op{Added, Removed} {
				if run.Op != op {
					without[op] += run.Text
				}
			}
		}
		if without[Added] != before || without[Removed] != after {
			t.Fatalf("got %#v", without)
		}
	})
}
