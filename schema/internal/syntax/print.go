package syntax

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/lexarium/lexarium/internal/xmldoc"
)

const lineWidth = 100

// Print writes a schema in the XML syntax. A node with no Namespaces has those
// of its parent.
func Print(root *Node) []byte {
	var out strings.Builder
	out.WriteString(`<?xml version="1.0" encoding="UTF-8"?>` + "\n")
	printNode(&out, root, map[string]string{"xml": XML}, "")
	return []byte(out.String())
}

func printNode(out *strings.Builder, n *Node, inForce map[string]string, indent string) {
	if line, ok := inline(n, inForce); ok && (len(n.Children) == 0 || len(indent+line) <= lineWidth) {
		out.WriteString(indent + line + "\n")
		return
	}
	t := newTag(n, inForce)
	separator := " "
	if len(indent+t.start(separator)) > lineWidth {
		separator = "\n" + indent + "    "
	}
	out.WriteString(indent + t.start(separator) + ">\n")
	for i, child := range n.Children {
		if i > 0 && child.Name == "define" {
			out.WriteString("\n")
		}
		printNode(out, child, t.inForce, indent+"  ")
	}
	out.WriteString(indent + "</" + t.name + ">\n")
}

// inline writes a node on one line, if it is a chain of only children. An
// annotation keeps just its text.
func inline(n *Node, inForce map[string]string) (string, bool) {
	t := newTag(n, inForce)
	content, ok := xmldoc.Escape(n.Text), true
	if n.Space == RelaxNG && len(n.Children) > 0 {
		if len(n.Children) > 1 || n.Name == "define" {
			return "", false
		}
		content, ok = inline(n.Children[0], t.inForce)
	}
	if content == "" {
		return t.start(" ") + "/>", ok
	}
	return t.start(" ") + ">" + content + "</" + t.name + ">", ok
}

// tag is a start tag, with the declarations that its names need.
type tag struct {
	name                string
	declarations, attrs []string
	inForce             map[string]string
}

func newTag(n *Node, inForce map[string]string) *tag {
	t := &tag{name: n.Name, inForce: inForce}
	if n.Space == RelaxNG || n.Space == "" {
		t.declare("", n.Space)
	}
	for _, prefix := range slices.Sorted(maps.Keys(n.Namespaces)) {
		if prefix != "" && n.Namespaces[prefix] != "" {
			t.declare(prefix, n.Namespaces[prefix])
		}
	}
	if n.Space != t.inForce[""] {
		t.name = t.prefix(n.Space) + ":" + n.Name
	}
	for _, attr := range n.Attrs {
		if attr.Space != "" {
			attr.Name = t.prefix(attr.Space) + ":" + attr.Name
		}
		t.attrs = append(t.attrs, attribute(attr.Name, attr.Value))
	}
	return t
}

func (t *tag) start(separator string) string {
	all := slices.Concat(t.declarations, t.attrs)
	return strings.TrimSuffix("<"+t.name+" "+strings.Join(all, separator), " ")
}

func (t *tag) declare(prefix, space string) {
	if t.inForce[prefix] != space {
		t.inForce = maps.Clone(t.inForce)
		t.inForce[prefix] = space
		t.declarations = append(t.declarations, attribute(strings.TrimSuffix("xmlns:"+prefix, ":"), space))
	}
}

func (t *tag) prefix(space string) string {
	for _, prefix := range slices.Sorted(maps.Keys(t.inForce)) {
		if prefix != "" && t.inForce[prefix] == space {
			return prefix
		}
	}
	prefix := "a"
	for i := 2; t.inForce[prefix] != ""; i++ {
		prefix = "a" + strconv.Itoa(i)
	}
	t.declare(prefix, space)
	return prefix
}

var valueEscapes = strings.NewReplacer(`"`, "&quot;", "\n", "&#10;", "\t", "&#9;")

func attribute(name, value string) string {
	return name + `="` + valueEscapes.Replace(xmldoc.Escape(value)) + `"`
}
