package datatype

import (
	"maps"
	"strings"
	"testing"

	"github.com/lexarium/lexarium/internal/testenv"
	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
)

// place is an element of the suite, as the context of its text.
type place struct{ *lexicon.Node }

func (p place) Namespace(prefix string) (string, bool) {
	for n := p.Node; n != nil; n = n.Parent {
		for _, attr := range n.Attrs {
			if attr.Name == "xmlns:"+prefix {
				return attr.Value, true
			}
		}
	}
	return "", false
}

func (p place) IsUnparsedEntity(name string) bool {
	return strings.Contains(p.Attr("internalSubset"), "<!ENTITY "+name+" ")
}

func (p place) text() (text string) {
	for _, child := range p.Children {
		text += child.Value
	}
	return text
}

func TestJamesClarksSuite(t *testing.T) {
	suite, err := xmldoc.Parse(testenv.ReadRealData(t, "relaxng/xsdtest.xml"), xmldoc.Scope{})
	if err != nil {
		t.Fatal(err)
	}
	ran := map[string]int{}
	for datatype := range suite.Elements() {
		for c := range datatype.Elements() {
			if ran[c.Name]++; !passes(t, datatype.Attr("name"), place{c}) {
				t.Errorf("%s fails %s %q", datatype.Attr("name"), c.Name, c.Text())
			}
		}
	}
	if want := (map[string]int{"valid": 160, "invalid": 96, "equiv": 14, "lessThan": 34, "incomparable": 14, "length": 18}); !maps.Equal(ran, want) {
		t.Errorf("ran %v, want %v", ran, want)
	}
}

func passes(t *testing.T, name string, c place) bool {
	switch c.Name {
	case "valid", "invalid":
		return xsd(t, name).Allows(c.text(), c) == (c.Name == "valid")
	case "length":
		return xsd(t, name, "length", c.Attr("value")).Allows(c.text(), c)
	case "equiv":
		return classesAreValues(xsd(t, name), c)
	}
	a, b := c.All("value")[0].Text(), c.All("value")[1].Text()
	less := c.Name == "lessThan"
	return xsd(t, name, "maxExclusive", b).Allows(a, nil) == less && xsd(t, name, "minExclusive", a).Allows(b, nil) == less &&
		!xsd(t, name, "maxExclusive", a).Allows(b, nil) && !xsd(t, name, "minExclusive", b).Allows(a, nil)
}

func classesAreValues(datatype *Type, equiv place) bool {
	classOf := map[Value]*lexicon.Node{}
	for class := range equiv.Elements() {
		for n := range class.Elements() {
			value, ok := datatype.Value(place{n}.text(), place{n})
			if !ok || classOf[value] != nil && classOf[value] != class {
				return false
			}
			classOf[value] = class
		}
	}
	return len(classOf) == len(equiv.All("class"))
}
