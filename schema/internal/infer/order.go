package infer

import (
	"slices"

	"github.com/lexarium/lexarium/schema/internal/syntax"
)

// stages sorts some children into stages that always come in this order. Within
// a stage the order varies.
func (s *shape) stages(members []int) (stages [][]int) {
	after := make([]set, len(s.children))
	for _, i := range members {
		after[i] = s.children[i].after
		after[i].add(i)
	}
	for _, via := range members {
		for _, i := range members {
			if after[i].has(via) {
				after[i].addAll(after[via])
			}
		}
	}
	for rest := slices.Clone(members); len(rest) > 0; {
		first := rest[slices.IndexFunc(rest, func(i int) bool {
			return !slices.ContainsFunc(rest, func(j int) bool { return after[i].has(j) && !after[j].has(i) })
		})]
		stages = append(stages, slices.DeleteFunc(slices.Clone(rest), func(i int) bool { return !after[first].has(i) }))
		rest = slices.DeleteFunc(rest, after[first].has)
	}
	return stages
}

// roamer gives the member of a stage that has stood on both sides of the most others.
func (s *shape) roamer(stage []int) int {
	crossings := func(i int) (n int) {
		for _, j := range stage {
			n += one(i != j && s.children[i].after.has(j) && s.children[j].after.has(i))
		}
		return n
	}
	return slices.MaxFunc(stage, func(i, j int) int { return crossings(i) - crossings(j) })
}

func (w *writer) sequence(s *shape) (parts []*syntax.Node) {
	var all []int
	for i := range s.children {
		all = append(all, i)
	}
	for _, stage := range s.stages(all) {
		parts = append(parts, w.stage(s, stage))
	}
	return parts
}

func (w *writer) stage(s *shape, stage []int) *syntax.Node {
	if len(stage) == 1 {
		return w.counted(s, stage[0])
	}
	// One child, such as a note, may stand anywhere among others that keep their order.
	roamer := s.roamer(stage)
	others := s.stages(slices.DeleteFunc(slices.Clone(stage), func(i int) bool { return i == roamer }))
	if len(others) > 1 && len(others) == len(stage)-1 {
		group := node("group")
		for _, other := range others {
			group.Children = append(group.Children, w.counted(s, other[0]))
		}
		return node("interleave", group, w.counted(s, roamer))
	}
	var parts, alternating []*syntax.Node
	required := false
	for _, i := range stage {
		if c := s.children[i]; c.resumes {
			alternating, required = append(alternating, w.reference(c.shape)), required || c.present == s.count
		} else {
			parts = append(parts, w.counted(s, i))
		}
	}
	if len(alternating) > 0 {
		parts = append(parts, occurring(joined("choice", alternating), required, true))
	}
	return joined("interleave", parts)
}

func (w *writer) counted(s *shape, i int) *syntax.Node {
	c := s.children[i]
	return occurring(w.reference(c.shape), c.present == s.count, c.repeats)
}

func occurring(n *syntax.Node, required, repeats bool) *syntax.Node {
	switch {
	case required && repeats:
		return node("oneOrMore", n)
	case repeats:
		return node("zeroOrMore", n)
	case !required:
		return node("optional", n)
	}
	return n
}

func joined(kind string, parts []*syntax.Node) *syntax.Node {
	if len(parts) == 1 {
		return parts[0]
	}
	return node(kind, parts...)
}
