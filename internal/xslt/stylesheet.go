package xslt

import (
	"bytes"
	"errors"
	"slices"
	"strings"

	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
)

const xslNamespace = "http://www.w3.org/1999/XSL/Transform"

// stylesheet is the copy of an upload that xsltproc may run.
type stylesheet struct {
	xml    string
	method string // of xsl:output, if it has one
}

func read(upload []byte) (stylesheet, error) {
	source, root, err := parse(upload)
	if syntax, ok := errors.AsType[*xmldoc.SyntaxError](err); ok {
		return stylesheet{}, refusal(syntax.Line, syntax.Cause)
	} else if err != nil {
		return stylesheet{}, err
	}
	v := &vetting{source: source, extensions: map[string]bool{}, defined: map[name]bool{}}
	if err := v.vet(root); err != nil {
		return stylesheet{}, err
	}
	return stylesheet{rewrite(source, root), v.method}, nil
}

func parse(upload []byte) (source string, root *lexicon.Node, err error) {
	decoded, err := xmldoc.Open(bytes.NewReader(upload), "")
	if err != nil {
		return "", nil, err
	}
	if source, err = decoded.Head(MaxSize + 1); err != nil {
		return "", nil, err
	}
	if len(source) > MaxSize {
		return "", nil, lexicon.Errorf(lexicon.TooLarge, "A stylesheet may have %d MB at most.", MaxSize>>20)
	}
	top, err := decoded.Sample()
	if err != nil {
		return "", nil, err
	}
	source = strings.TrimPrefix(source, "\uFEFF")
	switch roots := slices.Collect(top.Elements()); len(roots) {
	case 0:
		return "", nil, refusal(0, lexicon.Say("there is no element"))
	case 1:
		return source, roots[0], nil
	default:
		return "", nil, refusal(lineOf(source, roots[1].Start), lexicon.Say("<%s> stands after the end of the stylesheet", roots[1].Name))
	}
}

func lineOf(source string, offset int) int { return 1 + lineBreaks(source[:offset]) }

// name is a name with its namespace.
type name struct{ space, local string }

// resolve reads a name as the element n means it.
func resolve(n *lexicon.Node, written string) name {
	declaration, local := "xmlns", written
	if prefix, rest, ok := strings.Cut(written, ":"); ok {
		declaration, local = "xmlns:"+prefix, rest
	}
	for ; n != nil; n = n.Parent {
		if space, ok := attribute(n, declaration); ok {
			return name{space, local}
		}
	}
	return name{"", local}
}

// attribute goes by the exact name, as xsltproc does and a node's own lookups do not.
func attribute(n *lexicon.Node, written string) (string, bool) {
	for _, attr := range n.Attrs {
		if attr.Name == written {
			return attr.Value, true
		}
	}
	return "", false
}

// versionOf also knows the short form, in which the root is the result's own.
func versionOf(root *lexicon.Node) string {
	if is := resolve(root, root.Name); is == (name{xslNamespace, "stylesheet"}) || is == (name{xslNamespace, "transform"}) {
		version, _ := attribute(root, "version")
		return version
	}
	for _, attr := range root.Attrs {
		if strings.Contains(attr.Name, ":") && resolve(root, attr.Name) == (name{xslNamespace, "version"}) {
			return attr.Value
		}
	}
	return ""
}
