package xmldoc

import (
	"cmp"
	"slices"
	"strings"

	"github.com/lexarium/lexarium/lexicon"
)

// Edit collects changes to an entry as splices into its bytes. The nodes that
// its methods take are those of the entry as it was parsed.
type Edit struct {
	xml     string
	splices []splice
	opened  []*lexicon.Node // <a/> that were given content
}

type splice struct {
	lexicon.Span
	text string
	// order settles insertions at one offset, lowest first.
	order int
}

// NewEdit begins an edit of xml.
func NewEdit(xml string) *Edit { return &Edit{xml: xml} }

// String gives the edited XML. A splice inside a replaced span is dropped with it.
func (e *Edit) String() string {
	slices.SortStableFunc(e.splices, func(a, b splice) int {
		isCut := func(s splice) int { return min(s.End-s.Start, 1) }
		return cmp.Or(a.Start-b.Start, isCut(a)-isCut(b), b.End-a.End, a.order-b.order)
	})
	var out strings.Builder
	copied := 0
	for _, s := range e.splices {
		if s.Start >= copied {
			out.WriteString(e.xml[copied:s.Start])
			out.WriteString(s.text)
			copied = s.End
		}
	}
	return out.String() + e.xml[copied:]
}

// Replace puts XML in the place of a span.
func (e *Edit) Replace(span lexicon.Span, xml string) {
	e.splices = append(e.splices, splice{Span: span, text: xml})
}

func (e *Edit) insert(at int, xml string) { e.Replace(lexicon.Span{Start: at, End: at}, xml) }

// Cut removes an element or an attribute, with the white space that led to it.
// A space inside running text stays.
func (e *Edit) Cut(span lexicon.Span) {
	before := strings.TrimRight(e.xml[:span.Start], whiteSpace)
	if e.xml[span.Start] != '<' || strings.HasSuffix(before, ">") {
		span.Start = len(before)
	}
	e.Replace(span, "")
}

// indent is the white space between n and the tag before it.
func (e *Edit) indent(n *lexicon.Node) string {
	before := strings.TrimRight(e.xml[:n.Start], whiteSpace)
	if !strings.HasSuffix(before, ">") {
		return ""
	}
	return e.xml[len(before):n.Start]
}

// InsertAfter adds a sibling, laid out as n is.
func (e *Edit) InsertAfter(n *lexicon.Node, xml string) { e.insert(n.End, e.indent(n)+xml) }

// InsertBefore adds a sibling, laid out as n is.
func (e *Edit) InsertBefore(n *lexicon.Node, xml string) {
	indent := e.indent(n)
	e.insert(n.Start-len(indent), indent+xml)
}

// Append adds a last child, laid out as the one before it is.
func (e *Edit) Append(parent *lexicon.Node, xml string) {
	if elements := slices.Collect(parent.Elements()); len(elements) > 0 && parent.OwnText() == "" {
		e.InsertAfter(elements[len(elements)-1], xml)
		return
	}
	e.insertInside(parent, parent.Inner.End, xml)
}

func (e *Edit) insertInside(n *lexicon.Node, at int, xml string) {
	if n.Inner.End != n.End {
		e.insert(at, xml)
		return
	}
	// <a/> becomes <a></a>: its slash goes, and its > ends the end tag.
	slash := lexicon.Span{Start: n.End - len("/>"), End: n.End - len(">")}
	inside := lexicon.Span{Start: slash.End, End: slash.End}
	if !slices.Contains(e.opened, n) {
		e.opened = append(e.opened, n)
		e.splices = append(e.splices, splice{Span: slash, text: ">"}, splice{Span: inside, text: "</" + n.Name, order: 1})
	}
	e.Replace(inside, xml)
}

// SetAttr changes or adds an attribute, unless it has that value already.
func (e *Edit) SetAttr(n *lexicon.Node, name, value string) {
	if attr := n.Attribute(lexicon.LocalName(name)); attr != nil {
		e.SetValue(attr, value)
	} else {
		e.AddAttr(n, name, value)
	}
}

// AddAttr adds an attribute after the others.
func (e *Edit) AddAttr(n *lexicon.Node, name, value string) {
	e.insert(endOfAttrs(n), Attribute(name, value))
}

// SetValue changes an attribute, unless it has that value already.
func (e *Edit) SetValue(attr *lexicon.Attr, value string) {
	switch {
	case lexicon.Tidy(attr.Value) == value:
	case e.xml[attr.Inner.End] == '\'':
		e.Replace(attr.Inner, strings.ReplaceAll(attrEscapes.Replace(value), "'", "&apos;"))
	default:
		e.Replace(attr.Inner, attrEscapes.Replace(value))
	}
}

func endOfAttrs(n *lexicon.Node) int {
	if len(n.Attrs) == 0 {
		return n.Start + len("<") + len(n.Name)
	}
	return n.Attrs[len(n.Attrs)-1].End
}

// Prepend adds a first child, laid out as the one after it is.
func (e *Edit) Prepend(parent *lexicon.Node, xml string) {
	for first := range parent.Elements() {
		e.InsertBefore(first, xml)
		return
	}
	e.insertInside(parent, parent.Inner.Start, xml)
}
