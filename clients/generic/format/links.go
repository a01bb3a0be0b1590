package format

import (
	"maps"
	"slices"
	"strings"

	"github.com/lexarium/lexarium/clients/generic/layout"
	"github.com/lexarium/lexarium/lexicon"
)

// Links knows which fields of a dictionary's entries are links, and which are ids.
type Links struct {
	format   string
	keyed    bool
	fields   []linkField // the manager's before the schema's
	anchors  []layout.Selector
	required []layout.Selector
	lists    []layout.Selector // the links that may have several targets
}

type linkField struct {
	layout.Selector
	dictionary string
}

// usualLinks are the attributes that refer to an entry or a sense in most formats.
var usualLinks = []string{"target", "ref", "idref"}

// NewLinks reads the settings. Goroutines may share the result.
func NewLinks(s lexicon.Settings) *Links {
	l := &Links{format: s.Format, keyed: s.Key != "" || s.Format == "TEI", required: selectors(s.Schema.Required), anchors: selectors(s.Schema.Anchors), lists: selectors(s.Schema.Lists)}
	for _, fields := range []map[string]string{s.Links, s.Schema.Links} {
		for _, text := range slices.Sorted(maps.Keys(fields)) {
			if selector, ok := layout.ParseSelector(text); ok {
				l.fields = append(l.fields, linkField{selector, fields[text]})
			}
		}
	}
	return l
}

func selectors(texts []string) (list []layout.Selector) {
	for _, text := range texts {
		if selector, ok := layout.ParseSelector(text); ok {
			list = append(list, selector)
		}
	}
	return list
}

func selects(list []layout.Selector, n *lexicon.Node, attribute string) bool {
	return slices.ContainsFunc(list, func(s layout.Selector) bool { return s.Selects(n, attribute) })
}

// IsList reports whether a link field may have several targets, with spaces between them.
func (l *Links) IsList(n *lexicon.Node, attribute string) bool {
	return l.format == "TEI" && attribute != "" || selects(l.lists, n, attribute)
}

// Field reports whether an attribute of n, or with "" its text, is a link, and
// gives the code of the dictionary that it leads to, or "" for its own.
func (l *Links) Field(n *lexicon.Node, attribute string) (dictionary string, ok bool) {
	if dictionary, ok := l.declared(n, attribute); ok {
		return dictionary, true
	}
	return "", l.keyed && n.Parent != nil && slices.Contains(usualLinks, strings.ToLower(lexicon.LocalName(attribute)))
}

func (l *Links) declared(n *lexicon.Node, attribute string) (dictionary string, ok bool) {
	for _, field := range l.fields {
		if field.Selects(n, attribute) {
			return field.dictionary, true
		}
	}
	return "", false
}

// Mark is what the format writes before a key in an attribute.
func (l *Links) Mark(attribute, dictionary string) string {
	if l.format == "TEI" && attribute != "" && dictionary == "" {
		return "#"
	}
	return ""
}

// IsAnchor reports whether a field is an id that links may aim at. It trusts
// one only in a standard, or where the schema does: elsewhere it may count within its entry.
func (l *Links) IsAnchor(n *lexicon.Node, attribute string) bool {
	if l.format != "" && l.keyed && lexicon.LocalName(attribute) == "id" {
		return true
	}
	return selects(l.anchors, n, attribute)
}

func (l *Links) read(entry *lexicon.Node) (links []lexicon.Link, anchors []string) {
	visit := func(n *lexicon.Node, attribute, value string) {
		if dictionary, ok := l.Field(n, attribute); ok {
			links = append(links, l.linksIn(n, attribute, dictionary)...)
		} else if n != entry && l.IsAnchor(n, attribute) {
			anchors = append(anchors, lexicon.Tidy(value))
		}
	}
	for _, n := range slices.AppendSeq([]*lexicon.Node{entry}, entry.Descendants()) {
		for _, attr := range n.Attrs {
			if attr.Value != "" && !attr.DeclaresNamespace() {
				visit(n, attr.Name, attr.Value)
			}
		}
		if len(l.fields)+len(l.anchors) > 0 && n != entry && n.OwnText() != "" {
			visit(n, "", n.OwnText())
		}
	}
	return links, anchors
}

// linksIn knows that TEI writes a list of #key, and anything else there is an address outside.
func (l *Links) linksIn(n *lexicon.Node, attribute, dictionary string) (links []lexicon.Link) {
	link := lexicon.Link{Type: n.Attr("type"), Role: lexicon.Loose, Dictionary: dictionary, Holder: n, Attribute: attribute, Span: n.Span}
	if n.Parent.Is("xr") {
		link.Type = n.Parent.Attr("type") // that of a ref says only what it points at
	}
	if _, declared := l.declared(n, attribute); declared {
		link.Role, link.Required = lexicon.Related, selects(l.required, n, attribute)
	}
	if attribute == "" {
		link.Target = strings.TrimPrefix(n.OwnText(), "#")
		return []lexicon.Link{link}
	}
	attr := n.Attribute(lexicon.LocalName(attribute))
	targets := []string{lexicon.Tidy(attr.Value)}
	if l.IsList(n, attribute) {
		targets = strings.Fields(attr.Value)
	}
	for _, written := range targets {
		target, local := strings.CutPrefix(written, "#")
		if target != "" && (local || !strings.Contains(target, "://") && (l.format != "TEI" || link.Role != lexicon.Loose)) {
			link.Target, link.Span = Target(written, l.IsList(n, attribute)), cutFor(n, attr, written, len(targets))
			links = append(links, link)
		}
	}
	return links
}

// Target gives the key or the id that a link is written for. In a list, a space in one is %20.
func Target(written string, inList bool) string {
	if inList {
		written = strings.ReplaceAll(written, "%20", " ")
	}
	return strings.TrimPrefix(written, "#")
}

// cutFor gives what goes with a link. The other targets, the words and the parts of n outlive it.
func cutFor(n *lexicon.Node, attr *lexicon.Attr, written string, targets int) lexicon.Span {
	switch {
	case targets > 1 && len(attr.Value) == attr.Inner.End-attr.Inner.Start:
		start := attr.Inner.Start + strings.Index(" "+attr.Value+" ", " "+written+" ")
		return lexicon.Span{Start: start, End: start + len(written)}
	case targets > 1 || n.Text() != "" || n.Parent == nil:
		return attr.Span
	}
	return n.Span
}
