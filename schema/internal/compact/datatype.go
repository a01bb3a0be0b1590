package compact

import (
	"strings"

	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema/internal/syntax"
)

// datatype reads the name of a type, with a value or with parameters.
func (p *parser) datatype() *syntax.Node {
	name, library := p.next(), ""
	if name.prefix != "" {
		library = p.lookUp(p.datatypes, name.prefix, name.at)
	}
	n := name.at.New("data").With("type", name.text).With("datatypeLibrary", library)
	switch at := p.token.at; {
	case p.token.kind == literal:
		n.Name, n.Text = "value", p.literal()
		p.inNamespace(n, "")
		if prefix, _, prefixed := strings.Cut(lexicon.Tidy(n.Text), ":"); prefixed && library == syntax.XSD && name.text == "QName" {
			p.lookUp(p.namespaces, prefix, at)
		}
	case p.token.is("{"):
		n.Children = within(p, "{", "}", p.params)
	}
	return n
}

func (p *parser) params() (params []*syntax.Node) {
	for p.token.kind != end && !p.token.is("}") {
		params = append(params, p.leadAnnotated(p.param)...)
	}
	return params
}

func (p *parser) param() annotated {
	name := p.word()
	p.expect("=")
	return annotated{name.at.New("param").With("name", name.text).WithText(p.literal())}
}
