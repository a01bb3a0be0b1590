package form

import (
	"maps"
	"slices"
	"strings"

	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema"
)

// Fault is something wrong with an entry, at its place in the form and in the XML.
type Fault struct {
	At           Address
	Line, Column int
	// Message is a sentence with labels in it. Cause names tags, and has no full stop.
	Message, Cause lexicon.Message
	// Blocks says that the save is refused for it. Unfilled says that it is only not typed yet.
	Blocks, Unfilled bool
	// Mend is zero unless one step would.
	Mend Step
}

// Finished is an entry as it would be saved.
type Finished struct {
	XML    string
	Faults []Fault
	// Addresses has those in the form of the elements of XML, in their order.
	Addresses []Address
}

// Finish takes out the optional parts that were left empty. The entry is of no further use.
func (e *Entry) Finish() (f Finished) {
	places := e.places()
	if e.Saved.Key == "" && e.isUntouched(e.root) {
		f.Faults = []Fault{{At: top, Message: lexicon.Say("The new entry is still empty."), Blocks: true, Unfilled: true}}
	} else {
		f.Faults = e.headwordFaults()
	}
	f.XML, f.Addresses = e.prune(e.saved()), []Address{top}
	for n := range e.Root().Descendants() {
		f.Addresses = append(f.Addresses, places[n].at)
	}
	e.tryKey()
	for _, fault := range append(e.faults(places), e.linkFaults(places)...) {
		if !fault.Unfilled || !slices.ContainsFunc(f.Faults, func(told Fault) bool { return told.At == fault.At }) {
			f.Faults = append(f.Faults, fault)
		}
	}
	return f
}

// Faults gives those of the XML as it is.
func (e *Entry) Faults() []Fault { return e.faults(e.places()) }

func (e *Entry) saved() *lexicon.Node {
	if e.Saved.XML == "" {
		return nil
	}
	return rootOf(e.Saved.XML, e.Scope)
}

// place is where an element stands in the form.
type place struct {
	*schema.Part
	at Address
}

func (e *Entry) places() map[*lexicon.Node]place {
	places := map[*lexicon.Node]place{}
	var visit func(p *schema.Part, at Address)
	visit = func(p *schema.Part, at Address) {
		places[p.Node] = place{p, at}
		for i, child := range p.Children {
			visit(child, at.child(i))
		}
	}
	visit(e.root, top)
	return places
}

func (e *Entry) faults(places map[*lexicon.Node]place) (faults []Fault) {
	found := slices.DeleteFunc(e.Place.Validate(e.Root(), e.Scope.Namespaces), e.isMendedBySave)
	schema.Locate(found, e.XML)
	added := found
	if saved := e.saved(); saved != nil && len(found) > 0 {
		added = schema.Added(e.Place.Validate(saved, e.Scope.Namespaces), found)
	}
	for _, f := range found {
		isAdded := slices.ContainsFunc(added, func(a schema.Fault) bool {
			return a.Offset == f.Offset && a.Problem == f.Problem && a.Attribute == f.Attribute
		})
		faults = append(faults, Fault{
			At: places[f.Node].at.With(f.Attribute), Mend: e.mend(places[f.Node], f), Line: f.Line, Column: f.Column, Message: e.word(f), Cause: f.Message,
			Blocks: isAdded && e.Settings.Schema.Binds(), Unfilled: isAdded && f.Problem == schema.BadValue && lexicon.Tidy(f.Value) == "",
		})
	}
	return faults
}

// isMendedBySave reports whether a fault is only that a new entry has no key yet.
func (e *Entry) isMendedBySave(f schema.Fault) bool {
	switch f.Problem {
	case schema.BadValue:
		return lexicon.Tidy(f.Value) == "" && e.awaitsKey(f.Node, f.Attribute)
	case schema.MissingAttribute:
		return slices.ContainsFunc(f.Expected, func(name schema.Name) bool { return e.awaitsKey(f.Node, name.Local) })
	case schema.MissingElement:
		return slices.ContainsFunc(f.Expected, func(name schema.Name) bool { return e.awaitsKey(standIn(f.Node, Kind{Name: name.Local}), "") })
	}
	return false
}

// Faults gives what is wrong with the typing itself: what XML cannot hold, and
// a link whose target was searched for and not picked.
func (t Typed) Faults() (faults []Fault) {
	for _, name := range slices.Sorted(maps.Keys(t)) {
		control, address, ok := splitName(name)
		if !ok {
			continue
		}
		text := strings.Join(t[name], " ")
		if control == runsControl {
			text = typedText(text)
		}
		if err := xmldoc.CheckText(text); err != nil {
			faults = append(faults, Fault{At: address, Message: lexicon.Say("%v", err), Blocks: true})
		} else if control == searchControl && slices.ContainsFunc(t[name], func(text string) bool { return lexicon.Tidy(text) != "" && !IsURL(text) }) {
			faults = append(faults, Fault{At: address, Message: lexicon.Say("Pick the entry from the list, or empty the box."), Blocks: true, Unfilled: true})
		}
	}
	return faults
}
