package form

import (
	"slices"

	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema"
)

func (e *Entry) move(p *schema.Part, to Address, after bool) (Address, error) {
	target, err := e.part(to)
	if err != nil {
		return "", err
	}
	from := AddressOf(p.Node)
	if target.Parent == nil || from.contains(to) || !e.mayMove(p, target, after) {
		return "", notAllowed()
	}
	// The target is found again by where its bytes land.
	moved, lands := lexicon.Span{Start: e.firstComment(p.Node).Start, End: p.Node.End}, target.Node.Start
	xml := p.Node.In(e.XML)
	xml = e.XML[moved.Start:p.Node.Start] + xmldoc.Transplant(xml, rootOf(xml, e.Scope), e.Scope.At(p.Parent.Node), e.Scope.At(target.Parent.Node))
	length := len(e.XML)
	if err := e.change(func(edit *xmldoc.Edit) { edit.Cut(moved) }); err != nil {
		return "", err
	}
	if moved.Start < lands {
		lands -= length - len(e.XML)
	}
	return e.placeBeside(e.startingAt(lands), xml, after)
}

// firstComment gives the first of the comments on the lines just above an
// element, which are about it. Without any, it gives the element.
func (e *Entry) firstComment(n *lexicon.Node) *lexicon.Node {
	first := n
	for _, before := range slices.Backward(n.Parent.Children[:slices.Index(n.Parent.Children, n)]) {
		if before.Type == lexicon.CommentNode && indentBefore(e.XML, before.Start) != "" {
			first = before
		} else if before.Type != lexicon.TextNode || before.Text() != "" {
			break
		}
	}
	return first
}

// rootOf parses what is known to be well-formed.
func rootOf(xml string, scope xmldoc.Scope) *lexicon.Node {
	root, _ := xmldoc.Parse(xml, scope)
	return root
}

func (e *Entry) startingAt(offset int) *lexicon.Node {
	for n := range e.Root().Descendants() {
		if n.Start == offset {
			return n
		}
	}
	return nil
}

func (e *Entry) placeBeside(n *lexicon.Node, xml string, after bool) (Address, error) {
	if after {
		return AddressOf(n.Parent).child(indexOf(n) + 1), e.change(func(edit *xmldoc.Edit) { edit.InsertAfter(n, xml) })
	}
	return AddressOf(n), e.change(func(edit *xmldoc.Edit) { edit.InsertBefore(e.firstComment(n), xml) })
}

func (e *Entry) mayMove(p, target *schema.Part, after bool) bool {
	from, to := indexOf(p.Node), indexOf(target.Node)
	if after {
		to++
	}
	others := slices.Delete(slices.Clone(p.Parent.Children), from, from+1)
	if target.Parent != p.Parent {
		return e.fits(p.Parent, others) && e.fits(target.Parent, slices.Insert(slices.Clone(target.Parent.Children), to, p))
	}
	if to > from {
		to--
	}
	return e.fits(p.Parent, slices.Insert(others, to, p))
}
