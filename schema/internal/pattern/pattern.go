// Package pattern is the model that every schema is compiled into: the
// simplified patterns of RELAX NG, section 4. A pattern never changes once its
// schema is compiled.
package pattern

import (
	"sync/atomic"

	"github.com/lexarium/lexarium/schema/internal/datatype"
	"github.com/lexarium/lexarium/schema/internal/syntax"
)

// Kind is the kind of a pattern, or a set of kinds.
type Kind uint16

// The kinds of pattern. Those from Text to Element are the leaves, each of
// which matches one thing in a document.
const (
	NotAllowed Kind = 1 << iota
	Empty
	Text
	Data
	Value
	List
	Attribute
	Element
	Choice
	Group
	Interleave
	OneOrMore
	// Inside is the content A of the element B, which is being read.
	Inside

	Typed   = Data | Value | List
	Textual = Text | Typed
	Leaf    = Textual | Attribute | Element
)

// Pattern is a node of a content model.
type Pattern struct {
	Kind Kind
	// Has is the kinds of the leaves in it, without looking into them.
	Has Kind
	// Need is the fewest leaves that match it, and Size the number of its nodes.
	Need, Size int
	// ID is unique in the process.
	ID uint64
	// A and B are the operands. A is also the content of an attribute or a list,
	// and the exception of data.
	A, B         *Pattern
	Alternatives []*Pattern
	*Declaration
	At *syntax.Position
}

// Declaration is what a schema says of a leaf.
type Declaration struct {
	Names NameClass
	Notes Notes
	// Body is apart from its element, because it may contain that.
	Body    *Body
	Type    *datatype.Type
	Literal string // of a value, as written
	Meaning datatype.Value
}

// Body is the attributes and the content of an element.
type Body struct{ Content *Pattern }

// Never is the Need of what nothing matches, and the limit of Need and Size.
const Never = 1 << 29

var lastID atomic.Uint64

// The patterns of which there is only one.
var (
	Nothing = New(Pattern{Kind: NotAllowed})
	Blank   = New(Pattern{Kind: Empty})
	AnyText = New(Pattern{Kind: Text, Declaration: &Declaration{}})
)

// New completes a pattern from its kind and its operands.
func New(p Pattern) *Pattern {
	p.ID, p.Size = lastID.Add(1), 1
	switch p.Kind {
	case NotAllowed:
		p.Need = Never
	case Empty:
	case Text:
		p.Has = Text
	case Choice:
		p.Need, p.Has = Never, 0
		for _, one := range p.Alternatives {
			p.Need, p.Has, p.Size = min(p.Need, one.Need), p.Has|one.Has, min(Never, p.Size+one.Size)
		}
	case Group, Interleave:
		p.Need, p.Has, p.Size = min(Never, p.A.Need+p.B.Need), p.A.Has|p.B.Has, min(Never, 1+p.A.Size+p.B.Size)
	case OneOrMore, Inside:
		p.Need, p.Has, p.Size = p.A.Need, p.A.Has, min(Never, 1+p.A.Size)
	default:
		if p.Need, p.Has = 1, p.Kind; p.A != nil {
			p.Size = min(Never, 1+p.A.Size)
		}
	}
	return &p
}

// Nullable reports whether p needs nothing more.
func (p *Pattern) Nullable() bool { return p.Need == 0 }

// Is reports whether p is of one of the kinds.
func (p *Pattern) Is(kinds Kind) bool { return p.Kind&kinds != 0 }

// Members gives the alternatives of a choice, none for Nothing, and p itself
// otherwise. So a set of leaves can be kept as their choice.
func (p *Pattern) Members() []*Pattern {
	switch p.Kind {
	case NotAllowed:
		return nil
	case Choice:
		return p.Alternatives
	}
	return []*Pattern{p}
}

// Walk visits the leaves of some kinds in the order of the schema, and says of
// each whether a repetition holds it. It does not look into leaves.
func (p *Pattern) Walk(kinds Kind, visit func(leaf *Pattern, repeated bool)) {
	p.walk(kinds, false, visit)
}

func (p *Pattern) walk(kinds Kind, repeated bool, visit func(*Pattern, bool)) {
	switch {
	case p == nil || p.Has&kinds == 0:
	case p.Is(Leaf):
		visit(p, repeated)
	case p.Is(Choice):
		for _, one := range p.Alternatives {
			one.walk(kinds, repeated, visit)
		}
	default:
		p.A.walk(kinds, repeated || p.Is(OneOrMore), visit)
		p.B.walk(kinds, repeated, visit)
	}
}

// Elements gives the elements that can be reached from p, the nearest first.
func (p *Pattern) Elements() []*Pattern {
	var found []*Pattern
	seen := map[*Pattern]bool{}
	note := func(element *Pattern, _ bool) {
		if !seen[element] {
			seen[element], found = true, append(found, element)
		}
	}
	p.Walk(Element, note)
	walked := map[*Body]bool{}
	for i := 0; i < len(found); i++ {
		if body := found[i].Body; !walked[body] {
			walked[body] = true
			body.Content.Walk(Element, note)
		}
	}
	return found
}
