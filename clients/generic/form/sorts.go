package form

import (
	"fmt"
	"slices"

	"github.com/lexarium/lexarium/clients/generic/layout"
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema"
)

// situation is all that the offers for a part's children depend on, beside the usage.
type situation struct {
	rule     *schema.Rule
	sheet    *layout.Sheet
	language string
	lineage  string // the kinds from the part up, and the namespaces in force
}

// catalogue gives the offers for each child that a part's rule has, wherever it
// may stand. TEI has hundreds for every field, so they are worked out once.
func (e *Entry) catalogue(p *schema.Part) map[*schema.Rule][]Offer {
	at := situation{p.Rule, e.Sheet, e.Language, fmt.Sprint(e.namesAt(p.Node).Namespaces)}
	for n := p.Node; n != nil; n = n.Parent {
		at.lineage += fmt.Sprint(kindOf(n))
	}
	if known, ok := e.Usage.catalogues.Load(at); ok {
		return known.(map[*schema.Rule][]Offer)
	}
	catalogue := map[*schema.Rule][]Offer{}
	for _, rule := range p.Rule.Children() {
		catalogue[rule] = e.sortsOf(p, rule)
	}
	e.Usage.catalogues.Store(at, catalogue)
	return catalogue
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
		declared := rule.Attributes()
		sorts = append(sorts, slices.DeleteFunc(slices.Compact(known), func(sort string) bool { return !allowsSort(declared, attribute, sort) })...)
	}
	scope := e.namesAt(p.Node)
	for _, sort := range sorts {
		kind := Kind{rule.Name.Local, sort}
		n := standIn(p.Node, kind)
		if settings := e.Sheet.Of(n); settings.Widget != layout.Hidden {
			offers = append(offers, Offer{
				Choice: choiceOf(scope, rule.Name, sort), Label: e.Sheet.Label(n, e.Language), Help: settings.Help.In(e.Language),
				weight: e.Usage.weight(p.Node, kind), rule: rule, sort: sort, technical: e.isKey(n, ""),
			})
		}
	}
	return offers
}

func allowsSort(declared []schema.Attribute, attribute, sort string) bool {
	return sort != "" && slices.ContainsFunc(declared, func(a schema.Attribute) bool {
		return a.Name.Local == attribute && a.Value != nil &&
			(len(a.Value.Choices) == 0 || a.Value.Open || slices.ContainsFunc(a.Value.Choices, func(c schema.Choice) bool { return c.Value == sort }))
	})
}
