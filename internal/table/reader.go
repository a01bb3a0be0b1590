package table

import (
	"bytes"
	"cmp"
	"errors"
	"io"
	"slices"
	"strings"

	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
)

// Reader gives a table as XML: an <entry> for a row, with an element for each
// cell that is not empty. It holds one row at a time.
type Reader struct {
	source  *xmldoc.Source
	rows    rows
	columns *columns
	header  int // its line
	width   int // of the header, or else the usual one
	notes   notes

	xml     bytes.Buffer
	written int     // lines of XML
	shifts  []shift // where the lines of the XML part from those of the table
	err     error
}

type shift struct{ from, by int }

// Open begins to read a table. Known are the columns of the dictionary that it is added to.
func Open(source *xmldoc.Source, options Options, known []Column) (*Reader, error) {
	head, err := source.Head(HeadSize)
	if err != nil {
		return nil, err
	}
	if len(head) == HeadSize {
		head = head[:cmp.Or(strings.LastIndexAny(head, "\r\n")+1, len(head))]
	}
	d, sample := sniff(head, options)
	r := &Reader{source: source, rows: rows{newLines(source), d}, width: d.width, notes: notes{}}
	if _, ok := r.rows.peek(0); ok && separatorLine.MatchString(head) {
		r.rows.skip(1)
	}
	var names []string
	at := findHeader(sample, d, known, options.Header)
	if at >= 0 {
		r.header = sample[at].line + r.rows.count - len(r.rows.ahead)
		if names, err = r.texts(r.header, sample[at].filled()); err != nil {
			return nil, err
		}
		r.width = len(names)
	}
	if err := r.match(known, names, sample[at+1:]); err != nil {
		return nil, err
	}
	r.writeStart()
	return r, nil
}

func (r *Reader) match(known []Column, names []string, sample []row) error {
	r.columns = matchColumns(known, names)
	if known != nil && !slices.ContainsFunc(r.columns.at, func(i int) bool { return i < len(known) }) {
		return lexicon.Errorf(lexicon.Invalid, "Its header names none of the dictionary's columns, which are %s.", list(known))
	}
	r.columns.widen(1)
	for _, found := range sample {
		r.columns.widen(len(found.filled()))
	}
	for i, column := range known {
		if !slices.Contains(r.columns.at, i) {
			r.notes.add(r.header, lexicon.Say("the header lacks the column %s, so the entries of this file have none", column.Element))
		}
	}
	return nil
}

func (r *Reader) Read(p []byte) (int, error) {
	for r.xml.Len() < len(p) && r.err == nil {
		if r.err = r.convertRow(); errors.Is(r.err, io.EOF) {
			r.write("</table>")
		}
	}
	if r.xml.Len() == 0 {
		return 0, r.err
	}
	return r.xml.Read(p)
}

func (r *Reader) convertRow() error {
	found, err := r.rows.next()
	switch {
	case err != nil:
		return err
	case found.comment != "":
		r.notes.addOnce(found.line, lexicon.Say("the line begins with #, and was kept as a comment"))
		return r.writeComment(found.line, found.comment)
	case found.line < r.header:
		r.notes.add(found.line, lexicon.Say("the line stands above the header, and was kept as a comment"))
		return r.writeComment(found.line, found.cells[0])
	case found.line == r.header:
		return nil
	}
	filled := found.filled()
	if found.stray {
		r.notes.add(found.line, lexicon.Say("a quotation mark encloses no cell, and was kept as text"))
	}
	r.columns.widen(len(filled))
	if len(filled) > r.width {
		r.notes.add(found.line, lexicon.Say("the row has %d cells, not %d; the last was kept in %s",
			len(filled), r.width, r.columns.all[r.columns.at[len(filled)-1]].Element))
	} else if len(found.cells) < r.width {
		r.notes.add(found.line, lexicon.Say("the row has only %d of %d cells; the others were left empty", len(found.cells), r.width))
	}
	return r.writeEntry(found.line, found.cells[:min(len(found.cells), len(r.columns.at))])
}

// Line gives the line of the table from which a line of the XML came.
func (r *Reader) Line(inXML int) int {
	after, _ := slices.BinarySearchFunc(r.shifts, inXML+1, func(s shift, line int) int { return cmp.Compare(s.from, line) })
	if after == 0 {
		return 1
	}
	return inXML + r.shifts[after-1].by
}
