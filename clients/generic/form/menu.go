package form

import (
	"slices"
	"strings"

	"github.com/lexarium/lexarium/internal/fold"
	"github.com/lexarium/lexarium/schema"
)

// Menu is all that can be done at an item, beside what it has buttons for.
type Menu struct {
	Elements, Attributes []Offer
	// Alternatives may take the item's place.
	Alternatives []Offer
	// Optional are the attributes on a row that may be removed.
	Optional []Field
}

// Menu gives the menu of the item at an address.
func (e *Entry) Menu(at Address) (menu Menu, err error) {
	p, err := e.part(at)
	if err != nil || at.attribute() != "" {
		return menu, err
	}
	isMark, isCard := p.Parent != nil && e.isInRunningText(p), p.Parent == nil || e.isCard(p)
	menu.Alternatives = e.alternatives(p)
	for p != nil {
		if !isMark && (!e.isText(p) || e.isAnnotated(p)) {
			menu.Elements = append(menu.Elements, e.offers(p)...)
		} else if !isMark {
			// What has words is marked in the text.
			menu.Elements = append(menu.Elements, slices.DeleteFunc(e.offers(p), func(o Offer) bool { return o.rule.Text() != nil })...)
		}
		menu.Attributes = append(menu.Attributes, e.attributeOffers(p)...)
		shown, details := e.attributeFields(p)
		if isCard && !isMark {
			shown = nil // they have rows of their own
		}
		menu.Optional = append(menu.Optional, slices.DeleteFunc(append(shown, details...), func(f Field) bool { return f.Required })...)
		if p = e.lead(p); isMark || isCard {
			break
		}
	}
	menu.Elements, menu.Attributes = listed(menu.Elements), listed(menu.Attributes)
	return menu, nil
}

func (e *Entry) isInRunningText(p *schema.Part) bool {
	return p.Parent != nil && (e.isRunningText(p.Parent) || e.isInRunningText(p.Parent))
}

// Marks gives what the words of the element at an address may be made into.
func (e *Entry) Marks(at Address) ([]Offer, error) {
	p, err := e.part(at)
	if err != nil {
		return nil, err
	}
	return listed(e.markOffers(p)), nil
}

// listed orders a menu by use, and what is not used by the alphabet, if there
// is much of that. Of what a row's wrappers offer alike, it keeps the outermost.
func listed(offers []Offer) []Offer {
	const long = 15
	seen := map[Choice]bool{}
	offers = slices.DeleteFunc(offers, func(o Offer) bool {
		again := seen[o.Choice]
		seen[o.Choice] = true
		return again
	})
	slices.SortStableFunc(offers, func(a, b Offer) int {
		if a.weight != b.weight || len(offers) < long {
			return b.weight - a.weight
		}
		return strings.Compare(fold.Bare(a.Label), fold.Bare(b.Label))
	})
	return offers
}
