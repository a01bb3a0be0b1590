package layout

import (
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
