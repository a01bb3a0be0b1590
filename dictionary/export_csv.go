package dictionary

import (
	"context"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/lexarium/lexarium/internal/table"
	"github.com/lexarium/lexarium/lexicon"
)

const (
	// between joins repeated values. At a semicolon, some spreadsheets would part them.
	between = " | "
	// present is the value of an element that says all by being there.
	present = "yes"
	// The most that Excel opens.
	sheetColumns, sheetRows, cellLength = 1 << 14, 1 << 20, 1<<15 - 1
)

// sheet lays entries out in columns, and counts what that does to them.
type sheet struct {
	names   []string
	at      map[string]int // the index of a column, by its path
	hasText map[string]bool
	keyed   bool // the key and the headword come first

	rows, joined, marked, commented, crowded, long int
}

// writeCSV reads the entries twice: first for their columns.
func writeCSV(ctx context.Context, x *Export) error {
	s := newSheet(table.Columns(x.Settings))
	if err := x.eachEntry(ctx, s.survey); err != nil {
		return err
	}
	separator, _ := x.separator() // it was checked
	w, err := table.NewWriter(x.Out, separator, s.names)
	if err != nil {
		return err
	}
	if err := x.eachEntry(ctx, func(e exported) error { return w.Write(s.row(e)) }); err != nil {
		return err
	}
	x.losses = s.losses(w.Guarded)
	return x.noteFrame(ctx)
}

// newSheet begins with the columns of the table that the dictionary came as, if it did.
func newSheet(columns []table.Column) *sheet {
	s := &sheet{at: map[string]int{}, hasText: map[string]bool{}, keyed: columns == nil}
	if s.keyed {
		s.names = []string{"key", "headword"}
	}
	for i, column := range columns {
		s.names, s.at[column.Element], s.hasText[column.Element] = append(s.names, column.Name), i, true
	}
	return s
}

func (s *sheet) survey(e exported) error {
	for _, field := range e.fields {
		if _, known := s.at[field.Path]; !known && len(s.names) == sheetColumns {
			continue
		} else if !known {
			name := field.Path
			if slices.Contains(s.names, name) || name[0] == '@' { // which would begin a formula
				name = lexicon.LocalName(e.Root.Name) + "/" + name
			}
			s.at[field.Path], s.names = len(s.names), append(s.names, name)
		}
		if field.Value != "" || strings.Contains(field.Path, "@") {
			s.hasText[field.Path] = true
		}
	}
	return nil
}

func (s *sheet) row(e exported) []string {
	values := make([][]string, len(s.names))
	var crowded, marked bool
	for _, field := range e.fields {
		i, ok := s.at[field.Path]
		if !ok {
			crowded = true
			continue
		}
		if !s.hasText[field.Path] {
			field.Value = present
		}
		values[i], marked = append(values[i], field.Value), marked || field.Parted != ""
	}
	if s.keyed {
		values[0], values[1] = []string{e.Key}, e.headwords
	}
	cells := make([]string, len(values))
	var joined, long bool
	for i, parts := range values {
		cells[i], joined = strings.Join(parts, between), joined || len(parts) > 1
		long = long || len(cells[i]) > cellLength && utf8.RuneCountInString(cells[i]) > cellLength
	}
	s.rows++
	countIf(&s.joined, joined)
	countIf(&s.marked, marked)
	countIf(&s.crowded, crowded)
	countIf(&s.long, long)
	countIf(&s.commented, hasComment(e.Root))
	return cells
}

func countIf(count *int, holds bool) {
	if holds {
		*count++
	}
}

func hasComment(n *lexicon.Node) bool {
	return n.Type == lexicon.CommentNode || slices.ContainsFunc(n.Children, hasComment)
}

func (s *sheet) losses(guarded int) (losses []lexicon.Message) {
	add := func(count int, loss lexicon.Message) {
		if count > 0 {
			losses = append(losses, loss)
		}
	}
	add(s.joined, lexicon.Say("In %d of %d entries, repeated values were joined by |, which does not show how they were grouped.", s.joined, s.rows))
	add(s.marked, lexicon.Say("In %d of %d entries, a text lost the places of the markup in it.", s.marked, s.rows))
	add(s.commented, lexicon.Say("In %d of %d entries, comments were left out.", s.commented, s.rows))
	add(s.crowded, lexicon.Say("In %d of %d entries, fields were left out, since a spreadsheet has no more columns.", s.crowded, s.rows))
	add(s.long, lexicon.Say("In %d of %d entries, a cell is longer than Excel can hold.", s.long, s.rows))
	add(s.rows+1-sheetRows, lexicon.Say("The file has more rows than a spreadsheet opens. Export a part, with a query."))
	add(guarded, lexicon.Say("Cells that would be run as formulas got an apostrophe first (%d in all). An import drops it again.", guarded))
	return losses
}
