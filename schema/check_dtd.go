package schema

import (
	"slices"

	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema/internal/dtd"
)

// scopeOf gives the namespaces in force in an element. Under a DTD they are the
// DTD's own everywhere, so that a name means what it is written as.
func (s *Schema) scopeOf(outer scope, attrs []lexicon.Attr) scope {
	if s.dtd != nil {
		return s.dtd.InForce
	}
	return outer.with(attrs)
}

// Namespaces gives, under a DTD, the declarations by which names are read,
// whatever a document declares. It is nil for any other schema, and must not be changed.
func (p *Place) Namespaces() map[string]string {
	if p.schema.dtd == nil {
		return nil
	}
	return p.schema.dtd.InForce
}

// checkXmlns checks the declarations of namespaces, which only a DTD restricts.
func (c *checker) checkXmlns(f *frame) {
	if c.schema.dtd == nil {
		return
	}
	allowed := c.schema.dtd.Declarations[f.written]
	for i := range f.attrs {
		if f.attrs[i].DeclaresNamespace() {
			c.checkDeclaration(f, &f.attrs[i], allowed)
		}
	}
	for _, d := range allowed {
		if d.Required && !slices.ContainsFunc(f.attrs, func(a lexicon.Attr) bool { return a.Name == d.Name }) {
			fault := c.fault(MissingAttribute, f.spot, "")
			fault.Attribute, fault.Message = d.Name, lexicon.Say("<%s> lacks the attribute %v", f.written, d.Name)
			c.faults = append(c.faults, fault)
		}
	}
}

func (c *checker) checkDeclaration(f *frame, attr *lexicon.Attr, allowed []dtd.Declaration) {
	switch i := slices.IndexFunc(allowed, func(d dtd.Declaration) bool { return d.Name == attr.Name }); {
	case i < 0:
		fault := c.fault(UnexpectedAttribute, f.spotOf(attr), attr.Name)
		fault.Message = lexicon.Say("<%s> cannot have the attribute %s", f.written, attr.Name)
		c.faults = append(c.faults, fault)
	case allowed[i].Fixed && allowed[i].Value != attr.Value:
		fault := c.fault(BadValue, f.spotOf(attr), attr.Name)
		fault.Value, fault.Wanted = attr.Value, lexicon.Say("“%s”", allowed[i].Value)
		fault.Message = lexicon.Say("the attribute %s cannot be %q; expected %v", attr.Name, excerpt(attr.Value), fault.Wanted)
		c.faults = append(c.faults, fault)
	}
}
