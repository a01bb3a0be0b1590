package dtd

import (
	"strings"

	"github.com/lexarium/lexarium/schema/internal/syntax"
)

// namespaces maps prefixes, and "" for the default, to URIs.
type namespaces map[string]string

func (a *attribute) declaredPrefix() (string, bool) {
	if a.name == "xmlns" {
		return "", true
	}
	return strings.CutPrefix(a.name, "xmlns:")
}

// namespaces gives the values that the DTD presets for xmlns attributes.
func (d *definition) namespaces() namespaces {
	spaces := namespaces{"xml": syntax.XML}
	for _, e := range append(d.roots(), d.declared...) {
		for _, a := range e.attributes {
			if prefix, declares := a.declaredPrefix(); declares && a.preset != nil && spaces[prefix] == "" {
				spaces[prefix] = *a.preset
			}
		}
	}
	return spaces
}

func (n namespaces) name(at syntax.Position, written, unprefixed string) *syntax.Node {
	if prefix, local, prefixed := strings.Cut(written, ":"); prefixed {
		return at.New("name").With("ns", n[prefix]).WithText(local)
	}
	return at.New("name").With("ns", unprefixed).WithText(written)
}
