package infer

import "slices"

// maxNames bounds the names of the children of one shape.
const maxNames = 256

// set holds indexes of children.
type set [maxNames / 64]uint64

func (s *set) has(i int) bool { return s[i/64]>>(i%64)&1 == 1 }

func (s *set) add(i int) { s[i/64] |= 1 << (i % 64) }

func (s *set) addAll(other set) {
	for i := range s {
		s[i] |= other[i]
	}
}

// shape is what is known of the elements of one name under parents of one name.
type shape struct {
	name, parent name
	count        int
	attributes   []*attribute
	children     []child
	text         values
	// Text has stood before a child; after one; on both sides of one.
	textLeads, textTrails, textBreaks bool
	// open says that the content is beyond description, so anything is allowed.
	open bool
}

type attribute struct {
	values
	present int
}

type child struct {
	*shape
	present int // in so many parents
	repeats bool
	resumes bool // it has come again after another name
	after   set  // the children that have stood before it
}

func (s *shape) childIndex(n name) int {
	for i := range s.children {
		if s.children[i].name.is(n) {
			return i
		}
	}
	return -1
}

func (s *shape) attribute(n name) *attribute {
	if i := slices.IndexFunc(s.attributes, func(a *attribute) bool { return a.name.is(n) }); i >= 0 {
		return s.attributes[i]
	}
	return nil
}

// is compares the local names first, since they mostly differ.
func (n name) is(other name) bool { return n.local == other.local && n.space == other.space }

func (s *shape) hasText() bool { return s.text.filled > 0 }

func (s *shape) isLeaf() bool { return len(s.children) == 0 && !s.open }

// absorb widens s to describe the elements of another shape as well.
func (s *shape) absorb(other *shape) {
	s.count += other.count
	s.text.absorb(&other.text)
	s.textLeads, s.textTrails = s.textLeads || other.textLeads, s.textTrails || other.textTrails
	s.textBreaks, s.open = s.textBreaks || other.textBreaks, s.open || other.open
	for _, theirs := range other.attributes {
		if s.attribute(theirs.name) == nil {
			s.attributes = append(s.attributes, &attribute{values: values{name: theirs.name}})
		}
		ours := s.attribute(theirs.name)
		ours.present += theirs.present
		ours.absorb(&theirs.values)
	}
	s.absorbChildren(other.children)
}

func (s *shape) absorbChildren(children []child) {
	var indexes []int
	for _, theirs := range children {
		if s.childIndex(theirs.name) < 0 {
			if len(s.children) == maxNames {
				s.open = true
				return
			}
			s.children = append(s.children, child{shape: theirs.shape})
		}
		indexes = append(indexes, s.childIndex(theirs.name))
	}
	for i, theirs := range children {
		ours := &s.children[indexes[i]]
		ours.present += theirs.present
		ours.repeats, ours.resumes = ours.repeats || theirs.repeats, ours.resumes || theirs.resumes
		for j, index := range indexes {
			if theirs.after.has(j) {
				ours.after.add(index)
			}
		}
	}
}
