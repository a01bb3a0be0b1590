// Package cycles finds the cycles of a directed graph. It uses no recursion, so
// a path may be of any length.
package cycles

import "slices"

// Edge leads from one node to another.
type Edge struct{ From, To string }

// Graph knows which of its nodes lie on a cycle together.
type Graph struct {
	numbers     map[string]int
	names       []string
	next, prior [][]int
	// component is the same for the nodes that can all reach each other.
	component []int
}

// New takes the edges, which may repeat.
func New(edges []Edge) *Graph {
	g := &Graph{numbers: make(map[string]int, len(edges))}
	for _, e := range edges {
		from, to := g.number(e.From), g.number(e.To)
		g.next[from], g.prior[to] = append(g.next[from], to), append(g.prior[to], from)
	}
	g.label()
	return g
}

func (g *Graph) number(name string) int {
	n, ok := g.numbers[name]
	if !ok {
		n = len(g.names)
		g.numbers[name], g.names, g.next, g.prior = n, append(g.names, name), append(g.next, nil), append(g.prior, nil)
	}
	return n
}

// label finds the components by Kosaraju's two searches.
func (g *Graph) label() {
	g.component = make([]int, len(g.names))
	for _, start := range slices.Backward(g.finishingOrder()) {
		for stack := []int{start}; len(stack) > 0; {
			n := stack[len(stack)-1]
			if stack = stack[:len(stack)-1]; g.component[n] == 0 {
				g.component[n], stack = start+1, append(stack, g.prior[n]...)
			}
		}
	}
}

func (g *Graph) finishingOrder() (order []int) {
	seen, followed := make([]bool, len(g.names)), make([]int, len(g.names))
	var stack []int
	enter := func(n int) {
		if !seen[n] {
			seen[n], stack = true, append(stack, n)
		}
	}
	for start := range g.names {
		for enter(start); len(stack) > 0; {
			n := stack[len(stack)-1]
			if followed[n]++; followed[n] <= len(g.next[n]) {
				enter(g.next[n][followed[n]-1])
			} else {
				order, stack = append(order, n), stack[:len(stack)-1]
			}
		}
	}
	return order
}

// Through gives the shortest cycle that begins with an edge of the graph, with
// its first node at the end again, or nil if there is none.
func (g *Graph) Through(e Edge) []string {
	from, hasFrom := g.numbers[e.From]
	to, hasTo := g.numbers[e.To]
	if !hasFrom || !hasTo || !slices.Contains(g.next[from], to) {
		return nil
	}
	return g.through(from, to)
}

func (g *Graph) through(from, to int) []string {
	if g.component[from] != g.component[to] {
		return nil
	}
	cameFrom := map[int]int{to: from}
	for queue := []int{to}; queue[0] != from; queue = queue[1:] {
		for _, n := range g.next[queue[0]] {
			if _, seen := cameFrom[n]; !seen && g.component[n] == g.component[from] {
				cameFrom[n], queue = queue[0], append(queue, n)
			}
		}
	}
	cycle := []string{g.names[from]}
	for n := cameFrom[from]; n != from; n = cameFrom[n] {
		cycle = append(cycle, g.names[n])
	}
	cycle = append(cycle, g.names[from])
	slices.Reverse(cycle)
	return cycle
}

// All gives one cycle for each group of nodes that can all reach each other,
// in the form of [Graph.Through].
func (g *Graph) All() (all [][]string) {
	done := map[int]bool{}
	for from, next := range g.next {
		for _, to := range next {
			if c := g.component[from]; c == g.component[to] && !done[c] {
				done[c], all = true, append(all, g.through(from, to))
			}
		}
	}
	return all
}
