package adjust

import (
	"cmp"
	"encoding/json"
	"maps"
	"reflect"
	"strconv"
	"strings"

	"github.com/lexarium/lexarium/clients/generic/layout"
	"github.com/lexarium/lexarium/lexicon"
)

// Fields are the settings of a part as a form has them, by names such as
// "widget", "label:cs", "style:bold", "offer:n" and "value:cs:n".
type Fields map[string]string

const (
	// Nothing takes away inherited punctuation, which an empty field would keep.
	Nothing = "∅"
	// LinkTo and a dictionary's code, or "" for this one, are the widget of a link.
	LinkTo = "link:"
)

// Of gives the settings that a selector has of its own.
func (s Settings) Of(selector string) Fields {
	if selector == Whole {
		return Fields{"alphabet": s.Alphabet}
	}
	f := FieldsOf(s.Parts[selector])
	if code, ok := s.Links[selector]; ok {
		f["widget"] = LinkTo + code
	}
	return f
}

// FieldsOf gives the settings that a part has.
func FieldsOf(p layout.Part) Fields {
	f := Fields{"widget": string(p.Widget), "default": p.Default}
	if p.Order != 0 {
		f["order"] = strconv.Itoa(p.Order)
	}
	if p.Folded {
		f["folded"] = string(layout.On)
	} else if p.Unfolded {
		f["folded"] = string(layout.Off)
	}
	for name, texts := range map[string]layout.Texts{"label": p.Label, "help": p.Help, "group": p.Group} {
		for language, text := range texts {
			f[name+":"+language] = text
		}
	}
	for value, labels := range p.Values {
		f["offer:"+value] = string(layout.On)
		for language, text := range labels {
			f["value:"+language+":"+value] = text
		}
	}
	var style map[string]string
	convert(p.Style, &style)
	for name, value := range style {
		f["style:"+name] = cmp.Or(value, Nothing)
	}
	maps.DeleteFunc(f, func(_, value string) bool { return value == "" })
	return f
}

// convert goes between a style and its texts by name, which cannot fail.
func convert(from, to any) {
	packed, _ := json.Marshal(from)
	_ = json.Unmarshal(packed, to)
}

func (s *Settings) put(selector string, f Fields) error {
	if selector == Whole {
		s.Alphabet = strings.TrimSpace(f["alphabet"])
		return nil
	}
	part, err := f.part()
	delete(s.Links, selector)
	if code, ok := strings.CutPrefix(f["widget"], LinkTo); ok {
		part.Widget, s.Links[selector] = layout.Link, code
	}
	if s.Parts[selector] = part; reflect.ValueOf(part).IsZero() {
		delete(s.Parts, selector)
	}
	return err
}

func (f Fields) part() (p layout.Part, err error) {
	style := map[string]string{}
	for name, typed := range f {
		kind, which, _ := strings.Cut(name, ":")
		switch text := lexicon.Tidy(typed); {
		case kind == "style" && typed != "":
			style[which] = strings.ReplaceAll(typed, Nothing, "")
		case text == "":
		case kind == "label":
			p.Label = with(p.Label, which, text)
		case kind == "help":
			p.Help = with(p.Help, which, text)
		case kind == "group":
			p.Group = with(p.Group, which, text)
		case kind == "offer" && p.Values[which] == nil:
			p.Values = with(p.Values, which, layout.Texts{})
		case kind == "offer":
		case kind == "value":
			language, value, _ := strings.Cut(which, ":")
			p.Values = with(p.Values, value, with(p.Values[value], language, text))
		case name == "widget":
			p.Widget = layout.Widget(text)
		case name == "default":
			p.Default = text
		case name == "folded":
			p.Folded, p.Unfolded = text == string(layout.On), text == string(layout.Off)
		case name == "order":
			p.Order, _ = strconv.Atoi(text) // only the page writes it
		default:
			err = lexicon.Errorf(lexicon.Usage, "There is no setting %q.", name)
		}
	}
	convert(style, &p.Style)
	return p, err
}

func with[M ~map[string]V, V any](m M, key string, value V) M {
	if m == nil {
		m = M{}
	}
	m[key] = value
	return m
}
