package infer

import (
	"cmp"
	"slices"
)

// maxMeanings bounds the shapes that one name is left with.
const maxMeanings = 8

// merged gives a copy of the survey's top in which the shapes that are alike
// are one, and all shapes below it, the nearest first.
func (s *Survey) merged() (top *shape, all []*shape) {
	meanings, into := map[name][]*shape{}, map[*shape]*shape{}
	commonestFirst := func(a, b *shape) int { return cmp.Compare(b.count, a.count) }
	for _, one := range slices.SortedStableFunc(slices.Values(s.shapes), commonestFirst) {
		known := meanings[one.name]
		i := slices.IndexFunc(known, one.isLike)
		if i < 0 && len(known) < maxMeanings {
			i, known = len(known), append(known, &shape{name: one.name, parent: one.parent, text: values{name: one.name}})
			meanings[one.name] = known
		}
		into[one] = known[max(i, 0)]
		into[one].absorb(one)
	}
	top = &shape{open: s.top.open, children: slices.Clone(s.top.children)}
	all, reached := []*shape{top}, map[*shape]bool{}
	for i := 0; i < len(all); i++ {
		if all[i].open {
			all[i].attributes, all[i].children = nil, nil
		}
		for j := range all[i].children {
			c := &all[i].children[j]
			if c.shape = into[c.shape]; !reached[c.shape] {
				reached[c.shape], all = true, append(all, c.shape)
			}
		}
	}
	return top, all[1:]
}

// isLike reports whether two shapes of a name seem to be the same thing.
func (s *shape) isLike(other *shape) bool {
	switch {
	case s.open || other.open:
		return s.open == other.open
	case s.isLeaf() && other.isLeaf():
		return s.holdsLike(other)
	case s.isLeaf():
		return other.hasText() || !s.hasText()
	case other.isLeaf():
		return other.isLike(s)
	}
	shared := 0
	for _, c := range s.children {
		if other.childIndex(c.name) >= 0 {
			shared++
		}
	}
	return 2*shared >= min(len(s.children), len(other.children)) || s.hasText() && other.hasText()
}

func (s *shape) holdsLike(other *shape) bool {
	// The ids of different things are unique only apart.
	if keyName.MatchString(s.name.local) || !s.text.goWith(&other.text) {
		return false
	}
	shared := false
	for _, ours := range s.attributes {
		if theirs := other.attribute(ours.name); theirs != nil {
			if shared = true; !ours.goWith(&theirs.values) {
				return false
			}
		}
	}
	return shared || s.hasText() == other.hasText() || len(s.attributes)+len(other.attributes) == 0
}

// goWith reports whether values can be merged with others, and lose neither a
// type nor a list of their own.
func (v *values) goWith(other *values) bool {
	var both values
	both.name = v.name
	both.absorbCounts(v)
	both.absorbCounts(other)
	if v.isList() && other.isList() && len(both.counts) == len(v.counts)+len(other.counts) {
		return false
	}
	keeps := func(one *values) bool {
		return (one.datatype() == "" || both.datatype() != "") && (!one.isList() || both.isList())
	}
	return keeps(v) && keeps(other)
}
