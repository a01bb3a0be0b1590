package form

import (
	"cmp"
	"maps"
	"regexp"
	"slices"
	"time"

	"github.com/lexarium/lexarium/clients/generic/layout"
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema"
)

// chooseWidget takes the manager's widget, or else the schema's. A value that
// the widget could not hold as it is gets a text box, so that nothing changes it.
func (e *Entry) chooseWidget(f *Field, s source) {
	v := cmp.Or(s.value, new(schema.Value))
	f.Widget, f.Options = cmp.Or(s.settings.Widget, e.widgetFor(v, s.used)), e.options(v, s)
	switch f.Widget {
	case layout.Number:
		if f.Min, f.Max, f.Step = v.Min, v.Max, "any"; v.Kind == schema.Integer {
			f.Step = "1"
		}
		if f.Value != "" && !number.MatchString(f.Value) {
			f.Widget = layout.Text
		}
	case layout.Date:
		if day, err := time.Parse(time.DateOnly, f.Value); f.Value != "" && (err != nil || day.Year() == 0) {
			f.Widget = layout.Text
		}
	case layout.Checkbox:
		f.asCheckbox()
	case layout.Dropdown:
		if !slices.ContainsFunc(f.Options, func(o Option) bool { return o.Value == f.Value }) && f.Value != "" {
			f.Options = append(f.Options, Option{Value: f.Value, Label: f.Value})
		}
	case layout.Link:
		f.Widget = layout.Text // it has been told of no dictionary
	}
}

// number is what a browser's number box keeps as it is written.
var number = regexp.MustCompile(`^-?(\d+|\d*\.\d+)$`)

func (e *Entry) widgetFor(v *schema.Value, used *values) layout.Widget {
	switch {
	case v.List:
	case used.areEntities():
		return layout.Dropdown
	// An inferred list only suggests, since the schema only warns.
	case len(v.Choices) > 0 && !v.Open && e.Settings.Schema.Binds():
		return layout.Dropdown
	case len(v.Choices) > 0:
	case v.Kind == schema.Boolean:
		return layout.Checkbox
	case v.Kind == schema.Date:
		return layout.Date
	case v.Kind == schema.Integer || v.Kind == schema.Number:
		return layout.Number
	}
	return layout.Text
}

func (e *Entry) options(v *schema.Value, s source) (options []Option) {
	add := func(value string, notes schema.Notes) {
		if value = lexicon.Tidy(value); value != "" && !slices.ContainsFunc(options, func(o Option) bool { return o.Value == value }) {
			options = append(options, Option{value, s.settings.Value(value, e.Language), layout.Texts(notes.Help).In(e.Language)})
		}
	}
	for _, choice := range v.Choices {
		add(choice.Value, choice.Notes)
	}
	if len(v.Choices) > 0 && !v.Open && !s.used.areEntities() {
		return options
	}
	var more []string
	if s.used.isVocabulary() || s.used.areEntities() || s.settings.Widget == layout.Dropdown || s.attribute != "" && lexicon.LocalName(s.attribute) == "lang" {
		more = s.used.commonest()
	}
	if s.settings.Widget == layout.Dropdown || e.Usage.isModel(s.node) {
		more = append(more, slices.Sorted(maps.Keys(s.settings.Values))...)
	}
	if s.used.areEntities() {
		for _, name := range slices.Sorted(maps.Keys(e.Scope.Doctype.Entities)) {
			more = append(more, e.Scope.Doctype.Entities[name].Text)
		}
	}
	for _, value := range more {
		add(value, schema.Notes{})
	}
	return options
}

var checkboxValues = [][2]string{{"false", "true"}, {"0", "1"}, {"no", "yes"}, {"n", "y"}, {"off", "on"}}

// asCheckbox keeps the words that the entry, or else the schema, has for yes and no.
func (f *Field) asCheckbox() {
	pair := checkboxValues[0]
	for _, known := range slices.Backward(checkboxValues) {
		if slices.ContainsFunc(f.Options, func(o Option) bool { return o.Value == known[1] }) {
			pair = known
		}
	}
	for _, known := range checkboxValues {
		if slices.Contains(known[:], f.Value) {
			pair = known
		}
	}
	switch {
	case f.Value == "":
		f.Options = []Option{{}, {Value: pair[1]}}
	case slices.Contains(pair[:], f.Value):
		f.Options = []Option{{Value: pair[0]}, {Value: pair[1]}}
	default:
		f.Widget = layout.Text
	}
}
