package dtd

import (
	"cmp"
	"net/url"
	"strings"

	"github.com/lexarium/lexarium/schema/internal/syntax"
)

// Namespaces is what RELAX NG cannot say of a DTD. A DTD compares names as they
// are written, whatever a file declares, and to it xmlns is an attribute like
// any other.
type Namespaces struct {
	// InForce has the URIs that the names of the grammar were given, by
	// attributes such as "xmlns" and "xmlns:dc".
	InForce map[string]string
	// Declarations has those attributes by the elements that may have them.
	Declarations map[string][]Declaration
}

// Declaration is an xmlns attribute that a DTD allows.
type Declaration struct {
	Name, Value     string
	Fixed, Required bool
}

// NamespacesOf reads them from a tree. It gives nil unless [Parse] made that.
func NamespacesOf(grammar *syntax.Node) *Namespaces {
	if _, ok := grammar.Attr(syntax.Lexarium, "dtd"); !ok {
		return nil
	}
	found := &Namespaces{map[string]string{}, map[string][]Declaration{}}
	for prefix, uri := range grammar.Namespaces {
		found.InForce[strings.TrimSuffix("xmlns:"+prefix, ":")] = uri
	}
	for _, n := range grammar.Children {
		if element, ok := n.Attr("", "element"); ok {
			d := Declaration{Value: n.Text}
			d.Name, _ = n.Attr("", "name")
			_, d.Fixed = n.Attr("", "fixed")
			_, d.Required = n.Attr("", "required")
			found.Declarations[element] = append(found.Declarations[element], d)
		}
	}
	return found
}

// noteNamespaces annotates a grammar for [NamespacesOf].
func (d *definition) noteNamespaces(grammar *syntax.Node, spaces prefixes) {
	grammar.Namespaces = spaces
	grammar.Attrs = append(grammar.Attrs, syntax.Attr{Space: syntax.Lexarium, Name: "dtd"})
	for _, e := range d.declared {
		for _, a := range e.attributes {
			if _, declares := a.declaredPrefix(); !declares {
				continue
			}
			note := (&syntax.Node{Space: syntax.Lexarium, Name: "declaration", At: a.at}).With("element", e.name).With("name", a.name)
			if a.fixed {
				note.With("fixed", "").WithText(*a.preset)
			} else if a.required {
				note.With("required", "")
			}
			grammar.Children = append(grammar.Children, note)
		}
	}
}

func (a *attribute) declaredPrefix() (string, bool) {
	if a.name == "xmlns" {
		return "", true
	}
	return strings.CutPrefix(a.name, "xmlns:")
}

// prefixes maps them, and "" for the default, to URIs.
type prefixes map[string]string

// prefixes gives the values that the DTD presets, those on the root first.
func (d *definition) prefixes() prefixes {
	spaces, roots := prefixes{"xml": syntax.XML}, d.roots()
	for i, e := range append(roots, d.declared...) {
		for _, a := range e.attributes {
			// The default namespace of some inner element is not that of the file.
			if prefix, declares := a.declaredPrefix(); declares && a.preset != nil && (prefix != "" || i < len(roots)) {
				spaces[prefix] = cmp.Or(spaces[prefix], *a.preset)
			}
		}
	}
	return spaces
}

// name makes up a namespace for a prefix that the DTD gives none.
func (p prefixes) name(at syntax.Position, written, unprefixed string) *syntax.Node {
	prefix, local, _ := strings.Cut(written, ":")
	if prefix == "" || local == "" {
		return at.New("name").With("ns", unprefixed).WithText(written)
	}
	p[prefix] = cmp.Or(p[prefix], "urn:lexarium:prefix:"+url.PathEscape(prefix))
	return at.New("name").With("ns", p[prefix]).WithText(local)
}
