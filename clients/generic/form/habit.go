package form

import (
	"cmp"
	"maps"
	"regexp"
	"slices"
	"strings"

	"github.com/lexarium/lexarium/lexicon"
)

// habit is what the elements of one kind are like.
type habit struct {
	count, childless, oneLine int
	// closing is the line break before an end tag, and step how much further the children are indented.
	closing, step string

	children map[Kind]int    // how many have such a child
	order    map[[2]Kind]int // how many have the first before the second
	values   map[string]*values
}

// values are those of an attribute or, under "", of the text.
type values struct {
	count, entities, marked int
	seen                    map[string]int
}

const maxValues = 80

var entityReference = regexp.MustCompile(`^\s*&[\pL_][^;&]*;\s*$`)

func (h *habit) add(xml string, n *lexicon.Node) {
	h.count++
	var kinds []Kind
	for child := range n.Elements() {
		if kind := kindOf(child); !slices.Contains(kinds, kind) {
			for _, earlier := range kinds {
				h.order[[2]Kind{earlier, kind}]++
			}
			h.children[kind]++
			kinds = append(kinds, kind)
		}
	}
	if len(kinds) == 0 {
		h.childless++
	} else {
		h.addLines(xml, n)
	}
	for _, attr := range n.Attrs {
		h.addValue(attr.Name, lexicon.Tidy(attr.Value), "")
	}
	if n.OwnText() != "" {
		h.addValue("", n.Text(), n.Inner.In(xml))
	}
}

func (h *habit) addLines(xml string, n *lexicon.Node) {
	closing := indentBefore(xml, n.Inner.End)
	if closing == "" {
		h.oneLine++
		return
	}
	for first := range n.Elements() {
		if step, ok := strings.CutPrefix(indentBefore(xml, first.Start), closing); ok {
			h.closing, h.step = closing, step
		}
		break
	}
}

func (h *habit) isOneLine() bool { return h.oneLine*2 > h.count-h.childless }

func (h *habit) addValue(name, value, written string) {
	v := h.values[name]
	if v == nil {
		v = &values{seen: map[string]int{}}
		h.values[name] = v
	}
	if v.count++; len(v.seen) < maxValues || v.seen[value] > 0 {
		v.seen[value]++
	}
	if entityReference.MatchString(written) && len(value) > 1 {
		v.entities++
	}
	if strings.HasPrefix(value, "#") {
		v.marked++
	}
}

func (h *habit) valuesOf(attribute string) *values { return cmp.Or(h.values[attribute], noValues) }

// mostly reports whether so many are most of the habit's elements.
func (h *habit) mostly(count int) bool { return count*10 >= h.count*6 && count > 0 }

// commonest gives the values, the commonest first.
func (v *values) commonest() []string {
	return slices.SortedFunc(maps.Keys(v.seen), func(a, b string) int { return cmp.Or(v.seen[b]-v.seen[a], strings.Compare(a, b)) })
}

// isVocabulary reports whether a few short values come again and again.
func (v *values) isVocabulary() bool {
	const longest = 40
	isLong := func(value string) bool { return len(value) > longest }
	return len(v.seen) > 0 && len(v.seen) < maxValues && v.count >= 4*len(v.seen) && !slices.ContainsFunc(v.commonest(), isLong)
}

func (v *values) areEntities() bool { return v.entities*2 > v.count }
