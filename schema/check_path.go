package schema

import (
	"strconv"
	"strings"
)

// fault begins one of the element on top, or of its attribute.
func (c *checker) fault(problem Problem, at spot, attribute string) Fault {
	f := c.top()
	return Fault{
		Problem: problem, Node: f.node, Attribute: attribute, Line: at.Line, Column: at.Column, Offset: at.Offset,
		Path: c.path(len(c.frames)-1, attribute), owner: f.name,
	}
}

// path leads to the frame at a depth, or to its attribute.
func (c *checker) path(depth int, attribute string) string {
	var path strings.Builder
	for i := 1; i <= depth; i++ {
		f, parent := &c.frames[i], &c.frames[i-1]
		path.WriteString(pathStep(f.written, parent.number(len(parent.items), f.written)))
	}
	if attribute != "" {
		path.WriteString("/@" + attribute)
	}
	return path.String()
}

func pathStep(name string, nth int) string {
	if nth == 1 {
		return "/" + name
	}
	return "/" + name + "[" + strconv.Itoa(nth) + "]"
}

// number says which among the children of its name is the item at an index, or
// the element that is open after the last. Valid XML is spared the counting.
func (f *frame) number(index int, written string) int {
	if f.countItems(); index < len(f.items) {
		return f.items[index].nth
	}
	return f.counts[written] + 1
}

func (f *frame) countItems() {
	for ; f.counted < len(f.items); f.counted++ {
		if f.counts == nil {
			f.counts = map[string]int{}
		}
		if it := &f.items[f.counted]; it.name.Local != "" {
			f.counts[it.written]++
			it.nth = f.counts[it.written]
		}
	}
}
