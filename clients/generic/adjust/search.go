package adjust

import (
	"slices"
	"strings"

	"github.com/lexarium/lexarium/clients/generic/layout"
	"github.com/lexarium/lexarium/internal/fold"
)

// Search gives up to limit parts that have all the words of a query in their
// label, name or place: first those with one in their own label.
func (c *Catalogue) Search(query string, sheet *layout.Sheet, language string, limit int) []*Part {
	words := strings.Fields(fold.Bare(query))
	var named, others []*Part
	for _, p := range c.All {
		label := fold.Bare(p.Label(sheet, language))
		own := label + " " + fold.Bare(stepOf(p.Node, p.Attribute))
		if !slices.ContainsFunc(words, func(word string) bool { return strings.Contains(own, word) }) {
			continue
		}
		all := own + " " + fold.Bare(p.Selector+" "+strings.Join(p.Place(sheet, language), " "))
		switch {
		case slices.ContainsFunc(words, func(word string) bool { return !strings.Contains(all, word) }):
		case slices.ContainsFunc(words, func(word string) bool { return strings.Contains(label, word) }):
			named = append(named, p)
		default:
			others = append(others, p)
		}
		if len(named) == limit {
			break
		}
	}
	return append(named, others...)[:min(limit, len(named)+len(others))]
}
