package dtd

import "slices"

// roots gives the elements that a file may begin with. A DTD does not say, so
// without a DOCTYPE they are the fewest from which all others can be reached.
func (d *definition) roots() []*element {
	if d.root != nil {
		return []*element{d.root}
	}
	// A candidate that is reached from a later one drops out on the way back.
	roots := unreached(d.declared)
	slices.Reverse(roots)
	roots = unreached(roots)
	slices.Reverse(roots)
	return roots
}

// unreached gives those of the elements that no earlier one leads to.
func unreached(elements []*element) (first []*element) {
	reached := map[*element]bool{}
	for _, e := range elements {
		if !reached[e] {
			first = append(first, e)
		}
		for queue := []*element{e}; len(queue) > 0; queue = queue[1:] {
			if !reached[queue[0]] {
				reached[queue[0]] = true
				queue = append(queue, queue[0].children...)
			}
		}
	}
	return first
}
