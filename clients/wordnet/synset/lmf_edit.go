package synset

import (
	"cmp"
	"slices"
	"strings"

	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
)

var lmfOrder = []string{"DEFINITION", "ILIDEFINITION", "SYNSETRELATION", "EXAMPLE"}

// laterLMF is set in the dialect of a file that is surely WN-LMF 1.1 or later.
const laterLMF = "later"

func detectLMFDialect(resource, first *lexicon.Node) Dialect {
	d := Dialect{}
	// The versions differ in the namespace that their DTDs fix.
	if slices.ContainsFunc(resource.Attrs, func(a lexicon.Attr) bool { return strings.Contains(a.Value, "globalwordnet.github.io/schemas/dc") }) {
		d[laterLMF] = "yes"
	}
	for i, word := range first.Children {
		if word.Is("LexicalEntry") && i > 0 && len(word.Children) > 0 {
			d[endIndent], d[childIndent] = lastLine(blank(first.Children[i-1])), lastLine(blank(word.Children[0]))
			d[deeperIndent] = d[childIndent] + strings.TrimLeft(strings.TrimPrefix(d[childIndent], d[endIndent]), "\r\n")
			break
		}
	}
	if d[childIndent] == "" {
		d[endIndent] = ""
	}
	return d
}

// lastLine leaves the empty lines out of white space.
func lastLine(space string) string {
	at := max(strings.LastIndex(space, "\n"), 0)
	if strings.HasSuffix(space[:at], "\r") {
		at--
	}
	return space[at:]
}

// IsLaterLMF reports whether the file is WN-LMF 1.1 or later, which has the
// order of a synset's members, and more relations.
func (d Dialect) IsLaterLMF() bool { return d[laterLMF] != "" }

// AllowsRelation reports whether the file's version of WN-LMF surely has a
// relation between synsets, or between senses.
func (d Dialect) AllowsRelation(t *RelationType, ofSenses bool) bool {
	const since11 = " feminine masculine young diminutive augmentative anto_gradable anto_simple anto_converse ir_synonym " +
		"simple_aspect_ip simple_aspect_pi secondary_aspect_ip secondary_aspect_pi "
	const ofSensesIn10 = " antonym also participle pertainym derivation domain_topic domain_region exemplifies is_exemplified_by similar other "
	name := " " + strings.TrimPrefix(t.GWA, "has_") + " "
	if strings.Contains(since11, name) {
		return d.IsLaterLMF()
	}
	return !ofSenses || strings.Contains(ofSensesIn10, name)
}

func (e editor) setLMF(s Synset) {
	e.setOptional(e.root, "partOfSpeech", s.POS)
	if s.ILI != e.root.Attr("ili") {
		e.SetAttr(e.root, "ili", s.ILI)
	}
	note := ""
	for _, text := range s.Notes {
		note = JoinTexts(note, text.Value)
	}
	e.setOptional(e.root, "note", note)
	if e.root.Attr("lexfile") != "" || e.root.Attr("subject") == "" && e.dialect.IsLaterLMF() {
		e.setOptional(e.root, "lexfile", s.Domain)
	} else {
		e.setOptional(e.root, "dc:subject", s.Domain)
	}
	e.setTexts("Definition", s.Definitions)
	for _, r := range setList(e, lmfRelationNodes(e.root), s.Relations, readLMFRelation, e.setLMFRelation) {
		e.add("SynsetRelation", e.lmfRelation("SynsetRelation", r, ""))
	}
	e.setTexts("Example", s.Examples)
}

func (e editor) setLMFRelation(n *lexicon.Node, r Relation) {
	if !r.Same(readLMFRelation(n)) {
		e.SetAttr(n, "relType", r.Type)
		e.SetAttr(n, "target", r.Target)
	}
}

// laidOut indents the children that edited gives to elements of the entry that had none.
func (n Entry) laidOut(edited string) string {
	after, err := n.Become(edited)
	if err != nil || edited == n.XML {
		return edited
	}
	e := xmldoc.NewEdit(edited)
	oldNodes, oldEnds := n.holders()
	nodes, ends := after.holders()
	for i, node := range nodes {
		old := slices.Index(oldEnds, ends[i])
		if old < 0 || hasElements(oldNodes[old]) || !hasElements(node) {
			continue
		}
		inner, outer := n.Dialect[childIndent], n.Dialect[endIndent]
		if i > 0 {
			inner, outer = n.Dialect[deeperIndent], inner
		}
		for child := range node.Elements() {
			e.Replace(lexicon.Span{Start: child.Start, End: child.Start}, inner)
		}
		if node.Children[len(node.Children)-1].Type == lexicon.ElementNode {
			e.Replace(lexicon.Span{Start: node.Inner.End, End: node.Inner.End}, outer)
		}
	}
	return e.String()
}

func hasElements(n *lexicon.Node) bool {
	return slices.ContainsFunc(n.Children, func(child *lexicon.Node) bool { return child.Type == lexicon.ElementNode })
}

// Members gives the ids that a WN-LMF synset lists as its members.
func (n Entry) Members() []string { return strings.Fields(n.Root.Attr("members")) }

// WithMembers lists other members.
func (n Entry) WithMembers(ids []string) string {
	return n.spliced(func(e editor) { e.setOptional(n.Root, "members", strings.Join(ids, " ")) })
}

// WithoutSource makes the definitions forget that they came from a sense.
func (n Entry) WithoutSource(sense string) string {
	return n.spliced(func(e editor) {
		for _, definition := range n.Root.All("Definition") {
			if definition.Attr("sourceSense") == sense {
				e.setOptional(definition, "sourceSense", "")
			}
		}
	})
}

// WithID gives a synset that has no key yet that one.
func (n Entry) WithID(path, key string) (string, error) {
	if n.isLMF() && n.Root.Attribute("id") == nil {
		at := n.Root.Start + len("<") + len(n.Root.Name)
		return n.XML[:at] + xmldoc.Attribute("id", key) + n.XML[at:], nil
	}
	compiled, err := xmldoc.CompilePath(path)
	if err != nil {
		return "", err
	}
	xml, _ := compiled.Set(n.XML, n.Root, key, n.Scope)
	return cmp.Or(xml, n.XML), nil
}
