package form

import (
	"maps"
	"slices"
	"strings"

	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
)

// Typed has the values of a form's controls, by their names.
type Typed map[string][]string

// The name of a control is one of these, and an [Address].
const (
	valueControl  = "v:" // the last value counts, so that a check box can follow a hidden field
	entityControl = "e:" // the text of an entity is written as its reference
	linesControl  = "l:" // line breaks are kept
	linksControl  = "k:" // each value is one target
	searchControl = "s:" // what was typed into a link's search box
	runsControl   = "m:" // running text, as the JSON of a list of typedRun
)

// Apply gives the entry's XML with what was typed, and no other byte changed.
// It needs no schema. What XML cannot hold becomes U+FFFD; see [Typed.Faults].
func Apply(xml string, scope xmldoc.Scope, typed Typed) (string, error) {
	// Running text goes last, since it is written with the attributes of its marks.
	for _, runs := range []bool{false, true} {
		root, err := xmldoc.Parse(xml, scope)
		if err != nil {
			return "", err
		}
		a := applier{xmldoc.NewEdit(xml), root, scope, typed}
		for _, name := range slices.Sorted(maps.Keys(typed)) {
			if control, address, ok := splitName(name); ok && (control == runsControl) == runs {
				if err := a.apply(control, address); err != nil {
					return "", err
				}
			}
		}
		xml = a.String()
	}
	return xml, nil
}

func splitName(name string) (control string, address Address, ok bool) {
	control = name[:min(len(name), len(valueControl))]
	return control, Address(name[len(control):]), strings.HasSuffix(control, ":")
}

type applier struct {
	*xmldoc.Edit
	root  *lexicon.Node
	scope xmldoc.Scope
	typed Typed
}

func (a applier) apply(control string, address Address) error {
	n, err := address.in(a.root)
	if err != nil {
		return err
	}
	values := a.typed[control+string(address)]
	value := xmldoc.Storable(values[len(values)-1])
	switch control {
	case searchControl:
	case runsControl:
		return a.setRuns(n, values[len(values)-1])
	case linesControl:
		a.setLines(n, value)
	case entityControl:
		a.setEntity(n, lexicon.Tidy(value))
	case linksControl:
		value = xmldoc.Storable(a.typed.targets(address))
		fallthrough
	default:
		if attr := exactly(n, address.attribute()); attr != nil {
			a.SetValue(attr, lexicon.Tidy(value))
		} else {
			a.SetOwnText(n, lexicon.Tidy(value), a.scope)
		}
	}
	return nil
}

// targets joins those of a link. An address in a search box needs no entry to be picked.
func (t Typed) targets(field Address) string {
	targets := slices.Clone(t[linksControl+string(field)])
	for i, search := range t[searchControl+string(field)] {
		if IsURL(search) && i < len(targets) {
			targets[i] = search
		}
	}
	return strings.Join(targets, " ")
}

// Search gives what stands in the search box of a link's target.
func (t Typed) Search(link Link, target int) string {
	if searches := t[link.Search]; target < len(searches) && !IsURL(searches[target]) {
		return searches[target]
	}
	return ""
}

// IsURL reports whether the target of a link lies outside all dictionaries.
func IsURL(target string) bool { return strings.Contains(target, "://") }

// lines gives a text with its line breaks, and without its indentation.
func lines(text string) string {
	var tidied []string
	for line := range strings.Lines(text) {
		tidied = append(tidied, lexicon.Tidy(line))
	}
	return strings.Trim(strings.Join(tidied, "\n"), "\n")
}

func keepsSpace(n *lexicon.Node) bool {
	if n != nil && exactly(n, "xml:space") == nil {
		return keepsSpace(n.Parent)
	}
	return n != nil && exactly(n, "xml:space").Value == "preserve"
}

func rawText(n *lexicon.Node) (text string) {
	for _, child := range n.Children {
		text += child.Value
	}
	return strings.ReplaceAll(text, "\r", "\n")
}

func (a applier) setLines(n *lexicon.Node, typed string) {
	was, is := lines(rawText(n)), lines(typed)
	if keepsSpace(n) {
		was, is = rawText(n), strings.ReplaceAll(typed, "\r\n", "\n")
	}
	switch {
	case was == is:
	case !strings.Contains(was+is, "\n") && !keepsSpace(n):
		a.SetOwnText(n, is, a.scope)
	default:
		a.setContent(n, xmldoc.Escape(is))
	}
}

func (a applier) setEntity(n *lexicon.Node, value string) {
	entities := a.scope.Doctype.Entities
	for _, name := range slices.Sorted(maps.Keys(entities)) {
		if value != "" && value != n.OwnText() && lexicon.Tidy(entities[name].Text) == value {
			a.setContent(n, "&"+name+";")
			return
		}
	}
	a.SetOwnText(n, value, a.scope)
}

// setContent replaces the texts of n, and keeps its comments.
func (a applier) setContent(n *lexicon.Node, xml string) {
	for _, child := range n.Children {
		if child.Type == lexicon.TextNode {
			a.Replace(child.Span, "")
		}
	}
	a.Append(n, xml)
}
