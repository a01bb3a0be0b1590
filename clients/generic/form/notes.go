package form

import (
	"maps"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/lexarium/lexarium/clients/generic/layout"
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema"
)

// SchemaLayout lays the annotations of a schema on a built-in layout. The name
// that a documentation begins with, as TEI's do, counts only where that has none.
func SchemaLayout(s *schema.Schema, builtin layout.Layout) layout.Layout {
	stated, glossed := annotations{}, annotations{}
	note := func(parent, name string, notes schema.Notes, value *schema.Value) {
		part, gloss := partOf(notes, value)
		stated.add(parent, name, part)
		glossed.add(parent, name, gloss)
	}
	inText := map[*schema.Rule]bool{}
	for _, rule := range s.Rules() {
		for _, child := range rule.Children() {
			inText[child] = inText[child] || rule.Mixed()
		}
	}
	variants := variantsOf(s)
	for _, rule := range s.Rules() {
		attributes := rule.Attributes()
		for _, v := range variants[rule] {
			note("*", v.selector, v.notes, textOf(rule, inText[rule]))
			for _, a := range attributes {
				note(v.selector, "@"+a.Name.Local, a.Notes, a.Value)
			}
		}
	}
	for _, rule := range s.Rules() {
		for _, child := range rule.Children() {
			for _, v := range variants[child] {
				note(rule.Name.Local, v.selector, v.notes, textOf(child, inText[child]))
			}
		}
	}
	return stated.layout().Over(builtin.Over(glossed.layout()))
}

// textOf takes an element that can only be there or not for a yes or a no,
// unless it stands in running text, as a line break does.
func textOf(rule *schema.Rule, inText bool) *schema.Value {
	if !inText && rule.Text() == nil && len(rule.Children()) == 0 && len(rule.Attributes()) == 0 {
		return &schema.Value{Kind: schema.Boolean}
	}
	return rule.Text()
}

// annotations are by name, and then by the name of the parent.
type annotations map[string]map[string]layout.Part

func (a annotations) add(parent, name string, part layout.Part) {
	if a[name] == nil {
		a[name] = map[string]layout.Part{}
	}
	if _, known := a[name][parent]; !known {
		a[name][parent] = part
	}
}

// layout names a parent only where that makes a difference.
func (a annotations) layout() layout.Layout {
	parts := map[string]layout.Part{}
	for name, uses := range a {
		all := slices.Collect(maps.Values(uses))
		if !slices.ContainsFunc(all, func(p layout.Part) bool { return !reflect.DeepEqual(p, all[0]) }) {
			parts[name] = all[0]
			continue
		}
		for parent, part := range uses {
			if parent != "*" {
				parts[parent+"/"+name] = part
			}
		}
	}
	maps.DeleteFunc(parts, func(_ string, p layout.Part) bool { return reflect.ValueOf(p).IsZero() })
	return layout.Layout{Parts: parts}
}

var gloss = regexp.MustCompile(`^\(([^()]{2,60})\)\s*`)

func partOf(notes schema.Notes, value *schema.Value) (stated, glossed layout.Part) {
	stated.Label = notes.Label
	if value != nil && value.Kind == schema.Boolean && !value.List {
		stated.Widget = layout.Checkbox
	}
	if notes.Default == NextByParent {
		stated.Default = notes.Default
	}
	for language, help := range notes.Help {
		help = lexicon.Tidy(help)
		if match := gloss.FindStringSubmatch(help); match != nil {
			glossed.Label, help = with(glossed.Label, language, capital(match[1])), help[len(match[0]):]
		} else if isName(help) && notes.Label == nil {
			stated.Label, help = with(stated.Label, language, capital(help)), ""
		}
		stated.Help = with(stated.Help, language, capital(help))
	}
	if value != nil {
		stated.Values = valueLabels(value.Choices)
	}
	return stated, glossed
}

func valueLabels(choices []schema.Choice) (labels map[string]layout.Texts) {
	for _, choice := range choices {
		label := layout.Texts(choice.Label)
		for language, help := range choice.Help {
			if help = lexicon.Tidy(help); choice.Label == nil && isName(help) {
				label = with(label, language, help)
			}
		}
		if len(label) > 0 {
			if labels == nil {
				labels = map[string]layout.Texts{}
			}
			labels[choice.Value] = label
		}
	}
	return labels
}

// isName tells a documentation of a word or three from a sentence.
func isName(text string) bool {
	return text != "" && strings.Count(text, " ") < 3 && utf8.RuneCountInString(text) <= 30 && !strings.ContainsAny(text, ".:;=*")
}

func with(texts layout.Texts, language, text string) layout.Texts {
	if text == "" {
		return texts
	}
	if texts == nil {
		texts = layout.Texts{}
	}
	texts[language] = text
	return texts
}

func capital(text string) string {
	_, size := utf8.DecodeRuneInString(text)
	return strings.ToUpper(text[:size]) + text[size:]
}
