package form

import (
	"cmp"
	"slices"
	"strings"

	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema"
)

func (e *Entry) addChoice(p *schema.Part, choice Choice) (Address, error) {
	for _, a := range absentAttributes(p) {
		if written, _ := e.namesAt(p.Node).SpellAttribute(xmldoc.Name(a.Name)); choice == Choice("@"+written) {
			return e.addAttribute(p, a)
		}
	}
	return e.addElement(p, choice, -1)
}

// repeat takes the nearest part, from p up, that may be repeated.
func (e *Entry) repeat(p *schema.Part) (Address, error) {
	for ; p.Parent != nil; p = p.Parent {
		for _, offer := range e.offers(p.Parent) {
			if offer.rule == p.Rule && offer.kind() == kindOf(p.Node) && p.Node.Attr(offer.sort.attribute) == offer.sort.value {
				return e.addElement(p.Parent, offer.Choice, indexOf(p.Node)+1)
			}
		}
	}
	return "", notAllowed()
}

// addElement takes the slot that is wanted, if the schema allows that.
func (e *Entry) addElement(p *schema.Part, choice Choice, wanted int) (Address, error) {
	offers := e.offers(p)
	i := slices.IndexFunc(offers, func(o Offer) bool { return o.Choice == choice })
	if i < 0 {
		return "", notAllowed()
	}
	if slices.Contains(offers[i].slots, wanted) {
		offers[i].slots = []int{wanted}
	}
	parent, lacked := AddressOf(p.Node), len(p.Missing())
	added, err := e.add(p, offers[i], 0)
	if err != nil {
		return "", err
	}
	return e.complete(parent, lacked, added, 0)
}

// add inserts an element where it belongs, with what such an element has.
func (e *Entry) add(p *schema.Part, offer Offer, depth int) (Address, error) {
	slot := e.bestSlot(p, offer)
	start, end := offer.Choice.tags()
	xml := strings.TrimSuffix(start, ">") + "/>"
	if offer.rule.Text() != nil {
		xml = start + end
	}
	at := AddressOf(p.Node).child(slot)
	err := e.change(func(edit *xmldoc.Edit) {
		switch {
		case e.isText(p) && slot == len(p.Children):
			edit.Append(p.Node, xml)
		case slot > 0:
			edit.InsertAfter(p.Children[slot-1].Node, xml)
		case len(p.Children) > 0:
			edit.Prepend(p.Node, xml)
		default:
			edit.Append(p.Node, e.firstLine(p.Node, xml))
		}
	})
	if err != nil {
		return "", err
	}
	return at, e.furnish(at, depth)
}

// firstLine lays out the first child of an element that stands on a line of its own.
func (e *Entry) firstLine(parent *lexicon.Node, xml string) string {
	outer := e.indentOf(parent)
	if outer == "" || parent.Inner.Start != parent.Inner.End || e.Usage.of(parent).isOneLine() {
		return xml
	}
	step := "  "
	if parent.Parent != nil {
		if deeper, ok := strings.CutPrefix(outer, e.indentOf(parent.Parent)); ok && strings.Trim(deeper, " \t") == "" {
			step = cmp.Or(deeper, step)
		}
	}
	return outer + cmp.Or(e.Usage.of(parent).step, step) + xml + outer
}

// indentOf gives the line break and the indentation that an element begins
// with, or "" if it is not the first on its line.
func (e *Entry) indentOf(n *lexicon.Node) string {
	switch {
	case n.Parent != nil:
		return indentBefore(e.XML, n.Start)
	case n.Inner.Start != n.Inner.End:
		return indentBefore(e.XML, n.Inner.End)
	}
	return cmp.Or(e.Usage.of(n).closing, "\n")
}

func indentBefore(xml string, offset int) string {
	before := strings.TrimRight(xml[:offset], " \t")
	for _, end := range []string{"\r\n", "\n"} {
		if strings.HasSuffix(before, end) {
			return end + xml[len(before):offset]
		}
	}
	return ""
}

// bestSlot is the last of those that go least against the order which the
// dictionary keeps or, where it keeps none, the order of the schema.
func (e *Entry) bestSlot(p *schema.Part, offer Offer) int {
	kind := offer.kind()
	rank := func(name string) int {
		return slices.IndexFunc(p.Rule.Children(), func(r *schema.Rule) bool { return r.Name.Local == name })
	}
	// costs[i] is that of the slot i, less that of the first.
	costs := make([]int, len(p.Children)+1)
	for i, child := range p.Children {
		other := kindOf(child.Node)
		comesLater := cmp.Or(e.Usage.follows(p.Node, other, kind)*ownWeight, cmp.Compare(rank(other.Name), rank(kind.Name)))
		if other == kind {
			comesLater = -ownWeight * len(p.Children) // after its own kind, whatever else
		}
		costs[i+1] = costs[i] + comesLater
	}
	best := offer.slots[0]
	for _, slot := range offer.slots {
		if costs[slot] <= costs[best] {
			best = slot
		}
	}
	return best
}

// complete adds required children to a part until it lacks no more than so many,
// and gives the address that its child kept has then.
func (e *Entry) complete(at Address, lacked int, kept Address, depth int) (Address, error) {
	for range maxAdditions {
		p, err := e.part(at)
		if err != nil {
			return "", err
		}
		gaps := p.Missing()
		if len(gaps) <= lacked {
			break
		}
		gap := nearest(gaps, kept)
		var offers []Offer
		for _, rule := range gap.Rules {
			offers = append(offers, e.sortsOf(p, rule)...)
		}
		if offers = ranked(offers); len(offers) == 0 {
			break
		}
		offers[0].slots = []int{gap.Slot}
		if _, err := e.add(p, offers[0], depth+1); err != nil {
			return "", err
		}
		if i, ok := kept.index(); ok && gap.Slot <= i {
			kept = at.child(i + 1)
		}
	}
	return kept, nil
}

// maxAdditions bounds what one element is furnished with.
const maxAdditions = 60

func nearest(gaps []schema.Gap, to Address) schema.Gap {
	i, _ := to.index()
	distance := func(g schema.Gap) int { return max(g.Slot-i-1, i-g.Slot) }
	return slices.MinFunc(gaps, func(a, b schema.Gap) int { return distance(a) - distance(b) })
}
