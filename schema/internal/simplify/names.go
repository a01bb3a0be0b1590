package simplify

import (
	"slices"
	"strings"

	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema/internal/pattern"
	"github.com/lexarium/lexarium/schema/internal/syntax"
)

// named compiles an element or an attribute, into a leaf for each of its names.
func (c *compiler) named(n *syntax.Node, s scope) (*pattern.Pattern, error) {
	names, content, err := namesOf(n, s)
	if err != nil {
		return nil, err
	}
	leaf := pattern.Pattern{Kind: pattern.Element, At: &n.At}
	var body *pattern.Body
	switch {
	case n.Name == "element":
		body = c.body(n, content, s)
	case slices.ContainsFunc(names, declaresNamespace):
		return nil, n.At.Refuse(lexicon.Say("xmlns declares a namespace, and is no attribute for a schema to describe"))
	case len(content) == 0:
		leaf.Kind, leaf.A = pattern.Attribute, pattern.AnyText
	default:
		leaf.Kind = pattern.Attribute
		if leaf.A, err = c.sequence(n, content, s); err != nil || leaf.A == pattern.Nothing {
			return pattern.Nothing, err
		}
	}
	notes := notesOf(n)
	leaves := make([]*pattern.Pattern, len(names))
	for i, name := range names {
		leaf.Declaration = &pattern.Declaration{Names: name, Notes: notes, Body: body}
		leaves[i] = pattern.New(leaf)
	}
	return c.choice(&n.At, leaves...), nil
}

func (c *compiler) body(n *syntax.Node, content []*syntax.Node, s scope) *pattern.Body {
	body := &pattern.Body{}
	c.waiting = append(c.waiting, func() (err error) {
		if body.Content, err = c.sequence(n, content, s); err != nil {
			return err
		}
		return c.measure(body.Content, n)
	})
	return body
}

func namesOf(n *syntax.Node, s scope) (names []pattern.NameClass, content []*syntax.Node, err error) {
	content = children(n)
	if _, ok := n.Attr("", "name"); !ok {
		names, err = nameClass(content[0], s, "")
		return names, content[1:], err
	}
	if n.Name == "attribute" {
		s.space, _ = n.Attr("", "ns")
	}
	names, err = oneName(n, token(n, "name"), s)
	return names, content, err
}

func oneName(n *syntax.Node, written string, s scope) ([]pattern.NameClass, error) {
	space, local, err := n.Resolve(written, s.space)
	return []pattern.NameClass{{Name: pattern.Name{Space: space, Local: local}}}, err
}

// nameClass compiles a name class, which may be an exception of the wildcard within.
func nameClass(n *syntax.Node, s scope, within string) (names []pattern.NameClass, err error) {
	s = s.enter(n)
	wildcard := n.Name == "anyName" || n.Name == "nsName"
	switch {
	case n.Name == "name":
		return oneName(n, lexicon.Tidy(n.Text), s)
	case wildcard && (within == n.Name || within == "nsName"):
		return nil, n.At.Refuse(lexicon.Say("<%s> cannot stand here in <%s>", n.Name, within))
	case wildcard:
		within = n.Name
	}
	for _, child := range children(n) {
		more, err := nameClass(child, s, within)
		if err != nil {
			return nil, err
		}
		names = append(names, more...)
	}
	switch n.Name {
	case "anyName":
		return []pattern.NameClass{{AnySpace: true, AnyLocal: true, Except: names}}, nil
	case "nsName":
		return []pattern.NameClass{{Name: pattern.Name{Space: s.space}, AnyLocal: true, Except: names}}, nil
	}
	return names, nil
}

func declaresNamespace(class pattern.NameClass) bool {
	return class.Name == pattern.Name{Local: "xmlns"} || strings.TrimSuffix(class.Space, "/") == "http://www.w3.org/2000/xmlns" ||
		slices.ContainsFunc(class.Except, declaresNamespace)
}
