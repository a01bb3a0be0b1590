package syntax

import (
	"errors"
	"io"
	"maps"
	"strings"

	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
)

// Read reads a file in the XML syntax. It checks only that it is well-formed.
func Read(file, text string) (*Node, error) {
	source, err := xmldoc.Open(strings.NewReader(text), "")
	if err != nil {
		return nil, err
	}
	r := reader{xmldoc.NewStream(source), file}
	top := &Node{Namespaces: map[string]string{"xml": XML}}
	err = r.content(top, nil)
	if fault, ok := errors.AsType[*xmldoc.SyntaxError](err); ok {
		return nil, Position{file, fault.Line, fault.Column}.Refuse(fault.Cause)
	}
	switch {
	case !errors.Is(err, io.EOF):
		return nil, err
	case len(top.Children) > 1:
		return nil, top.Children[1].At.Refuse(lexicon.Say("<%s> stands after the end of the schema", top.Children[1].Name))
	}
	return top.Children[0], nil
}

type reader struct {
	*xmldoc.Stream
	file string
}

// content reads up to the end tag of n. The text inside an annotation goes to
// one builder, which all its elements share.
func (r reader) content(n *Node, text *strings.Builder) error {
	if text == nil {
		text = &strings.Builder{}
	}
	for from := text.Len(); ; {
		event, err := r.Next()
		if err != nil {
			return err
		}
		switch event.Type {
		case xmldoc.Closed:
			n.Text = text.String()[from:]
			return nil
		case xmldoc.Characters:
			text.WriteString(event.Text)
		case xmldoc.Opened:
			if err := r.child(n, event, text); err != nil {
				return err
			}
		}
	}
}

func (r reader) child(parent *Node, event *xmldoc.Event, text *strings.Builder) (err error) {
	n := &Node{Namespaces: declare(parent.Namespaces, event.Attrs), At: Position{r.file, event.Line, event.Column}}
	if n.Space, n.Name, err = n.Resolve(event.Name, n.Namespaces[""]); err != nil {
		return err
	}
	for _, written := range event.Attrs {
		if written.DeclaresNamespace() {
			continue
		}
		attr := Attr{Value: written.Value}
		if attr.Space, attr.Name, err = n.Resolve(written.Name, ""); err != nil {
			return err
		}
		n.Attrs = append(n.Attrs, attr)
	}
	parent.Children = append(parent.Children, n)
	if parent.Space == RelaxNG || parent.Name == "" {
		text = nil
	}
	return r.content(n, text)
}

func declare(inForce map[string]string, attrs []lexicon.Attr) map[string]string {
	declared, shared := inForce, true
	for _, attr := range attrs {
		prefix := strings.TrimPrefix(strings.TrimPrefix(attr.Name, "xmlns"), ":")
		if attr.DeclaresNamespace() && declared[prefix] != attr.Value {
			if shared {
				declared, shared = maps.Clone(inForce), false
			}
			declared[prefix] = attr.Value
		}
	}
	return declared
}

// Resolve reads a name by the prefixes in force at n. One with no prefix is in
// the namespace unprefixed.
func (n *Node) Resolve(name, unprefixed string) (space, local string, err error) {
	prefix, local, ok := strings.Cut(name, ":")
	switch {
	case !ok:
		return unprefixed, name, nil
	case prefix == "xml":
		return XML, local, nil
	}
	if space, ok = n.Namespaces[prefix]; !ok {
		return "", "", n.At.Refuse(lexicon.Say("the prefix of %s is not declared", name))
	}
	return space, local, nil
}
