// Package tuples reads the values that several fields of an entry have
// together. Fields below one element are taken from the same occurrence of it,
// so a literal comes with its own sense number and not with its neighbour's.
package tuples

import (
	"slices"
	"strings"

	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
)

// limit bounds the tuples of one element, which multiply with each field.
const limit = 10_000

// Fields is a tree of paths.
type Fields struct {
	name     string // of the entry element, at the root; "" is any
	isField  bool
	children []*Fields
}

// Parse reads paths from the entry, such as sense/@n. They may begin with one
// of the entry elements, and have dots for slashes. One that begins with a dot
// goes on from the one before it.
func Parse(paths, entries []string) (*Fields, error) {
	root := &Fields{}
	last := root
	for _, path := range paths {
		separator := "/"
		if !strings.Contains(path, separator) {
			separator = "."
		}
		steps := strings.Split(path, separator)
		isEntry := func(name string) bool { return strings.EqualFold(name, steps[0]) }
		switch {
		case len(steps) > 1 && strings.HasPrefix(path, "."):
			steps = steps[1:]
		case len(steps) > 1 && slices.ContainsFunc(entries, isEntry):
			if root.name != "" && !isEntry(root.name) {
				return nil, lexicon.Errorf(lexicon.Invalid, "The fields of a rule must be in one entry, not in <%s> and <%s>.", root.name, steps[0])
			}
			root.name, last, steps = steps[0], root, steps[1:]
		default:
			last = root
		}
		for _, step := range steps {
			if !xmldoc.IsName(lexicon.LocalName(strings.TrimPrefix(step, "@"))) || strings.HasPrefix(last.name, "@") {
				return nil, notAField(path)
			}
			last = last.child(step)
		}
		last.isField = true
	}
	return root, nil
}

func notAField(path string) error {
	return lexicon.Errorf(lexicon.Invalid, "%q is not a field. Write the way to it from the entry, as in sense/def or sense/@n.", path)
}

func (f *Fields) child(name string) *Fields {
	i := slices.IndexFunc(f.children, func(c *Fields) bool { return strings.EqualFold(c.name, name) })
	if i < 0 {
		i, f.children = len(f.children), append(f.children, &Fields{name: name})
	}
	return f.children[i]
}

// Read gives the tuples of an entry in which no value is empty, and reports
// whether those are all. Text gives the value of an element.
func (f *Fields) Read(entry *lexicon.Node, text func(*lexicon.Node) string) (all [][]string, whole bool) {
	if f.name != "" && !entry.Is(f.name) {
		return nil, true
	}
	return f.at(entry, text)
}

func (f *Fields) at(n *lexicon.Node, text func(*lexicon.Node) string) (all [][]string, whole bool) {
	all = [][]string{nil}
	if f.isField {
		all = single(text(n))
	}
	for _, child := range f.children {
		more, whole := child.below(n, text)
		if !whole || len(all)*len(more) > limit {
			return nil, false
		}
		var joined [][]string
		for _, left := range all {
			for _, right := range more {
				joined = append(joined, slices.Concat(left, right))
			}
		}
		all = joined
	}
	return all, true
}

func (f *Fields) below(parent *lexicon.Node, text func(*lexicon.Node) string) (all [][]string, whole bool) {
	if name, ok := strings.CutPrefix(f.name, "@"); ok {
		return single(parent.Attr(lexicon.LocalName(name))), true
	}
	for _, n := range parent.All(lexicon.LocalName(f.name)) {
		more, whole := f.at(n, text)
		if all = append(all, more...); !whole || len(all) > limit {
			return nil, false
		}
	}
	return all, true
}

func single(value string) [][]string {
	if value == "" {
		return nil
	}
	return [][]string{{value}}
}
