package schema

import (
	"slices"

	"github.com/lexarium/lexarium/schema/internal/datatype"
	"github.com/lexarium/lexarium/schema/internal/pattern"
)

// Kind sorts datatypes by the way that a person enters their values.
type Kind uint8

// The kinds of value. All that has no kind of its own is Text.
const (
	Text Kind = iota
	Boolean
	Integer
	Number
	Date
	DateTime
	Time
	URI
	Language
)

var kinds = map[datatype.Kind]Kind{
	datatype.Boolean: Boolean, datatype.Integer: Integer, datatype.Number: Number, datatype.Date: Date,
	datatype.DateTime: DateTime, datatype.Time: Time, datatype.URI: URI, datatype.Language: Language,
}

// Value describes the text of an element or an attribute. It is shared, and
// must not be changed.
type Value struct {
	// Type is a name from XML Schema. It is "" for free text, for choices alone,
	// and if several types are allowed. Kind and the limits come from it.
	Type string
	Kind Kind
	// Choices are the values that the schema lists.
	Choices []Choice
	// Open says that text other than the choices is allowed.
	Open bool
	// List says that there may be several values, with spaces between them.
	List bool
	// Min and Max are the bounds as written, or "". They may be exclusive.
	Min, Max string
	// MaxLength is in characters, and 0 if there is no limit.
	MaxLength int
}

// Choice is a value that a schema lists.
type Choice struct {
	Value string
	Notes
}

// valueOf describes a set of attributes, or of text, data, values and lists.
func (c *checker) valueOf(set *pattern.Pattern) *Value {
	if set == pattern.Nothing {
		return nil
	}
	if value := c.values[set]; value != nil {
		return value
	}
	if c.values == nil || len(c.values) > maxValues {
		c.values = map[*pattern.Pattern]*Value{}
	}
	c.values[set] = describeText(set)
	return c.values[set]
}

// maxValues bounds the descriptions that a checker keeps.
const maxValues = 4096

func describeText(set *pattern.Pattern) *Value {
	value, listed := &Value{}, map[string]bool{}
	var types []datatype.Facts
	var visit func(leaf *pattern.Pattern, _ bool)
	visit = func(leaf *pattern.Pattern, _ bool) {
		switch leaf.Kind {
		case pattern.Attribute, pattern.List:
			value.List = value.List || leaf.Is(pattern.List)
			leaf.A.Walk(pattern.Textual, visit)
		case pattern.Text:
			types = append(types, datatype.Facts{})
		case pattern.Data:
			types = append(types, leaf.Type.Facts())
		case pattern.Value:
			if literal := literalOf(leaf); !listed[literal] {
				listed[literal], value.Choices = true, append(value.Choices, Choice{literal, notesOf(leaf, nil)})
			}
		}
	}
	set.Walk(pattern.Textual|pattern.Attribute, visit)
	if value.Open = len(types) > 0; value.Open {
		value.narrow(types)
	}
	return value
}

// literalOf leaves out white space that does not matter.
func literalOf(value *pattern.Pattern) string {
	tidy := datatype.Collapse(value.Literal)
	if meaning, ok := value.Type.Value(tidy, nil); ok && meaning == value.Meaning {
		return tidy
	}
	return value.Literal
}

func (v *Value) narrow(types []datatype.Facts) {
	facts := types[0]
	if facts.Library == datatype.BuiltIn || slices.ContainsFunc(types, func(other datatype.Facts) bool { return other.Name != facts.Name }) {
		return
	}
	v.Type, v.Kind = facts.Name, kinds[facts.Kind]
	if slices.Contains([]string{"IDREFS", "NMTOKENS", "ENTITIES"}, facts.Name) {
		v.List = true
	}
	if len(types) == 1 && !v.List {
		v.Min, v.Max, v.MaxLength = facts.Min, facts.Max, max(0, facts.MaxLength)
	}
}
