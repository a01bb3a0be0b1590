package starter

import (
	"slices"
	"strings"

	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema"
)

// around puts an entry into the smallest document that the schema allows, or
// into a plain root if it describes one entry.
func (p Plan) around(entry string) string {
	before, after := p.schema.Skeleton(p.entry.Name)
	if before != "" {
		return before + entry + "\n" + after
	}
	root := "dictionary"
	for slices.ContainsFunc(p.schema.Rules(), func(r *schema.Rule) bool { return r.Name.Local == root }) {
		root += "-file"
	}
	return xmldoc.Tag(root, "\n"+entry+"\n", "xmlns", p.entry.Name.Space) + "\n"
}

// File gives the XML file that the dictionary starts as. An empty entry marks
// the place of the first. The title and the language stand where the schema
// asks for such things, if it allows them there.
func (p Plan) File(title, language string) string {
	file := p.around(xmldoc.Tag(p.entry.Name.Local, ""))
	for _, fill := range []struct {
		value string
		names []string
	}{
		{strings.Map(storable, title), []string{"title", "label"}},
		{tag(language), []string{"lang", "language", "ident"}},
	} {
		if filled := fillIn(file, fill.names, fill.value); fill.value != "" && p.faults(filled) <= p.faults(file) {
			file = filled
		}
	}
	return declaration + file
}

// fillIn gives a value to the attributes and the leaves with one of the names.
func fillIn(file string, names []string, value string) string {
	root, err := xmldoc.Parse(file, xmldoc.Scope{})
	if err != nil {
		return file
	}
	edit := xmldoc.NewEdit(file)
	for _, n := range slices.AppendSeq([]*lexicon.Node{root}, root.Descendants()) {
		for _, attr := range n.Attrs {
			if slices.Contains(names, lexicon.LocalName(attr.Name)) {
				edit.SetAttr(n, attr.Name, value)
			}
		}
		if slices.Contains(names, n.Name) && len(n.Attrs) == 0 && len(slices.Collect(n.Elements())) == 0 {
			edit.SetText(n, value, xmldoc.Scope{})
		}
	}
	return edit.String()
}

func (p Plan) faults(file string) (n int) {
	if _, err := p.schema.Validate(strings.NewReader(file), func(schema.Fault) { n++ }); err != nil {
		n++
	}
	return n
}
