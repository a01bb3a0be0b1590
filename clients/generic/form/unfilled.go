package form

import (
	"slices"
	"strings"

	"github.com/lexarium/lexarium/lexicon"
)

// fieldsOf yields the elements of an entry with "", and with the name of each attribute.
func fieldsOf(entry *lexicon.Node) func(yield func(*lexicon.Node, string) bool) {
	return func(yield func(*lexicon.Node, string) bool) {
		for _, n := range slices.AppendSeq([]*lexicon.Node{entry}, entry.Descendants()) {
			if !yield(n, "") || slices.ContainsFunc(n.Attrs, func(a lexicon.Attr) bool { return !yield(n, a.Name) }) {
				return
			}
		}
	}
}

func valueAt(n *lexicon.Node, attribute string) string {
	if attribute != "" {
		return lexicon.Tidy(exactly(n, attribute).Value)
	}
	return n.Text()
}

func (e *Entry) unfilled(at Address, n *lexicon.Node, attribute string) Fault {
	label := e.Sheet.Label(n, e.Language)
	if attribute != "" {
		label = e.Sheet.AttributeLabel(n, attribute, e.Language)
	}
	return Fault{At: at.With(attribute), Message: lexicon.Say("Fill in “%s”.", label), Blocks: true, Unfilled: true}
}

// emptyHeadword finds the headword's field, if it is left empty and no list could show the entry.
func (e *Entry) emptyHeadword(entry *lexicon.Node) (n *lexicon.Node, attribute string) {
	for field, name := range fieldsOf(entry) {
		if !isAt(e.Settings.Headword, field, name) {
			continue
		}
		if valueAt(field, name) != "" {
			return nil, ""
		}
		if n == nil {
			n, attribute = field, name
		}
	}
	return n, attribute
}

// headwordFaults spares an entry that had no headword before.
func (e *Entry) headwordFaults() []Fault {
	n, attribute := e.emptyHeadword(e.Root())
	if saved := e.saved(); n == nil || saved != nil && !hasValue(saved, e.Settings.Headword) {
		return nil
	}
	return []Fault{e.unfilled(AddressOf(n), n, attribute)}
}

func hasValue(entry *lexicon.Node, path string) bool {
	for n, attribute := range fieldsOf(entry) {
		if isAt(path, n, attribute) && valueAt(n, attribute) != "" {
			return true
		}
	}
	return false
}

// linkFaults are for the links that an edit leaves without a target, which a schema often allows.
func (e *Entry) linkFaults(places map[*lexicon.Node]place) (faults []Fault) {
	for n, attribute := range fieldsOf(e.Root()) {
		if _, isLink := e.Links.Field(n, attribute); isLink && attribute != "" && valueAt(n, attribute) == "" && !strings.Contains(e.Saved.XML, e.XML[n.Start:n.Inner.Start]) {
			faults = append(faults, e.unfilled(places[n].at, n, attribute))
		}
	}
	return faults
}

// tryKey puts a key like the one that the save will give into the tree, so that a schema which would refuse it says so at its field.
func (e *Entry) tryKey() {
	key := strings.Replace(e.Settings.KeyPattern, "[id]", "1", 1)
	for n, attribute := range fieldsOf(e.Root()) {
		switch {
		case !e.awaitsKey(n, attribute) || valueAt(n, attribute) != "":
		case attribute != "":
			exactly(n, attribute).Value = key
		default:
			n.Children = []*lexicon.Node{{Type: lexicon.TextNode, Value: key, Parent: n, Span: n.Inner}}
		}
	}
}
