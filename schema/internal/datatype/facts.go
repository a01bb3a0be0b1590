package datatype

// Kind sorts types by the way a person enters their values.
type Kind int

// The kinds of types. All that has no kind of its own is Text.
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

// Facts are what a form needs to know of a type.
type Facts struct {
	Library, Name string
	Kind          Kind
	// Min and Max are the bounds as written, or "".
	Min, Max                   string
	MinExclusive, MaxExclusive bool
	// MinLength and MaxLength count characters, bytes or the items of a list.
	// MaxLength is -1 if there is no limit.
	MinLength, MaxLength int
	// Patterns are regular expressions of XML Schema, which must all match.
	Patterns []string
}

// Facts gives what a form needs to know of the type.
func (t *Type) Facts() Facts { return t.facts }
