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

// Entities is a [Context] that knows the declarations of its document. In any
// other, every name may be that of an entity.
type Entities interface {
	IsUnparsedEntity(name string) bool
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

// Type is a datatype with its parameters. It is safe for concurrent use.
type Type struct {
	base
	facets []facet
	facts  Facts
}

// Lookup finds a datatype and narrows it by parameters. Its error is a
// [*lexicon.Error] whose message has no place and no full stop.
func Lookup(library, name string, params []Param) (*Type, error) {
	types, ok := libraries()[library]
	if !ok {
		return nil, lexicon.Errorf(lexicon.Invalid, "the datatype library “%s” is unknown; that of XML Schema is %s", library, XSD)
	}
	b, ok := types[name]
	if !ok {
		return nil, unknownType(name)
	}
	if library != XSD && len(params) > 0 {
		return nil, lexicon.Errorf(lexicon.Invalid, "this “%s” takes no parameters; that of the datatype library %s does", name, XSD)
	}
	t := &Type{base: b, facts: Facts{Library: library, Name: name, Kind: b.kind, Min: b.min, Max: b.max, MaxLength: -1}}
	for _, param := range params {
		if err := t.narrow(param); err != nil {
			return nil, err
		}
	}
	return t, nil
}

func unknownType(name string) error {
	if _, ok := libraries()[XSD][name]; ok {
		return lexicon.Errorf(lexicon.Invalid, "the datatype “%s” needs the datatypeLibrary %s", name, XSD)
	}
	return lexicon.Errorf(lexicon.Invalid, "there is no datatype “%s”", name)
}

// Allows reports whether a text is of the type.
func (t *Type) Allows(text string, context Context) bool {
	_, ok := t.Check(text, context)
	return ok
}

// Check is [Type.Allows] with the reason: what was expected in place of the
// text, as a noun phrase such as "a date such as 2026-01-31".
func (t *Type) Check(text string, context Context) (expected lexicon.Message, ok bool) {
	if t.AllowsAll() {
		return lexicon.Message{}, true
	}
	text = t.normalize(text)
	if t.valid != nil && !t.valid(text) || t.validIn != nil && !t.validIn(text, context) {
		return t.expected, false
	}
	for _, f := range t.facets {
		if !f.holds(text) {
			return f.expected, false
		}
	}
	return lexicon.Message{}, true
}

// Expected describes the type as a noun phrase, for where no text is at hand.
func (t *Type) Expected() lexicon.Message {
	if t.valid == nil && len(t.facets) > 0 {
		return t.facets[0].expected
	}
	return t.expected
}

// Value gives the meaning of a text, and whether the type allows it.
func (t *Type) Value(text string, context Context) (Value, bool) {
	switch text = t.normalize(text); {
	case !t.Allows(text, context):
		return Value{}, false
	case t.qualified:
		return resolve(text, context)
	case t.canonical != nil:
		text = t.canonical(text)
	}
	return Value{text: text}, true
}

// Role gives the type's part in the links within a document.
func (t *Type) Role() Role { return t.role }

// NeedsContext reports whether the meaning of a text depends on its [Context].
func (t *Type) NeedsContext() bool { return t.validIn != nil }

// AllowsAll reports whether every text is of the type.
func (t *Type) AllowsAll() bool { return t.valid == nil && len(t.facets) == 0 }
