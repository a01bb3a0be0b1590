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
	n := part.Node
	var blanks []int
	var gone []*lexicon.Node
	for i, child := range slices.Backward(part.Children) {
		if blank := p.isBlank(child) && !p.isRunningText(part); !blank || p.awaitsKey(child.Node, "") {
			p.part(child)
		} else if !p.cameWith(child.Node.In(p.XML)) {
			blanks = append(blanks, i)
		}
	}
	dropped := p.droppable(part, blanks)
	for _, i := range blanks {
		if child := part.Children[i]; slices.Contains(dropped, i) {
			gone = append(gone, child.Node)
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

// droppable gives as many of the blank children as the part can do without:
// one at a time or, where one needs its neighbour, two.
func (p pruner) droppable(part *schema.Part, blanks []int) (dropped []int) {
	fitsWithout := func(more ...int) bool {
		var kept []*schema.Part
		for i, child := range part.Children {
			if !slices.Contains(dropped, i) && !slices.Contains(more, i) {
				kept = append(kept, child)
			}
		}
		return p.fits(part, kept)
	}
	if len(blanks) == 0 || fitsWithout(blanks...) {
		return blanks
	}
	for _, i := range blanks {
		if fitsWithout(i) {
			dropped = append(dropped, i)
		} else if slices.Contains(blanks, i-1) && fitsWithout(i, i-1) {
			dropped = append(dropped, i, i-1)
		}
	}
	return dropped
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

// isUntouched reports whether a part has nothing but its defaults.
func (e *Entry) isUntouched(p *schema.Part) bool {
	if len(p.Children) == 0 {
		return e.isBlank(p) || p.Node.Text() != "" && p.Node.Text() == e.defaultText(p)
	}
	bare := *p
	bare.Children = nil
	return e.isBlank(&bare) && !slices.ContainsFunc(p.Children, func(child *schema.Part) bool { return !e.isUntouched(child) })
}
