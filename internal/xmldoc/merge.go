package xmldoc

import (
	"slices"
	"strings"

	"github.com/lexarium/lexarium/internal/diff"
	"github.com/lexarium/lexarium/lexicon"
)

// Merge combines two edits of one entry, field by field.
type Merge struct {
	Scope Scope
	// Single reports whether a parent has at most one element of that name, so
	// that two added ones clash. If it is nil, both are kept.
	Single func(name string) bool
	// Name says what a clash calls an element, or an attribute that it is given as
	// a node with @ before its name. If it is nil, that is the local name.
	Name func(*lexicon.Node) string
	// TakeTheirs lists the clashes, by their index, that the other edit wins.
	TakeTheirs []int
}

// Clash is a field that both edits changed, each in its own way.
type Clash struct {
	Field        string // the name of the element, or @ and that of the attribute
	Mine, Theirs string // as text; "" for a side that removed it
}

// Merged is the outcome of a [Merge].
type Merged struct {
	XML     string
	Clashes []Clash
}

// part is a node of one version, with the white space before it.
type part struct {
	*lexicon.Node
	lead string
	xml  string // of the whole version
}

func (p part) raw() string {
	if p.Node == nil {
		return ""
	}
	return p.lead + p.In(p.xml)
}

// Run merges mine and theirs, which were both made from base.
func (m Merge) Run(base, mine, theirs string) (Merged, error) {
	var roots [3]part
	for i, xml := range []string{base, mine, theirs} {
		root, err := Parse(xml, m.Scope)
		if err != nil {
			return Merged{}, err
		}
		roots[i] = part{Node: root, xml: xml}
	}
	merger := merger{Merge: m}
	xml := merger.node(roots[0], roots[1], roots[2])
	return Merged{XML: xml, Clashes: merger.clashes}, nil
}

type merger struct {
	Merge
	clashes []Clash
}

// settle gives the side that changed, or false if both did and they differ.
func settle(base, mine, theirs string) (string, bool) {
	if mine == base {
		return theirs, true
	}
	return mine, theirs == base || theirs == mine
}

func (m *merger) clash(c Clash, mine, theirs string) string {
	m.clashes = append(m.clashes, c)
	if slices.Contains(m.TakeTheirs, len(m.clashes)-1) {
		return theirs
	}
	return mine
}

func (m *merger) node(base, mine, theirs part) string {
	if xml, ok := settle(base.raw(), mine.raw(), theirs.raw()); ok {
		return xml
	}
	if !base.opens() || !mine.opens() || !theirs.opens() || mine.Name != theirs.Name {
		return m.clashOf(mine, theirs)
	}
	start := mine.lead + "<" + mine.Name + m.attrs(base, mine, theirs)
	content := m.children(base.parts(), mine.parts(), theirs.parts())
	if mine.Inner.End == mine.End {
		if content == "" {
			return start + mine.xml[endOfAttrs(mine.Node):mine.End]
		}
		return start + ">" + content + "</" + mine.Name + ">"
	}
	tail, _ := settle(base.tail(), mine.tail(), theirs.tail())
	return start + mine.xml[endOfAttrs(mine.Node):mine.Inner.Start] + content + tail + mine.xml[mine.Inner.End:mine.End]
}

func (p part) opens() bool { return p.Node != nil && p.Type == lexicon.ElementNode }

func (m *merger) clashOf(mine, theirs part) string {
	field := mine.Node
	if field == nil {
		field = theirs.Node
	}
	if field.Type != lexicon.ElementNode {
		field = field.Parent
	}
	return m.clash(Clash{m.name(field), Gist(mine.Node), Gist(theirs.Node)}, mine.raw(), theirs.raw())
}

func (m *merger) name(field *lexicon.Node) string {
	if m.Name != nil {
		return m.Name(field)
	}
	return lexicon.LocalName(field.Name)
}

// Gist gives the texts below a node with spaces between them or, if there are
// none, the values of its attributes.
func Gist(n *lexicon.Node) string {
	if n == nil {
		return ""
	}
	words := []string{n.Value}
	for _, child := range n.Children {
		words = append(words, Gist(child))
	}
	if n.Text() == "" {
		for _, attr := range n.Attrs {
			words = append(words, attr.Value)
		}
	}
	return lexicon.Tidy(strings.Join(words, " "))
}

