package cycles_test

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/lexarium/lexarium/internal/cycles"
	"github.com/lexarium/lexarium/internal/testenv"
)

func reaches(edges []cycles.Edge, from, to string) bool {
	reached := map[string]bool{from: true}
	for range edges {
		for _, e := range edges {
			reached[e.To] = reached[e.To] || reached[e.From]
		}
	}
	return reached[to]
}

func TestAnEdgeIsOnACycleIfItsEndLeadsBack(t *testing.T) {
	node := rapid.SampledFrom([]string{"a", "b", "c", "d", "e", "f", "g"})
	edge := rapid.Custom(func(t *rapid.T) cycles.Edge { return cycles.Edge{From: node.Draw(t, "from"), To: node.Draw(t, "to")} })
	testenv.Property(t, func(t *rapid.T) {
		edges := rapid.SliceOf(edge).Draw(t, "edges")
		graph := cycles.New(edges)
		for _, e := range edges {
			cycle := graph.Through(e)
			if (cycle != nil) != reaches(edges, e.To, e.From) || cycle != nil && (cycle[0] != e.From || cycle[1] != e.To || cycle[len(cycle)-1] != e.From) {
				t.Fatalf("through %v: %v", e, cycle)
			}
			for i := 1; i < len(cycle); i++ {
				if !slices.Contains(edges, cycles.Edge{From: cycle[i-1], To: cycle[i]}) {
					t.Fatalf("%v is no path", cycle)
				}
			}
			others := slices.DeleteFunc(graph.All(), func(c []string) bool { return !reaches(edges, c[0], e.From) || !reaches(edges, e.From, c[0]) })
			if cycle != nil && len(others) != 1 {
				t.Fatalf("the group of %s has the cycles %v", e.From, others)
			}
		}
	})
}
