package compact

import (
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema/internal/syntax"
)

// inherited stands for the namespace that an including schema passes down. No
// literal can hold this text.
const inherited = "\x00"

// declarations map prefixes to URIs. The default namespace has the prefix "".
type declarations struct{ namespaces, datatypes map[string]string }

func (p *parser) preamble() {
	p.namespaces, p.datatypes = map[string]string{}, map[string]string{}
	for p.token.is("namespace", "default", "datatypes") {
		switch first := p.next(); first.text {
		case "namespace":
			p.declareNamespace(p.word())
		case "datatypes":
			p.declareDatatypes(p.word())
		default:
			p.expect("namespace")
			if prefix := (token{at: first.at}); p.token.is("=") {
				p.declareNamespace(prefix)
			} else {
				p.declare(p.namespaces, prefix, p.declareNamespace(p.word()))
			}
		}
	}
	p.namespaces["xml"], p.datatypes["xsd"] = syntax.XML, syntax.XSD
	if _, declared := p.namespaces[""]; !declared {
		p.namespaces[""] = inherited
	}
}

func (p *parser) declareNamespace(prefix token) (uri string) {
	p.expect("=")
	if uri = inherited; !p.accept("inherit") {
		uri = p.literal()
	}
	switch {
	case prefix.text == "xmlns":
		p.fail(prefix.at, lexicon.Say("xmlns declares namespaces, and cannot be used as a name"))
	case (prefix.text == "xml") != (uri == syntax.XML):
		p.fail(prefix.at, lexicon.Say("the prefix %s is reserved for %s", "xml", syntax.XML))
	}
	p.declare(p.namespaces, prefix, uri)
	return uri
}

func (p *parser) declareDatatypes(prefix token) {
	p.expect("=")
	uri := p.literal()
	if prefix.text == "xsd" && uri != syntax.XSD {
		p.fail(prefix.at, lexicon.Say("the prefix %s is reserved for %s", "xsd", syntax.XSD))
	}
	p.declare(p.datatypes, prefix, uri)
}

func (p *parser) declare(in map[string]string, prefix token, uri string) {
	switch _, taken := in[prefix.text]; {
	case taken && prefix.text == "":
		p.fail(prefix.at, lexicon.Say("the default namespace is declared twice"))
	case taken:
		p.fail(prefix.at, lexicon.Say("the prefix %s is declared twice", prefix.text))
	}
	in[prefix.text] = uri
}

func (p *parser) lookUp(in map[string]string, prefix string, at syntax.Position) string {
	uri, declared := in[prefix]
	if !declared {
		p.fail(at, lexicon.Say("the prefix %s is not declared", prefix))
	}
	return uri
}

// inNamespace gives n the namespace of a prefix. Only leaves get one, so an
// inherited namespace reaches those that have none.
func (p *parser) inNamespace(n *syntax.Node, prefix string) *syntax.Node {
	if uri := p.lookUp(p.namespaces, prefix, n.At); uri != inherited {
		n.With("ns", uri)
	}
	return n
}

// declareOn puts the file's prefixes in force on a whole tree.
func (d declarations) declareOn(root *syntax.Node) {
	inForce := map[string]string{}
	for prefix, uri := range d.namespaces {
		if prefix != "" && uri != "" && uri != inherited {
			inForce[prefix] = uri
		}
	}
	for queue := []*syntax.Node{root}; len(queue) > 0; queue = append(queue[1:], queue[0].Children...) {
		queue[0].Namespaces = inForce
	}
}
