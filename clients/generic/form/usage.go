package form

import (
	"cmp"
	"slices"
	"sync"

	"github.com/lexarium/lexarium/clients/generic/layout"
	"github.com/lexarium/lexarium/lexicon"
)

// Kind is what a lexicographer takes an element for: its local name, and its
// sort where one name stands for many things.
type Kind struct{ Name, Sort string }

func kindOf(n *lexicon.Node) Kind {
	if n == nil {
		return Kind{}
	}
	_, sort := layout.Sort(n)
	return Kind{lexicon.LocalName(n.Name), sort}
}

// Usage is how a dictionary uses its schema. Once filled, goroutines may share it.
type Usage struct {
	// habits are by parent and kind, and by kind alone under a zero parent.
	habits map[[2]Kind]*habit
	// Model stands in where the dictionary's own entries say nothing. It may be nil.
	Model *Usage
	// language is the first that an entry states at its head, which is that of its headword.
	language   string
	catalogues sync.Map // see [Entry.catalogue]
}

// NewUsage begins with no entries.
func NewUsage() *Usage { return &Usage{habits: map[[2]Kind]*habit{}} }

// Add takes in an entry.
func (u *Usage) Add(xml string, entry *lexicon.Node) {
	u.language = cmp.Or(u.language, headLanguage(entry))
	for _, n := range slices.AppendSeq([]*lexicon.Node{entry}, entry.Descendants()) {
		kind := kindOf(n)
		for _, key := range slices.Compact([][2]Kind{{kindOf(n.Parent), kind}, {{}, kind}}) {
			if u.habits[key] == nil {
				u.habits[key] = &habit{children: map[Kind]int{}, order: map[[2]Kind]int{}, values: map[string]*values{}}
			}
			u.habits[key].add(xml, n)
		}
	}
}

func headLanguage(n *lexicon.Node) string {
	for first := range n.Elements() {
		return cmp.Or(n.Attr("lang"), headLanguage(first))
	}
	return n.Attr("lang")
}

var noHabit, noValues = new(habit), new(values)

// of is never nil.
func (u *Usage) of(n *lexicon.Node) *habit {
	if u == nil {
		return noHabit
	}
	kind := kindOf(n)
	return cmp.Or(u.habits[[2]Kind{kindOf(n.Parent), kind}], u.habits[[2]Kind{{}, kind}], u.Model.of(n))
}

// isModel reports whether what is known of such an element comes from the model alone.
func (u *Usage) isModel(n *lexicon.Node) bool { return u.of(n) == u.Model.of(n) }

// follows gives 1 if, among the children of such a parent, a usually comes
// after b; -1 if before; and 0 if nothing is known.
func (u *Usage) follows(parent *lexicon.Node, a, b Kind) int {
	compare := func(h *habit) int { return cmp.Compare(h.order[[2]Kind{b, a}], h.order[[2]Kind{a, b}]) }
	return cmp.Or(compare(u.of(parent)), compare(u.Model.of(parent)))
}

// ownWeight ranks a dictionary's own use far above the model's.
const ownWeight = 1000

// weight ranks a kind of child.
func (u *Usage) weight(parent *lexicon.Node, kind Kind) int {
	return u.of(parent).children[kind]*ownWeight + u.Model.of(parent).children[kind]
}

// sorts gives the sorts in use for children of that name.
func (u *Usage) sorts(parent *lexicon.Node, name string) (sorts []string) {
	for _, h := range []*habit{u.of(parent), u.Model.of(parent)} {
		for kind := range h.children {
			if kind.Name == name {
				sorts = append(sorts, kind.Sort)
			}
		}
	}
	slices.Sort(sorts)
	return slices.Compact(sorts)
}
