package adjust

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/lexarium/lexarium/clients/generic/layout"
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema"
)

// Part is an element or an attribute, in one place or in any, as a manager adjusts it.
type Part struct {
	Selector string
	// Node is one such element, or one that has the attribute. It may be made up.
	Node      *lexicon.Node
	Attribute string
	// Example is an entry that has the part, or nil.
	Example *lexicon.Node
	// Parent and Children place it in the tree. One that stands for any place has neither.
	Parent   *Part
	Children []*Part
	// Anywhere is the same part in any place, if it has several.
	Anywhere *Part
	// Value is what the schema says of its text, or nil.
	Value *schema.Value

	texts int
	seen  map[string]int // the first of its texts, with their counts
}

// Label names the part for a lexicographer.
func (p *Part) Label(sheet *layout.Sheet, language string) string {
	if p.Attribute != "" {
		return sheet.AttributeLabel(p.Node, p.Attribute, language)
	}
	return sheet.Label(p.Node, language)
}

// Place names the parts around it, from the outside in, as far as they matter.
func (p *Part) Place(sheet *layout.Sheet, language string) (labels []string) {
	selector, _ := layout.ParseSelector(p.Selector)
	specimen, _ := selector.Specimen()
	for n := p.Node; specimen != nil && n != nil; specimen, n = specimen.Parent, n.Parent {
		if n != p.Node || p.Attribute != "" {
			labels = slices.Insert(labels, 0, sheet.Label(n, language))
		}
	}
	return slices.Compact(labels)
}

// In gives the part's settings in a sheet.
func (p *Part) In(sheet *layout.Sheet) layout.Part {
	if p.Attribute != "" {
		return sheet.OfAttribute(p.Node, p.Attribute)
	}
	return sheet.Of(p.Node)
}

// HasValue reports whether something can be written in it.
func (p *Part) HasValue() bool {
	return p.Attribute != "" || p.texts > 0 || p.Value != nil && len(p.Children) == 0
}

// IsClosed reports whether the schema allows only the values that it lists.
func (p *Part) IsClosed() bool { return p.Value != nil && len(p.Value.Choices) > 0 && !p.Value.Open }

const maxValues = 80

func (p *Part) see(text string) {
	if text == "" {
		return
	}
	if p.texts++; len(p.seen) < maxValues || p.seen[text] > 0 {
		p.seen = with(p.seen, text, p.seen[text]+1)
	}
}

// Values gives those that the schema lists, and those in use if a few come again and again.
func (p *Part) Values() (values []string) {
	if p.Value != nil {
		for _, choice := range p.Value.Choices {
			values = append(values, lexicon.Tidy(choice.Value))
		}
	}
	if len(p.seen) < maxValues && p.texts >= 3*len(p.seen) {
		values = slices.AppendSeq(values, maps.Keys(p.seen))
	}
	slices.Sort(values)
	return slices.DeleteFunc(slices.Compact(values), func(value string) bool { return strings.TrimSpace(value) == "" })
}

// Ordered gives parts in the order that a sheet puts them in.
func Ordered(parts []*Part, sheet *layout.Sheet) []*Part {
	return slices.SortedStableFunc(slices.Values(parts), func(a, b *Part) int { return a.In(sheet).Order - b.In(sheet).Order })
}

// Move gives the changes that exchange a part with the sibling before or after it,
// or nil if there is none. The ranks are below zero, so that parts without one follow.
func Move(siblings []*Part, p *Part, by int) Changes {
	from := slices.Index(siblings, p)
	if from+by < 0 || from+by >= len(siblings) {
		return nil
	}
	moved, changes := slices.Clone(siblings), Changes{}
	moved[from], moved[from+by] = moved[from+by], moved[from]
	for i, sibling := range moved {
		changes[sibling.Selector] = Fields{"order": strconv.Itoa(i - len(moved))}
	}
	return changes
}

// Unorder gives the changes that take back the order of siblings.
func (s Settings) Unorder(siblings []*Part) Changes {
	changes := Changes{}
	for _, sibling := range siblings {
		if s.Parts[sibling.Selector].Order != 0 {
			changes[sibling.Selector] = Fields{"order": ""}
		}
	}
	return changes
}
