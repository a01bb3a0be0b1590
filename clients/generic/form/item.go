package form

import (
	"hash/fnv"
	"slices"
	"strconv"
	"strings"

	"github.com/lexarium/lexarium/internal/fold"
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema"
)

// Shape is how an [Item] is drawn.
type Shape int

// The shapes.
const (
	Row     Shape = iota // a label with its fields, and what belongs to them below
	Card                 // a frame around other items
	Group                // siblings that a manager has folded together
	Mark                 // an element in the running text above it
	Comment              // a comment in the XML, whose text is the label
)

// Item is a part of the entry as the form shows it.
type Item struct {
	Shape       Shape
	Address     Address
	Label, Help string
	// Text is the words of a mark, or the first of a card.
	Text string
	// Fields stand on the item's own line. Details are shown only on request.
	Fields, Details []Field
	Children        []*Item
	// Offers have a button each. HasMore says that a menu would have others.
	Offers  []Offer
	HasMore bool
	// Up and Down are the siblings that the item can move past.
	Up, Down           Address
	Removable, Movable bool
	Folded             bool
	// Print stays the same for as long as the item does, wherever it moves.
	Print string

	order int
	group string
}

// Items gives the whole entry as one card.
func (e *Entry) Items() *Item { return e.item(e.root) }

// Links gives the targets of all the link fields in the item.
func (it *Item) Links() (links []lexicon.Link) {
	for _, f := range slices.Concat(it.Fields, it.Details) {
		for _, target := range f.Link.Targets {
			links = append(links, lexicon.Link{Dictionary: f.Link.Dictionary, Target: f.Link.Key(target)})
		}
	}
	for _, child := range it.Children {
		links = append(links, child.Links()...)
	}
	return links
}

func gist(n *lexicon.Node) string {
	const most = 120
	var texts []string
	for child := range n.Descendants() {
		if text := child.OwnText(); text != "" && len(texts) < 4 {
			texts = append(texts, text)
		}
	}
	return fold.Clip(strings.Join(texts, " · "), most)
}

func (e *Entry) item(p *schema.Part) *Item {
	settings := e.Sheet.Of(p.Node)
	it := &Item{
		Address: AddressOf(p.Node), Label: e.Sheet.Label(p.Node, e.Language), Help: settings.Help.In(e.Language),
		Folded: settings.Folded, order: settings.Order, group: settings.Group.In(e.Language),
	}
	switch {
	case p.Parent == nil || e.isCard(p):
		e.fillCard(it, p)
	case e.isSeries(p):
		it.Fields, it.Details = e.attributeFields(p)
		for _, child := range p.Children {
			it.Fields = append(it.Fields, e.textField(child))
		}
	default:
		e.fillRow(it, p)
	}
	return it
}

func (e *Entry) fillCard(it *Item, p *schema.Part) {
	hash := fnv.New32a()
	hash.Write([]byte(p.Node.In(e.XML)))
	it.Shape, it.Print = Card, strconv.FormatUint(uint64(hash.Sum32()), 36)
	it.Text = gist(p.Node)
	var shown []Field
	shown, it.Details = e.attributeFields(p)
	var items []*Item
	for _, field := range shown {
		settings := e.Sheet.OfAttribute(p.Node, field.Address.attribute())
		items = append(items, &Item{
			Address: field.Address, Label: field.Label, Help: field.Help, Fields: []Field{field}, Removable: !field.Required,
			Folded: settings.Folded, order: settings.Order, group: settings.Group.In(e.Language),
		})
	}
	if e.isText(p) {
		text := &Item{Address: it.Address, Label: it.Label, Fields: []Field{e.textField(p)}, Children: e.inside(p, nil)}
		it.Children = arrange(append(items, text))
		return
	}
	it.Children = arrange(append(items, e.children(p, nil, &it.Details)...))
	it.Offers, it.HasMore = e.buttons(p)
}

// fillRow goes down through the wrappers to the value that they hold.
func (e *Entry) fillRow(it *Item, p *schema.Part) {
	var beside []Field
	for ; p != nil; p = e.lead(p) {
		shown, details := e.attributeFields(p)
		beside, it.Details = append(beside, shown...), append(it.Details, details...)
		if e.isText(p) {
			it.Fields = []Field{e.textField(p)}
			it.Fields[0].Label = it.Label
		}
		it.Children = append(e.inside(p, e.lead(p)), it.Children...)
		if p.Rule != nil && len(p.Missing()) > 0 {
			it.Offers = append(it.Offers, slices.DeleteFunc(e.offers(p), func(o Offer) bool { return !o.Required })...)
		}
	}
	// Of the attributes that stand for a value, the value comes before its language.
	slices.SortStableFunc(beside, func(a, b Field) int { return rank(a.Short) - rank(b.Short) })
	if it.Fields = append(it.Fields, beside...); len(it.Fields) > 0 && !slices.ContainsFunc(it.Fields[1:], isLong) && isLong(it.Fields[0]) {
		it.Fields[0].Label = it.Label
	}
}

func isLong(f Field) bool { return !f.Short }

func rank(later bool) int {
	if later {
		return 1
	}
	return 0
}

// inside gives the items below a row, but for one child that the row itself shows.
func (e *Entry) inside(p, shown *schema.Part) []*Item {
	if e.isRunningText(p) {
		return e.marks(p)
	}
	return arrange(e.children(p, shown, nil))
}

func (e *Entry) marks(p *schema.Part) (marks []*Item) {
	for i, child := range p.Children {
		mark := &Item{Shape: Mark, Address: AddressOf(child.Node), Label: e.Sheet.Label(child.Node, e.Language), Text: child.Node.Text()}
		mark.Removable = len(e.removal(p, i)) == 1 && (p.Rule == nil || p.Text() != nil)
		mark.Fields, mark.Details = e.attributeFields(child)
		marks = append(append(marks, mark), e.marks(child)...)
	}
	return marks
}
