package simplify

import (
	"math"
	"net/url"
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema/internal/syntax"
)

// shape is what one element of the XML syntax holds.
type shape struct {
	required string   // attribute
	optional []string // attributes
	children *shapes
	min, max int
	text     bool
}

// shapes are the elements that may stand in some place, by name.
type shapes map[string]shape

const many = math.MaxInt

var patterns, nameClasses, components, overrides, parameters shapes

func init() { // they refer to one another
	some := shape{children: &patterns, min: 1, max: many}
	named := shape{optional: []string{"name"}, children: &patterns, min: 1, max: many}
	patterns = shapes{
		"element":   named,
		"attribute": {optional: named.optional, children: &patterns, max: 1},
		"group":     some, "interleave": some, "choice": some, "optional": some,
		"zeroOrMore": some, "oneOrMore": some, "list": some, "mixed": some,
		"ref": {required: "name"}, "parentRef": {required: "name"}, "externalRef": {required: "href"},
		"empty": {}, "text": {}, "notAllowed": {},
		"value":   {optional: []string{"type"}, text: true},
		"data":    {required: "type", children: &parameters, max: many},
		"grammar": {children: &components, max: many},
	}
	parameters = shapes{"param": {required: "name", text: true}, "except": some}

	names := shape{children: &nameClasses, min: 1, max: many}
	wildcard := shape{children: &shapes{"except": names}, max: 1}
	nameClasses = shapes{"name": {text: true}, "anyName": wildcard, "nsName": wildcard, "choice": names}

	start := shape{optional: []string{"combine"}, children: &patterns, min: 1, max: 1}
	define := shape{required: "name", optional: start.optional, children: &patterns, min: 1, max: many}
	overrides = shapes{"start": start, "define": define, "div": {children: &overrides, max: many}}
	components = shapes{
		"start": start, "define": define, "div": {children: &components, max: many},
		"include": {required: "href", children: &overrides, max: many},
	}
}

func checkRoot(root *syntax.Node) error {
	_, known := patterns[root.Name]
	switch {
	case root.Space == syntax.RelaxNG:
		return check(root, patterns, "")
	case known:
		return root.At.Refuse(lexicon.Say("<%s> is not in the namespace of RELAX NG; add xmlns=%q to it", root.Name, syntax.RelaxNG))
	case root.Space == "http://www.w3.org/2001/XMLSchema":
		return root.At.Refuse(lexicon.Say("this is W3C XML Schema, which Lexarium does not read; use RELAX NG or a DTD, or infer a schema from the dictionary"))
	}
	return root.At.Refuse(lexicon.Say("<%s> begins no schema", root.Name))
}

func check(n *syntax.Node, allowed shapes, parent string) error {
	shape, ok := allowed[n.Name]
	switch {
	case !ok && parent == "":
		return n.At.Refuse(lexicon.Say("<%s> begins no schema", n.Name))
	case !ok:
		return n.At.Refuse(lexicon.Say("<%s> cannot stand here in <%s>", n.Name, parent))
	case shape.text && len(n.Children) > 0:
		return n.At.Refuse(lexicon.Say("<%s> may hold only text", n.Name))
	case !shape.text && lexicon.Tidy(n.Text) != "":
		return n.At.Refuse(lexicon.Say("<%s> may hold no text", n.Name))
	case n.Name == "name" && !isQName(lexicon.Tidy(n.Text)):
		return n.At.Refuse(lexicon.Say("%q is not a name", lexicon.Tidy(n.Text)))
	}
	if err := checkAttributes(n, shape); err != nil {
		return err
	}
	return checkChildren(n, shape)
}

func checkChildren(n *syntax.Node, shape shape) error {
	rest := children(n)
	if _, named := n.Attr("", "name"); !named && (n.Name == "element" || n.Name == "attribute") {
		if len(rest) == 0 || nameClasses[rest[0].Name].children == nil && rest[0].Name != "name" {
			return n.At.Refuse(lexicon.Say("<%s> lacks the attribute %s", n.Name, "name"))
		}
		if err := check(rest[0], nameClasses, n.Name); err != nil {
			return err
		}
		rest = rest[1:]
	}
	if len(rest) < shape.min {
		return n.At.Refuse(lexicon.Say("<%s> lacks its content", n.Name))
	}
	for i, child := range rest {
		if i >= shape.max || i > 0 && rest[i-1].Name == "except" {
			return child.At.Refuse(lexicon.Say("<%s> cannot stand here in <%s>", child.Name, n.Name))
		}
		if err := check(child, *shape.children, n.Name); err != nil {
			return err
		}
	}
	return nil
}

func checkAttributes(n *syntax.Node, shape shape) error {
	if _, ok := n.Attr("", shape.required); !ok && shape.required != "" {
		return n.At.Refuse(lexicon.Say("<%s> lacks the attribute %s", n.Name, shape.required))
	}
	for _, attr := range n.Attrs {
		known := attr.Name == "ns" || attr.Name == "datatypeLibrary" || attr.Name == shape.required || slices.Contains(shape.optional, attr.Name)
		switch {
		case attr.Space != "" && attr.Space != syntax.RelaxNG:
		case attr.Space != "" || !known:
			return n.At.Refuse(lexicon.Say("<%s> cannot have the attribute %s", n.Name, attr.Name))
		case !allowsValue(n.Name, attr):
			return n.At.Refuse(lexicon.Say("%q cannot be the %s of <%s>", attr.Value, attr.Name, n.Name))
		}
	}
	return nil
}

var scheme = regexp.MustCompile(`^[A-Za-z][A-Za-z0-9+.-]*:`)

func allowsValue(element string, attr syntax.Attr) bool {
	switch value := lexicon.Tidy(attr.Value); attr.Name {
	case "name", "type":
		return isNCName(value) || (element == "element" || element == "attribute") && isQName(value)
	case "combine":
		return value == "choice" || value == "interleave"
	case "datatypeLibrary":
		_, err := url.PathUnescape(value)
		prefix := scheme.FindString(value)
		return value == "" || err == nil && prefix != "" && prefix != value && !strings.Contains(value, "#")
	}
	return true
}

// isNCName lets no name begin with a combining mark, as in the edition of XML
// that RELAX NG refers to.
func isNCName(name string) bool {
	first, _ := utf8.DecodeRuneInString(name)
	return xmldoc.IsName(name) && !strings.Contains(name, ":") && !unicode.IsMark(first)
}

func isQName(name string) bool {
	prefix, local, prefixed := strings.Cut(name, ":")
	return isNCName(prefix) && (!prefixed || isNCName(local))
}
