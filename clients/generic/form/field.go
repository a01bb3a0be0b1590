package form

import (
	"cmp"
	"encoding/json"
	"slices"
	"strings"

	"github.com/lexarium/lexarium/clients/generic/format"
	"github.com/lexarium/lexarium/clients/generic/layout"
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema"
)

// RunningText is the widget for text with marks in it.
const RunningText layout.Widget = "running-text"

// Field is a value with the control that edits it.
type Field struct {
	Address     Address
	Name        string // of the control
	Label, Help string
	Widget      layout.Widget
	// Value is what the control holds.
	Value    string
	Language string
	Required bool
	// Short says that a few letters are room enough. Given says that the save fills it in if it is empty.
	Short, Given bool
	// Options are those of a drop-down, or suggestions for a text. A check box has the one for off, and the one for on.
	Options []Option
	// Min, Max and Step bound a number or a date.
	Min, Max, Step string
	Runs           []Run
	Marks          []Offer // the first of those that the text may be given
	Link           Link
}

// Option is a value to choose.
type Option struct{ Value, Label, Help string }

// Link is what a field of links needs.
type Link struct {
	Dictionary string
	// Mark is written before a key.
	Mark string
	// Targets are as written. There is at least one, which may be "".
	Targets []string
	List    bool
	// Search names the box in which a target is looked for.
	Search string
}

// Key gives the key or the id that a target is written for.
func (l Link) Key(written string) string { return format.Target(written, l.List) }

// source is what the schema, the layout and the entries say of a field.
type source struct {
	node      *lexicon.Node
	attribute string
	value     *schema.Value
	settings  layout.Part
	used      *values
}

func (e *Entry) newField(s source, label, value string) Field {
	at := AddressOf(s.node).With(s.attribute)
	f := Field{
		Address: at, Name: valueControl + string(at), Label: label, Help: s.settings.Help.In(e.Language), Value: value,
		Language: cmp.Or(statedLanguage(s.node), e.Settings.Language), Short: lexicon.LocalName(s.attribute) == "lang",
		Given: e.givesKey() && e.isKey(s.node, s.attribute) || s.settings.Default == NextByParent,
	}
	if dictionary, ok := e.Links.Field(s.node, s.attribute); ok && cmp.Or(s.settings.Widget, layout.Link) == layout.Link {
		f.Widget, f.Name, f.Link = layout.Link, linksControl+string(at), e.link(s, dictionary, value)
	} else {
		e.chooseWidget(&f, s)
	}
	return f
}

func statedLanguage(n *lexicon.Node) string {
	if n == nil {
		return ""
	}
	return cmp.Or(n.Attr("lang"), statedLanguage(n.Parent))
}

func (e *Entry) link(s source, dictionary, value string) Link {
	l := Link{
		Dictionary: dictionary, Mark: e.Links.Mark(s.attribute, dictionary), Targets: []string{value},
		List: e.Links.IsList(s.node, s.attribute), Search: searchControl + string(AddressOf(s.node).With(s.attribute)),
	}
	if s.used.marked*2 > s.used.count {
		l.Mark = "#"
	}
	if l.List && value != "" {
		l.Targets = strings.Split(value, " ")
	}
	return l
}

func (e *Entry) textField(p *schema.Part) Field {
	s := source{node: p.Node, value: p.Text(), settings: e.Sheet.Of(p.Node), used: e.Usage.of(p.Node).valuesOf("")}
	f := e.newField(s, e.Sheet.Label(p.Node, e.Language), p.Node.OwnText())
	var marks []Offer
	if isFree := f.Widget == layout.Text && f.Options == nil && s.settings.Widget == "" || f.Widget == layout.LongText; e.isRunningText(p) || isFree && !e.isAnnotated(p) {
		marks = e.markOffers(p)
	}
	switch {
	case keepsSpace(p.Node) && len(p.Children) == 0 && (f.Widget == layout.Text || f.Widget == layout.LongText):
		f.Widget, f.Options, f.Name, f.Value = layout.LongText, nil, linesControl+string(f.Address), rawText(p.Node)
	case e.isRunningText(p) || len(marks) > 0:
		f.Widget, f.Name, f.Runs, f.Marks = RunningText, runsControl+string(f.Address), e.runsOf(p.Node, nil), quick(marks)
		packed, _ := json.Marshal(append([]Run{}, f.Runs...)) // it has only texts and numbers
		f.Value = string(packed)
	case f.Widget == layout.LongText && len(p.Children) == 0:
		f.Name, f.Value = linesControl+string(f.Address), lines(rawText(p.Node))
	case f.Widget == layout.LongText:
		f.Widget = layout.Text
	case s.used.areEntities() && len(p.Children) == 0:
		f.Name = entityControl + string(f.Address)
	}
	return f
}

// markOffers gives the elements that words of a part's text may be made into.
func (e *Entry) markOffers(p *schema.Part) []Offer {
	if p.Rule == nil || !p.Mixed() {
		return nil
	}
	return slices.DeleteFunc(e.offers(p), func(o Offer) bool { return o.rule.Text() == nil })
}

// attributeFields gives the attributes that a part shows, and its details.
func (e *Entry) attributeFields(p *schema.Part) (shown, details []Field) {
	for _, attr := range p.Node.Attrs {
		s := source{node: p.Node, attribute: attr.Name, settings: e.Sheet.OfAttribute(p.Node, attr.Name), used: e.Usage.of(p.Node).valuesOf(attr.Name)}
		if attr.DeclaresNamespace() || s.settings.Widget == layout.Hidden {
			continue
		}
		declared := declaration(p, attr.Name)
		s.value = declared.Value
		f := e.newField(s, e.Sheet.AttributeLabel(p.Node, attr.Name, e.Language), lexicon.Tidy(attr.Value))
		if f.Required = declared.Required; f.Widget == layout.LongText {
			f.Widget = layout.Text
		}
		if e.isTechnical(p.Node, attr.Name) || e.isRoutine(p, f.Value, s) {
			details = append(details, f)
		} else {
			shown = append(shown, f)
		}
	}
	return shown, details
}

// declaration is zero for an attribute that the schema does not have.
func declaration(p *schema.Part, attribute string) schema.Attribute {
	for _, a := range p.Attributes() {
		if a.Present != nil && a.Present.Name == attribute {
			return a
		}
	}
	return schema.Attribute{}
}
