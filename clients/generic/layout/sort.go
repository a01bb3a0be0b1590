package layout

import (
	"strings"

	"github.com/lexarium/lexarium/lexicon"
)

// sortAttributes are those of TEI, LIFT and ISO's LMF.
var sortAttributes = map[string]string{
	"cit": "type", "gram": "type", "form": "type", "usg": "type", "xr": "type", "note": "type",
	"field": "type", "relation": "type", "trait": "name", "feat": "att",
}

// namedBySort are the elements whose own name tells a lexicographer nothing.
var namedBySort = []string{"cit", "gram", "field", "trait", "feat"}

// Sort gives the attribute that says what sort of thing an element of that name
// is, as type does for TEI's cit, and its value in n, which may be "". Both are
// "" for an element that is always one thing.
func Sort(n *lexicon.Node) (attribute, value string) {
	if attribute = sortAttributes[strings.ToLower(lexicon.LocalName(n.Name))]; attribute == "" {
		return "", ""
	}
	return attribute, n.Attr(attribute)
}
