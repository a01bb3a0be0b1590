package infer

import (
	"slices"
	"strings"

	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema/internal/datatype"
	"github.com/lexarium/lexarium/schema/internal/syntax"
)

const (
	// maxFields bounds the children and attributes of all shapes together.
	maxFields     = 20_000
	maxNamespaces = 100
)

type name struct{ space, local string }

var localName = xsd("NCName")

func xsd(name string) *datatype.Type {
	t, err := datatype.Lookup(syntax.XSD, name, nil)
	if err != nil {
		panic(err)
	}
	return t
}

// admit reports whether there is room for a name, and a schema can spell it.
// It cuts the name loose from the buffer that it was read in.
func (s *Survey) admit(n *name, written string) bool {
	known, met := s.prefixes[n.space]
	full := s.fields == maxFields || !met && len(s.prefixes) == maxNamespaces
	if full || !localName.Allows(n.local, nil) || strings.HasPrefix(n.space, "http://www.w3.org/2000/xmlns") {
		return false
	}
	s.fields++
	*n = name{strings.Clone(n.space), strings.Clone(n.local)}
	if prefix, _, ok := strings.Cut(written, ":"); ok && known == "" && localName.Allows(prefix, nil) {
		known = strings.Clone(prefix)
	}
	s.prefixes[n.space] = known
	return true
}

func (s *Survey) bind(attrs []lexicon.Attr) {
	for _, attr := range attrs {
		if attr.DeclaresNamespace() {
			s.bindings = append(s.bindings, attr)
		}
	}
}

func (s *Survey) resolve(written string, isElement bool) (_ name, bound bool) {
	prefix, local, prefixed := strings.Cut(written, ":")
	switch {
	case !prefixed && isElement:
		return name{s.namespace("xmlns"), written}, true
	case !prefixed:
		return name{"", written}, true
	case prefix == "xml":
		return name{syntax.XML, local}, true
	}
	space := s.namespace("xmlns:" + prefix)
	return name{space, local}, space != ""
}

func (s *Survey) namespace(declaration string) string {
	for _, binding := range slices.Backward(s.bindings) {
		if binding.Name == declaration {
			return binding.Value
		}
	}
	return s.outer[declaration]
}
