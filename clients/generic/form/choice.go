package form

import (
	"net/url"
	"strings"

	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema"
)

// Choice is what may be added: after an @ the name of an attribute, or else that
// of an element, the namespace that it must declare, if any, and its sort, with
// spaces between them.
type Choice string

// namesAt gives the scope by which the schema reads the names inside n.
func (f *Form) namesAt(n *lexicon.Node) xmldoc.Scope {
	if fixed := f.Place.Namespaces(); fixed != nil {
		return xmldoc.Scope{Namespaces: fixed}
	}
	return f.Scope.At(n)
}

func choiceOf(scope xmldoc.Scope, name schema.Name, s sort) Choice {
	written, declaration := scope.Spell(xmldoc.Name(name))
	space := ""
	if declaration != nil {
		space = "=" + url.PathEscape(declaration[1])
	}
	return Choice(written + " " + space + " " + s.attribute + "=" + s.value)
}

// tags writes the new element. They are empty if c names none.
func (c Choice) tags() (start, end string) {
	parts := strings.SplitN(string(c), " ", 3)
	if len(parts) < 3 || !xmldoc.IsName(parts[0]) {
		return "", ""
	}
	start = "<" + parts[0]
	if space, err := url.PathUnescape(parts[1]); err == nil && space != "" {
		start += xmldoc.Attribute("xmlns", space[1:])
	}
	if attribute, value, _ := strings.Cut(parts[2], "="); xmldoc.IsName(attribute) {
		start += xmldoc.Attribute(attribute, value)
	}
	return start + ">", "</" + parts[0] + ">"
}
