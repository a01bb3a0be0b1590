package layout

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/language"

	"github.com/lexarium/lexarium/lexicon"
)

// Parse reads a layout from JSON, and checks it.
func Parse(data []byte) (Layout, error) {
	data = bytes.TrimPrefix(data, []byte("\uFEFF"))
	if broken, ok := errors.AsType[*json.SyntaxError](json.Unmarshal(data, new(json.RawMessage))); ok {
		before := data[:max(broken.Offset-1, 0)]
		line, column := bytes.Count(before, []byte("\n"))+1, utf8.RuneCount(before[bytes.LastIndexByte(before, '\n')+1:])+1
		refusal := lexicon.Errorf(lexicon.Invalid, "The layout is not JSON: it breaks off at line %d, column %d.", line, column)
		refusal.Line, refusal.Column = line, column
		return Layout{}, refusal
	}
	var file struct {
		Parts map[string]json.RawMessage `json:"parts"`
	}
	if decodeStrictly(data, &file) != nil {
		return Layout{}, lexicon.Errorf(lexicon.Invalid, "A layout holds only \"parts\", with the settings of each part under its selector.")
	}
	l := Layout{Parts: make(map[string]Part, len(file.Parts))}
	for _, selector := range slices.Sorted(maps.Keys(file.Parts)) {
		var part Part
		if err := decodeStrictly(file.Parts[selector], &part); err != nil {
			return Layout{}, inPart(selector, settingFault(err))
		}
		l.Parts[selector] = part
	}
	return l, l.Check()
}

func decodeStrictly(data []byte, into any) error {
	decoder := json.NewDecoder(bytes.NewReader(data))
	decoder.DisallowUnknownFields()
	return decoder.Decode(into)
}

func settingFault(err error) lexicon.Message {
	mistyped, ok := errors.AsType[*json.UnmarshalTypeError](err)
	switch {
	case !ok:
		return lexicon.Say("there is no setting %s", strings.TrimPrefix(err.Error(), "json: unknown field "))
	case mistyped.Field == "":
		return lexicon.Say("its settings must stand in braces")
	}
	return lexicon.Say("%q has the wrong kind of value", mistyped.Field)
}

func inPart(selector string, fault lexicon.Message) error {
	return lexicon.Errorf(lexicon.Invalid, "In the layout of %q, %s.", selector, fault)
}

// Check refuses faulty selectors, and settings with values that they cannot have.
func (l Layout) Check() error {
	for _, selector := range slices.Sorted(maps.Keys(l.Parts)) {
		if _, ok := parseSelector(selector); !ok {
			return lexicon.Errorf(lexicon.Invalid, "%q is not a selector. Write names without prefixes, as in sense/def, cit[type=example] or form/@type.", selector)
		}
		if faults := l.Parts[selector].faults(); len(faults) > 0 {
			return inPart(selector, faults[0])
		}
	}
	return nil
}

func (p Part) faults() []lexicon.Message {
	s, switches := p.Style, []Switch{On, Off}
	faults := slices.Concat(
		oneOf("widget", p.Widget, Widgets()), oneOf("look", s.Look, Looks()), oneOf("size", s.Size, Sizes()),
		oneOf("colour", s.Colour, Colours()), oneOf("numbering", s.Numbering, Numberings()),
		oneOf("bold", s.Bold, switches), oneOf("italic", s.Italic, switches), oneOf("smallCaps", s.SmallCaps, switches),
		oneOf("ownLine", s.OwnLine, switches), oneOf("showLabel", s.ShowLabel, switches), oneOf("hide", s.Hide, switches),
	)
	for _, texts := range slices.AppendSeq([]Texts{p.Label, p.Help, p.Group}, maps.Values(p.Values)) {
		for tag := range texts {
			if _, err := language.Parse(tag); err != nil && tag != "" {
				faults = append(faults, lexicon.Say("%q is not a language tag such as en or cs", tag))
			}
		}
	}
	return faults
}

func oneOf[T ~string](setting string, value T, allowed []T) []lexicon.Message {
	if value == "" || slices.Contains(allowed, value) {
		return nil
	}
	list := strings.ReplaceAll(strings.Trim(fmt.Sprint(allowed), "[]"), " ", ", ")
	return []lexicon.Message{lexicon.Say("%q cannot be %q, only one of: %s", setting, string(value), list)}
}
