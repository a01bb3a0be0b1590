package schema

import (
	"maps"
	"strings"

	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema/internal/syntax"
)

// scope maps the declarations in force, such as "xmlns:dc", to their URIs.
type scope map[string]string

// Namespace gives the URI of a prefix, or for "" the default namespace.
func (s scope) Namespace(prefix string) (string, bool) {
	switch prefix {
	case "":
		return s["xmlns"], true
	case "xml":
		return syntax.XML, true
	}
	uri := s["xmlns:"+prefix]
	return uri, uri != ""
}

// with adds the declarations among attrs.
func (s scope) with(attrs []lexicon.Attr) scope {
	shared := true
	for _, attr := range attrs {
		if !attr.DeclaresNamespace() || s[attr.Name] == attr.Value {
			continue
		}
		if shared {
			outer := s
			s, shared = scope{}, false
			maps.Copy(s, outer)
		}
		s[attr.Name] = attr.Value
	}
	return s
}

// element resolves a name. If its prefix is not declared, that stays in the
// local name.
func (s scope) element(written string) Name {
	if strings.IndexByte(written, ':') < 0 {
		return Name{s["xmlns"], written}
	}
	return s.attribute(written)
}

func (s scope) attribute(written string) Name {
	if prefix, local, ok := strings.Cut(written, ":"); ok && prefix != "" {
		if uri, ok := s.Namespace(prefix); ok {
			return Name{uri, local}
		}
	}
	return Name{Local: written}
}

func (n Name) unbound() bool { return strings.IndexByte(n.Local, ':') >= 0 }

// spell writes a name as it would stand here, for a message.
func (s scope) spell(name Name, unprefixed string) string {
	switch name.Space {
	case unprefixed:
		return name.Local
	case syntax.XML:
		return "xml:" + name.Local
	}
	spelled := "{" + name.Space + "}" + name.Local
	for declaration, uri := range s {
		if prefix, ok := strings.CutPrefix(declaration, "xmlns:"); ok && uri == name.Space {
			spelled = min(spelled, prefix+":"+name.Local)
		}
	}
	return spelled
}
