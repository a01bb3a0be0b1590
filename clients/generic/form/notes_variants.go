package form

import (
	"slices"

	"github.com/lexarium/lexarium/clients/generic/layout"
	"github.com/lexarium/lexarium/schema"
)

// variant is a selector for the elements of one rule, with what is said of them.
type variant struct {
	selector string
	notes    schema.Notes
}

// variantsOf tells the rules for one name apart by an attribute, where they stand side by side.
func variantsOf(s *schema.Schema) map[*schema.Rule][]variant {
	rules, rivals := s.Rules(), map[schema.Name]bool{}
	for _, rule := range rules {
		seen := map[schema.Name]bool{}
		for _, child := range rule.Children() {
			rivals[child.Name], seen[child.Name] = rivals[child.Name] || seen[child.Name], true
		}
	}
	variants := map[*schema.Rule][]variant{}
	for _, rule := range rules {
		var sorts []sort
		if rivals[rule.Name] {
			sorts = statedSorts(rule, true)
		}
		for _, s := range sorts {
			notes := rule.Notes
			if len(sorts) > 1 || notes.Label == nil {
				notes.Label = sortLabel(rule, s)
			}
			variants[rule] = append(variants[rule], variant{rule.Name.Local + "[" + s.attribute + "=" + s.value + "]", notes})
		}
		if sorts == nil {
			variants[rule] = []variant{{rule.Name.Local, rule.Notes}}
		}
	}
	return variants
}

// sortLabel is that of the value. It is nil where the layouts have their own way to name a sort.
func sortLabel(rule *schema.Rule, s sort) (label layout.Texts) {
	for _, a := range rule.Attributes() {
		if a.Name.Local == s.attribute && a.Value != nil {
			if i := slices.IndexFunc(a.Value.Choices, func(c schema.Choice) bool { return c.Value == s.value }); i >= 0 {
				for language, text := range a.Value.Choices[i].Label {
					label = with(label, language, capital(text))
				}
			}
		}
	}
	if usual, _ := layout.Sort(standIn(nil, Kind{Name: rule.Name.Local})); label == nil && usual != s.attribute {
		label = layout.Texts{"": layout.Words(rule.Name.Local) + " (" + s.value + ")"}
	}
	return label
}
