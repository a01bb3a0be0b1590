package wordnet

import (
	"context"
	"fmt"
	"net/url"
	"slices"
	"strconv"

	"github.com/a-h/templ"

	"github.com/lexarium/lexarium/clients/generic"
	"github.com/lexarium/lexarium/clients/wordnet/tree"
	"github.com/lexarium/lexarium/lexicon"
)

// The graph is the synset between two columns. Each neighbour has a line of its
// own there, so that no words overlap however many there are.
const (
	graphWidth  = 720
	graphColumn = 222 // from the edge to the dots
	graphLine   = 26
	centreHalf  = 80 // of the width of the synset's box
	// The most neighbours of a bundle that are drawn at first, and on one of its pages.
	bundleFirst, bundlePage = 10, 100
	graphColours            = 8
)

type graph struct {
	centre
	hits    map[lexicon.Number]lexicon.Hit
	bundles []bundle
	height  int
	middle  int // the height of the synset itself
}

// bundle is drawn as a curve to the label, and a stem with a dot for each neighbour.
type bundle struct {
	tree.Bundle
	shown        []lexicon.Number
	skipped      int
	colour       string
	left, paged  bool
	top          int    // the height of its label
	before, more string // the addresses of its other pages, if it has them
}

func showGraph(ctx context.Context, c centre, address url.Values) (_ templ.Component, err error) {
	g, numbers := graph{centre: c}, []lexicon.Number{c.number}
	for _, found := range c.net.Bundles(c.number) {
		b := bundle{Bundle: found, colour: g.colourOf(found.Relation)}
		b.turnTo(c, address)
		g.bundles, numbers = append(g.bundles, b), append(numbers, b.shown...)
	}
	g.arrange()
	g.hits, err = c.d.NumberedHits(ctx, numbers)
	return graphPane(g), err
}

// colourOf keeps a relation's colour from graph to graph, unless another has taken it in this one.
func (g graph) colourOf(r *tree.Relation) string {
	usual := slices.Index(g.net.Relations, r)
	for i := range graphColours {
		colour := colourClass(usual + i)
		if !slices.ContainsFunc(g.bundles, func(b bundle) bool { return b.colour == colour && b.Relation != r }) {
			return colour
		}
	}
	return colourClass(usual)
}

func colourClass(i int) string { return "colour-" + strconv.Itoa(i%graphColours) }

// turnTo reads the parameters more, which names one bundle, and from.
func (b *bundle) turnTo(c centre, address url.Values) {
	name := b.Relation.Name
	if !b.Up {
		name = "-" + name
	}
	page := func(from int) string {
		return generic.TabURL(c.d, c.key, graphTab, "more", name, "from", strconv.Itoa(from))
	}
	size, next := bundleFirst, 0
	if len(b.Neighbours) == bundleFirst+1 {
		size++ // the last takes no more room than the link to it
	}
	if b.paged = address.Get("more") == name; b.paged {
		b.skipped = min(windowStart(address), len(b.Neighbours)-1)
		size, next = bundlePage, b.skipped+bundlePage
	}
	b.shown = b.Neighbours[b.skipped:min(b.skipped+size, len(b.Neighbours))]
	if b.skipped > 0 {
		b.before = page(max(0, b.skipped-bundlePage))
	}
	if b.rest() > 0 {
		b.more = page(next)
	}
}

func (b bundle) rest() int { return len(b.Neighbours) - b.skipped - len(b.shown) }

// y gives the height of a neighbour. The links to other pages are at -1 and after the last.
func (b bundle) y(i int) int { return b.top + (i+1+min(b.skipped, 1))*graphLine }

func (b bundle) bottom() int { return b.y(len(b.shown) - 1 + min(b.rest(), 1)) }

// x gives the place that is some way outwards from the stem.
func (b bundle) x(outwards int) int {
	if b.left {
		return graphColumn - outwards
	}
	return graphWidth - graphColumn + outwards
}

func (b bundle) path(middle int) string {
	start := b.x(graphColumn - graphWidth/2 + centreHalf)
	bend := (start + b.x(0)) / 2
	return fmt.Sprintf("M%d %dC%d %d %d %d %d %dV%d", start, middle, bend, middle, bend, b.top, b.x(0), b.top, b.bottom())
}

// arrange puts what leads up on the left, and what leads down on the right.
// Symmetric relations go where there is more room.
func (g *graph) arrange() {
	const gap, margin, lowestMiddle = 14, 20, 250
	heights := map[bool]int{}
	for _, symmetric := range []bool{false, true} {
		for i := range g.bundles {
			if b := &g.bundles[i]; b.Relation.Symmetric == symmetric {
				b.left = b.Up && (!symmetric || heights[true] <= heights[false])
				b.top = heights[b.left] + graphLine/2
				heights[b.left] = b.bottom() + graphLine/2 + gap
			}
		}
	}
	g.height = max(heights[true], heights[false], 4*graphLine) + 2*margin
	g.middle = min(g.height/2, lowestMiddle)
	for i := range g.bundles {
		g.bundles[i].top += max(margin, g.middle-(heights[g.bundles[i].left]-gap)/2)
	}
}
