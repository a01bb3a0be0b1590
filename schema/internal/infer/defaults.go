package infer

import (
	"html"
	"regexp"
	"slices"

	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema/internal/syntax"
)

// defaults has the attributes that a DTD fills in, by the local names of elements.
type defaults map[string][]lexicon.Attr

func (d defaults) add(element, attribute, value string) {
	element = lexicon.LocalName(element)
	if len(d[element]) < maxNames && !hasAttr(d[element], attribute) {
		d[element] = append(d[element], lexicon.Attr{Name: attribute, Value: value})
	}
}

func hasAttr(attrs []lexicon.Attr, name string) bool {
	return slices.ContainsFunc(attrs, func(a lexicon.Attr) bool { return a.Name == name })
}

var (
	attributeList    = regexp.MustCompile(`<!ATTLIST\s+(\S+)((?:[^>"']|"[^"]*"|'[^']*')*)>`)
	attributeDefault = regexp.MustCompile(`(\S+)\s+(?:[A-Z]+|(?:NOTATION\s+)?\([^)]*\))\s+(?:#FIXED\s+)?("[^"]*"|'[^']*')`)
)

// addWritten reads the DOCTYPE itself, which is often no whole DTD.
func (d defaults) addWritten(doctype string) {
	for _, list := range attributeList.FindAllStringSubmatch(doctype, maxFields) {
		for _, found := range attributeDefault.FindAllStringSubmatch(list[2], maxNames) {
			d.add(list[1], found[1], html.UnescapeString(found[2][1:len(found[2])-1]))
		}
	}
}

// addDeclared reads a whole DTD, as translated to RELAX NG.
func (d defaults) addDeclared(n *syntax.Node, element string) {
	if i := slices.IndexFunc(n.Children, func(child *syntax.Node) bool { return child.Name == "name" }); i >= 0 {
		name := n.Children[i]
		space, _ := name.Attr("", "ns")
		switch value, preset := n.Attr(syntax.Compatibility, "defaultValue"); {
		case n.Name == "element":
			element = name.Text
		case preset && space == "":
			d.add(element, name.Text, value)
		case preset && space == syntax.XML:
			d.add(element, "xml:"+name.Text, value)
		}
	}
	for _, child := range n.Children {
		d.addDeclared(child, element)
	}
}

// allowDefaults makes the schema hold for the parsers that fill them in, too.
func (s *Survey) allowDefaults(presets, written []lexicon.Attr) {
	for _, attr := range presets {
		_, bound := s.resolve(attr.Name, false)
		if bound && !hasAttr(written, attr.Name) {
			s.noteAttribute(attr)
		}
	}
}
