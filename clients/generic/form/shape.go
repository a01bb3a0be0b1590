package form

import (
	"slices"

	"github.com/lexarium/lexarium/clients/generic/layout"
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema"
)

// containers hold other parts, though TEI lets them hold text as well.
var containers = []string{"entry", "superEntry", "hom", "re", "form", "gramGrp", "sense", "cit", "xr"}

// leads are the elements that hold the value of the one above them.
var leads = []string{"quote", "q", "orth", "text", "form", "seg", "p", "ref", "ptr", "keb", "reb", "value"}

// isText reports whether a part is edited as text.
func (e *Entry) isText(p *schema.Part) bool {
	switch {
	case p.Node.OwnText() != "":
		return true
	case p.Rule == nil:
		return len(p.Children) == 0 && len(p.Node.Attrs) == 0
	case p.Text() == nil:
		return false
	case len(p.Rule.Children()) == 0 || e.isAnnotated(p):
		return true
	}
	if habit := e.Usage.of(p.Node); habit.count > 0 {
		texts := habit.valuesOf("").count
		return texts >= habit.count-habit.childless && (texts > 0 || len(p.Children) == 0 && len(p.Node.Attrs) == 0)
	}
	return !slices.ContainsFunc(containers, p.Node.Is)
}

// isAnnotated reports whether the children of a text say something about it,
// as a sense number does of a literal, and are no part of it.
func (e *Entry) isAnnotated(p *schema.Part) bool {
	if p.Rule == nil || slices.ContainsFunc(p.Rule.Children(), func(r *schema.Rule) bool { return p.Rule.Repeats(r.Name) }) {
		return false
	}
	_, isLink := e.Links.Field(p.Node, "")
	_, missing := p.Misfits(nil)
	return isLink || missing > 0
}

func (e *Entry) isRunningText(p *schema.Part) bool {
	return len(p.Children) > 0 && e.isText(p) && !e.isAnnotated(p)
}

func (e *Entry) isNumbered(n *lexicon.Node) bool {
	numbering := e.Sheet.Of(n).Style.Numbering
	return numbering != "" && numbering != layout.Unnumbered
}

// lead gives the child whose value stands for a wrapper's, or nil.
func (e *Entry) lead(p *schema.Part) *schema.Part {
	if len(p.Children) == 0 || e.isText(p) || e.isNumbered(p.Node) {
		return nil
	}
	first := p.Children[0]
	isOnlyKind := p.Rule != nil && len(p.Rule.Children()) == 1 && !p.Rule.Repeats(first.Name)
	if !isOnlyKind && !slices.ContainsFunc(leads, first.Node.Is) || e.isCard(first) || e.isSeries(first) {
		return nil
	}
	return first
}

func (e *Entry) isCard(p *schema.Part) bool {
	switch {
	case e.isText(p):
		return false
	case len(p.Children) > 0:
		return e.lead(p) == nil && !e.isSeries(p)
	}
	shown, _ := e.attributeFields(p)
	return len(shown) == 0 && p.Rule != nil && len(p.Rule.Children()) > 0 || len(shown) > maxSeries
}

// maxSeries is how many fields share a line.
const maxSeries = 3

// isSeries reports whether a part is a few choices, which fit one line: "noun, feminine".
func (e *Entry) isSeries(p *schema.Part) bool {
	if len(p.Children) == 0 || len(p.Children) > maxSeries || e.isText(p) || e.isNumbered(p.Node) {
		return false
	}
	return !slices.ContainsFunc(p.Children, func(child *schema.Part) bool {
		if len(child.Children) > 0 || !e.isText(child) || e.Sheet.Of(child.Node).Style.Look != layout.Grammar {
			return true
		}
		shown, _ := e.attributeFields(child)
		return len(shown) > 0
	})
}

// isTechnical reports whether an attribute is for programs, or is told by the label already.
func (e *Entry) isTechnical(n *lexicon.Node, attribute string) bool {
	sortAttribute, sort := layout.Sort(n)
	settings := e.Sheet.OfAttribute(n, attribute)
	return attribute == sortAttribute && sort != "" || settings.Folded && len(settings.Group) == 0 ||
		e.isKey(n, attribute) || e.Links.IsAnchor(n, attribute) ||
		slices.Contains([]string{"guid", "dateCreated", "dateModified", "xml:space"}, attribute)
}

// isRoutine reports whether an attribute has no other value to take or, on an entry
// or a numbered part, says
// what it says nearly everywhere, or only names its language or its type in a standard.
func (e *Entry) isRoutine(p *schema.Part, value string, s source) bool {
	if value != "" && value == onlyChoice(s.value) && s.value.Kind != schema.Boolean {
		return true
	}
	if value == "" || p.Parent != nil && !e.isNumbered(p.Node) {
		return false
	}
	return lexicon.LocalName(s.attribute) == "lang" || p.Parent == nil && s.attribute == "type" && e.Settings.Format != "" ||
		len(s.used.seen) == 1 && s.used.seen[value] >= minEvidence && s.used.count*2 > e.Usage.of(p.Node).count
}
