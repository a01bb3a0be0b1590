package layout

import (
	"strings"

	"github.com/lexarium/lexarium/lexicon"
)

// Sorts gives the values of [Sort] that have labels of their own for an element
// of n's name, in n's place.
func (s *Sheet) Sorts(n *lexicon.Node) (sorts []string) {
	attribute, _ := Sort(n)
	for _, r := range s.candidates(lexicon.LocalName(n.Name)) {
		for _, c := range r.selector.last().conditions {
			sorted := &lexicon.Node{Name: n.Name, Parent: n.Parent, Attrs: []lexicon.Attr{{Name: attribute, Value: c.value}}}
			if strings.EqualFold(c.attribute, attribute) && c.value != "" && len(r.part.Label) > 0 && r.selector.matches(sorted) {
				sorts = append(sorts, c.value)
			}
		}
	}
	return sorts
}
