package xmldoc

import (
	"slices"

	"github.com/antchfx/xpath"

	"github.com/lexarium/lexarium/lexicon"
)

// navigator shows an entry to the XPath engine as a document of its own.
type navigator struct {
	entry        *lexicon.Node
	node         *lexicon.Node // nil at the document
	attr         int           // -1 unless at an attribute of node
	hiddenPrefix string
}

func (n *navigator) NodeType() xpath.NodeType {
	switch {
	case n.node == nil:
		return xpath.RootNode
	case n.attr >= 0:
		return xpath.AttributeNode
	case n.node.Type == lexicon.TextNode:
		return xpath.TextNode
	case n.node.Type == lexicon.CommentNode:
		return xpath.CommentNode
	}
	return xpath.ElementNode
}

func (n *navigator) name() string {
	switch {
	case n.node == nil:
		return ""
	case n.attr >= 0:
		return n.node.Attrs[n.attr].Name
	}
	return n.node.Name
}

func (n *navigator) LocalName() string { return lexicon.LocalName(n.name()) }

func (n *navigator) Prefix() string {
	if prefix := prefixOf(n.name()); prefix != n.hiddenPrefix {
		return prefix
	}
	return ""
}

func (n *navigator) Value() string {
	switch {
	case n.node == nil:
		return rawText(n.entry)
	case n.attr >= 0:
		return n.node.Attrs[n.attr].Value
	}
	return rawText(n.node)
}

func (n *navigator) Copy() xpath.NodeNavigator { return new(*n) }

func (n *navigator) MoveToRoot() { n.node, n.attr = nil, -1 }

func (n *navigator) MoveToParent() bool {
	switch {
	case n.node == nil:
		return false
	case n.attr >= 0:
		n.attr = -1
	case n.node == n.entry:
		n.node = nil
	default:
		n.node = n.node.Parent
	}
	return true
}

func (n *navigator) MoveToNextAttribute() bool {
	for i := n.attr + 1; n.node != nil && i < len(n.node.Attrs); i++ {
		if !n.node.Attrs[i].DeclaresNamespace() {
			n.attr = i
			return true
		}
	}
	return false
}

func (n *navigator) MoveToChild() bool {
	switch {
	case n.node == nil:
		n.node = n.entry
	case n.attr >= 0 || len(n.node.Children) == 0:
		return false
	default:
		n.node = n.node.Children[0]
	}
	return true
}

func (n *navigator) MoveToFirst() bool { return n.toSibling(func(int) int { return 0 }) }

func (n *navigator) MoveToNext() bool { return n.toSibling(func(i int) int { return i + 1 }) }

func (n *navigator) MoveToPrevious() bool { return n.toSibling(func(i int) int { return i - 1 }) }

func (n *navigator) toSibling(step func(int) int) bool {
	if n.node == nil || n.node == n.entry || n.attr >= 0 {
		return false
	}
	siblings := n.node.Parent.Children
	from, _ := slices.BinarySearchFunc(siblings, n.node.Start, func(s *lexicon.Node, start int) int { return s.Start - start })
	to := step(from)
	if to == from || to < 0 || to >= len(siblings) {
		return false
	}
	n.node = siblings[to]
	return true
}

func (n *navigator) MoveTo(other xpath.NodeNavigator) bool {
	to, ok := other.(*navigator)
	if ok {
		*n = *to
	}
	return ok
}
