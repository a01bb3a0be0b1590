package dtd

import (
	"strings"

	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema/internal/syntax"
)

type attribute struct {
	name     string
	at       syntax.Position
	datatype string   // "" for a list of values
	values   []string // of that list
	// preset is the default or the fixed value, if there is one.
	preset          *string
	required, fixed bool
	help            string
}

// attributeList gives a place for help if it declares just one attribute.
func (p *parser) attributeList() (help *string) {
	e, count := p.element(p.name()), 0
	for p.space(); p.rest != "" && p.rest[0] != '>'; p.space() {
		a := &attribute{}
		a.name, a.at = p.name()
		p.attributeType(a)
		p.attributeDefault(a)
		if e.has[a.name] == nil {
			e.has[a.name], e.attributes = a, append(e.attributes, a)
		}
		help, count = &a.help, count+1
	}
	if count > 1 {
		return nil
	}
	return help
}

func (p *parser) attributeType(a *attribute) {
	a.datatype = p.keyword("CDATA", "ID", "IDREF", "IDREFS", "NMTOKEN", "NMTOKENS", "ENTITY", "ENTITIES")
	if a.datatype != "" {
		return
	}
	if p.keyword("NOTATION"); !p.accept("(") {
		p.expected(lexicon.Say("the type of an attribute"))
	}
	for more := true; more; more = p.accept("|") {
		a.values = append(a.values, p.word())
	}
	p.expect(")")
}

func (p *parser) attributeDefault(a *attribute) {
	keyword := p.keyword("#REQUIRED", "#IMPLIED", "#FIXED")
	a.required, a.fixed = keyword == "#REQUIRED", keyword == "#FIXED"
	if keyword == "" && !p.atQuote() {
		p.expected(lexicon.Say("#REQUIRED, #IMPLIED, #FIXED or a default value"))
	}
	if keyword == "" || a.fixed {
		a.preset = new(p.value("&"))
	}
}

// pattern leaves the name to the caller, who knows the namespaces.
func (a *attribute) pattern(name *syntax.Node) *syntax.Node {
	attribute := a.at.New("attribute", append(documented(a.at, a.help), name, a.content())...)
	if a.preset != nil {
		attribute.Attrs = append(attribute.Attrs, syntax.Attr{Space: syntax.Compatibility, Name: "defaultValue", Value: *a.preset})
	}
	if a.required {
		return attribute
	}
	return a.at.New("optional", attribute)
}

func (a *attribute) content() *syntax.Node {
	switch {
	case a.fixed && a.datatype == "CDATA":
		return a.at.New("value").With("type", "string").WithText(*a.preset)
	case a.fixed && strings.HasPrefix(a.datatype, "ID"):
		return a.typed("value").WithText(*a.preset)
	case a.fixed:
		return a.at.New("value").WithText(*a.preset)
	case a.datatype == "":
		return oneOf(a.at, a.values)
	case a.datatype == "CDATA":
		return a.at.New("text")
	case a.datatype == "ENTITY":
		return a.at.New("ref").With("name", unparsedEntity)
	case a.datatype == "ENTITIES":
		return a.at.New("list", a.at.New("oneOrMore", a.at.New("ref").With("name", unparsedEntity)))
	}
	return a.typed("data")
}

func (a *attribute) typed(pattern string) *syntax.Node {
	return a.at.New(pattern).With("type", a.datatype).With("datatypeLibrary", syntax.Lexarium)
}

func oneOf(at syntax.Position, values []string) *syntax.Node {
	choice := at.New("choice", at.New("notAllowed"))
	for _, value := range values {
		choice.Children = append(choice.Children, at.New("value").WithText(value))
	}
	return choice
}
