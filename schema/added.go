package schema

import (
	"hash/maphash"
	"slices"
	"strconv"

	"github.com/lexarium/lexarium/lexicon"
)

// Added gives the faults that an edit adds, from those that [Place.Validate]
// found before and after it. A fault stays the same while it is in an element
// of the same name and concerns the same name or value, wherever that moves.
func Added(before, after []Fault) []Fault {
	before, after = slices.Clone(before), slices.Clone(after)
	// Of several alike, the new one is that which has neither the content nor
	// the place of an old one.
	content := fingerprints()
	before, after = cancel(before, after, func(f Fault) string { return f.Path + " " + content(f.Node) })
	before, after = cancel(before, after, func(f Fault) string { return content(f.Node) })
	before, after = cancel(before, after, func(f Fault) string { return f.Path })
	before, after = cancel(before, after, func(Fault) string { return "" })
	return slices.DeleteFunc(after, func(now Fault) bool {
		i := slices.IndexFunc(before, now.explains)
		if i >= 0 {
			before = slices.Delete(before, i, i+1)
		}
		return i >= 0
	})
}

// fingerprints gives a function that tells elements apart by their text.
func fingerprints() func(*lexicon.Node) string {
	seed, known := maphash.MakeSeed(), map[*lexicon.Node]string{}
	return func(n *lexicon.Node) string {
		if known[n] == "" {
			known[n] = strconv.FormatUint(maphash.String(seed, n.Text()), 16)
		}
		return known[n]
	}
}

type identity struct {
	problem              Problem
	owner                Name
	subject, value, hint string
}

func (f Fault) identity(hint string) identity {
	id := identity{f.Problem, f.owner, f.Attribute, lexicon.Tidy(f.Value), hint}
	switch f.Problem {
	case UnexpectedElement:
		id.subject = f.element()
	case MissingElement:
		for _, name := range f.Expected {
			id.subject += name.Local + " "
		}
	case UnexpectedText:
		id.value = "" // mending a typing error in it makes it no worse
	case RepeatedID:
		id.owner, id.subject = Name{}, "" // which of the two is blamed depends on their order
	}
	return id
}

// cancel takes the faults that have the same identity and hint out of both lists.
func cancel(before, after []Fault, hint func(Fault) string) (_, _ []Fault) {
	if len(before) == 0 || len(after) == 0 {
		return before, after
	}
	old, paired := map[identity]int{}, map[identity]int{}
	for _, f := range before {
		old[f.identity(hint(f))]++
	}
	after = slices.DeleteFunc(after, func(f Fault) bool {
		id := f.identity(hint(f))
		paired[id]++
		return paired[id] <= old[id]
	})
	before = slices.DeleteFunc(before, func(f Fault) bool {
		id := f.identity(hint(f))
		paired[id]--
		return paired[id] >= 0
	})
	return before, after
}

// explains reports whether f is another account of an old disorder among
// siblings. Of two that are swapped either can be blamed, and a third that is
// added may tip the balance.
func (f Fault) explains(old Fault) bool {
	disorder := func(f Fault) bool { return f.misplaced || f.Problem == MissingElement }
	switch {
	case f.owner != old.owner || !disorder(f) || !disorder(old):
		return false
	case !f.misplaced && !old.misplaced:
		return slices.ContainsFunc(f.Expected, func(name Name) bool { return slices.Contains(old.Expected, name) })
	}
	return old.remainsIn(f) && (f.misplaced && old.misplaced || f.remainsIn(old))
}

// remainsIn reports whether the cause of f is also where another fault was found:
// no fewer of a misplaced element, or no more of a missing one.
func (f Fault) remainsIn(other Fault) bool {
	if f.misplaced {
		return other.count(f.element()) >= f.count(f.element())
	}
	return !slices.ContainsFunc(f.Expected, func(name Name) bool { return other.count(name.Local) > f.count(name.Local) })
}

func (f Fault) element() string {
	if f.Node == nil {
		return ""
	}
	return lexicon.LocalName(f.Node.Name)
}

// count gives the number of the owner's children that have a name.
func (f Fault) count(name string) int {
	if f.misplaced && f.Node != nil {
		return len(f.Node.Parent.All(name))
	}
	return len(f.Node.All(name))
}
