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

// sort is the attribute that tells an element from others of its name, with its value.
type sort struct{ attribute, value string }

// statedSorts gives the sorts that a rule must be of, if it lists them. Any
// attribute may tell the rule from its namesakes; without those, only the usual one counts.
func statedSorts(rule *schema.Rule, hasNamesakes bool) (sorts []sort) {
	usual, _ := layout.Sort(&lexicon.Node{Name: rule.Name.Local})
	if usual == "" && !hasNamesakes {
		return nil
	}
	for _, a := range rule.Attributes() {
		isListed := a.Required && a.Name.Space == "" && a.Value != nil && !a.Value.Open && !a.Value.List
		if isListed && (a.Name.Local == usual || hasNamesakes && (sorts == nil || len(sorts) > 1 && sorts[0].attribute != usual && len(a.Value.Choices) == 1)) {
			sorts = nil
			for _, choice := range a.Value.Choices {
				sorts = append(sorts, sort{a.Name.Local, choice.Value})
			}
		}
	}
	return sorts
}

func hasNamesakes(rule *schema.Rule, among []*schema.Rule) bool {
	return slices.ContainsFunc(among, func(other *schema.Rule) bool { return other != rule && other.Name == rule.Name })
}

// knownSorts gives no sort, and those that are in use or have a label.
func (e *Entry) knownSorts(p *schema.Part, rule *schema.Rule) []sort {
	sorts, n := []sort{{}}, standIn(p.Node, Kind{Name: rule.Name.Local})
	attribute, _ := layout.Sort(n)
	if attribute == "" {
		return sorts
	}
	declared := rule.Attributes()
	for _, value := range slices.Compact(slices.Sorted(slices.Values(append(e.Usage.sorts(p.Node, rule.Name.Local), e.Sheet.Sorts(n)...)))) {
		if allowsSort(declared, attribute, value) {
			sorts = append(sorts, sort{attribute, value})
		}
	}
	return sorts
}

// sortsOf offers an element once for each of its sorts.
func (e *Entry) sortsOf(p *schema.Part, rule *schema.Rule) (offers []Offer) {
	if rule.Role == schema.ReverseLink || rule.Role == schema.External {
		return nil // they are worked out, and never stored
	}
	sorts := statedSorts(rule, hasNamesakes(rule, p.Rule.Children()))
	if sorts == nil {
		sorts = e.knownSorts(p, rule)
	}
	scope := e.namesAt(p.Node)
	for _, s := range sorts {
		n := &lexicon.Node{Name: rule.Name.Local, Parent: p.Node, Attrs: []lexicon.Attr{{Name: s.attribute, Value: s.value}}}
		if settings := e.Sheet.Of(n); settings.Widget != layout.Hidden {
			offers = append(offers, Offer{
				Choice: choiceOf(scope, rule.Name, s), Label: e.Sheet.Label(n, e.Language), Help: settings.Help.In(e.Language),
				weight: e.Usage.weight(p.Node, kindOf(n)), rule: rule, sort: s, technical: e.isKey(n, ""),
			})
		}
	}
	return offers
}

func allowsSort(declared []schema.Attribute, attribute, value string) bool {
	return value != "" && slices.ContainsFunc(declared, func(a schema.Attribute) bool {
		return a.Name.Local == attribute && a.Value != nil &&
			(len(a.Value.Choices) == 0 || a.Value.Open || slices.ContainsFunc(a.Value.Choices, func(c schema.Choice) bool { return c.Value == value }))
	})
}
