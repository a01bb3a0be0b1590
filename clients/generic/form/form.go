// Package form makes an editor out of a schema. It turns an entry into items
// and fields, splices what was typed back into its bytes, and adds, removes
// and moves its parts as the schema allows. It has no HTTP.
package form

import (
	"strings"

	"github.com/lexarium/lexarium/clients/generic/format"
	"github.com/lexarium/lexarium/clients/generic/layout"
	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema"
)

// Form is the editor for one entry of a dictionary.
type Form struct {
	Settings lexicon.Settings
	Place    *schema.Place
	Scope    xmldoc.Scope
	Sheet    *layout.Sheet
	Links    *format.Links
	Usage    *Usage
	Language string // of the labels
	// Saved is the entry that the edit began from. It is zero for a new one.
	Saved lexicon.Entry
}

// Entry is a state of the edit.
type Entry struct {
	*Form
	XML  string
	root *schema.Part
}

// Open reads a state of the edit.
func (f *Form) Open(xml string) (*Entry, error) {
	root, err := xmldoc.Parse(xml, f.Scope)
	if err != nil {
		return nil, err
	}
	return &Entry{f, xml, f.Place.Outline(root, f.Scope.Namespaces)}, nil
}

// Root is the entry's tree.
func (e *Entry) Root() *lexicon.Node { return e.root.Node }

// change makes an edit, after which all nodes and parts are new.
func (e *Entry) change(do func(*xmldoc.Edit)) error {
	edit := xmldoc.NewEdit(e.XML)
	do(edit)
	changed, err := e.Open(edit.String())
	if err == nil {
		*e = *changed
	}
	return err
}

// isKey reports whether an attribute of n, or with "" its text, is the entry's
// key, and no headword as well.
func (f *Form) isKey(n *lexicon.Node, attribute string) bool {
	return f.Settings.Key != f.Settings.Headword && isAt(f.Settings.Key, n, attribute)
}

// isAt reports whether a plain XPath from the entry leads to a field.
func isAt(path string, n *lexicon.Node, attribute string) bool {
	steps := strings.Split(path, "/")
	if name, ok := strings.CutPrefix(steps[len(steps)-1], "@"); ok != (attribute != "") || ok && lexicon.LocalName(name) != lexicon.LocalName(attribute) {
		return false
	} else if ok {
		steps = steps[:len(steps)-1]
	}
	for ; len(steps) > 0 && n.Is(steps[len(steps)-1]); n = n.Parent {
		steps = steps[:len(steps)-1]
	}
	return len(steps) == 0 && n != nil && n.Parent == nil
}

// givesKey reports whether the save will write the key.
func (f *Form) givesKey() bool { return f.Saved.Key == "" && f.Settings.KeyPattern != "" }
