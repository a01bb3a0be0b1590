package form

import (
	"net/url"
	"strings"

	"github.com/lexarium/lexarium/clients/generic/layout"
	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema"
)

// Choice names an element with its sort, or after an @ an attribute: the local
// name, the namespace and the sort, with spaces between them.
type Choice string

func choiceOf(name schema.Name, sort string) Choice {
	return Choice(name.Local + " " + url.PathEscape(name.Space) + " " + sort)
}

func (c Choice) parse() (name schema.Name, sort string, ok bool) {
	parts := strings.SplitN(string(c), " ", 3)
	if len(parts) < 3 {
		return name, "", false
	}
	space, err := url.PathUnescape(parts[1])
	return schema.Name{Space: space, Local: parts[0]}, parts[2], err == nil && xmldoc.IsName(parts[0])
}

// tags writes a new element of a sort, where that scope is in force.
func tags(scope xmldoc.Scope, name schema.Name, sort string) (start, end string) {
	written, declaration := scope.Spell(xmldoc.Name(name))
	start = "<" + written
	if declaration != nil {
		start += xmldoc.Attribute(declaration[0], declaration[1])
	}
	if attribute, _ := layout.Sort(&lexicon.Node{Name: written}); attribute != "" && sort != "" {
		start += xmldoc.Attribute(attribute, sort)
	}
	return start + ">", "</" + written + ">"
}
