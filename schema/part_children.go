package schema

import (
	"slices"

	"github.com/lexarium/lexarium/schema/internal/derive"
	"github.com/lexarium/lexarium/schema/internal/pattern"
)

// Offer is an element that may be added to a [Part].
type Offer struct {
	Rule *Rule
	// Slots are the indexes among the part's children that it may take, in order.
	Slots []int
}

// Gap is a place among the children of a [Part] that one of some elements must fill.
type Gap struct {
	Slot  int
	Rules []*Rule
}

// Offers gives the elements that can be inserted so that no child becomes
// unexpected, in the order of the schema. One of them may make others required.
// A name that is declared in several ways is offered once for each.
func (p *Part) Offers() []Offer {
	c := p.schema.borrow()
	defer c.release()
	candidates := c.Within(p.content, pattern.Element, derive.Any)
	if candidates == pattern.Nothing {
		return nil
	}
	r := c.newRun(p)
	offers := make([]Offer, len(candidates.Members()))
	room := len(p.Children) + 1
	block := make([]int, len(offers)*room)
	for i, element := range candidates.Members() {
		offers[i] = Offer{p.schema.rules[element], block[i*room : i*room : (i+1)*room]}
	}
	for at, slot := range r.slots {
		for i, after := range c.Steps(r.states[at], candidates) {
			if slots := &offers[i].Slots; (len(*slots) == 0 || (*slots)[len(*slots)-1] < slot) && r.fits(at, after) {
				*slots = append(*slots, slot)
			}
		}
	}
	return slices.DeleteFunc(offers, func(o Offer) bool { return o.Rule == nil || len(o.Slots) == 0 })
}

// run is the items of a part, read by its model with nothing required.
type run struct {
	*derive.Machine
	items  []*pattern.Pattern // nil for an unexpected one
	states []*pattern.Pattern // before each item, and after the last
	slots  []int              // of the same places
	known  map[runPlace]bool
}

type runPlace struct {
	at    int
	state *pattern.Pattern
}

func (c *checker) newRun(p *Part) *run {
	r := &run{Machine: c.Machine, items: matchesOf(p.items), slots: p.slots(), known: map[runPlace]bool{}}
	for _, slip := range c.slips(p.content, r.items) {
		if slip.Missing == nil {
			r.items[slip.Index] = nil
		}
	}
	r.states = append(r.states, c.Relax(p.content))
	for at := range r.items {
		r.states = append(r.states, r.past(at, r.states[at]))
	}
	return r
}

func (r *run) past(at int, state *pattern.Pattern) *pattern.Pattern {
	if r.items[at] == nil {
		return state
	}
	return r.Step(state, r.items[at])
}

// fits reports whether a state takes the items from an index on.
func (r *run) fits(at int, state *pattern.Pattern) bool {
	if state == pattern.Nothing || at == len(r.items) || state == r.states[at] {
		return state != pattern.Nothing
	}
	fits, ok := r.known[runPlace{at, state}]
	if !ok {
		fits = r.fits(at+1, r.past(at, state))
		r.known[runPlace{at, state}] = fits
	}
	return fits
}

// slots gives the number of elements before each item, and after the last.
func (p *Part) slots() []int {
	slots := make([]int, len(p.items)+1)
	for i, it := range p.items {
		if slots[i+1] = slots[i]; it.name.Local != "" {
			slots[i+1]++
		}
	}
	return slots
}

// slips blames as few of the items as it can.
func (c *checker) slips(content *pattern.Pattern, items []*pattern.Pattern) []derive.Slip {
	state := content
	for _, it := range items {
		state = c.Step(state, it)
	}
	if state.Nullable() {
		return nil
	}
	slips, _ := c.Align(content, items, derive.FewestUnexpected, false)
	return slips
}

// Missing gives the fewest elements that would complete the part, in their
// order. One that is present but out of place is not missing.
func (p *Part) Missing() (gaps []Gap) {
	c := p.schema.borrow()
	defer c.release()
	slots := p.slots()
	for _, slip := range withoutDisplaced(c.slips(p.content, matchesOf(p.items)), p.items) {
		if rules := p.schema.rulesIn(slip.Missing); rules != nil {
			gaps = append(gaps, Gap{slots[slip.Index], rules})
		}
	}
	return gaps
}

// Misfits counts what would be wrong if the part had these children. It tests a
// removal, a move or an exchange before that is made. A child that is not there
// yet needs only a Name, and may have a Rule.
func (p *Part) Misfits(children []*Part) (unexpected, missing int) {
	if p.content == pattern.Nothing {
		return 0, 0
	}
	c := p.schema.borrow()
	defer c.release()
	items := make([]*pattern.Pattern, len(children))
	for i, child := range children {
		items[i] = child.among(c.Within(p.content, pattern.Element, c.symbol(child.Name)))
	}
	for _, slip := range c.slips(p.content, items) {
		if slip.Missing == nil {
			unexpected++
		} else if slip.Missing.Has == pattern.Element {
			missing++
		}
	}
	return unexpected, missing
}

// among narrows the declarations of a part's name to its own, if those are among them.
func (p *Part) among(namesakes *pattern.Pattern) *pattern.Pattern {
	own := p.matched
	if own == nil && p.Rule != nil {
		own = p.Rule.element
	}
	if own != nil && slices.ContainsFunc(own.Members(), func(m *pattern.Pattern) bool { return slices.Contains(namesakes.Members(), m) }) {
		return own
	}
	return namesakes
}