func (m *merger) attrs(base, mine, theirs part) string {
	var out strings.Builder
	var seen []string
	for _, attr := range slices.Concat(mine.Attrs, theirs.Attrs) {
		if slices.Contains(seen, attr.Name) {
			continue
		}
		seen = append(seen, attr.Name)
		was, _ := base.attr(attr.Name)
		myXML, myValue := mine.attr(attr.Name)
		theirXML, theirValue := theirs.attr(attr.Name)
		xml, ok := settle(was, myXML, theirXML)
		if !ok {
			xml = m.clash(Clash{m.name(&lexicon.Node{Name: "@" + lexicon.LocalName(attr.Name)}), myValue, theirValue}, myXML, theirXML)
		}
		out.WriteString(xml)
	}
	return out.String()
}

func (p part) attr(name string) (xml, value string) {
	for _, attr := range p.Attrs {
		if attr.Name == name {
			return p.xml[len(strings.TrimRight(p.xml[:attr.Start], whiteSpace)):attr.End], attr.Value
		}
	}
	return "", ""
}

// parts gives the children; white space between them goes with the next one.
func (p part) parts() []part {
	var parts []part
	lead := ""
	for _, child := range p.Children {
		if written := child.In(p.xml); isBlank(written) {
			lead = written
		} else {
			parts, lead = append(parts, part{child, lead, p.xml}), ""
		}
	}
	return parts
}

// tail is the white space after the last child.
func (p part) tail() string {
	if n := len(p.Children); n > 0 && isBlank(p.Children[n-1].In(p.xml)) {
		return p.Children[n-1].In(p.xml)
	}
	return ""
}

// children walks the base, taking at each child what the two sides made of it
// and what they added before it.
func (m *merger) children(base, mine, theirs []part) string {
	my, their := compare(base, mine), compare(base, theirs)
	var out strings.Builder
	for i := range len(base) + 1 {
		for _, added := range their.added[i] {
			if !m.hasRival(added, my) {
				out.WriteString(added.raw())
			}
		}
		for _, added := range my.added[i] {
			out.WriteString(m.addition(added, their))
		}
		if i < len(base) {
			out.WriteString(m.node(base[i], my.became[i], their.became[i]))
		}
	}
	return out.String()
}

// addition gives what I added, unless they added its rival and win.
func (m *merger) addition(mine part, their changes) string {
	for _, theirs := range slices.Concat(their.added...) {
		if m.rivals(mine, theirs) && mine.In(mine.xml) != theirs.In(theirs.xml) {
			return m.clashOf(mine, theirs)
		}
	}
	return mine.raw()
}

func (m *merger) hasRival(theirs part, my changes) bool {
	return slices.ContainsFunc(slices.Concat(my.added...), func(mine part) bool { return m.rivals(mine, theirs) })
}

// rivals reports whether only one of two additions can stay.
func (m *merger) rivals(a, b part) bool {
	switch {
	case a.Type != b.Type || a.Name != b.Name:
		return false
	case a.Type == lexicon.TextNode, a.In(a.xml) == b.In(b.xml):
		return true
	}
	return a.opens() && m.Single != nil && m.Single(lexicon.LocalName(a.Name))
}

// changes is what one side did to the children of an element.
type changes struct {
	became []part   // for each child of the base; with no node if it was removed
	added  [][]part // before each child of the base, and after the last
}

func compare(base, side []part) changes {
	c := changes{make([]part, len(base)), make([][]part, len(base)+1)}
	next, slot := 0, 0
	for i, j := range diff.Align(items(base), items(side)) {
		if j >= 0 {
			c.added[slot], c.became[i] = side[next:j], side[j]
			next, slot = j+1, i+1
		}
	}
	c.added[slot] = side[next:]
	return c
}

func items(parts []part) []diff.Item {
	items := make([]diff.Item, len(parts))
	for i, p := range parts {
		items[i] = diff.Item{Name: string(rune('0'+p.Type)) + p.Name, Text: p.In(p.xml)}
	}
	return items
}
