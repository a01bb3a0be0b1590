package wordnet

import (
	"context"
	"net/http"
	"net/url"
	"strconv"
	"strings"

	"github.com/lexarium/lexarium/clients/wordnet/tree"
	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/internal/ui"
	"github.com/lexarium/lexarium/lexicon"
)

// windowRows is how many rows of a long list a page holds at a time.
const windowRows = 150

// window says which rows those are. static/scroller.js asks for others.
type window struct {
	from, count int
	found       int // the index of the row that was asked for, or -1
}

func windowStart(asked url.Values) int {
	from, _ := strconv.Atoi(asked.Get("from")) // anything else is the beginning
	return max(from, 0)
}

type treeRows struct {
	window
	rows  []tree.Row
	nodes map[lexicon.Number]node
}

func listTreeRows(w http.ResponseWriter, r *http.Request, d *dictionary.Dictionary) error {
	c, err := centreAt(r.Context(), d, r.Form.Get("entry"))
	if err != nil {
		return err
	}
	o, err := openOutline(r.Context(), c, r.Form)
	if err != nil {
		return err
	}
	rows, err := o.rows(r.Context(), r.Form)
	if err != nil {
		return err
	}
	return ui.Answer(w, r, ui.Reply{}, treeWindow(o, rows))
}

// repeatedRows is for how long a way up shows every path in full.
const repeatedRows = 2000

// rows reads the parameters from, at, open and closed. The last three hold places.
func (o outline) rows(ctx context.Context, asked url.Values) (r treeRows, err error) {
	shape := tree.Outline{Roots: []lexicon.Number{o.number}, Levels: 1, Full: o.full || o.climbs(), Turned: map[tree.Place]bool{}}
	if o.key == "" {
		shape.Roots, shape.Levels = o.tree.Tops(), 0
	}
	if o.climbs() {
		shape.Repeats = repeatedRows
	}
	for _, state := range []string{"open", "closed"} {
		for place := range strings.FieldsSeq(asked.Get(state)) {
			shape.Turned[parsePlace(place)] = state == "open"
		}
	}
	r.from = windowStart(asked)
	r.rows, r.count, r.found = o.tree.Rows(shape, r.from, windowRows, parsePlace(asked.Get("at")))
	var numbers []lexicon.Number
	for _, row := range r.rows {
		numbers = append(numbers, row.To, row.Above)
	}
	r.nodes, err = readNodes(ctx, o.d, o.tree, o.beside, numbers)
	return r, err
}

func formatPlace(place tree.Place) string { return strconv.FormatUint(uint64(place), 36) }

// parsePlace gives the place of no row for what is not one.
func parsePlace(text string) tree.Place {
	place, _ := strconv.ParseUint(text, 36, 64)
	return tree.Place(place)
}

// tag names the relation of a row, where that does not go without saying.
func (o outline) tag(ctx context.Context, row tree.Row) string {
	if row.Relation == nil || row.Relation.Name == o.by || o.by == "" && row.Relation.Name == "hypernym" {
		return ""
	}
	return relationLabel(ctx, row.Relation, o.tree.Up)
}
