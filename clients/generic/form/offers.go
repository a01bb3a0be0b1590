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
	sort      string
	slots     []int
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
	for _, allowed := range p.Offers() {
		for _, offer := range e.sortsOf(p, allowed.Rule) {
			offer.slots, offer.Required = allowed.Slots, required[allowed.Rule]
			offers = append(offers, offer)
		}
	}
	return ranked(offers)
}

// maxRequired is the most alternatives that are each called required.
const maxRequired = 4

// ranked keeps, of the offers with one label, the one that is used.
func ranked(offers []Offer) []Offer {
	slices.SortStableFunc(offers, func(a, b Offer) int { return b.weight - a.weight })
	taken := map[[2]string]bool{}
	return slices.DeleteFunc(offers, func(o Offer) bool {
		name, _, _ := o.Choice.parse()
		key := [2]string{name.Local, o.Label}
		defer func() { taken[key] = true }()
		return taken[key] && o.weight < ownWeight
	})
}

// sortsOf offers an element once for each sort that is in use or has a label.
func (e *Entry) sortsOf(p *schema.Part, rule *schema.Rule) (offers []Offer) {
	if rule.Notes.Role == schema.ReverseLink || rule.Notes.Role == schema.External {
		return nil // they are worked out, and never stored
	}
	sorts := []string{""}
	if attribute, _ := layout.Sort(&lexicon.Node{Name: rule.Name.Local}); attribute != "" {
		known := slices.Concat(e.Usage.sorts(p.Node, rule.Name.Local), e.Sheet.Sorts(standIn(p.Node, Kind{Name: rule.Name.Local})))
		slices.Sort(known)
		sorts = append(sorts, slices.DeleteFunc(slices.Compact(known), func(sort string) bool { return !allowsSort(rule, attribute, sort) })...)
	}
	for _, sort := range sorts {
		kind := Kind{rule.Name.Local, sort}
		n := standIn(p.Node, kind)
		if settings := e.Sheet.Of(n); settings.Widget != layout.Hidden {
			offers = append(offers, Offer{
				To: AddressOf(p.Node), Choice: choiceOf(rule.Name, sort), Label: e.Sheet.Label(n, e.Language), Help: settings.Help.In(e.Language),
				weight: e.Usage.weight(p.Node, kind), rule: rule, sort: sort, technical: e.isKey(n, ""),
			})
		}
	}
	return offers
}

func allowsSort(rule *schema.Rule, attribute, sort string) bool {
	return sort != "" && slices.ContainsFunc(rule.Attributes(), func(a schema.Attribute) bool {
		return a.Name.Local == attribute && a.Value != nil &&
			(len(a.Value.Choices) == 0 || a.Value.Open || slices.ContainsFunc(a.Value.Choices, func(c schema.Choice) bool { return c.Value == sort }))
	})
}

// attributeOffers gives the attributes that may be added to a part, the most used first.
func (e *Entry) attributeOffers(p *schema.Part) (offers []Offer) {
	for _, a := range absentAttributes(p) {
		written, _ := e.Scope.At(p.Node).SpellAttribute(xmldoc.Name(a.Name))
		if settings := e.Sheet.OfAttribute(p.Node, written); settings.Widget != layout.Hidden {
			offers = append(offers, Offer{
				To: AddressOf(p.Node), Choice: "@" + choiceOf(a.Name, ""), Label: e.Sheet.AttributeLabel(p.Node, written, e.Language), Help: settings.Help.In(e.Language),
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

// alternatives gives what may stand in the place of a part, and cannot simply be added beside it.
func (e *Entry) alternatives(p *schema.Part) (offers []Offer) {
	if p.Parent == nil || p.Parent.Rule == nil {
		return nil
	}
	names, i, own := childNames(p.Parent), indexOf(p.Node), p.Name
	addable := map[schema.Name]bool{}
	for _, allowed := range p.Parent.Offers() {
		addable[allowed.Rule.Name] = true
	}
	for _, rule := range p.Parent.Rule.Children() {
		if names[i] = rule.Name; rule.Name == own || !addable[rule.Name] && e.fits(p.Parent, names) {
			offers = append(offers, e.sortsOf(p.Parent, rule)...)
		}
	}
	label := e.Sheet.Label(p.Node, e.Language)
	return slices.DeleteFunc(ranked(offers), func(o Offer) bool { return o.Label == label || o.rule.Name == own && o.sort == "" })
}

// quick picks the offers that get a button of their own.
func quick(offers []Offer) []Offer {
	const most, few = 4, 6
	if len(offers) <= few {
		return offers
	}
	var picked []Offer
	for _, offer := range offers {
		if offer.Required || len(picked) < most && (offer.weight > 0 || offers[0].weight == 0 && len(offers) <= 4*few) {
			picked = append(picked, offer)
		}
	}
	return picked
}
