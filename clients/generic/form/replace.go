package form

import (
	"slices"
	"strings"

	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/schema"
)

// alternatives gives what may stand in the place of a part, and either cannot be
// added beside it, or would mend its parent.
func (e *Entry) alternatives(p *schema.Part) (offers []Offer) {
	if p.Parent == nil || p.Parent.Rule == nil {
		return nil
	}
	children, i := slices.Clone(p.Parent.Children), indexOf(p.Node)
	misfits, _ := p.Parent.Misfits(children)
	addable := map[*schema.Rule]bool{}
	for _, allowed := range p.Parent.Offers() {
		addable[allowed.Rule] = true
	}
	for _, rule := range p.Parent.Rule.Children() {
		children[i] = &schema.Part{Name: rule.Name, Rule: rule}
		unexpected, _ := p.Parent.Misfits(children)
		if rule == p.Rule || unexpected < misfits || unexpected == 0 && (!addable[rule] || rule.Name == p.Name) && e.fits(p.Parent, children) {
			offers = append(offers, e.sortsOf(p.Parent, rule)...)
		}
	}
	label := e.Sheet.Label(p.Node, e.Language)
	return slices.DeleteFunc(ranked(offers), func(o Offer) bool { return o.Label == label || o.rule == p.Rule && o.sort.value == "" })
}

// replace keeps all that is in an element if the other may hold that, and else
// its words, if it may hold those.
func (e *Entry) replace(p *schema.Part, choice Choice) (Address, error) {
	offers := e.alternatives(p)
	i := slices.IndexFunc(offers, func(o Offer) bool { return o.Choice == choice })
	if i < 0 {
		return "", notAllowed()
	}
	offer, at := offers[i], AddressOf(p.Node)
	if offer.rule == p.Rule {
		return at, e.change(func(edit *xmldoc.Edit) { edit.SetAttr(p.Node, offer.sort.attribute, offer.sort.value) })
	}
	start, end := offer.Choice.tags()
	for _, content := range []string{p.Node.Inner.In(e.XML), xmldoc.Escape(p.Node.Text()), ""} {
		tried := *e
		if err := tried.change(func(edit *xmldoc.Edit) { edit.Replace(p.Node.Span, start+content+end) }); err != nil {
			return "", err
		}
		if content == "" || !tried.hasStrangers(at) {
			*e = tried
			break
		}
	}
	return at, e.furnish(at, maxUsualDepth)
}

// hasStrangers reports whether anything stands in a part that may not.
func (e *Entry) hasStrangers(at Address) bool {
	return slices.ContainsFunc(e.Place.Validate(e.Root(), e.Scope.Namespaces), func(f schema.Fault) bool {
		return at.contains(AddressOf(f.Node)) && (f.Problem == schema.UnexpectedElement || f.Problem == schema.UnexpectedText)
	})
}

// Words counts the words and the attribute values of the entry.
func (e *Entry) Words() (count int) {
	for n := range e.Root().Descendants() {
		count += len(strings.Fields(n.OwnText()))
		for _, attr := range n.Attrs {
			count += min(len(attr.Value), 1)
		}
	}
	return count
}
