package schema

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
)

// Problem is the kind of a [Fault].
type Problem uint8

// The kinds of fault.
const (
	UnexpectedElement Problem = iota + 1
	UnexpectedAttribute
	UnexpectedText
	MissingElement
	MissingAttribute
	BadValue // of an attribute, or of an element, which may be empty
	RepeatedID
	UnknownID // found only in a whole file
)

// Fault is one way in which XML breaks its schema.
type Fault struct {
	Problem Problem
	// Message is a clause with no place and no full stop.
	Message lexicon.Message
	// Line and Column count from 1; in an entry they are 0 until [Locate] sets
	// them. Offset counts bytes, as the spans of nodes do. A missing element is
	// reported where it should stand.
	Line, Column, Offset int
	// Path is an XPath, such as /entry/sense[2]/@n.
	Path string
	// Node is the unexpected element, or else the one that holds the fault. In a
	// whole file it is nil.
	Node *lexicon.Node
	// Attribute is the name of the attribute at fault, with its prefix, or "".
	Attribute string
	// Expected is what could stand there, or the alternatives for what is missing.
	Expected []Name
	// Value is the text or the id at fault.
	Value string
	// Wanted says what a bad value should be, as in "a date such as 2026-01-31".
	Wanted lexicon.Message

	owner     Name // the element that holds the fault
	misplaced bool // the owner allows such an element, though not there or not again
}

// String gives the fault in English.
func (f Fault) String() string {
	if f.Line == 0 {
		return fmt.Sprintf("%s: %v", f.Path, f.Message)
	}
	return fmt.Sprintf("%d:%d: %s: %v", f.Line, f.Column, f.Path, f.Message)
}

// Locate sets the lines and columns of faults from the XML that their entry was
// parsed from.
func Locate(faults []Fault, xml string) {
	var at xmldoc.Place
	for i := range faults {
		offset := min(faults[i].Offset, len(xml))
		if i == 0 || offset < at.Offset {
			at = xmldoc.Place{Line: 1, Column: 1}
		}
		at = at.After(xml[at.Offset:offset])
		faults[i].Line, faults[i].Column = at.Line, at.Column
	}
}

func inOrder(faults []Fault) []Fault {
	slices.SortStableFunc(faults, func(a, b Fault) int { return cmp.Compare(a.Offset, b.Offset) })
	return faults
}
