// Package preview sets an entry as a printed dictionary would, by the styles of
// a layout, and puts it into lines in which its versions can be compared.
package preview

import (
	"cmp"
	"slices"

	"github.com/lexarium/lexarium/clients/generic/layout"
	"github.com/lexarium/lexarium/lexicon"
)

// Options are what a preview needs beside the entry. Only Sheet is required.
type Options struct {
	Sheet *layout.Sheet
	// Interface is the language of the labels.
	Interface string
	// Language is that of the headwords and examples, unless the entry says otherwise.
	Language string
	// Headword heads the entry if no style makes another part its headword.
	Headword string
	// Resolve gives the targets of an attribute or, if that is nil, of the
	// element's text. For what is not a link it gives none.
	Resolve func(n *lexicon.Node, attribute *lexicon.Attr) []Target
}

// Target is where a link leads. Without a URL, its text is only printed.
type Target struct{ URL, Text string }

// printer sets one entry.
type printer struct {
	Options
	heading *Run
	// homonym waits for the heading, which it follows.
	homonym []*Run
	// lifted is the node or attribute that was moved up to head the entry.
	lifted any
}

// Render sets an entry. The result has no runs if the entry has nothing to show.
func Render(entry *lexicon.Node, options Options) *Run {
	p := &printer{Options: options}
	page := p.entry(entry)
	if p.heading == nil && p.Headword != "" {
		p = &printer{Options: options}
		if heading := p.liftHeadword(entry); heading != nil {
			page = p.entry(entry)
			page.Runs = slices.Insert(page.Runs, 0, heading, words(" "))
		}
	}
	if p.heading != nil && len(p.homonym) > 0 {
		p.heading.Runs = append(p.heading.Runs, p.homonym...)
	}
	page.Dir = direction(page)
	return page
}

func (p *printer) entry(entry *lexicon.Node) *Run {
	part := p.Sheet.Of(entry)
	at := place{lang: languageOf(entry), isTop: true}
	return &Run{Runs: p.content(entry, part, at), At: entry.Start, Lang: at.lang}
}

// liftHeadword makes a heading of the headword, unless a style has given it another look.
func (p *printer) liftHeadword(entry *lexicon.Node) *Run {
	heading := &Run{
		Runs: []*Run{words(p.Headword)}, Classes: classesOf(layout.Style{Look: layout.Headword}),
		At: entry.Start, Lang: p.Language, Dir: "auto", IsHeading: true,
	}
	lift := func(source any, style layout.Style, at int, lang string) *Run {
		if style.Look != "" {
			return nil
		}
		style.Look = layout.Headword
		heading.Classes, heading.At, heading.Lang = classesOf(style), at, cmp.Or(lang, heading.Lang)
		p.lifted, p.heading = source, heading
		return heading
	}
	for _, n := range slices.AppendSeq([]*lexicon.Node{entry}, entry.Descendants()) {
		if n.OwnText() == p.Headword {
			return lift(n, p.Sheet.Of(n).Style, n.Start, languageOf(n))
		}
		for i, attr := range n.Attrs {
			if lexicon.Tidy(attr.Value) != p.Headword {
				continue
			}
			if style := p.Sheet.OfAttribute(n, attr.Name).Style; style.Hide != layout.On {
				return lift(&n.Attrs[i], style, attr.Start, languageOf(n))
			}
		}
	}
	p.heading = heading
	return heading
}
