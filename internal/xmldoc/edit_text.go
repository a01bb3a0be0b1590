package xmldoc

import (
	"strings"
	"unicode/utf8"

	"github.com/lexarium/lexarium/lexicon"
)

// unit is the least piece of text that an edit keeps or replaces: a character,
// a reference, a CDATA section or a run of white space.
type unit struct {
	text  string
	spans []lexicon.Span // a run of white space can go on past a child element
}

// SetOwnText makes the text of n, apart from that of its child elements, read
// as text. Only the stretch that differs is rewritten, so that the entities,
// line breaks and child elements around it stay as they were.
func (e *Edit) SetOwnText(n *lexicon.Node, text string, scope Scope) {
	if text != n.OwnText() {
		e.rewrite(n, e.units(n, false, scope, nil), text)
	}
}

// SetText is [Edit.SetOwnText] for running text, which goes on inside the
// child elements.
func (e *Edit) SetText(n *lexicon.Node, text string, scope Scope) {
	if text != n.Text() {
		e.rewrite(n, e.units(n, true, scope, nil), text)
	}
}

func (e *Edit) rewrite(n *lexicon.Node, units []unit, text string) {
	for len(units) > 0 && units[0].text == " " {
		units = units[1:]
	}
	for len(units) > 0 && units[len(units)-1].text == " " {
		units = units[:len(units)-1]
	}
	if len(units) == 0 {
		e.insertInside(n, n.Inner.Start, Escape(text))
		return
	}
	at := units[0].spans[0].Start
	for len(units) > 0 && strings.HasPrefix(text, units[0].text) {
		text, at, units = text[len(units[0].text):], units[0].spans[len(units[0].spans)-1].End, units[1:]
	}
	for len(units) > 0 && strings.HasSuffix(text, units[len(units)-1].text) {
		text, units = strings.TrimSuffix(text, units[len(units)-1].text), units[:len(units)-1]
	}
	end := at
	for i, span := range spansOf(units) {
		if end = span.End; i == 0 {
			at = span.Start
		}
		e.Replace(span, "")
	}
	e.insert(at, Escape(text))
	// What is kept and what is typed must not come together as the forbidden ]]>.
	if rest := strings.TrimLeft(e.xml[end:], "]"); strings.HasPrefix(rest, ">") && strings.HasSuffix(e.xml[:at]+text+e.xml[end:len(e.xml)-len(rest)], "]]") {
		e.Replace(lexicon.Span{Start: len(e.xml) - len(rest), End: len(e.xml) - len(rest) + 1}, "&gt;")
	}
}

func spansOf(units []unit) []lexicon.Span {
	var spans []lexicon.Span
	for _, u := range units {
		spans = append(spans, u.spans...)
	}
	return spans
}

func (e *Edit) units(n *lexicon.Node, deep bool, scope Scope, units []unit) []unit {
	for _, child := range n.Children {
		if child.Type == lexicon.ElementNode && deep {
			units = e.units(child, deep, scope, units)
		}
		for at := child.Start; child.Type == lexicon.TextNode && at < child.End; {
			text, size := e.unitAt(at, child, scope)
			span := lexicon.Span{Start: at, End: at + size}
			if last := len(units) - 1; text == " " && last >= 0 && units[last].text == " " {
				units[last].spans = append(units[last].spans, span)
			} else {
				units = append(units, unit{text, []lexicon.Span{span}})
			}
			at += size
		}
	}
	return units
}

func (e *Edit) unitAt(at int, node *lexicon.Node, scope Scope) (text string, size int) {
	switch rest := e.xml[at:node.End]; rest[0] {
	case '<':
		text, size = node.Value, len(rest)
	case '&':
		s := scanner{src: e.xml, doctype: &scope.Doctype}
		text, size, _ = s.reference(at, node.End, false)
		size = max(size, 1)
	default:
		_, size = utf8.DecodeRuneInString(rest)
		text = rest[:size]
	}
	if text != "" && isBlank(text) {
		text = " "
	}
	return text, size
}
