package tree

import (
	"slices"

	"github.com/lexarium/lexarium/lexicon"
)

// Place names a row of an outline by the way to it, and so stays the same while
// other rows open, close, come and go.
type Place uint64

func (p Place) below(number lexicon.Number) Place {
	mixed := (p ^ Place(number)) * 0x9e3779b97f4a7c15
	return mixed ^ mixed>>29
}

// Outline says what is open in a tree.
type Outline struct {
	Roots []lexicon.Number
	// Levels is how many are open at first.
	Levels int
	// Full opens every synset, where it stands nearest to the roots.
	Full bool
	// Repeats is for how many rows a full outline opens synsets in their other places too.
	Repeats int
	// Turned has the rows that the reader opened or closed.
	Turned map[Place]bool
}

// Row is a synset in one place of an outline.
type Row struct {
	Step
	Place  Place
	Index  int
	Above  lexicon.Number // 0 for a root
	Parent int            // the index of its row, or -1
	Level  int            // from 1
	// Position counts from 1 among the Siblings, of which it is one.
	Position, Siblings int
	Opens, IsOpen      bool
	// Cycle says that the step to it lies on one; Repeat, that it is opened in another place.
	Cycle, Repeat bool
}

// mostRows ends an outline in which one long level was opened over and over.
const mostRows = 1_000_000

// Rows gives some of the rows of an outline, and the number of all. It also
// finds the index of the row at a place, which is -1 if there is none.
func (t *Tree) Rows(o Outline, from, limit int, sought Place) (rows []Row, count, found int) {
	o.Roots = slices.DeleteFunc(slices.Clone(o.Roots), func(n lexicon.Number) bool { return !t.net.Has(n) })
	w := walk{Outline: o, tree: t, from: from, limit: limit, sought: sought, found: -1}
	w.onPath, w.opened = make([]bool, len(t.net.rank)), make([]bool, len(t.net.rank))
	if o.Full {
		_, w.homes = t.spread(o.Roots)
	}
	for i, root := range o.Roots {
		w.visit(Row{Step: Step{To: root}, Place: Place(0).below(root), Parent: -1, Level: 1, Position: i + 1, Siblings: len(o.Roots)})
	}
	return w.rows, w.count, w.found
}

type walk struct {
	Outline
	tree           *Tree
	from, limit    int
	sought         Place
	homes          []lexicon.Number
	onPath, opened []bool
	rows           []Row
	count, found   int
}

func (w *walk) visit(row Row) {
	row.Index, w.count = w.count, w.count+1
	w.decide(&row)
	if row.Place == w.sought {
		w.found = row.Index
	}
	if row.Index >= w.from && len(w.rows) < w.limit {
		row.Cycle = row.Above != 0 && w.tree.onCycle(row.Above, row.Step)
		w.rows = append(w.rows, row)
	}
	if !row.IsOpen {
		return
	}
	steps := w.tree.Steps(row.To)
	w.onPath[row.To], w.opened[row.To] = true, true
	for i, step := range steps {
		w.visit(Row{Step: step, Place: row.Place.below(step.To), Above: row.To, Parent: row.Index, Level: row.Level + 1, Position: i + 1, Siblings: len(steps)})
	}
	w.onPath[row.To] = false
}

func (w *walk) decide(row *Row) {
	if row.Opens = len(w.tree.Steps(row.To)) > 0 && !w.onPath[row.To]; !row.Opens {
		return
	}
	row.IsOpen = row.Level <= w.Levels
	if w.Full {
		isHome := w.homes[row.To] == row.Above && !w.opened[row.To]
		row.IsOpen = isHome || row.Index < w.Repeats
		row.Repeat = !row.IsOpen
	}
	if open, ok := w.Turned[row.Place]; ok {
		row.IsOpen = open
	}
	row.IsOpen = row.IsOpen && w.count < mostRows
}
