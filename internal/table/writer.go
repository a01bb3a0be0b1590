package table

import (
	"io"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Writer writes CSV that a spreadsheet opens as it is meant, and that a [Reader]
// reads back as it was.
type Writer struct {
	out       io.Writer
	separator string
	line      []byte
	// Guarded counts the cells that got an apostrophe, lest they be run as formulas.
	Guarded int
}

// NewWriter writes the header, after the byte-order mark without which Excel
// does not read UTF-8.
func NewWriter(out io.Writer, separator string, names []string) (*Writer, error) {
	w := &Writer{out: out, separator: separator, line: []byte(bom)}
	// Quotation marks show a header whose names do not.
	plain := familiarity(names) >= convincing
	if len(names) == 1 {
		plain = namesList(names[0])
	}
	return w, w.write(names, !plain)
}

// Write writes a row.
func (w *Writer) Write(cells []string) error {
	return w.write(cells, slices.Equal(cells, []string{""}))
}

func (w *Writer) write(cells []string, quoteAll bool) error {
	for i, cell := range cells {
		if i > 0 {
			w.line = append(w.line, w.separator...)
		}
		if isFormula(cell) {
			cell, w.Guarded = "'"+cell, w.Guarded+1
		}
		if quoteAll || needsQuotes(cell, w.separator) {
			cell = `"` + strings.ReplaceAll(cell, `"`, `""`) + `"`
		}
		w.line = append(w.line, cell...)
	}
	_, err := w.out.Write(append(w.line, "\r\n"...))
	w.line = w.line[:0]
	return err
}

// needsQuotes minds all usual separators, since LibreOffice splits at any of them.
func needsQuotes(cell, separator string) bool {
	return strings.ContainsAny(cell, "\",;\t\r\n") || strings.Contains(cell, separator) ||
		strings.HasPrefix(cell, "#") || strings.HasPrefix(cell, " ")
}

// isFormula looks past apostrophes, so that dropping one always undoes the guard.
func isFormula(cell string) bool {
	cell = strings.TrimLeft(cell, "'")
	first, _ := utf8.DecodeRuneInString(strings.TrimLeftFunc(cell, unicode.IsSpace))
	return strings.ContainsRune("=+-@＝＋－＠", first) || strings.HasPrefix(cell, "\t") || strings.HasPrefix(cell, "\r")
}

func isGuarded(cell string) bool { return strings.HasPrefix(cell, "'") && isFormula(cell) }

// mostlyGuarded is false of a file that has -ness as it is, in which '-' means what it says.
func mostlyGuarded(sample []row) bool {
	balance := 0
	for _, r := range sample {
		for _, cell := range r.cells {
			if isGuarded(cell) {
				balance++
			} else if isFormula(cell) {
				balance--
			}
		}
	}
	return balance >= 0
}
