package generic

import (
	"testing"

	"github.com/lexarium/lexarium/clients/generic/layout"
	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
)

func TestSenseNumbersStayApartFromTheirWords(t *testing.T) {
	hit := lexicon.Hit{Headwords: []lexicon.Headword{{Text: "dog", Sense: "1.2"}, {Text: "cur", Sense: "x"}, {Text: "pup", Sense: "1a"}, {Text: "mutt"}}}
	if got, want := Numbered(hit), "dog₁.₂, curₓ, pup:1a, mutt"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestClashIsNamedAfterItsFieldAndNotAWrapper(t *testing.T) {
	entry := func(word string) string {
		return `<entry><sense><cit type="trans"><quote>` + word + `</quote></cit></sense></entry>`
	}
	merged, err := xmldoc.Merge{Name: plainWording{sheet: layout.Builtin("TEI").Compile(), language: "en"}.Label}.Run(entry("dog"), entry("hound"), entry("cur"))
	if err != nil || len(merged.Clashes) != 1 || merged.Clashes[0].Field != "Translation" {
		t.Errorf("got %v, %v", merged.Clashes, err)
	}
}
