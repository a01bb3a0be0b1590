package xmldoc

import (
	"maps"
	"slices"
	"strings"

	"github.com/lexarium/lexarium/lexicon"
)

const xmlNamespace = "http://www.w3.org/XML/1998/namespace"

// Name is the name of an element or attribute, whatever its prefix.
type Name struct {
	Space string `json:"space,omitempty"`
	Local string `json:"local"`
}

// At gives the scope inside an element of an entry.
func (s Scope) At(n *lexicon.Node) Scope {
	if n != nil {
		s = s.At(n.Parent)
		s.Namespaces = declare(s.Namespaces, n.Attrs)
	}
	return s
}

// Resolve gives the name that an element is written with.
func (s Scope) Resolve(written string) Name {
	name := Name{s.Namespaces["xmlns"], lexicon.LocalName(written)}
	if prefix := prefixOf(written); prefix == "xml" {
		name.Space = xmlNamespace
	} else if prefix != "" {
		name.Space = s.Namespaces["xmlns:"+prefix]
	}
	return name
}

// ResolveAttribute is [Scope.Resolve] for attributes, which the default namespace does not reach.
func (s Scope) ResolveAttribute(written string) Name {
	if prefixOf(written) == "" {
		return Name{Local: written}
	}
	return s.Resolve(written)
}

// Spell writes the name of an element. If its namespace is not declared, it
// also gives the attribute that does so, as a name and a value.
func (s Scope) Spell(name Name) (written string, declaration []string) {
	if name.Space == s.Namespaces["xmlns"] {
		return name.Local, nil
	}
	if prefix := s.prefixFor(name.Space); prefix != "" {
		return prefix + ":" + name.Local, nil
	}
	return name.Local, []string{"xmlns", name.Space}
}

// SpellAttribute is [Scope.Spell] for attributes.
func (s Scope) SpellAttribute(name Name) (written string, declaration []string) {
	if name.Space == "" {
		return name.Local, nil
	}
	prefix := s.prefixFor(name.Space)
	if prefix == "" {
		for prefix = "ns"; s.Namespaces["xmlns:"+prefix] != ""; {
			prefix += "x"
		}
		declaration = []string{"xmlns:" + prefix, name.Space}
	}
	return prefix + ":" + name.Local, declaration
}

func (s Scope) prefixFor(space string) string {
	if space == xmlNamespace {
		return "xml"
	}
	for _, declaration := range slices.Sorted(maps.Keys(s.Namespaces)) {
		if prefix, ok := strings.CutPrefix(declaration, "xmlns:"); ok && space != "" && s.Namespaces[declaration] == space {
			return prefix
		}
	}
	return ""
}
