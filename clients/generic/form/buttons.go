package form

import (
	"slices"

	"github.com/lexarium/lexarium/schema"
)

// buttons gives the offers that stand at the foot of a card, and whether its menu has more.
func (e *Entry) buttons(p *schema.Part) (offers []Offer, more bool) {
	all := slices.DeleteFunc(append(e.offers(p), e.attributeOffers(p)...), func(o Offer) bool { return o.technical && !o.Required })
	offers = quick(all)
	if more = len(offers) < len(all); p.Parent != nil {
		return offers, more
	}
	isSense := func(o Offer) bool { return o.rule != nil && e.isNumbered(standIn(p.Node, o.kind())) }
	slices.SortStableFunc(offers, func(a, b Offer) int { return rank(!isSense(a)) - rank(!isSense(b)) })
	return append(offers, e.offersOfHead(p, offers)...), more
}

// maxButtons is how many of many offers get a button.
const maxButtons = 4

// quick picks the offers that get a button of their own.
func quick(offers []Offer) []Offer {
	const few = 6
	if len(offers) <= few {
		return offers
	}
	var picked []Offer
	for _, offer := range offers {
		if offer.Required || len(picked) < maxButtons && (offer.weight > 0 || offers[0].weight == 0 && len(offers) <= 4*few) {
			picked = append(picked, offer)
		}
	}
	return picked
}

// offersOfHead gives what is likeliest to be wanted on the entry's own rows, such
// as a pronunciation beside the headword, and would else be only in their menus.
func (e *Entry) offersOfHead(entry *schema.Part, others []Offer) (offers []Offer) {
	for i, p := range entry.Children {
		if e.isText(p) || e.isCard(p) || slices.ContainsFunc(entry.Children[:i], func(other *schema.Part) bool { return other.Name == p.Name }) {
			continue
		}
		for _, offer := range e.offers(p) {
			has := slices.ContainsFunc(p.Children, func(child *schema.Part) bool { return kindOf(child.Node) == offer.kind() })
			if has = has || slices.ContainsFunc(offers, func(o Offer) bool { return o.Label == offer.Label }); offer.weight > 0 && !offer.Required && !has && !slices.Contains(leads, offer.rule.Name.Local) {
				offers = append(offers, offer)
			}
		}
	}
	offers = slices.DeleteFunc(ranked(offers), func(o Offer) bool {
		return slices.ContainsFunc(others, func(other Offer) bool { return other.Label == o.Label })
	})
	return offers[:min(1, len(offers))]
}
