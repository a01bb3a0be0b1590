package table

import (
	"strings"

	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
)

// maxColumns is the width of a sheet in Excel and LibreOffice.
const maxColumns = 1 << 14

// row is a row of cells, or a comment.
type row struct {
	line    int
	cells   []string
	comment string
	spans   int  // lines after the first
	stray   bool // a cell begins with a quotation mark that encloses nothing
	marks   marks
}

// marks counts cells by what their quotation marks show of the file's writer.
type marks struct {
	needed   int // enclose what could not stand bare
	needless int
	loose    int // stand where a spreadsheet would have doubled them
}

// filled gives the cells up to the last that holds anything.
func (r row) filled() []string {
	cells := r.cells
	for len(cells) > 0 && strings.TrimSpace(cells[len(cells)-1]) == "" {
		cells = cells[:len(cells)-1]
	}
	return cells
}

// isQuoted reports whether all cells are in quotation marks, needed or not.
func (r row) isQuoted() bool {
	return r.marks.needless > 0 && r.marks.needless+r.marks.needed >= len(r.filled())
}

// rows reads the rows of a file in one dialect.
type rows struct {
	*lines
	dialect
}

// next passes over empty rows.
func (r *rows) next() (row, error) {
	for {
		first, ok := r.peek(0)
		if !ok {
			return row{}, r.err()
		}
		if r.isComment(first.text) {
			r.skip(1)
			return row{line: first.number, comment: first.text}, nil
		}
		found := r.cut(true)
		if found.spans > 0 && r.swallowsRows(found) {
			found = r.cut(false)
		}
		r.skip(1 + found.spans)
		if len(found.cells) > maxColumns {
			return row{}, refusal(found.line, lexicon.Say("the row has more than %d cells", maxColumns))
		}
		if len(found.filled()) > 0 {
			return found, nil
		}
	}
}

// isComment leaves #hashtag a headword, and # the name of a column of numbers.
func (d dialect) isComment(text string) bool {
	rest, ok := strings.CutPrefix(text, "#")
	switch {
	case !ok:
		return false
	case rest == "", rest[0] == ' ', rest[0] == '#':
		return true
	}
	return d.separator != none && !strings.Contains(rest, d.separator)
}

// cut splits the next row, which goes on in the lines below only if mayWrap is set.
func (r *rows) cut(mayWrap bool) row {
	first, _ := r.peek(0)
	found := row{line: first.number}
	for rest, more := first.text, true; more && len(found.cells) <= maxColumns; {
		cell, enclosed := r.enclosed(&found, &rest, mayWrap)
		if enclosed {
			rest, more = strings.CutPrefix(rest, r.separator)
		} else if cell, rest, more = strings.Cut(rest, r.separator); strings.Contains(cell, `"`) {
			found.marks.loose++
		}
		if !enclosed && r.padded && len(found.cells) > 0 {
			cell = strings.TrimLeft(cell, " ")
		}
		found.cells = append(found.cells, cell)
	}
	return found
}

// enclosed takes a cell in quotation marks from rest, if one stands there.
func (r *rows) enclosed(found *row, rest *string, mayWrap bool) (string, bool) {
	inside, ok := strings.CutPrefix(r.skipPadding(*rest), `"`)
	if !ok || r.quoting == never {
		return "", false
	}
	cell, after, last, ok := r.closing(inside, found.spans, mayWrap)
	if after = r.skipPadding(after); !ok || after != "" && !strings.HasPrefix(after, r.separator) {
		found.stray = true
		return "", false
	}
	switch {
	case needsQuotes(cell, r.separator):
		found.marks.needed++
	case r.quoting == whereNeeded:
		return "", false
	default:
		found.marks.needless++
	}
	*rest, found.spans = after, last
	return cell, true
}

func (d dialect) skipPadding(text string) string {
	if d.separator == "\t" || d.separator == " " {
		return text
	}
	return strings.TrimLeft(text, " ")
}

// closing reads up to the first quotation mark that is not doubled. Text is the
// rest of the line that is at lines ahead; last is the line of the mark.
func (r *rows) closing(text string, at int, mayWrap bool) (cell, after string, last int, ok bool) {
	const maxLines = 10_000
	var content strings.Builder
	for content.Len() < xmldoc.MaxEntrySize && at < maxLines {
		before, rest, found := strings.Cut(text, `"`)
		content.WriteString(before)
		if found {
			if text, found = strings.CutPrefix(rest, `"`); !found {
				return content.String(), rest, at, true
			}
			content.WriteByte('"')
			continue
		}
		at++
		below, more := r.peek(at)
		if !more || !mayWrap {
			break
		}
		content.WriteByte('\n')
		text = below.text
	}
	return "", "", 0, false
}
