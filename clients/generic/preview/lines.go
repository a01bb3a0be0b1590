package preview

import (
	"cmp"
	"slices"
	"strings"

	"github.com/lexarium/lexarium/clients/generic/format"
	"github.com/lexarium/lexarium/clients/generic/layout"
	"github.com/lexarium/lexarium/lexicon"
)

// Line is one field of an entry in words: "Sense 2 · Translation" and "register, ledger".
type Line struct {
	Label string
	Text  string
	// IsLink says that Text is the key of an entry.
	IsLink bool
}

// Lines gives every text and attribute of an entry, those that a style hides
// too, under labels in that language.
func Lines(entry *lexicon.Node, sheet *layout.Sheet, lang string) []Line {
	l := lister{sheet: sheet, lang: lang}
	l.element(entry, sheet.Of(entry), nil, ", ")
	lines := make([]Line, len(l.lines))
	for i, line := range l.lines {
		lines[i] = Line{line.label, strings.Join(line.texts, ""), line.isLink}
	}
	return lines
}

type lister struct {
	sheet *layout.Sheet
	lang  string
	lines []openLine
}

// openLine is a line that repeats of its part may still join.
type openLine struct {
	label  string
	texts  []string
	isLink bool
}

// carriers hold the text of the element above them, and add no label to it.
var carriers = []string{"quote", "orth", "form", "text", "keb", "reb"}

func (l *lister) element(n *lexicon.Node, part layout.Part, path []string, joint string) {
	name := path
	if len(name) == 0 {
		name = []string{l.sheet.Label(n, l.lang)}
	}
	substitute := substituteOf(n, part)
	switch {
	case isFlag(n, part):
		l.add(name, "✓", layout.Part{}, "")
	case isRunningText(n, l.sheet):
		l.add(name, n.Text(), part, joint)
	case substitute != nil:
		own := l.sheet.OfAttribute(n, substitute.Name)
		own.Values = valuesOf(own, part)
		l.add(name, lexicon.Tidy(substitute.Value), own, joint)
	}
	l.attributes(n, path, substitute)
	if !hasElements(n) {
		return
	}
	position := positions(n)
	for child := range n.Elements() {
		part := l.sheet.Of(child)
		joint := between(part.Style)
		if isCarrier(child) {
			joint = cmp.Or(between(l.sheet.Of(n).Style), joint)
		}
		l.element(child, part, l.pathTo(child, part, path, position[child]), joint)
	}
}

func isCarrier(n *lexicon.Node) bool {
	_, sort := layout.Sort(n)
	return sort == "" && n.Parent.Parent != nil && slices.ContainsFunc(carriers, n.Is) && (!n.Is("form") || !n.Parent.Is("sense"))
}

// pathTo numbers even a lone sense, so that its lines keep their labels when it gets a second.
func (l *lister) pathTo(n *lexicon.Node, part layout.Part, path []string, position int) []string {
	path = slices.Clone(path)
	switch label := l.sheet.Label(n, l.lang); {
	case isCounted(part.Style) && part.Style.Numbering != layout.Bullets:
		path = append(path, label+" "+numeral(position, part.Style.Numbering))
	case !isCarrier(n) && (len(path) == 0 || path[len(path)-1] != label):
		path = append(path, label)
	}
	if lang := format.StatedLanguage(n); lang != "" {
		path[len(path)-1] += " (" + lang + ")"
	}
	return path
}

func (l *lister) attributes(n *lexicon.Node, path []string, substitute *lexicon.Attr) {
	sort, _ := layout.Sort(n)
	for i := range n.Attrs {
		attr := &n.Attrs[i]
		isLanguage := attr == cmp.Or(n.Attribute("lang"), n.Attribute("language")) && format.StatedLanguage(n) != ""
		if isInPath := len(path) > 0 && (attr == n.Attribute(sort) || isLanguage); !isInPath && attr != substitute && !attr.DeclaresNamespace() {
			label := l.sheet.AttributeLabel(n, attr.Name, l.lang)
			l.add(append(slices.Clip(path), label), lexicon.Tidy(attr.Value), l.sheet.OfAttribute(n, attr.Name), "")
		}
	}
}

// add joins the text to the last line if that has its label, and joint is not "".
func (l *lister) add(path []string, text string, part layout.Part, joint string) {
	label, last := strings.Join(path, " · "), len(l.lines)-1
	switch {
	case text == "":
	case part.Widget == layout.Link:
		for _, key := range keysIn(text) {
			l.lines = append(l.lines, openLine{label, []string{key}, true})
		}
	case joint != "" && last >= 0 && l.lines[last].label == label && !l.lines[last].isLink:
		l.lines[last].texts = append(l.lines[last].texts, joint, part.Value(text, l.lang))
	default:
		l.lines = append(l.lines, openLine{label: label, texts: []string{part.Value(text, l.lang)}})
	}
}

// keysIn knows that TEI writes a list of #key, while other keys may have spaces.
func keysIn(text string) []string {
	if !strings.HasPrefix(text, "#") {
		return []string{text}
	}
	keys := strings.Fields(text)
	for i, key := range keys {
		keys[i] = strings.TrimPrefix(key, "#")
	}
	return keys
}
