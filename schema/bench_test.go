package schema_test

import (
	"testing"

	"github.com/lexarium/lexarium/internal/testenv"
	"github.com/lexarium/lexarium/schema"
)

// BenchmarkEntry measures what an import and a form do with one entry of TEI Lex-0.
func BenchmarkEntry(b *testing.B) {
	_, whole := root(b, testenv.ReadRealData(b, "dictionaries/lex0-examples.xml"))
	entries := outerEntries(whole)
	place, namespaces := placeOf(realSchema(b, "dictionaries/TEILex0.rng"), entries[0])
	b.Run("validate", func(b *testing.B) {
		b.ReportAllocs()
		for i := 0; b.Loop(); i++ {
			equal(b, "faults", len(place.Validate(entries[i%len(entries)], namespaces)), 0)
		}
	})
	b.Run("form", func(b *testing.B) {
		b.ReportAllocs()
		for i := 0; b.Loop(); i++ {
			askAll(place.Outline(entries[i%len(entries)], namespaces))
		}
	})
}

func askAll(part *schema.Part) {
	part.Text()
	part.Attributes()
	part.Offers()
	part.Missing()
	for _, child := range part.Children {
		askAll(child)
	}
}
