package derive

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"github.com/lexarium/lexarium/schema/internal/pattern"
)

// An interleave of 30 elements has a billion states, so a server would never stop learning them.
func TestMemoryIsBoundedAndForgettingChangesNothing(t *testing.T) {
	m, all := NewMachine(), pattern.Blank
	elements := make([]*Pattern, 30)
	for i := range elements {
		name := pattern.NameClass{Name: pattern.Name{Local: fmt.Sprint("e", i)}}
		elements[i] = pattern.New(Pattern{Kind: pattern.Element, Declaration: &pattern.Declaration{Names: name}})
		all = m.pair(pattern.Interleave, all, elements[i])
	}
	random := rand.New(rand.NewPCG(1, 1))
	for forgotten := 0; forgotten < 2; {
		state := all
		for i, next := range random.Perm(len(elements)) {
			if state = m.Step(state, elements[next]); state.Need != len(elements)-i-1 {
				t.Fatalf("after %d elements, %d are needed", i+1, state.Need)
			}
			before := len(m.results)
			if m.Trim(); len(m.results) < before {
				forgotten++
			}
			if len(m.results) > maxMemory {
				t.Fatalf("%d results are kept", len(m.results))
			}
		}
	}
}
