package generic

import (
	"cmp"
	"context"
	"slices"

	"github.com/lexarium/lexarium/clients/generic/adjust"
	"github.com/lexarium/lexarium/clients/generic/form"
	"github.com/lexarium/lexarium/clients/generic/layout"
	"github.com/lexarium/lexarium/internal/ui"
	"github.com/lexarium/lexarium/lexicon"
)

// settingChoices are the values of a setting, each with its words.
type settingChoices [][2]string

func (c settingChoices) words(value string) string {
	if i := slices.IndexFunc(c, func(choice [2]string) bool { return choice[0] == value }); i >= 0 {
		return c[i][1]
	}
	return ""
}

// choicesOf begins with the way back to what is inherited, and keeps a value that only a file can set.
func (v *adjustView) choicesOf(ctx context.Context, name string, choices settingChoices) settingChoices {
	standard := ui.T(ctx, "standard")
	if words := choices.words(v.inherited[name]); words != "" {
		standard = ui.T(ctx, "standard: %s", words)
	}
	if own := v.own[name]; own != "" && choices.words(own) == "" {
		choices = append(choices, [2]string{own, own})
	}
	return append(settingChoices{{"", standard}}, choices...)
}

func switchChoices(ctx context.Context) settingChoices {
	return settingChoices{{string(layout.On), ui.T(ctx, "yes")}, {string(layout.Off), ui.T(ctx, "no")}}
}

func (v *adjustView) widgetChoices(ctx context.Context) settingChoices {
	hidden := [2]string{string(layout.Hidden), ui.T(ctx, "hidden, and kept as it is")}
	if !v.part.HasValue() {
		return settingChoices{hidden}
	}
	choices := settingChoices{
		{string(layout.Text), ui.T(ctx, "a line of text")}, {string(layout.LongText), ui.T(ctx, "long text")},
		{string(layout.Number), ui.T(ctx, "number")}, {string(layout.Date), ui.T(ctx, "date")},
		{string(layout.Checkbox), ui.T(ctx, "check box")}, {string(layout.Dropdown), ui.T(ctx, "drop-down list")},
		{adjust.LinkTo, ui.T(ctx, "link to an entry of this dictionary")},
	}
	for _, other := range v.desks {
		if other.Code != v.Code {
			choices = append(choices, [2]string{adjust.LinkTo + other.Code, ui.T(ctx, "link to an entry of %s", other.Name)})
		}
	}
	return append(choices, hidden)
}

func lookChoices(ctx context.Context) settingChoices {
	return inWords(layout.Looks(), map[layout.Look]string{
		layout.Plain: ui.T(ctx, "plain text"), layout.Headword: ui.T(ctx, "headword"), layout.Form: ui.T(ctx, "word form"),
		layout.Pronunciation: ui.T(ctx, "pronunciation"), layout.Grammar: ui.T(ctx, "grammar"), layout.Usage: ui.T(ctx, "usage label"),
		layout.Definition: ui.T(ctx, "definition"), layout.Translation: ui.T(ctx, "translation"), layout.Example: ui.T(ctx, "example"),
		layout.Note: ui.T(ctx, "note"), layout.Reference: ui.T(ctx, "cross-reference"), layout.Superscript: ui.T(ctx, "superscript"),
		layout.Subscript: ui.T(ctx, "subscript"), layout.Mark: ui.T(ctx, "words in running text"),
		layout.Punctuation: ui.T(ctx, "punctuation"), layout.Numeral: ui.T(ctx, "sense number"),
	})
}

func sizeChoices(ctx context.Context) settingChoices {
	return inWords(layout.Sizes(), map[layout.Size]string{
		"small": ui.T(ctx, "small"), "normal": ui.T(ctx, "normal"), "large": ui.T(ctx, "large"), "huge": ui.T(ctx, "huge"),
	})
}

func colourChoices(ctx context.Context) settingChoices {
	return inWords(layout.Colours(), map[layout.Colour]string{
		"ink": ui.T(ctx, "black"), "grey": ui.T(ctx, "grey"), "teal": ui.T(ctx, "teal"), "green": ui.T(ctx, "green"),
		"amber": ui.T(ctx, "amber"), "red": ui.T(ctx, "red"), "purple": ui.T(ctx, "purple"),
	})
}

func numberingChoices(ctx context.Context) settingChoices {
	return inWords(layout.Numberings(), map[layout.Numbering]string{
		layout.Unnumbered: ui.T(ctx, "no"), layout.Arabic: "1, 2, 3", layout.Letters: "a, b, c", layout.Roman: "I, II, III", layout.Bullets: "•",
	})
}

func inWords[T ~string](values []T, words map[T]string) (choices settingChoices) {
	for _, value := range values {
		choices = append(choices, [2]string{string(value), cmp.Or(words[value], string(value))})
	}
	return choices
}

// attributeChoices are what the part can print in place of a text.
func (v *adjustView) attributeChoices() (choices settingChoices) {
	for _, child := range v.part.Children {
		if child.Attribute != "" {
			choices = append(choices, [2]string{lexicon.LocalName(child.Attribute), child.Label(v.sheet, v.language)})
		}
	}
	return choices
}

// values gives those of the schema and the entries, and the manager's own.
func (v *adjustView) values() (choices settingChoices) {
	values, labels := v.part.Values(), v.part.In(v.sheet)
	for value := range v.settings.Parts[v.part.Selector].Values {
		values = append(values, value)
	}
	for _, value := range adjust.InOrder(values, v.Settings.Language, "") {
		choices = append(choices, [2]string{value, labels.Value(value, v.language)})
	}
	return choices
}

// forgetValue gives the changes that take back what the manager said of a value.
func (v *adjustView) forgetValue(value string) adjust.Changes {
	fields := adjust.Fields{"offer:" + value: ""}
	for language := range v.settings.Parts[v.part.Selector].Values[value] {
		fields["value:"+language+":"+value] = ""
	}
	return adjust.Changes{v.part.Selector: fields}
}

func (v *adjustView) siblings() []*adjust.Part {
	if v.part.Parent == nil {
		return nil
	}
	return adjust.Ordered(v.part.Parent.Children, v.sheet)
}

// groups gives those that the part's siblings are in.
func (v *adjustView) groups(language string) (titles []string) {
	for _, sibling := range v.siblings() {
		if title := sibling.In(v.sheet).Group[language]; title != "" && sibling != v.part && !slices.Contains(titles, title) {
			titles = append(titles, title)
		}
	}
	return titles
}

func (v *adjustView) placeholder(ctx context.Context, name string) string {
	if name == "default" && v.inherited[name] == form.NextByParent {
		return ui.T(ctx, "the next number")
	}
	return v.inherited[name]
}
