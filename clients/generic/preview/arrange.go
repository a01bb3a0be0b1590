package preview

import (
	"slices"
	"strings"

	"github.com/lexarium/lexarium/clients/generic/layout"
)

// arrange sets siblings in a row, with the spaces, stops, labels and numbers
// that their styles ask for.
func (p *printer) arrange(pieces []piece, at place) []*Run {
	if at.inText {
		return p.runningText(pieces, at)
	}
	var runs []*Run
	inBrackets := false
	for i := 0; i < len(pieces); {
		end := i + 1
		for end < len(pieces) && continues(pieces[end-1], pieces[end]) {
			end++
		}
		isOpen := i > 0 && pieces[i-1].opens()
		inBrackets = isOpen || inBrackets && !pieces[i-1].closes()
		run := p.series(pieces[i:end], inBrackets)
		switch {
		case i == 0:
			runs = append(runs, run)
		case pieces[i].closes():
			runs = endWith(runs, run)
		case pieces[i-1].isPunctuation() && !pieces[i-1].closes() && run.has(ownLine):
			runs = beginWith(runs, run, isOpen)
		case isOpen || pieces[i].style.Look == layout.Superscript || pieces[i].style.Look == layout.Subscript:
			runs = append(runs, run)
		default:
			runs = append(runs, words(" "), run)
		}
		i = end
	}
	return runs
}

func between(s layout.Style) string { return textOf(s.Between) }

func textOf(setting *string) string {
	if setting == nil {
		return ""
	}
	return *setting
}

// continues reports whether b joins the series of a. They need not have one
// name: a part of speech and a gender are printed as "noun, feminine".
func continues(a, b piece) bool {
	s, t := a.style, b.style
	return between(s) != "" && between(s) == between(t) && s.Look == t.Look && s.OwnLine == t.OwnLine && a.label == b.label &&
		textOf(s.Before) == textOf(t.Before) && textOf(s.After) == textOf(t.After) && a.number == "" && b.number == ""
}

// series prints a part with its repeats. It has no brackets added if the entry has opened one.
func (p *printer) series(pieces []piece, inBrackets bool) *Run {
	first := pieces[0]
	var runs []*Run
	for i, x := range pieces {
		if i > 0 && (pieces[i-1].endsInStop() || x.run.first().has(languageTag)) {
			runs = append(runs, words(" "))
		} else if i > 0 {
			runs = append(runs, first.added(between(first.style)))
		}
		runs = append(runs, x.run)
	}
	if before, after := textOf(first.style.Before), textOf(first.style.After); !inBrackets && !isEnclosed(row(runs), before, after) {
		if before != "" {
			runs = slices.Insert(runs, 0, first.added(before))
		}
		if after != "" {
			runs = append(runs, first.added(after))
		}
	}
	return p.frame(first, runs)
}

// frame puts its label and number before a series, and gives it its line.
func (p *printer) frame(x piece, runs []*Run) *Run {
	var classes []string
	if x.label != "" {
		runs, classes = []*Run{p.wording(x.label, "part-label"), words(" "), row(runs)}, []string{labelled}
	}
	if x.number != "" {
		runs, classes = []*Run{words(x.number, "part-number"), words(" "), row(runs, append(classes, "part-body")...)}, []string{numbered}
	}
	if x.style.OwnLine == layout.On {
		classes = append(classes, ownLine)
	}
	if len(runs) == 1 && classes == nil {
		return runs[0]
	}
	return row(runs, classes...)
}

// added is punctuation from the style, in the type of its part.
func (x piece) added(text string) *Run {
	style := x.style
	if style.Look == layout.Headword {
		style.Look = layout.Form
	}
	return words(text, classesOf(style)...)
}

// runningText keeps the writer's spaces and stops, and adds none.
func (p *printer) runningText(pieces []piece, at place) (runs []*Run) {
	for i, x := range pieces {
		switch {
		case x.node == nil:
			x.run.Text = squeeze(x.run.Text)
			if x.run.Text == " " && (i > 0 && pieces[i-1].opens() || i+1 < len(pieces) && pieces[i+1].closes()) {
				continue
			}
		case x.style.OwnLine != layout.On && i > 0 && standsApart(x, pieces[i-1]):
			runs = append(runs, words(" "))
		}
		if x.style.OwnLine != layout.On {
			x.label = ""
		}
		runs = append(runs, p.frame(x, []*Run{x.run}))
	}
	if bare := trimmed(runs); !at.inMark || len(bare) == 0 {
		return trimEnds(bare)
	}
	return runs
}

// trimmed drops the spaces at both ends of a row.
func trimmed(runs []*Run) []*Run {
	isSpace := func(r *Run) bool { return len(r.Runs) == 0 && strings.Trim(r.Text, " ") == "" }
	for len(runs) > 0 && isSpace(runs[0]) {
		runs = runs[1:]
	}
	for len(runs) > 0 && isSpace(runs[len(runs)-1]) {
		runs = runs[:len(runs)-1]
	}
	return runs
}

func trimEnds(runs []*Run) []*Run {
	whole := row(runs)
	whole.first().Text = strings.TrimLeft(whole.first().Text, " ")
	whole.last().Text = strings.TrimRight(whole.last().Text, " ")
	return runs
}
