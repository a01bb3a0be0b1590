package form

import (
	"slices"
	"strconv"
	"strings"

	"github.com/lexarium/lexarium/clients/generic/layout"
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema"
)

// children puts the entry's key among the details, if those are given.
func (e *Entry) children(p, except *schema.Part, details *[]Field) (items []*Item) {
	i := -1
	numbers := numberer(p)
	for _, n := range p.Node.Children {
		if n.Type == lexicon.CommentNode && strings.HasPrefix(n.In(e.XML), "<!--") {
			items = append(items, &Item{Shape: Comment, Label: commentText(n.In(e.XML))})
		}
		if n.Type != lexicon.ElementNode {
			continue
		}
		switch i++; {
		case p.Children[i] == except || e.Sheet.Of(n).Widget == layout.Hidden:
		case details != nil && e.isKey(n, "") && len(p.Children[i].Children) == 0:
			*details = append(*details, e.textField(p.Children[i]))
		default:
			it := e.item(p.Children[i])
			if number := numbers(n); it.Shape == Card && (number > 0 || e.isNumbered(n)) {
				it.Label += " " + strconv.Itoa(max(number, 1))
			}
			it.Removable = e.removal(p, i) != nil
			it.Up, it.Down = e.passes(p, i, i-1), e.passes(p, i, i+1)
			it.Movable = it.Up != "" || it.Down != "" || it.Removable && p.Parent != nil
			items = append(items, it)
		}
	}
	return items
}

func commentText(xml string) string {
	return lexicon.Tidy(strings.TrimSuffix(strings.TrimPrefix(xml, "<!--"), "-->"))
}

// numberer counts the children of each kind as they come, and gives 0 to one that is alone.
func numberer(p *schema.Part) func(*lexicon.Node) int {
	total, seen := map[Kind]int{}, map[Kind]int{}
	for _, child := range p.Children {
		total[kindOf(child.Node)]++
	}
	return func(n *lexicon.Node) int {
		kind := kindOf(n)
		if seen[kind]++; total[kind] == 1 {
			return 0
		}
		return seen[kind]
	}
}

// passes gives the address of the child j, if the child i can change places
// with it and the form would show that.
func (e *Entry) passes(p *schema.Part, i, j int) Address {
	if j < 0 || j >= len(p.Children) {
		return ""
	}
	a, b := e.Sheet.Of(p.Children[i].Node), e.Sheet.Of(p.Children[j].Node)
	if a.Order != b.Order || a.Group.In("") != b.Group.In("") || b.Widget == layout.Hidden || e.isKey(p.Children[j].Node, "") {
		return ""
	}
	if p.Children[i].Rule != p.Children[j].Rule && !e.mayMove(p.Children[i], p.Children[j], j > i) {
		return ""
	}
	return AddressOf(p.Node).child(j)
}

// arrange puts siblings into the manager's order and groups.
func arrange(items []*Item) (arranged []*Item) {
	slices.SortStableFunc(items, func(a, b *Item) int { return a.order - b.order })
	groups := map[string]*Item{}
	for _, it := range items {
		if it.group == "" {
			arranged = append(arranged, it)
			continue
		}
		group := groups[it.group]
		if group == nil {
			group = &Item{Shape: Group, Label: it.group, Print: it.group}
			groups[it.group], arranged = group, append(arranged, group)
		}
		group.Folded, it.Folded = group.Folded || it.Folded, false
		group.Children = append(group.Children, it)
	}
	return arranged
}
