package form

import (
	"slices"

	"github.com/lexarium/lexarium/clients/generic/layout"
	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema"
)

// Offer is something that may be added to a part of the entry.
type Offer struct {
	To          Address // the part
	Choice      Choice
	Label, Help string
	// Required says that the part is incomplete without it.
	Required bool

	// technical says that it would stand among the details.
	technical bool
	weight    int
	rule      *schema.Rule
	sort      sort
	slots     []int
}

func (o Offer) kind() Kind {
	return kindOf(&lexicon.Node{Name: o.rule.Name.Local, Attrs: []lexicon.Attr{{Name: o.sort.attribute, Value: o.sort.value}}})
}

// standIn is a child that parent does not have, for the layout and the usage to be asked about.
func standIn(parent *lexicon.Node, kind Kind) *lexicon.Node {
	n := &lexicon.Node{Name: kind.Name, Parent: parent}
	if attribute, _ := layout.Sort(n); attribute != "" && kind.Sort != "" {
		n.Attrs = []lexicon.Attr{{Name: attribute, Value: kind.Sort}}
	}
	return n
}

// offers gives the elements that may be added to a part, the most used first.
func (e *Entry) offers(p *schema.Part) (offers []Offer) {
	if p.Rule == nil {
		return nil
	}
	required := map[*schema.Rule]bool{}
	for _, gap := range p.Missing() {
		for _, rule := range gap.Rules {
			required[rule] = len(gap.Rules) <= maxRequired
		}
	}
	at, catalogue := AddressOf(p.Node), e.catalogue(p)
	for _, allowed := range p.Offers() {
		sorts, ok := catalogue[allowed.Rule]
		if !ok { // the part matches several rules
			sorts = e.sortsOf(p, allowed.Rule)
		}
		for _, offer := range sorts {
			offer.To, offer.slots, offer.Required = at, allowed.Slots, required[allowed.Rule]
			offers = append(offers, offer)
		}
	}
	return ranked(offers)
}

// maxRequired is the most alternatives that are each called required.
const maxRequired = 4

// ranked puts the most used first. Of the offers with one label, it keeps the one that is used.
func ranked(offers []Offer) []Offer {
	// Few are in use, and only those need sorting.
	var used []Offer
	unused := slices.DeleteFunc(offers, func(o Offer) bool {
		if o.weight > 0 {
			used = append(used, o)
		}
		return o.weight > 0
	})
	slices.SortStableFunc(used, func(a, b Offer) int { return b.weight - a.weight })
	taken := make(map[[2]string]Choice, len(offers))
	return slices.DeleteFunc(slices.Insert(unused, 0, used...), func(o Offer) bool {
		key := [2]string{o.rule.Name.Local, o.Label}
		first, again := taken[key]
		if !again {
			taken[key] = o.Choice
		}
		return again && (o.weight < ownWeight || o.Choice == first)
	})
}

// attributeOffers gives the attributes that may be added to a part, the most used first.
func (e *Entry) attributeOffers(p *schema.Part) (offers []Offer) {
	for _, a := range absentAttributes(p) {
		written, _ := e.namesAt(p.Node).SpellAttribute(xmldoc.Name(a.Name))
		if settings := e.Sheet.OfAttribute(p.Node, written); settings.Widget != layout.Hidden {
			offers = append(offers, Offer{
				To: AddressOf(p.Node), Choice: Choice("@" + written), Label: e.Sheet.AttributeLabel(p.Node, written, e.Language), Help: settings.Help.In(e.Language),
				Required: a.Required, weight: e.Usage.of(p.Node).valuesOf(written).count * ownWeight, technical: e.isTechnical(p.Node, written),
			})
		}
	}
	slices.SortStableFunc(offers, func(a, b Offer) int { return b.weight - a.weight })
	return offers
}

func absentAttributes(p *schema.Part) []schema.Attribute {
	return slices.DeleteFunc(slices.Clone(p.Attributes()), func(a schema.Attribute) bool { return a.Present != nil })
}
