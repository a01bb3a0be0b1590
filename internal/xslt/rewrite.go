package xslt

import (
	"strings"

	"github.com/lexarium/lexarium/lexicon"
)

var escapes = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;", `"`, "&quot;", "\n", "&#10;", "\r", "&#13;", "\t", "&#9;")

// rewriter writes a tree as XML that every parser reads alike: elements,
// attributes and text. Each start tag stays on its line, for xsltproc's messages.
type rewriter struct {
	strings.Builder
	source string
	at     int // the offset in source up to which its line breaks are written
}

func rewrite(source string, root *lexicon.Node) string {
	w := &rewriter{source: source}
	w.element(root)
	return w.String()
}

func (w *rewriter) element(n *lexicon.Node) {
	w.WriteString("<" + n.Name)
	// Inside a tag, a line break means nothing.
	w.WriteString(strings.Repeat("\n", lineBreaks(w.source[w.at:max(w.at, n.Start)])))
	w.at = max(w.at, n.Start)
	for _, attr := range n.Attrs {
		w.WriteString(" " + attr.Name + `="` + escapes.Replace(attr.Value) + `"`)
	}
	w.WriteString(">")
	for _, child := range n.Children {
		switch child.Type {
		case lexicon.ElementNode:
			w.element(child)
		case lexicon.TextNode:
			w.WriteString(escapes.Replace(child.Value))
		}
	}
	w.WriteString("</" + n.Name + ">")
}

func lineBreaks(text string) int {
	return strings.Count(text, "\n") + strings.Count(text, "\r") - strings.Count(text, "\r\n")
}
