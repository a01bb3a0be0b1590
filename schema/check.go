package schema

import (
	"slices"

	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/schema/internal/derive"
	"github.com/lexarium/lexarium/schema/internal/pattern"
)

// checker validates one entry or one file, tag by tag.
type checker struct {
	*derive.Machine
	schema *Schema
	values map[*pattern.Pattern]*Value // by sets of leaves

	// frames has the open elements, below one that stands for their surroundings.
	frames     []frame
	faults     []Fault
	ids        map[string]int // the lines they stand on
	references []reference

	wholeFile, outlining bool
}

func (c *checker) top() *frame { return &c.frames[len(c.frames)-1] }

func (c *checker) begin(namespaces scope) *frame {
	c.frames = c.frames[:0]
	return c.grow(tag{}, c.schema.scopeOf(namespaces, nil))
}

// grow adds a frame, with the room for items of the last one at its depth.
func (c *checker) grow(t tag, namespaces scope) *frame {
	c.frames = slices.Grow(c.frames, 1)[:len(c.frames)+1]
	f := c.top()
	*f = frame{tag: t, name: namespaces.element(t.written), scope: namespaces, items: f.items[:0], used: true}
	return f
}

// reset lets go of the document.
func (c *checker) reset() {
	const worthKeeping = 64 // items, which must be cleared each time
	frames := c.frames[:cap(c.frames)]
	for i := 0; i < len(frames) && frames[i].used; i++ {
		var items []item
		if cap(frames[i].items) <= worthKeeping {
			items = frames[i].items[:0]
			clear(items[:cap(items)])
		}
		frames[i] = frame{items: items}
	}
	c.faults, c.ids, c.references, c.wholeFile, c.outlining = nil, nil, nil, false, false
}

// push opens an element, with no model so far.
func (c *checker) push(t tag) {
	c.Trim()
	c.endText(false)
	c.top().hasChildren = true
	c.grow(t, c.schema.scopeOf(c.top().scope, t.attrs))
}

// declarations gives those that the element on top may have where it stands.
// If it does not belong there, others still serve to look inside it.
func (c *checker) declarations() *pattern.Pattern {
	f, parent := c.top(), &c.frames[len(c.frames)-2]
	symbol, found := c.symbol(f.name), pattern.Nothing
	switch {
	case parent.each != nil:
		if found = c.Within(parent.each, pattern.Element, symbol); found == pattern.Nothing {
			c.unexpectedElement(len(c.frames)-2, len(parent.items), f.item(), parent.each)
		}
	case parent.content != nil:
		if !parent.broken {
			found = c.Next(parent.state, pattern.Element, symbol)
		}
		if found == pattern.Nothing {
			found = c.Within(parent.content, pattern.Element, symbol)
		}
	}
	if found == pattern.Nothing {
		return c.schema.anywhere(f.name)
	}
	return found
}

func (c *checker) symbol(name Name) *derive.Symbol {
	if name.unbound() {
		return derive.None
	}
	return c.schema.symbol(name)
}

// enter checks the element on top against some declarations, as far as its start tag.
func (c *checker) enter(declarations *pattern.Pattern) {
	if declarations != pattern.Nothing {
		f := c.top()
		f.content = c.attributes(f, c.Open(declarations))
		f.from, f.state = f.content, f.content
	}
}

func (f *frame) item() item {
	return item{written: f.written, name: f.name, spot: f.spot, matched: pattern.Nothing}
}

// pop closes the element on top, and gives the declarations that it matched
// or came closest to.
func (c *checker) pop(end xmldoc.Place) *pattern.Pattern {
	c.endText(true)
	f := c.top()
	closed := f.item()
	if f.content != nil {
		if f.broken || !f.state.Nullable() {
			c.settle(f, &end)
		}
		closed.matched = c.Finished(f.state)
	}
	c.frames = c.frames[:len(c.frames)-1]
	c.take(closed)
	return closed.matched
}

// maxItems is how many children are kept for finding the one at fault.
const maxItems = 1024

// take adds an item to the element on top.
func (c *checker) take(it item) {
	f := c.top()
	if len(f.items) == maxItems && !c.outlining {
		c.forgetItems(f)
	}
	if f.items = append(f.items, it); f.content == nil || f.broken {
		return
	}
	if next := c.Step(f.state, it.matched); next != pattern.Nothing {
		f.state = next
	} else {
		f.broken = true
	}
}

func (c *checker) forgetItems(f *frame) {
	if f.broken {
		c.settle(f, nil)
	}
	f.countItems()
	f.items, f.counted, f.from, f.broken = f.items[:0], 0, f.state, false
}
