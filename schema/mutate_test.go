package schema_test

import (
	"math/rand/v2"
	"slices"

	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
)

// mutator makes one mistake in a document, somewhere in the element within.
type mutator struct {
	*rand.Rand
	xml    string
	within *lexicon.Node
	// names are those of the elements and attributes in the whole dictionary.
	elements, attributes []string
}

var oddValues = []string{"", " ", "two words", "0", "-1.5", "2026-02-30", "2026-01-31", "#x", "%zz", "a:b:c", "en", "č", "true", "yes", "1a"}

func pick[T any](r *rand.Rand, from []T) T { return from[r.IntN(len(from))] }

func (m mutator) splice(span lexicon.Span, text string) string {
	return m.xml[:span.Start] + text + m.xml[span.End:]
}

func (m mutator) insert(at int, text string) string {
	return m.splice(lexicon.Span{Start: at, End: at}, text)
}

func (m mutator) mutate() string {
	below := slices.Collect(m.within.Descendants())
	for {
		var mutated string
		if m.IntN(2) == 0 && len(below) > 0 {
			mutated = m.element(pick(m.Rand, below), pick(m.Rand, below))
		} else {
			all := append(slices.Clip(below), m.within)
			mutated = m.attribute(pick(m.Rand, all), pick(m.Rand, all))
		}
		if _, err := xmldoc.Parse(mutated, xmldoc.Scope{}); err == nil && mutated != m.xml {
			return mutated
		}
	}
}

func (m mutator) element(n, other *lexicon.Node) string {
	switch m.IntN(8) {
	case 0:
		return m.splice(n.Span, "")
	case 1:
		return m.insert(n.End, n.In(m.xml))
	case 2:
		name := pick(m.Rand, m.elements)
		if n.Inner.End == n.End {
			return m.splice(lexicon.Span{Start: n.Start + 1, End: n.Start + 1 + len(n.Name)}, name)
		}
		return m.splice(n.Span, "<"+name+m.xml[n.Start+1+len(n.Name):n.Inner.End]+"</"+name+">")
	case 3:
		siblings := slices.Collect(n.Parent.Elements())
		if other = pick(m.Rand, siblings); other.Start > n.Start {
			return m.xml[:n.Start] + other.In(m.xml) + m.xml[n.End:other.Start] + n.In(m.xml) + m.xml[other.End:]
		}
	case 4:
		return m.insert(n.Start, "stray text")
	case 5:
		return m.splice(n.Inner, pick(m.Rand, oddValues))
	case 6:
		return m.insert(n.Start, other.In(m.xml))
	case 7:
		return m.splice(n.Span, n.Inner.In(m.xml))
	}
	return m.xml
}

func (m mutator) attribute(n, other *lexicon.Node) string {
	afterName := n.Start + 1 + len(n.Name)
	if m.IntN(6) == 0 {
		return m.insert(afterName, " "+pick(m.Rand, m.attributes)+`="`+pick(m.Rand, oddValues)+`"`)
	}
	if len(n.Attrs) == 0 {
		return m.xml
	}
	attr, another := pick(m.Rand, n.Attrs), pick(m.Rand, n.Attrs)
	switch choice := m.IntN(6); {
	case attr.DeclaresNamespace():
	case choice == 0:
		return m.splice(attr.Span, "")
	case choice == 1:
		return m.splice(lexicon.Span{Start: attr.Start, End: attr.Start + len(attr.Name)}, pick(m.Rand, m.attributes))
	case choice == 2:
		return m.splice(attr.Inner, pick(m.Rand, oddValues))
	case choice == 3:
		return m.splice(attr.Inner, another.Inner.In(m.xml))
	case other.Attribute(lexicon.LocalName(attr.Name)) != nil: // which repeats an id
		return m.splice(other.Attribute(lexicon.LocalName(attr.Name)).Inner, attr.Inner.In(m.xml))
	default:
		return m.insert(other.Start+1+len(other.Name), " "+attr.In(m.xml))
	}
	return m.xml
}
