package layout

import (
	"cmp"
	"strings"

	"github.com/lexarium/lexarium/lexicon"
)

// Selector picks out a field, for settings that stand outside a [Layout].
type Selector struct{ steps selector }

// ParseSelector reads a selector as the package's comment describes it.
func ParseSelector(text string) (Selector, bool) {
	steps, ok := parseSelector(text)
	return Selector{steps}, ok
}

// Selects reports whether it picks out an attribute of n or, with "", n itself.
func (s Selector) Selects(n *lexicon.Node, attribute string) bool {
	last := s.steps.last()
	if last.isAttribute() != (attribute != "") {
		return false
	}
	if name := last.name[1:]; last.isAttribute() && name != anyName && !strings.EqualFold(name, lexicon.LocalName(attribute)) {
		return false
	}
	return s.steps.matches(n)
}

// Specimen makes up an element that the selector picks out, or whose attribute it does.
func (s Selector) Specimen() (n *lexicon.Node, attribute string) {
	for _, step := range s.steps {
		if step.isAttribute() {
			return cmp.Or(n, &lexicon.Node{Type: lexicon.ElementNode, Name: anyName}), step.written[1:]
		}
		n = &lexicon.Node{Type: lexicon.ElementNode, Name: step.written, Parent: n}
		for _, c := range step.conditions {
			if !c.absent {
				n.Attrs = append(n.Attrs, lexicon.Attr{Name: c.attribute, Value: cmp.Or(c.value, anyName)})
			}
		}
	}
	return n, ""
}
