package form

import (
	"strings"

	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema"
)

func (e *Entry) word(f schema.Fault) lexicon.Message {
	label := e.Sheet.Label(f.Node, e.Language)
	if f.Attribute != "" && f.Problem != schema.MissingAttribute {
		label = e.Sheet.AttributeLabel(f.Node, f.Attribute, e.Language)
	}
	switch f.Problem {
	case schema.UnexpectedElement, schema.UnexpectedAttribute:
		return lexicon.Say("“%s” is not allowed at this place.", label)
	case schema.UnexpectedText:
		return lexicon.Say("“%s” cannot have text of its own.", label)
	case schema.MissingElement, schema.MissingAttribute:
		return lexicon.Say("“%s” lacks “%s”.", label, e.expected(f))
	case schema.BadValue:
		if lexicon.Tidy(f.Value) == "" {
			return lexicon.Say("Fill in “%s”.", label)
		}
		if f.Wanted.Format != "" {
			return lexicon.Say("“%s” must be %v.", label, f.Wanted)
		}
	}
	return lexicon.Say("%s: %v.", label, f.Message)
}

func (e *Entry) expected(f schema.Fault) string {
	var labels []string
	for _, name := range f.Expected {
		if f.Problem == schema.MissingAttribute {
			labels = append(labels, e.Sheet.AttributeLabel(f.Node, name.Local, e.Language))
		} else {
			labels = append(labels, e.Sheet.Label(standIn(f.Node, Kind{Name: name.Local}), e.Language))
		}
	}
	if len(labels) > maxRequired {
		labels = append(labels[:maxRequired], "…")
	}
	return strings.Join(labels, " / ")
}

// mend offers nothing where there would be a choice to make.
func (e *Entry) mend(p place, f schema.Fault) Step {
	switch {
	case f.Problem == schema.UnexpectedAttribute, f.Problem == schema.UnexpectedElement && p.Parent != nil:
		return Step{Verb: Remove, At: p.at.With(f.Attribute)}
	case len(f.Expected) != 1:
	case f.Problem == schema.MissingAttribute:
		written, _ := e.namesAt(p.Node).SpellAttribute(xmldoc.Name(f.Expected[0]))
		return Step{Add, p.at, "@" + written}
	case f.Problem == schema.MissingElement && e.Usage != nil:
		for _, offer := range e.offers(p.Part) {
			if offer.rule.Name == f.Expected[0] {
				return Step{Add, p.at, string(offer.Choice)}
			}
		}
	}
	return Step{}
}
