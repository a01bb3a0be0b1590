package preview

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"github.com/lexarium/lexarium/clients/generic/layout"
	"github.com/lexarium/lexarium/lexicon"
)

// place is what an element learns from those around it.
type place struct {
	lang   string // as the entry states it
	inText bool   // in running text, whose writer has set the spaces and stops
	inMark bool   // in an element of running text, whose outer spaces count
	isTop  bool   // the entry element itself
}

// piece is a printed element, attribute or text, before it is set among its siblings.
type piece struct {
	run    *Run
	style  layout.Style
	node   *lexicon.Node // nil unless it is an element
	label  string
	number string
	order  int
}

// element prints n, and reports whether it has anything to show.
func (p *printer) element(n *lexicon.Node, at place) (piece, bool) {
	part := p.Sheet.Of(n)
	if part.Style.Hide == layout.On {
		return piece{}, false
	}
	run := &Run{At: n.Start, Lang: languageOf(n)}
	if run.Lang == "" && at.lang == "" && slices.Contains(sourceLooks, part.Style.Look) {
		run.Lang = p.Language
	}
	// Brackets alone have no direction, and must take that of the entry.
	if !at.inText && strings.ContainsFunc(n.OwnText(), unicode.IsLetter) {
		run.Dir = "auto"
	}
	if run.Runs = p.content(n, part, place{lang: cmp.Or(run.Lang, at.lang), inText: at.inText}); len(run.Runs) == 0 {
		return piece{}, false
	}
	result := piece{run: run, node: n, order: part.Order, style: withDefaults(part.Style, n, at)}
	if isFlag(n, part) {
		result.style.ShowLabel = layout.Off
	}
	if result.style.ShowLabel == layout.On {
		result.label = p.Sheet.Label(n, p.Interface)
	} else if at.inText && part.Style.Look == "" {
		run.Title, run.Classes = p.Sheet.Label(n, p.Interface), []string{"unknown-mark"}
	}
	p.dress(&result)
	return result, true
}

// sourceLooks are those of words in the language that the dictionary describes.
var sourceLooks = []layout.Look{layout.Headword, layout.Form, layout.Example}

// withDefaults gives a part with no look a label and a line, so that any XML can be read.
func withDefaults(s layout.Style, n *lexicon.Node, at place) layout.Style {
	if s.Look != "" || at.inText {
		return s
	}
	s.ShowLabel, s.OwnLine = cmp.Or(s.ShowLabel, layout.On), cmp.Or(s.OwnLine, layout.On)
	if !hasElements(n) && len(n.Attrs) == 0 && !isCounted(s) {
		s.Between = cmp.Or(s.Between, new("; "))
	}
	return s
}

// dress gives a piece its classes. Only the first headword is printed as one.
func (p *printer) dress(x *piece) {
	style := x.style
	if style.Look == layout.Headword && p.heading == nil {
		p.heading, x.run.IsHeading = x.run, true
	} else if style.Look == layout.Headword {
		style.Look = layout.Form
	}
	x.run.Classes = append(x.run.Classes, classesOf(style)...)
}

// content prints what is in an element: its text or what stands for that, its
// children and its attributes.
func (p *printer) content(n *lexicon.Node, part layout.Part, at place) []*Run {
	if isFlag(n, part) {
		return []*Run{p.wording(p.Sheet.Label(n, p.Interface))}
	}
	at.inMark, at.inText = at.inText, isRunningText(n, p.Sheet)
	pieces := p.children(n, part, at)
	standIn, links, attributes := p.attributes(n, part, at)
	runs := p.arrange(slices.Concat(standIn, pieces), at)
	if runs = linked(runs, links); len(attributes) == 0 {
		return runs
	}
	// Attributes end the element's first line.
	end := slices.IndexFunc(runs, func(r *Run) bool { return r.has(ownLine) })
	if end < 0 {
		end = len(runs)
	}
	extra := p.arrange(attributes, place{})
	if end > 0 && runs[end-1].Text != " " {
		extra = slices.Insert(extra, 0, words(" "))
	}
	if end < len(runs) {
		extra = append(extra, words(" "))
	}
	return slices.Insert(runs, end, extra...)
}

func (p *printer) children(n *lexicon.Node, part layout.Part, at place) (pieces []piece) {
	isLifted := p.lifted == n
	if !hasElements(n) {
		if n.Text() == "" || isLifted {
			return nil
		}
		if text := p.value(n.Text(), part, p.targets(n, nil)); !at.inText || text.Text != n.Text() {
			return []piece{{run: text}}
		}
	}
	for _, child := range n.Children {
		if child.Type == lexicon.TextNode && at.inText && !isLifted {
			pieces = append(pieces, piece{run: words(child.Value)})
		} else if child.Type == lexicon.ElementNode {
			if x, ok := p.element(child, at); ok {
				pieces = append(pieces, x)
			}
		}
	}
	p.number(n, pieces, at)
	if !at.inText {
		slices.SortStableFunc(pieces, func(a, b piece) int { return cmp.Compare(a.order, b.order) })
		p.tagLanguages(pieces)
	}
	return pieces
}

func isRunningText(n *lexicon.Node, sheet *layout.Sheet) bool {
	return n.OwnText() != "" || slices.ContainsFunc(n.Children, func(child *lexicon.Node) bool {
		return child.Type == lexicon.ElementNode && sheet.Of(child).Style.Look == layout.Mark
	})
}

// isFlag reports whether n is a ticked box, which prints its label. Only the
// widget tells an element that means something by being there from one not yet filled in.
func isFlag(n *lexicon.Node, part layout.Part) bool {
	return part.Widget == layout.Checkbox && !hasElements(n) && slices.Contains([]string{"", "true", "1"}, n.Text())
}

func hasElements(n *lexicon.Node) bool {
	return slices.ContainsFunc(n.Children, func(child *lexicon.Node) bool { return child.Type == lexicon.ElementNode })
}
