package schema

import (
	"github.com/lexarium/lexarium/schema/internal/datatype"
	"github.com/lexarium/lexarium/schema/internal/pattern"
)

// Role is the part that an element or an attribute plays in links.
type Role string

// The roles. The type ID implies Key, and IDREF and IDREFS imply Link.
const (
	Key         Role = "key"
	Link        Role = "link"
	ReverseLink Role = "reverse-link"
	External    Role = "external"
)

// Notes are what a schema's annotations say of an element, an attribute or a value.
type Notes struct {
	// Label and Help are by xml:lang, and under "" if they have none.
	Label, Help map[string]string
	// Default is a literal, or "@maxbyparent+1".
	Default string
	Role    Role
	// Target is what a link leads to.
	Target string
}

var impliedRoles = map[datatype.Role]Role{datatype.ID: Key, datatype.IDREF: Link, datatype.IDREFS: Link}

// notesOf gives the notes of a leaf, filled in from the data in its content.
func notesOf(leaf, content *pattern.Pattern) Notes {
	notes := leaf.Notes
	var fill func(data *pattern.Pattern, _ bool)
	fill = func(data *pattern.Pattern, _ bool) {
		if data.Is(pattern.List) {
			data.A.Walk(pattern.Data, fill)
			return
		}
		notes = notes.Or(pattern.Notes{Default: data.Notes.Default, Role: data.Notes.Role, Target: data.Notes.Target})
		notes = notes.Or(pattern.Notes{Role: string(impliedRoles[data.Type.Role()])})
	}
	content.Walk(pattern.Data|pattern.List, fill)
	return Notes{notes.Label, notes.Help, notes.Default, Role(notes.Role), notes.Target}
}
