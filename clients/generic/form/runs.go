package form

import (
	"encoding/json"
	"slices"
	"strings"

	"github.com/lexarium/lexarium/clients/generic/layout"
	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
)

// Run is a stretch of running text, as static/running_text.js reads and writes it:
// words, or a node of the entry, or a new mark.
type Run struct {
	Text string `json:"text,omitempty"`
	// Node has the indexes of the children that lead from the field's element to it.
	Node []int  `json:"node,omitempty"`
	Mark Choice `json:"mark,omitempty"`
	// Copy is a pasted node as it was written: all of an atom, or the start tag of a mark.
	Copy   string `json:"copy,omitempty"`
	Inside []Run  `json:"inside,omitempty"`

	// These only show a node. An atom has no words to edit.
	Label, Class, Written string  `json:"-"`
	Address               Address `json:"-"`
	Atom                  bool    `json:"-"`
}

func (e *Entry) runsOf(n *lexicon.Node, path []int) (runs []Run) {
	for i, child := range n.Children {
		run := Run{Node: append(slices.Clip(path), i), Atom: xmldoc.IsAtom(child), Written: child.In(e.XML)}
		switch child.Type {
		case lexicon.TextNode:
			run = Run{Text: collapse(child.Value)}
		case lexicon.ElementNode:
			if run.Label, run.Address = e.Sheet.Label(child, e.Language), AddressOf(child); !run.Atom {
				run.Inside, run.Written, run.Class = e.runsOf(child, run.Node), e.XML[child.Start:child.Inner.Start], classOf(e.Sheet.Of(child).Style)
			}
		default:
			run.Label = commentText(child.In(e.XML))
		}
		runs = append(runs, run)
	}
	if path == nil && len(runs) > 0 {
		runs[0].Text = strings.TrimPrefix(runs[0].Text, " ")
		runs[len(runs)-1].Text = strings.TrimSuffix(runs[len(runs)-1].Text, " ")
	}
	return slices.DeleteFunc(runs, func(r Run) bool { return r.Text == "" && r.Node == nil })
}

func classOf(style layout.Style) string {
	switch {
	case style.Bold == layout.On:
		return "bold"
	case style.Italic == layout.On:
		return "italic"
	}
	return ""
}

// collapse makes each run of white space one space, at the ends too.
func collapse(text string) string {
	tidied := lexicon.Tidy("." + text + ".")
	return tidied[1 : len(tidied)-1]
}

func (a applier) setRuns(n *lexicon.Node, typed string) error {
	var sent []Run
	if json.Unmarshal([]byte(typed), &sent) == nil {
		if runs, ok := a.runs(n, sent); ok {
			a.SetRuns(n, runs, a.scope)
			return nil
		}
	}
	return lexicon.Errorf(lexicon.Usage, "The draft does not fit this dictionary.")
}

func (a applier) runs(field *lexicon.Node, sent []Run) (runs []xmldoc.Run, ok bool) {
	for _, s := range sent {
		run := xmldoc.Run{Text: xmldoc.Storable(s.Text)}
		switch {
		case len(s.Node) > 0:
			run.Node = below(field, s.Node)
		case s.Copy != "":
			run.Start, run.End = pasted(s.Copy, a.scope)
		case s.Mark != "":
			run.Start, run.End = s.Mark.tags()
		}
		if run.Node == nil && run.Start == "" && (len(s.Node) > 0 || s.Copy != "" || s.Mark != "") {
			return nil, false
		}
		if run.Inside, ok = a.runs(field, s.Inside); !ok {
			return nil, false
		}
		runs = append(runs, run)
	}
	return runs, true
}

// pasted gives the tags of a copied node, or none if it is not one node.
func pasted(written string, scope xmldoc.Scope) (start, end string) {
	name, _, _ := strings.Cut(strings.Join(strings.Fields(strings.Trim(written, "<>")), " "), " ")
	for _, end := range []string{"", "</" + name + ">"} {
		if holder, err := xmldoc.Parse("<a>"+written+end+"</a>", scope); err == nil && len(holder.Children) == 1 && holder.OwnText() == "" {
			return written, end
		}
	}
	return "", ""
}

func below(n *lexicon.Node, indexes []int) *lexicon.Node {
	for _, i := range indexes {
		if i < 0 || i >= len(n.Children) || n.Children[i].Type == lexicon.TextNode {
			return nil
		}
		n = n.Children[i]
	}
	return n
}

// typedText gives the words of a running text that was sent.
func typedText(typed string) string {
	var runs []Run
	_ = json.Unmarshal([]byte(typed), &runs) // Apply refuses what cannot be read
	return wordsOf(runs)
}

func wordsOf(runs []Run) (text string) {
	for _, run := range runs {
		text += run.Text + wordsOf(run.Inside)
	}
	return text
}
