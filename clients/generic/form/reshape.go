package form

import (
	"slices"

	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema"
)

// Verb is what a [Step] does.
type Verb string

// The verbs. Before and After move a part next to another.
const (
	Add     Verb = "add"
	Repeat  Verb = "repeat" // adds another of its kind after a part
	Remove  Verb = "remove"
	Replace Verb = "replace"
	Before  Verb = "before"
	After   Verb = "after"
	// Furnish gives the marks in a running text what they require, and Unmark leaves only the words of one.
	Furnish Verb = "furnish"
	Unmark  Verb = "unmark"
)

// Step changes the shape of an entry.
type Step struct {
	Verb Verb
	At   Address
	// Object is the [Choice] to add, or the [Address] to move to.
	Object string
}

// Take makes a step, and gives the address at which the work goes on.
func (e *Entry) Take(step Step) (Address, error) {
	p, err := e.part(step.At)
	if err != nil {
		return "", err
	}
	switch verb, attribute := step.Verb, step.At.attribute(); {
	case verb == Add:
		return e.addChoice(p, Choice(step.Object))
	case verb == Furnish:
		return e.furnishMarks(step.At)
	case verb == Remove && attribute != "":
		return step.At.With(""), e.change(func(edit *xmldoc.Edit) { edit.Cut(exactly(p.Node, attribute).Span) })
	case p.Parent == nil:
	case verb == Repeat:
		return e.repeat(p)
	case verb == Remove:
		return e.remove(p)
	case verb == Unmark:
		return AddressOf(p.Parent.Node), e.change(func(edit *xmldoc.Edit) { edit.Replace(p.Node.Span, p.Node.Inner.In(e.XML)) })
	case verb == Replace:
		return e.replace(p, Choice(step.Object))
	case verb == Before || verb == After:
		return e.move(p, Address(step.Object), verb == After)
	}
	return "", notAllowed()
}

func notAllowed() error {
	return lexicon.Errorf(lexicon.Invalid, "The schema does not allow that at this place.")
}

// fits reports whether a part would be no worse with those children.
func (e *Entry) fits(p *schema.Part, children []*schema.Part) bool {
	if p.Rule == nil {
		return true
	}
	unexpected, missing := p.Misfits(children)
	if unexpected+missing == 0 {
		return true
	}
	unexpectedNow, missingNow := p.Misfits(p.Children)
	return unexpected < unexpectedNow || unexpected == unexpectedNow && missing <= missingNow
}

// removal gives the children that go when the one at i does: itself, and a
// neighbour that cannot stand without it. It gives none if that one must stay.
func (e *Entry) removal(p *schema.Part, i int) []*schema.Part {
	for _, span := range [][2]int{{i, i + 1}, {i, i + 2}, {i - 1, i + 1}} {
		from, to := span[0], span[1]
		if from >= 0 && to <= len(p.Children) && e.fits(p, slices.Concat(p.Children[:from], p.Children[to:])) {
			return p.Children[from:to]
		}
	}
	return nil
}

func (e *Entry) remove(p *schema.Part) (Address, error) {
	parent := p.Parent
	gone := e.removal(parent, indexOf(p.Node))
	if gone == nil {
		return "", notAllowed()
	}
	next := AddressOf(parent.Node)
	if left := len(parent.Children) - len(gone); left > 0 {
		next = next.child(min(indexOf(gone[0].Node), left-1))
	}
	return next, e.change(func(edit *xmldoc.Edit) {
		for _, p := range gone {
			e.cut(edit, p.Node)
		}
	})
}

// cut leaves the spaces of running text alone.
func (e *Entry) cut(edit *xmldoc.Edit, n *lexicon.Node) {
	if n.Parent.OwnText() != "" {
		edit.Replace(n.Span, "")
	} else {
		edit.Cut(n.Span)
	}
}
