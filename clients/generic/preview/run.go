package preview

import (
	"iter"
	"slices"
	"strings"

	"github.com/lexarium/lexarium/clients/generic/layout"
)

// Run is a stretch of a printed entry: a text, or a row of further runs.
type Run struct {
	Text string
	Runs []*Run
	// Classes are those of preview.css.
	Classes []string
	// At is the offset in the entry's XML of the element or attribute that the
	// run shows, or -1 for a text that is part of the run around it.
	At int
	// Lang and Dir are set where they may change.
	Lang, Dir string
	URL       string
	// Title is what the entry has, if Text stands for it, or else names a mark.
	Title string
	// IsHeading marks the headword.
	IsHeading bool
}

// The classes that arrange runs.
const (
	ownLine  = "own-line"
	numbered = "numbered"
	labelled = "labelled"
)

func words(text string, classes ...string) *Run { return &Run{Text: text, At: -1, Classes: classes} }

func row(runs []*Run, classes ...string) *Run { return &Run{Runs: runs, At: -1, Classes: classes} }

func classesOf(s layout.Style) (classes []string) {
	for _, setting := range [][2]string{
		{"look-", string(s.Look)}, {"bold-", string(s.Bold)}, {"italic-", string(s.Italic)},
		{"small-caps-", string(s.SmallCaps)}, {"size-", string(s.Size)}, {"colour-", string(s.Colour)},
	} {
		if setting[1] != "" && setting[1] != string(layout.Plain) {
			classes = append(classes, setting[0]+setting[1])
		}
	}
	return classes
}

// All yields r and the runs in it, in the order of reading.
func (r *Run) All() iter.Seq[*Run] {
	return func(yield func(*Run) bool) { r.walk(yield) }
}

func (r *Run) walk(yield func(*Run) bool) bool {
	return yield(r) && !slices.ContainsFunc(r.Runs, func(inner *Run) bool { return !inner.walk(yield) })
}

// String gives the plain text, with a line for each run that has its own.
func (r *Run) String() string {
	var text strings.Builder
	r.write(&text)
	var lines []string
	for line := range strings.Lines(text.String()) {
		if line = strings.Trim(line, " \n"); line != "" {
			lines = append(lines, line)
		}
	}
	return strings.Join(lines, "\n")
}

func (r *Run) write(text *strings.Builder) {
	if r.has(ownLine) {
		text.WriteByte('\n')
		defer text.WriteByte('\n')
	}
	text.WriteString(r.Text)
	for _, inner := range r.Runs {
		inner.write(text)
	}
}

func (r *Run) has(class string) bool { return slices.Contains(r.Classes, class) }

func (r *Run) first() *Run {
	for len(r.Runs) > 0 {
		r = r.Runs[0]
	}
	return r
}

func (r *Run) last() *Run {
	for len(r.Runs) > 0 {
		r = r.Runs[len(r.Runs)-1]
	}
	return r
}

// lastLine gives the innermost run that has the line on which r ends, or nil.
func (r *Run) lastLine() (line *Run) {
	for ; len(r.Runs) > 0; r = r.Runs[len(r.Runs)-1] {
		if r.has(ownLine) {
			line = r
		}
	}
	if line != nil && line.has(numbered) {
		return line.Runs[len(line.Runs)-1]
	}
	return line
}
