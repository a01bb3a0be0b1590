package form

import (
	"slices"
	"strconv"
	"strings"

	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema"
)

// Address names an element of an entry by its place among the elements at each
// level, as "e.2.0", or an attribute, as "e.2@xml:lang". The entry itself is "e".
type Address string

const top Address = "e"

// AddressOf gives the address of an element.
func AddressOf(n *lexicon.Node) Address {
	if n.Parent == nil {
		return top
	}
	return AddressOf(n.Parent).child(indexOf(n))
}

func indexOf(n *lexicon.Node) int { return slices.Index(slices.Collect(n.Parent.Elements()), n) }

func (a Address) child(i int) Address { return a + "." + Address(strconv.Itoa(i)) }

// With gives the address of an attribute of a's element, or with "" that of the element.
func (a Address) With(attribute string) Address {
	element, _, _ := strings.Cut(string(a), "@")
	return Address(strings.TrimSuffix(element+"@"+attribute, "@"))
}

func (a Address) attribute() string {
	_, name, _ := strings.Cut(string(a), "@")
	return name
}

// index gives the place of a's element among its siblings.
func (a Address) index() (int, bool) {
	if indexes, ok := a.indexes(); ok && len(indexes) > 0 {
		return indexes[len(indexes)-1], true
	}
	return 0, false
}

func (a Address) contains(other Address) bool {
	return strings.HasPrefix(string(other.With(""))+".", string(a)+".")
}

func (a Address) indexes() (indexes []int, ok bool) {
	steps := strings.Split(string(a.With("")), ".")
	for _, step := range steps[1:] {
		i, err := strconv.Atoi(step)
		if err != nil || i < 0 {
			return nil, false
		}
		indexes = append(indexes, i)
	}
	return indexes, steps[0] == string(top)
}

func (a Address) in(root *lexicon.Node) (*lexicon.Node, error) {
	indexes, ok := a.indexes()
	for _, i := range indexes {
		children := slices.Collect(root.Elements())
		if ok = ok && i < len(children); ok {
			root = children[i]
		}
	}
	if !ok || a.attribute() != "" && exactly(root, a.attribute()) == nil {
		return nil, lexicon.Errorf(lexicon.Usage, "The draft does not fit this dictionary.")
	}
	return root, nil
}

func (e *Entry) part(a Address) (*schema.Part, error) {
	if _, err := a.in(e.root.Node); err != nil {
		return nil, err
	}
	indexes, _ := a.indexes()
	p := e.root
	for _, i := range indexes {
		p = p.Children[i]
	}
	return p, nil
}

// exactly finds an attribute by its name as written, since lang is not xml:lang.
func exactly(n *lexicon.Node, name string) *lexicon.Attr {
	if i := slices.IndexFunc(n.Attrs, func(a lexicon.Attr) bool { return a.Name == name }); i >= 0 {
		return &n.Attrs[i]
	}
	return nil
}
