// Package layout says how the parts of an entry are named, edited and printed.
//
// A [Layout] maps selectors to settings. A selector is a path of local names,
// in any letter case, that ends at the part:
//
//	def                      every def
//	sense/def                a def directly in a sense
//	cit[type=example]/quote  the quote of a cit with that type
//	ref[target]              a ref that has the attribute
//	form[!type]              a form that lacks it
//	form/@type, @lang        attributes
//	gramGrp/*, @*            any element or attribute there
//
// Where several match, each setting comes from the most specific that has it:
// the one with the most conditions, and then with the most names.
package layout

import (
	"cmp"
	"maps"
	"strings"
)

// Layout is what a manager can adjust about the look of a dictionary.
type Layout struct {
	Parts map[string]Part `json:"parts,omitempty"` // by selector
}

// Part holds the settings of an element or attribute. A zero field says
// nothing, and leaves the setting to a less specific selector or a lower layer.
type Part struct {
	Label Texts `json:"label,omitempty"`
	Help  Texts `json:"help,omitempty"`
	// Values has the labels of listed values, as "noun" for "n".
	Values map[string]Texts `json:"values,omitempty"`
	Widget Widget           `json:"widget,omitempty"`
	// Order ranks the part among its siblings in the form and the preview, lowest first.
	Order int `json:"order,omitempty"`
	// Group is the title under which the siblings that have it fold together.
	Group Texts `json:"group,omitempty"`
	// Folded says that the part, or its group, starts closed.
	Folded bool `json:"folded,omitempty"`
	// Unfolded takes back the Folded of a less specific selector or a lower layer.
	Unfolded bool   `json:"unfolded,omitempty"`
	Default  string `json:"default,omitempty"`
	Style    Style  `json:"style,omitzero"`
}

// Widget is the control that edits a value. Without one, the schema decides.
type Widget string

// The widgets. A hidden part is left out of the form, and kept in the entry.
const (
	Text     Widget = "text"
	LongText Widget = "long-text"
	Number   Widget = "number"
	Date     Widget = "date"
	Checkbox Widget = "checkbox"
	Dropdown Widget = "dropdown"
	Link     Widget = "link"
	Hidden   Widget = "hidden"
)

// Widgets lists the widgets.
func Widgets() []Widget {
	return []Widget{Text, LongText, Number, Date, Checkbox, Dropdown, Link, Hidden}
}

// Value gives the label of a listed value, or else the value.
func (p Part) Value(value, lang string) string { return cmp.Or(p.Values[value].In(lang), value) }

// Over lays l on base, selector by selector and setting by setting. A more
// specific selector of base still wins over a less specific one of l; see [Sheet.With].
func (l Layout) Over(base Layout) Layout {
	parts := make(map[string]Part, len(l.Parts)+len(base.Parts))
	spellings := make(map[string]string, len(base.Parts))
	for selector, part := range base.Parts {
		parts[selector], spellings[strings.ToLower(selector)] = part, selector
	}
	for selector, part := range l.Parts {
		selector = cmp.Or(spellings[strings.ToLower(selector)], selector)
		parts[selector] = part.over(parts[selector])
	}
	return Layout{parts}
}

func (p Part) over(base Part) Part {
	return Part{
		Label:    p.Label.over(base.Label),
		Help:     p.Help.over(base.Help),
		Values:   valuesOver(p.Values, base.Values),
		Widget:   cmp.Or(p.Widget, base.Widget),
		Order:    cmp.Or(p.Order, base.Order),
		Group:    p.Group.over(base.Group),
		Folded:   p.Folded || base.Folded && !p.Unfolded,
		Unfolded: !p.Folded && (p.Unfolded || base.Unfolded),
		Default:  cmp.Or(p.Default, base.Default),
		Style:    p.Style.over(base.Style),
	}
}

func valuesOver(values, base map[string]Texts) map[string]Texts {
	if len(values) == 0 {
		return base
	}
	if len(base) == 0 {
		return values
	}
	merged := maps.Clone(base)
	for value, label := range values {
		merged[value] = label.over(base[value])
	}
	return merged
}
