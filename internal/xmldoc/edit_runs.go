package xmldoc

import (
	"slices"
	"strings"

	"github.com/lexarium/lexarium/internal/diff"
	"github.com/lexarium/lexarium/lexicon"
)

// Run is a stretch of running text: words, or a node of the entry, or a new
// element. An element has its content in Inside.
type Run struct {
	Text string
	Node *lexicon.Node
	// Start and End are the tags of a new element. Start alone is a whole node.
	Start, End string
	Inside     []Run
}

// IsAtom reports whether a node in running text has no words to edit.
func IsAtom(n *lexicon.Node) bool {
	return n.Type == lexicon.CommentNode || n.Type == lexicon.ElementNode && n.Text() == ""
}

// sign is a character, a run of white space, or a tag: the least that is compared.
type sign struct{ key, xml string }

// stretch is bytes of the entry that are kept or replaced as one, with the signs that they stand for.
type stretch struct {
	xml   string
	signs int
}

type signs []sign

func (s *signs) addText(text string) {
	for _, r := range text {
		if !lexicon.IsSpace(r) {
			*s = append(*s, sign{string(r), Escape(string(r))})
		} else if len(*s) > 0 && !s.endsWithSpace() {
			*s = append(*s, sign{" ", " "})
		}
	}
}

func (s *signs) addTag(xml string) { *s = append(*s, sign{"\x00" + xml, xml}) }

func (s signs) endsWithSpace() bool { return len(s) > 0 && s[len(s)-1].key == " " }

func (s signs) keys() []string {
	if s.endsWithSpace() {
		s = s[:len(s)-1]
	}
	keys := make([]string, len(s))
	for i, sign := range s {
		keys[i] = sign.key
	}
	return keys
}

// SetRuns makes the content of n read as the runs. Only what differs is
// rewritten, so entities, line breaks and the tags of kept elements stay as they were.
func (e *Edit) SetRuns(n *lexicon.Node, runs []Run, scope Scope) {
	var was, is signs
	stretches := e.readSigns(n, scope, &was, nil)
	e.writeSigns(runs, &is)
	before, after := was.keys(), is.keys()
	if slices.Equal(before, after) {
		return
	}
	var lead, trail string
	for len(stretches) > 0 && stretches[0].signs == 0 {
		lead, stretches = lead+stretches[0].xml, stretches[1:]
	}
	if last := len(stretches) - 1; last >= 0 && isBlank(stretches[last].xml) {
		trail, stretches = stretches[last].xml, stretches[:last]
	}
	content := lead + weave(is[:len(after)], diff.Same(after, before), stretches) + trail
	if n.Inner.Start == n.Inner.End {
		e.insertInside(n, n.Inner.Start, content)
	} else {
		e.Replace(n.Inner, content)
	}
}

// weave writes the signs. Match has the old index of each that stayed.
func weave(is signs, match []int, stretches []stretch) string {
	startingAt, at := map[int]stretch{}, 0
	for _, s := range stretches {
		startingAt[at], at = s, at+s.signs
	}
	var out strings.Builder
	for i := 0; i < len(is); {
		s, ok := startingAt[match[i]]
		if last := i + s.signs - 1; !ok || last >= len(is) || match[last] != match[i]+s.signs-1 || slices.Contains(match[i:last], -1) {
			s = stretch{is[i].xml, 1}
		}
		if s.xml == ">" && strings.HasSuffix(out.String(), "]]") {
			s.xml = "&gt;"
		}
		out.WriteString(s.xml)
		i += s.signs
	}
	return out.String()
}

func (e *Edit) readSigns(n *lexicon.Node, scope Scope, list *signs, stretches []stretch) []stretch {
	add := func(xml string, read func(string), text string) {
		count := len(*list)
		if read(text); len(*list) == count && count > 0 {
			stretches[len(stretches)-1].xml += xml
		} else {
			stretches = append(stretches, stretch{xml, len(*list) - count})
		}
	}
	for _, child := range n.Children {
		switch {
		case IsAtom(child):
			add(child.In(e.xml), list.addTag, child.In(e.xml))
		case child.Type == lexicon.ElementNode:
			start, end := e.tags(child)
			add(start, list.addTag, start)
			stretches = e.readSigns(child, scope, list, stretches)
			add(end, list.addTag, end)
		default:
			for at := child.Start; at < child.End; {
				text, size := e.unitAt(at, child, scope)
				add(e.xml[at:at+size], list.addText, text)
				at += size
			}
		}
	}
	return stretches
}

func (e *Edit) tags(n *lexicon.Node) (start, end string) {
	return e.xml[n.Start:n.Inner.Start], e.xml[n.Inner.End:n.End]
}

func (e *Edit) writeSigns(runs []Run, list *signs) {
	for _, run := range runs {
		switch {
		case run.Node != nil && IsAtom(run.Node):
			list.addTag(run.Node.In(e.xml))
		case run.Node == nil && run.Start == "":
			list.addText(run.Text)
		default:
			if run.Node != nil {
				run.Start, run.End = e.tags(run.Node)
			}
			list.addTag(run.Start)
			if e.writeSigns(run.Inside, list); run.End != "" {
				list.addTag(run.End)
			}
		}
	}
}
