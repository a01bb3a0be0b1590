package layout

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/lexarium/lexarium/lexicon"
)

// Sheet is a layout prepared for lookups. Goroutines may share it, and must
// not change the maps in the parts that it gives.
type Sheet struct {
	// rules has, for the name that a selector ends in, all that can match it,
	// the least specific first.
	rules map[string][]*rule
}

type rule struct {
	selector selector
	part     Part
}

// Compile prepares the layout for lookups. It passes over selectors that
// [Layout.Check] refuses.
func (l Layout) Compile() *Sheet {
	var rules []*rule
	sheet := &Sheet{rules: map[string][]*rule{}}
	for _, text := range slices.Sorted(maps.Keys(l.Parts)) {
		if s, ok := parseSelector(text); ok {
			rules, sheet.rules[s.last().name] = append(rules, &rule{s, l.Parts[text]}), nil
		}
	}
	slices.SortStableFunc(rules, func(a, b *rule) int { return slices.Compare(a.selector.specificity(), b.selector.specificity()) })
	for name := range sheet.rules {
		for _, r := range rules {
			if last := r.selector.last().name; last == name || last == wildcard(name) {
				sheet.rules[name] = append(sheet.rules[name], r)
			}
		}
	}
	return sheet
}

// With lays a layout on the sheet. All that it says wins, however specific the
// sheet's own selectors are.
func (s *Sheet) With(l Layout) *Sheet {
	top, both := l.Compile(), &Sheet{rules: map[string][]*rule{}}
	for _, layer := range []*Sheet{s, top} {
		for name := range layer.rules {
			both.rules[name] = slices.Concat(s.candidates(name), top.candidates(name))
		}
	}
	return both
}

func wildcard(name string) string {
	if strings.HasPrefix(name, "@") {
		return "@" + anyName
	}
	return anyName
}

// Of gives the settings of an element. It reads only names, attributes and parents.
func (s *Sheet) Of(n *lexicon.Node) Part { return s.part(n, lexicon.LocalName(n.Name)) }

// OfAttribute gives the settings of an attribute that n has or might have.
func (s *Sheet) OfAttribute(n *lexicon.Node, name string) Part {
	return s.part(n, "@"+lexicon.LocalName(name))
}

func (s *Sheet) candidates(name string) []*rule {
	if rules, ok := s.rules[strings.ToLower(name)]; ok {
		return rules
	}
	return s.rules[wildcard(name)]
}

func (s *Sheet) part(n *lexicon.Node, name string) (part Part) {
	for _, r := range s.candidates(name) {
		if r.selector.matches(n) {
			part = r.part.over(part)
		}
	}
	return part
}

// Label names an element for a lexicographer, and is never empty. It tells the
// [Sort] also where the layout has no label for that: "Plural", "Note (source)".
func (s *Sheet) Label(n *lexicon.Node, lang string) string {
	label := s.Of(n).Label.In(lang)
	if label == "" {
		label = Words(n.Name)
	}
	attribute, value := Sort(n)
	if value == "" || s.labelsSort(n, attribute) {
		return label
	}
	sort := s.OfAttribute(n, attribute).Values[value].In(lang)
	if slices.ContainsFunc(namedBySort, n.Is) {
		return cmp.Or(capital(sort), Words(value))
	}
	return label + " (" + cmp.Or(sort, strings.ToLower(Words(value))) + ")"
}

func (s *Sheet) labelsSort(n *lexicon.Node, attribute string) bool {
	asks := func(c condition) bool { return strings.EqualFold(c.attribute, attribute) }
	return slices.ContainsFunc(s.candidates(lexicon.LocalName(n.Name)), func(r *rule) bool {
		return len(r.part.Label) > 0 && slices.ContainsFunc(r.selector.last().conditions, asks) && r.selector.matches(n)
	})
}

// AttributeLabel names an attribute for a lexicographer, and is never empty.
func (s *Sheet) AttributeLabel(n *lexicon.Node, name, lang string) string {
	if label := s.OfAttribute(n, name).Label.In(lang); label != "" {
		return label
	}
	return Words(name)
}
