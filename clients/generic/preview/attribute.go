package preview

import (
	"cmp"
	"slices"
	"strings"

	"github.com/lexarium/lexarium/clients/generic/layout"
	"github.com/lexarium/lexarium/lexicon"
)

// attributes sorts those of n into the one that stands in for its text, the
// links that the element as a whole has, and the others that are printed.
func (p *printer) attributes(n *lexicon.Node, part layout.Part, at place) (standIn []piece, links []Target, others []piece) {
	from, substitute := strings.Fields(part.Style.From), substituteOf(n, part)
	for i := range n.Attrs {
		attr := &n.Attrs[i]
		if attr.DeclaresNamespace() || lexicon.Tidy(attr.Value) == "" || p.lifted == attr {
			continue
		}
		own, targets := p.Sheet.OfAttribute(n, attr.Name), p.targets(n, attr)
		switch isHidden := own.Style.Hide == layout.On; {
		case attr == substitute && (!isHidden || n.Text() == ""):
			standIn = []piece{{run: p.value(lexicon.Tidy(attr.Value), layout.Part{Values: valuesOf(own, part)}, targets)}}
		case len(targets) > 0 && (isHidden || slices.Contains(from, lexicon.LocalName(attr.Name))):
			links = append(links, targets...)
		case isHidden || own.Style.Look == layout.Numeral || onlyNames(n, attr, part):
		case at.isTop && own.Style.Look == layout.Superscript:
			p.homonym = append(p.homonym, p.attribute(n, attr, own, targets).run)
		default:
			others = append(others, p.attribute(n, attr, own, targets))
		}
	}
	return standIn, links, others
}

// substituteOf gives the attribute that an element with no text prints in its place.
func substituteOf(n *lexicon.Node, part layout.Part) *lexicon.Attr {
	if part.Style.From == "" || n.OwnText() != "" {
		return nil
	}
	for name := range strings.FieldsSeq(part.Style.From) {
		if n.Attr(name) != "" {
			return n.Attribute(name)
		}
	}
	return nil
}

func valuesOf(attribute, element layout.Part) map[string]layout.Texts {
	if len(attribute.Values) > 0 {
		return attribute.Values
	}
	return element.Values
}

// onlyNames reports whether attr gives the sort of an element whose label tells
// that already, or which is not filled in yet.
func onlyNames(n *lexicon.Node, attr *lexicon.Attr, part layout.Part) bool {
	sort, _ := layout.Sort(n)
	isLabelled := part.Style.ShowLabel == layout.On || part.Style.ShowLabel == "" && part.Style.Look == ""
	return attr == n.Attribute(sort) && (isLabelled || n.Text() == "")
}

func (p *printer) attribute(n *lexicon.Node, attr *lexicon.Attr, part layout.Part, targets []Target) piece {
	text := p.value(lexicon.Tidy(attr.Value), part, targets)
	x := piece{run: &Run{Runs: []*Run{text}, At: attr.Start, Dir: "auto"}, style: part.Style}
	if x.style.Look == "" {
		x.style.ShowLabel = cmp.Or(x.style.ShowLabel, layout.On)
		if n.Parent == nil {
			x.style.OwnLine = cmp.Or(x.style.OwnLine, layout.On)
		}
	}
	if x.style.Look == layout.Headword {
		x.run.Lang = cmp.Or(languageOf(n), p.Language)
	}
	if x.style.ShowLabel == layout.On {
		x.label = p.Sheet.AttributeLabel(n, attr.Name, p.Interface)
	}
	p.dress(&x)
	return x
}

// value prints a text as the words that it links to, as its label, or as it is.
func (p *printer) value(text string, part layout.Part, targets []Target) *Run {
	if len(targets) > 0 {
		return row(linkRuns(targets))
	}
	if label := part.Value(text, p.Interface); label != text {
		run := p.wording(label)
		run.Title = text
		return run
	}
	return words(text)
}

// wording is a text in the language of the interface.
func (p *printer) wording(text string, classes ...string) *Run {
	return &Run{Text: text, At: -1, Lang: p.Interface, Classes: classes}
}
