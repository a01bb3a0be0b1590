package xmldoc

import (
	"strings"

	"github.com/lexarium/lexarium/lexicon"
)

// ParseFile reads a whole file that is UTF-8. The children of the result are
// its top-level nodes.
func ParseFile(xml string) (*lexicon.Node, error) {
	p := parser{scanner: scanner{src: strings.TrimPrefix(xml, bom), doctype: &Doctype{}}}
	top := &lexicon.Node{}
	if f := p.topLevel(new(string)); f != nil {
		return nil, f.locate(p.src, origin, nil)
	}
	p.adopt(top, 0)
	return top, nil
}
