package pattern

import "slices"

// Reduce gives the group or interleave of a and b if that is one of them or
// Nothing, and otherwise nil.
func Reduce(a, b *Pattern) *Pattern {
	switch {
	case a == Nothing || b == Nothing:
		return Nothing
	case a == Blank:
		return b
	case b == Blank:
		return a
	}
	return nil
}

// Flatten gives the alternatives of a choice among parts: in their order, each
// once, and none a choice itself.
func Flatten(parts []*Pattern) []*Pattern {
	const few = 16 // which are quicker to search than a map
	var flat []*Pattern
	var seen map[*Pattern]bool
	for _, part := range parts {
		for _, one := range part.Members() {
			if seen == nil && len(flat) == few {
				seen = map[*Pattern]bool{}
				for _, earlier := range flat {
					seen[earlier] = true
				}
			}
			if seen[one] || seen == nil && slices.Contains(flat, one) {
				continue
			}
			if flat = append(flat, one); seen != nil {
				seen[one] = true
			}
		}
	}
	return flat
}
