package simplify

import (
	"strings"

	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema/internal/pattern"
	"github.com/lexarium/lexarium/schema/internal/syntax"
)

// notesOf reads the annotations on n, and those among its children that do not
// follow a value.
func notesOf(n *syntax.Node) (notes pattern.Notes) {
	notes.Role, _ = n.Attr(syntax.Lexarium, "role")
	notes.Target, _ = n.Attr(syntax.Lexarium, "target")
	var ok bool
	if notes.Default, ok = n.Attr(syntax.Lexarium, "default"); !ok {
		notes.Default, _ = n.Attr(syntax.Compatibility, "defaultValue")
	}
	afterValue := false
	for _, child := range n.Children {
		if child.Space == syntax.RelaxNG {
			afterValue = child.Name == "value"
		} else if !afterValue {
			addNote(&notes, child)
		}
	}
	return notes
}

// notesAfterValues reads the annotations of the values among the children of
// n. A value holds only text, so they follow it.
func notesAfterValues(n *syntax.Node) (found map[*syntax.Node]pattern.Notes) {
	var last *syntax.Node
	for _, child := range n.Children {
		if child.Space == syntax.RelaxNG {
			last = child
		} else if last != nil && last.Name == "value" {
			if found == nil {
				found = map[*syntax.Node]pattern.Notes{}
			}
			notes := found[last]
			addNote(&notes, child)
			found[last] = notes
		}
	}
	return found
}

func addNote(notes *pattern.Notes, n *syntax.Node) {
	var into *map[string]string
	switch {
	case n.Space == syntax.Compatibility && n.Name == "documentation":
		into = &notes.Help
	case n.Space == syntax.Lexarium && n.Name == "label":
		into = &notes.Label
	}
	text := lexicon.Tidy(n.Text)
	if into == nil || text == "" {
		return
	}
	if *into == nil {
		*into = map[string]string{}
	}
	language, _ := n.Attr(syntax.XML, "lang")
	(*into)[language] = strings.TrimSpace((*into)[language] + " " + text)
}

// annotate gives a leaf the notes of what wraps it. It makes a copy, since
// other references to the leaf may say other things. Its own notes come first,
// unless the new ones override them.
func annotate(p *pattern.Pattern, notes pattern.Notes, override bool) *pattern.Pattern {
	if notes.IsZero() || !p.Is(pattern.Leaf&^pattern.Text) {
		return p
	}
	leaf, declared := *p, *p.Declaration
	if declared.Notes = p.Notes.Or(notes); override {
		declared.Notes = notes.Or(p.Notes)
	}
	leaf.Declaration = &declared
	return pattern.New(leaf)
}
