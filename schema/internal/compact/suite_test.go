package compact_test

import (
	"cmp"
	"encoding/xml"
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/lexarium/lexarium/internal/testenv"
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema/internal/compact"
	"github.com/lexarium/lexarium/schema/internal/syntax"
)

func TestJamesClarksSuite(t *testing.T) {
	t.Parallel()
	suite := readXML(t, testenv.ReadRealData(t, "relaxng/compacttest.xml"))
	cases := named(suite, "testCase")
	if len(cases) != 87 {
		t.Fatalf("the suite has %d cases, want 87", len(cases))
	}
	for _, c := range cases {
		for _, source := range named(c, "compact")[0].Children {
			got, err := compact.Parse("case.rnc", source.Text)
			switch {
			case source.Name == "incorrect":
				if lexicon.CodeOf(err) != lexicon.Invalid {
					t.Errorf("%s\nis not refused: %v", source.Text, err)
				}
			case err != nil:
				t.Errorf("%s\nis refused: %v", source.Text, err)
			default:
				// One case leaves out the XML of the file that it includes.
				for _, twin := range named(named(c, "xml")[0], source.Name) {
					wantSame(t, got, twin.Children[0])
				}
			}
		}
	}
}

func named(parent *syntax.Node, name string) []*syntax.Node {
	return slices.DeleteFunc(slices.Clone(parent.Children), func(n *syntax.Node) bool { return n.Name != name })
}

func wantSame(t *testing.T, got, want *syntax.Node) {
	t.Helper()
	if got, want := (inheritance{}).spell(got), (inheritance{}).spell(want); got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
}

// readXML leaves in each element the text of all that is inside it.
func readXML(t *testing.T, text string) *syntax.Node {
	t.Helper()
	open := []*syntax.Node{{Namespaces: map[string]string{"xml": syntax.XML}}}
	for decoder := xml.NewDecoder(strings.NewReader(text)); len(open) > 1 || open[0].Children == nil; {
		token, err := decoder.Token()
		if err != nil {
			t.Fatal(err)
		}
		parent := open[len(open)-1]
		switch token := token.(type) {
		case xml.StartElement:
			n := &syntax.Node{Space: token.Name.Space, Name: token.Name.Local, Namespaces: maps.Clone(parent.Namespaces)}
			for _, a := range token.Attr {
				if a.Name.Space == "xmlns" {
					n.Namespaces[a.Name.Local] = a.Value
				} else if a.Name.Local != "xmlns" {
					n.Attrs = append(n.Attrs, syntax.Attr{Space: a.Name.Space, Name: a.Name.Local, Value: a.Value})
				}
			}
			parent.Children, open = append(parent.Children, n), append(open, n)
		case xml.CharData:
			parent.Text += string(token)
		case xml.EndElement:
			open = open[:len(open)-1]
			open[len(open)-1].Text += parent.Text
		}
	}
	return open[0].Children[0]
}

// inheritance is what an element of a schema takes from those around it.
type inheritance struct{ ns, library string }

// spell writes a tree so that the abbreviations of the XML syntax make no difference.
func (in inheritance) spell(n *syntax.Node) string {
	attrs := map[string]string{}
	for _, a := range n.Attrs {
		attrs[a.Space+a.Name] = a.Value
	}
	text, children := n.Text, n.Children
	if n.Space == syntax.RelaxNG {
		in.ns, in.library = take(attrs, "ns", in.ns), take(attrs, "datatypeLibrary", in.library)
		text, children = in.detail(n, attrs), expand(n, attrs)
	} else if len(children) > 0 {
		text = lexicon.Tidy(text) // the suite indents its XML
	}
	var inner []string
	for _, child := range children {
		inner = append(inner, in.spell(child))
	}
	return fmt.Sprintf("%s%v%q%v", strings.TrimPrefix(n.Space+n.Name, syntax.RelaxNG), attrs, text, inner)
}

func take(attrs map[string]string, name, otherwise string) string {
	defer delete(attrs, name)
	if value, ok := attrs[name]; ok {
		return value
	}
	return otherwise
}

func (in inheritance) detail(n *syntax.Node, attrs map[string]string) string {
	switch n.Name {
	case "name":
		if prefix, local, ok := strings.Cut(n.Text, ":"); ok {
			return n.Namespaces[prefix] + " " + local
		}
		return in.ns + " " + n.Text
	case "include", "externalRef":
		return in.ns + " " + strings.Replace(take(attrs, "href", ""), ".rnc", ".rng", 1)
	case "nsName":
		return in.ns
	case "param":
		return n.Text
	case "data":
		return in.library
	case "value":
		if attrs["type"] == "" {
			in.library = ""
		}
		return in.library + " " + take(attrs, "type", "token") + " " + n.Text
	}
	return ""
}

// expand writes out an implied name and text, and opens a group or a choice that is implied.
func expand(n *syntax.Node, attrs map[string]string) (children []*syntax.Node) {
	implied := cmp.Or(map[string]string{"except": "choice", "choice": "-", "interleave": "-", "group": "-"}[n.Name], "group")
	for _, child := range n.Children {
		if child.Name == implied {
			children = append(children, child.Children...)
		} else {
			children = append(children, child)
		}
	}
	if n.Name != "element" && n.Name != "attribute" || attrs["name"] == "" {
		return withText(n, children)
	}
	name := &syntax.Node{Space: syntax.RelaxNG, Name: "name", Text: take(attrs, "name", ""), Namespaces: n.Namespaces}
	if n.Name == "attribute" {
		name.With("ns", "")
	}
	first := slices.IndexFunc(children, func(n *syntax.Node) bool { return n.Space == syntax.RelaxNG })
	return withText(n, slices.Insert(children, max(first, 0), name))
}

func withText(n *syntax.Node, children []*syntax.Node) []*syntax.Node {
	if n.Name == "attribute" && len(children) == 1 {
		return append(children, n.At.New("text"))
	}
	return children
}
