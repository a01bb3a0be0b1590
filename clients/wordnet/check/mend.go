package check

import (
	"slices"

	"github.com/lexarium/lexarium/clients/wordnet/synset"
	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
)

// splicing makes a mend of one element. The entry is read again for find, since
// another mend may have moved the element, or removed it.
func (n *net) splicing(label lexicon.Message, e *entry, find func(*entry) lexicon.Span, splice func(*xmldoc.Edit, *lexicon.Node, xmldoc.Scope)) *dictionary.Mend {
	format := n.settings.Format
	return &dictionary.Mend{Label: label, Key: e.key, Edit: func(document dictionary.Document) (string, error) {
		span, edit := find(read(format, dictionary.Examined{Document: document})), xmldoc.NewEdit(document.XML)
		for element := range document.Root.Descendants() {
			if element.Span == span {
				splice(edit, element, document.Scope)
			}
		}
		return edit.String(), nil
	}}
}

func (n *net) removing(fault Fault, e *entry, find func(*entry) lexicon.Span) Fault {
	cut := func(edit *xmldoc.Edit, element *lexicon.Node, _ xmldoc.Scope) { edit.Cut(element.Span) }
	fault.Remove, fault.Mend = true, n.splicing(lexicon.Say("Remove it"), e, find, cut)
	return fault
}

// last gives the last item that is wanted, so that of repeated ones the first stays.
func last[T any](items []T, wanted func(T) bool) (found T) {
	for _, item := range slices.Backward(items) {
		if wanted(item) {
			return item
		}
	}
	return found
}

func (n *net) removingLink(fault Fault, e *entry, l link) Fault {
	wanted := l.identity()
	return n.removing(fault, e, func(now *entry) lexicon.Span {
		return last(now.links, func(other link) bool { return other.identity() == wanted }).span
	})
}

func (n *net) removingText(fault Fault, e *entry, t text) Fault {
	return n.removing(fault, e, func(now *entry) lexicon.Span {
		return last(now.texts, func(other text) bool { return other.field == t.field && other.value == t.value }).span
	})
}

// find gives the literal's place in a later state of its entry.
func (l literal) find(now *entry) lexicon.Span {
	return last(now.literals, func(other literal) bool { other.span = l.span; return other == l }).span
}

// removingLiteral offers nothing if notes or links would go with the literal.
func (n *net) removingLiteral(fault Fault, e *entry, l literal) Fault {
	if !l.isBare || n.named[l.id] {
		return fault
	}
	return n.removing(fault, e, l.find)
}

func (n *net) renumbering(fault Fault, e *entry, l literal, sense string) Fault {
	renumber := func(edit *xmldoc.Edit, element *lexicon.Node, scope xmldoc.Scope) {
		switch child := element.Child("SENSE"); {
		case l.owner != "":
			edit.SetAttr(element, "n", sense)
		case child.Text() != "":
			edit.SetText(child, sense, scope)
		default:
			edit.SetAttr(element, "sense", sense)
		}
	}
	fault.Sense, fault.Mend = sense, n.splicing(lexicon.Say("Use sense %s", sense), e, l.find, renumber)
	return fault
}

// adding gives e the link, unless it has it by then.
func (n *net) adding(fault Fault, e *entry, l link) Fault {
	settings := n.settings
	fault.Mend = &dictionary.Mend{Label: lexicon.Say("Add the reverse"), Key: e.key, Edit: func(document dictionary.Document) (string, error) {
		now := read(settings.Format, dictionary.Examined{Document: document})
		switch {
		case slices.ContainsFunc(now.links, func(other link) bool { return other.identity() == l.identity() }):
			return document.XML, nil
		case settings.Format == synset.LMF:
			return withLMFLink(document, l), nil
		}
		s := synset.Read(document.Root, nil)
		s.Relations = append(s.Relations, synset.Relation{Type: l.name, Target: l.target})
		return synset.Edit(document.XML, document.Scope, settings.Dialect, s)
	}}
	return fault
}

// withLMFLink puts a relation where the DTD has it: before the examples and counts.
func withLMFLink(document dictionary.Document, l link) string {
	parent, tag := document.Root, "SynsetRelation"
	for sense := range document.Root.Elements() {
		if sense.Attr("id") == l.from && (sense.Is("Sense") || sense.Is("ExternalSense")) {
			parent, tag = sense, "SenseRelation"
		}
	}
	edit := xmldoc.NewEdit(document.XML)
	xml := "<" + xmldoc.NameBeside(parent, tag) + xmldoc.Attribute("relType", l.name) + xmldoc.Attribute("target", l.target) + "/>"
	for child := range parent.Elements() {
		if child.Is("Example") || child.Is("Count") {
			edit.InsertBefore(child, xml)
			return edit.String()
		}
	}
	edit.Append(parent, xml)
	return edit.String()
}
