package table

import (
	"regexp"
	"strings"
)

// quoting says when quotation marks around a cell are no part of it.
type quoting int

const (
	always      quoting = iota
	whereNeeded         // a spreadsheet would not have put them around any other cell
	never
)

// dialect is how one file writes its rows.
type dialect struct {
	separator string
	newline   string
	width     int  // the usual number of cells
	padded    bool // a space follows the separators
	quoting   quoting
	proven    bool // the file has cells that need their quotation marks, and no loose mark
	trusted   bool // the user says that the marks enclose cells
	guarded   bool // apostrophes were put before formulas, as a [Writer] does
}

// separatorLine is how a file tells Excel its separator.
var separatorLine = regexp.MustCompile(`^\x{FEFF}?"?(?i:sep)=([^\r\n"])"?[,;\t]*(\r\n?|\n|$)`)

// sniff finds the dialect, and gives the first rows as it reads them.
func sniff(head string, options Options) (dialect, []row) {
	d := dialect{newline: "\n", trusted: options.Quotes == "yes"}
	if strings.Contains(head, "\r\n") {
		d.newline = "\r\n"
	}
	if options.Quotes == "no" {
		d.quoting = never
	}
	if stated := separatorLine.FindStringSubmatch(head); stated != nil {
		d.separator, head = stated[1], head[len(stated[0]):]
	}
	if options.Separator != "" {
		d.separator, _ = options.separator() // it was checked
	} else if d.separator == "" {
		d.separator = d.likeliestSeparator(head)
	}
	d.measure(head)
	if options.Quotes == "" {
		d.chooseQuoting(d.sample(head, len(head)))
	}
	sample := d.sample(head, len(head))
	d.guarded = strings.HasPrefix(head, bom) && mostlyGuarded(sample)
	return d, sample
}

// sample gives rows, and no comments. A fault ends it, and comes again when the file is read.
func (d dialect) sample(head string, limit int) (sample []row) {
	r := rows{newLines(strings.NewReader(head)), d}
	for len(sample) < limit {
		found, err := r.next()
		if err != nil {
			break
		}
		if found.comment == "" {
			sample = append(sample, found)
		}
	}
	return sample
}

// measure sets the width and the padding, and gives the rows that they rest on.
func (d *dialect) measure(head string) []row {
	const enough = 1000
	sample := d.sample(head, enough)
	widths, padded, cells := map[int]int{}, 0, 0
	for _, r := range sample {
		if n := len(r.cells); n > 1 {
			if widths[n]++; widths[n] > widths[d.width] {
				d.width = n
			}
		}
		for _, cell := range r.cells[1:] {
			if cells++; strings.HasPrefix(cell, " ") {
				padded++
			}
		}
	}
	d.width = max(d.width, 1)
	d.padded = d.separator != "\t" && 4*padded > 3*cells
	return sample
}

// likeliestSeparator takes the one that cuts most rows into the same number of
// cells. Words hold commas more often than semicolons, and never tabs.
func (d dialect) likeliestSeparator(head string) string {
	best, bestScore := none, 0.0
	for _, candidate := range []struct {
		separator string
		odds      float64
	}{{"\t", 0.8}, {";", 0.1}, {",", 0.05}, {"|", 0}} {
		trial := d
		trial.separator = candidate.separator
		if fit := trial.fit(head); fit > 0 && fit+candidate.odds > bestScore {
			best, bestScore = candidate.separator, fit+candidate.odds
		}
	}
	return best
}

// fit is 0 for a separator that is only part of some words.
func (d dialect) fit(head string) (score float64) {
	sample := d.measure(head)
	var split, usual, stray float64
	for _, r := range sample {
		if len(r.cells) > 1 {
			split++
		}
		if len(r.cells) == d.width {
			usual++
		}
		if r.stray {
			stray++
		}
	}
	all := float64(len(sample))
	switch {
	case split == 0, d.separator == "|" && len(sample[0].cells) == 1:
		return 0
	case len(sample[0].cells) > 1 && familiarity(sample[0].cells) >= 2*convincing:
		score++
	case d.separator != "\t" && (2*split <= all || d.padded && 5*split < 4*all):
		return 0
	}
	if !d.padded {
		score += 0.25
	}
	return score + (split+usual-stray)/all
}

// chooseQuoting knows that CSV has quoted cells, and that scripts write TSV and
// plain lists without.
func (d *dialect) chooseQuoting(sample []row) {
	var all marks
	doubled := false
	for _, r := range sample {
		all = marks{all.needed + r.marks.needed, all.needless + r.marks.needless, all.loose + r.marks.loose}
		doubled = doubled || r.marks.loose == 0 && strings.Contains(strings.Join(r.cells, ""), `"`)
	}
	d.proven = all.loose == 0 && all.needed+all.needless > 0
	switch {
	case d.separator != "\t" && d.separator != none, doubled, all.needless > all.loose && 2*all.needless >= len(sample):
		d.quoting = always
	case all.loose == 0 && len(sample) > 0 && sample[0].isQuoted():
		d.quoting = always
	case all.loose > 0 && all.loose >= all.needed:
		d.quoting = never
	default:
		d.quoting = whereNeeded
	}
}
