package form

import (
	"slices"

	"github.com/lexarium/lexarium/clients/generic/layout"
	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema"
)

// pruner takes out the optional parts that an edit has left empty. It cuts them
// from the bytes and from the tree alike, so that what is left can be validated
// under the addresses that the form shows.
type pruner struct {
	*Entry
	edit *xmldoc.Edit
	// before counts the empty elements and attributes that the entry came with, which stay.
	before map[string]int
}

func (e *Entry) prune(saved *lexicon.Node) string {
	p := pruner{e, xmldoc.NewEdit(e.XML), map[string]int{}}
	if saved != nil {
		for _, n := range slices.AppendSeq([]*lexicon.Node{saved}, saved.Descendants()) {
			if n.Text() == "" {
				p.before[n.In(e.Saved.XML)]++
			}
			for _, attr := range n.Attrs {
				p.before[emptyAttribute(n, attr)]++
			}
		}
	}
	p.part(e.root)
	return p.edit.String()
}

// emptyAttribute is "" for one with a value.
func emptyAttribute(n *lexicon.Node, attr lexicon.Attr) string {
	if lexicon.Tidy(attr.Value) != "" || attr.DeclaresNamespace() {
		return ""
	}
	return n.Name + "@" + attr.Name
}

func (p pruner) cameWith(what string) bool {
	p.before[what]--
	return p.before[what] >= 0
}

func (p pruner) part(part *schema.Part) {
	n, names := part.Node, childNames(part)
	var gone []*lexicon.Node
	for i, child := range slices.Backward(part.Children) {
		blank := p.isBlank(child) && !p.isRunningText(part)
		if blank && p.cameWith(child.Node.In(p.XML)) {
			continue
		}
		if without := slices.Delete(slices.Clone(names), i, i+1); blank && !p.awaitsKey(child.Node, "") && p.fits(part, without) {
			names, gone = without, append(gone, child.Node)
			p.cut(p.edit, child.Node)
		} else {
			p.part(child)
		}
	}
	kept := slices.DeleteFunc(slices.Clone(n.Attrs), func(attr lexicon.Attr) bool {
		empty := emptyAttribute(n, attr)
		if empty == "" || p.cameWith(empty) || p.awaitsKey(n, attr.Name) || declaration(part, attr.Name).Required {
			return false
		}
		p.edit.Cut(attr.Span)
		return true
	})
	n.Attrs, n.Children = kept, slices.DeleteFunc(slices.Clone(n.Children), func(c *lexicon.Node) bool { return slices.Contains(gone, c) })
}

func (e *Entry) awaitsKey(n *lexicon.Node, attribute string) bool {
	return e.givesKey() && e.isKey(n, attribute)
}

// isBlank reports whether a part has somewhere to type, and nothing typed there.
func (e *Entry) isBlank(p *schema.Part) bool {
	hasRoom := len(p.Children) > 0 || p.Rule != nil && (p.Text() != nil || len(p.Rule.Children()) > 0)
	sortAttribute, _ := layout.Sort(p.Node)
	for _, attr := range p.Node.Attrs {
		switch value := lexicon.Tidy(attr.Value); {
		case value == "":
			hasRoom = true
		case attr.DeclaresNamespace(), attr.Name == sortAttribute, lexicon.LocalName(attr.Name) == "lang", e.isTechnical(p.Node, attr.Name):
		case !hasRoom || value != e.defaultValue(p.Node, attr.Name, declaration(p, attr.Name)):
			return false
		}
	}
	isComment := func(n *lexicon.Node) bool { return n.Type == lexicon.CommentNode }
	isFilled := func(child *schema.Part) bool { return !e.isBlank(child) }
	return hasRoom && p.Node.OwnText() == "" && !slices.ContainsFunc(p.Node.Children, isComment) && !slices.ContainsFunc(p.Children, isFilled)
}
