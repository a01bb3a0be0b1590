package table

import (
	"cmp"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/lexarium/lexarium/internal/charset"
	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
)

func (r *Reader) write(line string) {
	r.xml.WriteString(line)
	r.xml.WriteByte('\n')
	r.written += 1 + strings.Count(line, "\n")
}

func (r *Reader) writeStart() {
	r.write(`<?xml version="1.0" encoding="UTF-8"?>` + "\n<table>\n  <columns>")
	for _, column := range r.columns.all {
		r.write("    " + xmldoc.Tag("column", "", "element", column.Element, "name", column.Name))
	}
	r.write("  </columns>")
}

func (r *Reader) writeComment(line int, text string) error {
	text, err := r.storable(line, text)
	for strings.Contains(text, "--") {
		text = strings.ReplaceAll(text, "--", "- -")
	}
	r.write("  <!-- " + text + " -->")
	return err
}

// writeEntry keeps the order of the dictionary's columns, so that a row gives
// the same XML in whichever order a file has them.
func (r *Reader) writeEntry(line int, cells []string) error {
	texts, err := r.texts(line, cells)
	if err != nil {
		return err
	}
	var order []int
	for i, text := range texts {
		if text != "" {
			order = append(order, i)
		}
	}
	slices.SortFunc(order, func(a, b int) int { return cmp.Compare(r.columns.at[a], r.columns.at[b]) })
	var content strings.Builder
	for _, i := range order {
		content.WriteString(xmldoc.Tag(r.columns.all[r.columns.at[i]].Element, xmldoc.Escape(texts[i])))
	}
	if content.Len() > xmldoc.MaxEntrySize-len("<entry></entry>") {
		return tooLong(line)
	}
	if by := line - r.written - 1; len(r.shifts) == 0 || r.shifts[len(r.shifts)-1].by != by {
		r.shifts = append(r.shifts, shift{r.written + 1, by})
	}
	r.write("  " + xmldoc.Tag("entry", content.String()))
	return nil
}

// texts gives what the cells say.
func (r *Reader) texts(line int, cells []string) (texts []string, err error) {
	texts = make([]string, len(cells))
	for i, cell := range cells {
		if r.rows.guarded && isGuarded(cell) {
			cell = cell[1:]
			r.notes.addOnce(line, lexicon.Say("the apostrophe that kept a cell from being a formula was dropped"))
		}
		if texts[i], err = r.storable(line, cell); err != nil {
			return nil, err
		}
	}
	return texts, nil
}

// storable puts a symbol in the place of each character that XML cannot hold.
func (r *Reader) storable(line int, text string) (string, error) {
	const controlPictures = '␀'
	encoding := r.source.Encoding().Name
	if !utf8.ValidString(text) || encoding != charset.UTF8.Name && strings.ContainsRune(text, utf8.RuneError) {
		return "", refusal(line, lexicon.Say("a character is not in %s; name the file's real encoding with --encoding", encoding))
	}
	return strings.Map(func(c rune) rune {
		symbol := utf8.RuneError
		if c < ' ' && !lexicon.IsSpace(c) {
			symbol = controlPictures + c
		} else if c != 0xFFFE && c != 0xFFFF {
			return c
		}
		r.notes.add(line, lexicon.Say("XML cannot hold the character %U, so %s stands in its place", c, string(symbol)))
		return symbol
	}, text), nil
}
