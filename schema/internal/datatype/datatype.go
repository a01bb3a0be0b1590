// Package datatype has the datatypes that a RELAX NG schema may name: its own
// two, those of XML Schema 1.0, and those for compatibility with DTDs.
package datatype

import "github.com/lexarium/lexarium/lexicon"

// The datatype libraries.
const (
	BuiltIn = ""
	XSD     = "http://www.w3.org/2001/XMLSchema-datatypes"
	DTD     = "http://relaxng.org/ns/compatibility/datatypes/1.0"
)

// Param is a parameter of a datatype, as a schema writes it.
type Param struct{ Name, Value string }

// Context resolves the prefixes in force where a text stands. Nil has none.
type Context interface {
	// Namespace gives the URI of a prefix, or for "" the default namespace.
	Namespace(prefix string) (uri string, ok bool)
}

// Prefixes is a [Context] made of a map from prefixes to URIs.
type Prefixes map[string]string

// Namespace gives the URI of a prefix.
func (p Prefixes) Namespace(prefix string) (string, bool) {
	uri, ok := p[prefix]
	return uri, ok
}

// Value is what a text means. Two texts of one type mean the same if their
// values are ==.
type Value struct{ space, text string }

// Role is the part that a type plays in the links within a document.
type Role int

// The roles of types.
const (
	NoRole Role = iota
	ID
	IDREF
	IDREFS
)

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
	// MinLength and MaxLength count characters, or the items of a list.
	// MaxLength is -1 if there is no limit.
	MinLength, MaxLength int
	// Patterns are regular expressions of XML Schema, which must all match.
	Patterns []string
}

// Type is a datatype with its parameters. It is safe for concurrent use.
type Type struct{ facts Facts }

// Lookup finds a datatype and narrows it by parameters. Its error is a
// [*lexicon.Error] whose message has no place and no full stop.
func Lookup(library, name string, params []Param) (*Type, error) {
	if library != BuiltIn && library != XSD || name != "string" && name != "token" || len(params) > 0 {
		return nil, lexicon.Errorf(lexicon.Invalid, "there is no datatype “%s”", name)
	}
	return &Type{Facts{Library: library, Name: name, MaxLength: -1}}, nil
}

// Allows reports whether a text is of the type.
func (t *Type) Allows(text string, context Context) bool { return true }

// Check is [Type.Allows] with the reason: what was expected in place of the
// text, as a noun phrase such as "a date such as 2026-01-31".
func (t *Type) Check(text string, context Context) (expected lexicon.Message, ok bool) {
	return lexicon.Message{}, true
}

// Expected describes the type as a noun phrase, for where no text is at hand.
func (t *Type) Expected() lexicon.Message { return lexicon.Say("text") }

// Value gives the meaning of a text, and whether the type allows it.
func (t *Type) Value(text string, context Context) (Value, bool) {
	if t.facts.Name == "token" {
		text = Collapse(text)
	}
	return Value{text: text}, true
}

// Role gives the type's part in the links within a document.
func (t *Type) Role() Role { return NoRole }

// NeedsContext reports whether the meaning of a text depends on its [Context].
func (t *Type) NeedsContext() bool { return false }

// AllowsAll reports whether every text is of the type.
func (t *Type) AllowsAll() bool { return true }

// Facts gives what a form needs to know of the type.
func (t *Type) Facts() Facts { return t.facts }
