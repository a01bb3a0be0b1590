package table

import (
	"slices"
	"strings"
)

// swallowsRows tells a cell with line breaks from two stray quotation marks with
// rows between them, which by the rules of CSV are the same thing.
func (r *rows) swallowsRows(joined row) bool {
	spanned := r.ahead[:joined.spans+1]
	wrapped := joined.cells[slices.IndexFunc(joined.cells, func(cell string) bool { return strings.Contains(cell, "\n") })]
	switch last := spanned[joined.spans]; {
	case r.trusted, strings.Contains(wrapped, `"`):
		return false
	case r.newline == "\r\n" && spanned[0].end == "\n" && last.end != "\n":
		return false // as Excel breaks lines in a cell
	case r.separator == none:
		return !r.proven
	}
	like, whole, count := 0, 0, 0
	for _, l := range spanned {
		if strings.TrimSpace(l.text) == "" || r.isComment(l.text) {
			continue
		}
		count++
		if cells := 1 + r.separatorsIn(l.text); cells == r.width {
			like, whole = like+1, whole+1
		} else if cells > 1 {
			like++
		}
	}
	switch fits := len(joined.cells) == r.width; {
	case 10*like < 9*count:
		return false
	case fits && r.proven:
		return whole == count && (r.separator == "\t" || count > 2)
	}
	return r.separatorsIn(wrapped) > 0 || len(joined.cells) > r.width
}

// separatorsIn does not count the commas of prose, which a space follows.
func (d dialect) separatorsIn(text string) int {
	if d.separator == "\t" || d.padded {
		return strings.Count(text, d.separator)
	}
	return strings.Count(text, d.separator) - strings.Count(text, d.separator+" ")
}
