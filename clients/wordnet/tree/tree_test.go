package tree

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/lexarium/lexarium/internal/testenv"
	"github.com/lexarium/lexarium/lexicon"
)

// netOf takes links such as "2 hypernym 1" between the synsets 1 to size.
func netOf(size int, links ...string) *Net {
	network := &lexicon.Network{Edges: map[string][]lexicon.Edge{}}
	for i := range size {
		network.Listed = append(network.Listed, lexicon.Number(i+1))
	}
	for _, link := range links {
		var edge lexicon.Edge
		var typ string
		if _, err := fmt.Sscan(link, &edge.From, &typ, &edge.To); err != nil {
			panic(err)
		}
		network.Edges[typ] = append(network.Edges[typ], edge)
	}
	return newNet(network)
}

// draw writes a dot for each level, + for a closed row, ! for a cycle and = for a repeat.
func draw(t *Tree, o Outline) string {
	rows, _, _ := t.Rows(o, 0, 1000, 0)
	words := make([]string, len(rows))
	for i, row := range rows {
		words[i] = fmt.Sprint(strings.Repeat(".", row.Level-1), row.To)
		for mark, holds := range []bool{row.Opens && !row.IsOpen, row.Cycle, row.Repeat} {
			if holds {
				words[i] += "+!="[mark : mark+1]
			}
		}
	}
	return strings.Join(words, " ")
}

func TestOutlines(t *testing.T) {
	t.Parallel()
	diamond := netOf(5, "2 hypernym 1", "1 hyponym 2", "1 HAS_HYPONYM 3", "4 hypernym 2", "4 instance_hypernym 3", "5 @ 4", "5 hypernym 9").Hierarchy()
	knot := netOf(3, "2 hypernym 1", "3 hypernym 1", "2 hypernym 3", "3 hypernym 2", "1 hypernym 1").Hierarchy()
	others := netOf(4, "1 near_antonym 2", "1 mero_part 3", "4 local 1").Tree(func(*Relation) bool { return true })
	top := []lexicon.Number{1}
	for _, c := range []struct{ name, got, want string }{
		{"either direction, each once", draw(diamond, Outline{Roots: top, Levels: 1}), "1 .2+ .3+"},
		{"opened", draw(diamond, Outline{Roots: top, Levels: 1, Turned: map[Place]bool{Place(0).below(1).below(3): true}}), "1 .2+ .3 ..4+"},
		{"in full", draw(diamond, Outline{Roots: top, Full: true}), "1 .2 ..4 ...5 .3 ..4+="},
		{"every path", draw(diamond.Reverse, Outline{Roots: []lexicon.Number{5}, Full: true, Repeats: 99}), "5 .4 ..2 ...1 ..3 ...1"},
		{"cycles off the way down", draw(knot, Outline{Roots: top, Full: true}), "1 .1! .2 ..3+!= .3 ..2+!="},
		{"a symmetric relation is no cycle", draw(others, Outline{Roots: top, Full: true}), "1 .2 ..1 .3 .4"},
		{"tops", fmt.Sprint(netOf(6, "3 hypernym 2", "5 hypernym 4", "6 hypernym 5").Hierarchy().Tops()), "[4 2 1]"},
		{"paths", fmt.Sprint(diamond.Reverse.Paths(5, 2)), "[[1 2 4] [1 3 4]] true"},
		{"some paths", fmt.Sprint(diamond.Reverse.Paths(5, 1)), "[[1 2 4]] false"},
	} {
		if c.got != c.want {
			t.Errorf("%s: got %s, want %s", c.name, c.got, c.want)
		}
	}
}

func TestALadderOfDiamondsStaysSmall(t *testing.T) {
	t.Parallel()
	const size = 2000 // so 2¹⁰⁰⁰ paths
	var links []string
	for n := 3; n <= size; n++ {
		above := (n-1)/2*2 - 1
		links = append(links, fmt.Sprint(n, " hypernym ", above), fmt.Sprint(n, " hypernym ", above+1))
	}
	up := netOf(size, links...).Hierarchy().Reverse
	_, count, _ := up.Rows(Outline{Roots: []lexicon.Number{size}, Full: true, Repeats: 100}, 0, 1, 0)
	if paths, all := up.Paths(size, 12); count > 3*size || len(paths) != 12 || all {
		t.Errorf("got %d rows and %d paths (all: %v)", count, len(paths), all)
	}
}

func TestCountsAndCyclesAgreeWithTheClosure(t *testing.T) {
	const size = 7
	testenv.Property(t, func(t *rapid.T) {
		var links []string
		var below [size + 1][size + 1]bool
		for range rapid.IntRange(0, 12).Draw(t, "links") {
			a, b := rapid.IntRange(1, size).Draw(t, "a"), rapid.IntRange(1, size).Draw(t, "b")
			links, below[a][b] = append(links, fmt.Sprint(a, " hyponym ", b)), true
		}
		for i := range len(below) * len(below) * len(below) {
			via, a, b := i/len(below)/len(below), i/len(below)%len(below), i%len(below)
			below[a][b] = below[a][b] || below[a][via] && below[via][b]
		}
		down := netOf(size, links...).Hierarchy()
		counter := down.Counter()
		for root := lexicon.Number(1); root <= size; root++ {
			rows, _, _ := down.Rows(Outline{Roots: []lexicon.Number{root}, Full: true}, 0, 1000, 0)
			var shown [size + 1]bool
			for _, row := range rows[1:] {
				if shown[row.To] = true; row.Cycle != below[row.To][row.Above] {
					t.Fatalf("the step from %d to %d is marked as a cycle: %v", row.Above, row.To, row.Cycle)
				}
			}
			others := slices.Delete(slices.Clone(shown[:]), int(root), int(root)+1)
			if total := counter.Total(root); shown != below[root] || total != len(slices.DeleteFunc(others, func(is bool) bool { return !is })) {
				t.Fatalf("below %d are %v, and not %v, or %d in all", root, below[root], shown, total)
			}
		}
	})
}
