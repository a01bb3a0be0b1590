package xslt

import (
	"slices"
	"strings"

	"github.com/lexarium/lexarium/lexicon"
)

const functionsNamespace = "http://exslt.org/functions"

var (
	// instructions are the elements of XSLT 1.0, but for import and include.
	instructions = strings.Fields(`apply-imports apply-templates attribute attribute-set call-template choose comment copy copy-of
		decimal-format element fallback for-each if key message namespace-alias number otherwise output param preserve-space
		processing-instruction sort strip-space stylesheet template text transform value-of variable when with-param`)
	// harmless are the modules of EXSLT whose functions only compute.
	harmless = []string{
		"http://exslt.org/common", "http://exslt.org/strings", "http://exslt.org/math", "http://exslt.org/sets", "http://exslt.org/dates-and-times",
	}
	// evaluators have functions that run a string as XPath, which no check of the text could follow.
	evaluators = []string{"http://exslt.org/dynamic", "http://icl.com/saxon"}
	// writers are the names under which one processor or another writes a file.
	writers = []string{"document", "output", "write"}
)

// vetting checks the tree of a stylesheet, and changes it where that loses nothing.
type vetting struct {
	source     string
	extensions map[string]bool // namespaces whose elements are instructions
	defined    map[name]bool   // by func:function
	method     string
}

func (v *vetting) vet(root *lexicon.Node) error {
	switch version := strings.TrimSpace(versionOf(root)); {
	case version == "":
		return v.refuse(root.Start, lexicon.Say("this is not XSLT, which begins with <xsl:stylesheet version=\"1.0\"> in the namespace %s", xslNamespace))
	case version != "1" && !strings.HasPrefix(version, "1."):
		return v.refuse(root.Start, lexicon.Say("this is XSLT %s, and only 1.0 can be run", version))
	}
	elements := slices.AppendSeq([]*lexicon.Node{root}, root.Descendants())
	for _, n := range elements {
		if err := v.learn(n); err != nil {
			return err
		}
	}
	for _, n := range elements {
		if err := v.element(n); err != nil {
			return err
		}
	}
	return nil
}

func (v *vetting) learn(n *lexicon.Node) error {
	const most = 64 // each name is looked up among them
	if len(n.Attrs) > most {
		return v.refuse(n.Start, lexicon.Say("<%s> has more than %d attributes", n.Name, most))
	}
	// With xml:base, document('') would be another file.
	n.Attrs = slices.DeleteFunc(n.Attrs, func(a lexicon.Attr) bool { return strings.HasSuffix(a.Name, ":base") && !a.DeclaresNamespace() })
	for i, attr := range n.Attrs {
		if attr.DeclaresNamespace() && slices.Contains(evaluators, attr.Value) {
			n.Attrs[i].Value = "urn:unavailable:" + attr.Value
		}
	}
	for _, attr := range n.Attrs {
		if lexicon.LocalName(attr.Name) != "extension-element-prefixes" {
			continue
		}
		for prefix := range strings.FieldsSeq(attr.Value) {
			v.extensions[resolve(n, strings.TrimPrefix(prefix+":any", "#default:")).space] = true
		}
	}
	if defined, ok := attribute(n, "name"); ok && resolve(n, n.Name) == (name{functionsNamespace, "function"}) {
		v.defined[resolve(n, defined)] = true
	}
	return nil
}

func (v *vetting) element(n *lexicon.Node) error {
	is := resolve(n, n.Name)
	instruction := is.space == xslNamespace || is.space == functionsNamespace
	switch {
	case is == name{xslNamespace, "import"}, is == name{xslNamespace, "include"}:
		return v.refuse(n.Start, lexicon.Say("<%s> reads another file, which a view may not; copy its templates into this one", n.Name))
	case is == name{xslNamespace, "output"}:
		v.output(n)
	case is.space == xslNamespace && slices.Contains(instructions, is.local):
	case is == name{functionsNamespace, "function"}, is == name{functionsNamespace, "result"}:
	case instruction, is.space != "" && (v.extensions[is.space] || slices.Contains(writers, is.local)):
		return v.refuse(n.Start, lexicon.Say("<%s> is no part of XSLT 1.0, and cannot be used in a view", n.Name))
	}
	for _, attr := range n.Attrs {
		if err := v.calls(n, attr, instruction && slices.Contains(expressionAttributes, attr.Name)); err != nil {
			return err
		}
	}
	return nil
}

// output asks for UTF-8, which has the characters of any encoding that was meant.
func (v *vetting) output(n *lexicon.Node) {
	if method, ok := attribute(n, "method"); ok {
		v.method = method
	}
	n.Attrs = slices.DeleteFunc(n.Attrs, func(a lexicon.Attr) bool { return a.Name == "encoding" || a.Name == "cdata-section-elements" })
	n.Attrs = append(n.Attrs, lexicon.Attr{Name: "encoding", Value: "UTF-8"})
}

func (v *vetting) refuse(offset int, cause lexicon.Message) error {
	return refusal(lineOf(v.source, offset), cause)
}
