package derive

import (
	"strings"

	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema/internal/datatype"
	"github.com/lexarium/lexarium/schema/internal/pattern"
)

// Identifier is an ID, or a reference to one.
type Identifier struct {
	Value     string
	Reference bool
}

// IsBlank reports whether a text is only white space.
func IsBlank(text string) bool {
	for i := range len(text) {
		if !lexicon.IsSpace(rune(text[i])) {
			return false
		}
	}
	return true
}

// reading is a text, with what it meant in the last type that was tried.
type reading struct {
	text    string
	context datatype.Context
	typ     *datatype.Type
	meaning datatype.Value
	valid   bool
}

// Match gives the leaves of a set that allow a text. They are attributes, or
// else text, data, values and lists.
func (m *Machine) Match(set *Pattern, text string, context datatype.Context) *Pattern {
	r := reading{text: text, context: context}
	bottom, before := len(m.matched), len(m.Identifiers)
	for _, leaf := range set.Members() {
		mark := len(m.Identifiers)
		allowed := m.allows(leaf, &r)
		switch {
		case allowed && len(m.Identifiers) == mark:
			mark = before // what can be read as plain text identifies nothing
		case allowed && len(m.matched) == bottom:
			mark = len(m.Identifiers)
		}
		if m.Identifiers = m.Identifiers[:mark]; allowed {
			m.matched = append(m.matched, leaf)
		}
	}
	matched := m.choiceOf(m.matched[bottom:])
	m.matched = m.matched[:bottom]
	return matched
}

func (m *Machine) allows(leaf *Pattern, r *reading) bool {
	switch leaf.Kind {
	case pattern.Attribute:
		return leaf.A == pattern.AnyText || leaf.A.Nullable() && IsBlank(r.text) || m.read(leaf.A, r.text, r.context).Nullable()
	case pattern.Value:
		if r.typ != leaf.Type {
			r.typ = leaf.Type
			r.meaning, r.valid = leaf.Type.Value(r.text, r.context)
		}
		return r.valid && r.meaning == leaf.Meaning
	case pattern.List:
		left := leaf.A
		for item := range strings.FieldsFuncSeq(r.text, lexicon.IsSpace) {
			left = m.read(left, item, r.context)
		}
		return left.Nullable()
	case pattern.Data:
		if !leaf.Type.Allows(r.text, r.context) || leaf.A != nil && m.read(leaf.A, r.text, r.context).Nullable() {
			return false
		}
		m.identify(leaf.Type.Role(), r.text)
	}
	return true
}

func (m *Machine) read(p *Pattern, text string, context datatype.Context) *Pattern {
	return m.Step(p, m.Match(m.Next(p, pattern.Textual, Any), text, context))
}

func (m *Machine) identify(role datatype.Role, text string) {
	if role == datatype.NoRole {
		return
	}
	for value := range strings.FieldsFuncSeq(text, lexicon.IsSpace) {
		m.Identifiers = append(m.Identifiers, Identifier{value, role != datatype.ID})
	}
}
