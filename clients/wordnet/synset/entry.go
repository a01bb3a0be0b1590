package synset

import (
	"maps"
	"slices"
	"strings"

	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
)

// Entry is a synset of either format, or a word of WN-LMF, that is to be
// changed. Its methods give the changed XML, and leave the entry as it is.
type Entry struct {
	Key     string
	XML     string
	Root    *lexicon.Node
	Scope   xmldoc.Scope
	Dialect Dialect
}

// Become gives the entry with other XML.
func (n Entry) Become(xml string) (_ Entry, err error) {
	if xml != n.XML || n.Root == nil {
		n.XML = xml
		n.Root, err = xmldoc.Parse(xml, n.Scope)
	}
	return n, err
}

// IsWord reports whether the entry is a word of WN-LMF.
func (n Entry) IsWord() bool { return n.Root.Is("LexicalEntry") || n.Root.Is("ExternalLexicalEntry") }

func (n Entry) isLMF() bool { return n.IsWord() || n.Root.Is("ExternalSynset") || isLMFSynset(n.Root) }

// IsEditable reports whether the model can write the entry. It cannot write
// words, other lexicons' synsets, or those of the KYOTO project's Wordnet-LMF.
func IsEditable(entry *lexicon.Node) bool {
	return entry.Is("SYNSET") && entry.Child("Definition").Attribute("gloss") == nil && entry.Child("SynsetRelations") == nil
}

// spliced gives the XML with the splices that change makes.
func (n Entry) spliced(change func(editor)) string {
	e := editor{xmldoc.NewEdit(n.XML), n.Root, n.Scope, Dialect{}, lmfOrder}
	maps.Copy(e.dialect, n.Dialect)
	if n.isLMF() {
		change(e)
		return n.laidOut(e.String())
	}
	// What the synset itself shows counts for more than the habits of the file.
	e.dialect.learn(n.Root)
	e.order = mergeOrder(strings.Fields(n.Dialect[childOrder]), usualOrder)
	for _, name := range []string{"BCS", "DOMAIN"} {
		if !slices.Contains(e.order, name) {
			e.order = append(e.order, name)
		}
	}
	change(e)
	return e.String()
}

// Absorbing adds all that another synset has and this one lacks, but for its
// literals and links. Of a field that a synset has only once, its own stays;
// definitions and notes are joined.
func (n Entry) Absorbing(other Entry) string {
	return n.spliced(func(e editor) {
		for _, attr := range other.Root.Attrs {
			switch own := n.Root.Attr(lexicon.LocalName(attr.Name)); {
			case attr.Name == "note":
				e.setOptional(n.Root, attr.Name, JoinTexts(own, lexicon.Tidy(attr.Value)))
			case attr.Name == "ili" && own == "in" && attr.Value != "", own == "" && !slices.Contains(ownAttrs, strings.ToLower(attr.Name)):
				e.setOptional(n.Root, attr.Name, lexicon.Tidy(attr.Value))
			}
		}
		for child := range other.Root.Elements() {
			e.absorb(child, other.XML)
		}
	})
}

// ownAttrs say nothing of the synset that another is merged into.
var ownAttrs = []string{"id", "members", "lexicalized"}

func (e editor) absorb(child *lexicon.Node, xml string) {
	name := lexicon.LocalName(child.Name)
	own := e.root.All(name)
	isTwin := func(n *lexicon.Node) bool { return xmldoc.Gist(n) == xmldoc.Gist(child) }
	switch {
	case child.Is("SYNONYM") || child.Is("ID") || child.Is("NL") || isRelation(child) || child.Is("SynsetRelation") || slices.ContainsFunc(own, isTwin):
	case child.Is("DEF") && len(own) == 1 && child == child.Parent.Child("DEF"):
		e.SetText(own[0], JoinTexts(own[0].Text(), child.Text()), e.scope)
	case IsSingle(name) && len(own) > 0 && !child.Is("DEF"):
	case slices.Contains(e.order, orderName(child)):
		e.add(name, child.In(xml))
	default:
		e.Append(e.root, child.In(xml))
	}
}

// JoinTexts makes one text of two, and repeats nothing.
func JoinTexts(a, b string) string {
	switch {
	case a == "":
		return b
	case b == "" || slices.Contains(strings.Split(a, "; "), b) || a == b:
		return a
	}
	return a + "; " + b
}

func (n Entry) exampleNodes() []*lexicon.Node {
	if n.isLMF() {
		return n.Root.All("Example")
	}
	return n.Root.All("USAGE")
}

// MoveExamples moves the examples with those origins to another synset, and gives the XML of both.
func (n Entry) MoveExamples(origins []Origin, to Entry) (from, into string) {
	from = n.spliced(func(source editor) {
		into = to.spliced(func(target editor) {
			for i, example := range n.exampleNodes() {
				if slices.Contains(origins, Origin(i+1)) {
					source.Cut(example.Span)
					target.add(lexicon.LocalName(example.Name), example.In(n.XML))
				}
			}
		})
	})
	return from, into
}

// MoveLiteral moves a literal of a VisDic synset to another, with all that it
// holds, and gives the XML of both.
func (n Entry) MoveLiteral(origin Origin, to Entry) (from, into string) {
	literal := literalNodes(n.Root)[origin-1]
	xml := literal.In(n.XML)
	into = to.spliced(func(e editor) {
		synonyms := to.Root.All("SYNONYM")
		sameLanguage := func(s *lexicon.Node) bool { return s.Attr("lang") == literal.Parent.Attr("lang") }
		if i := slices.IndexFunc(synonyms, sameLanguage); i >= 0 {
			e.Append(synonyms[i], xml)
			return
		}
		start := strings.TrimRight(n.XML[literal.Parent.Start:literal.Parent.Inner.Start], " \t\r\n")
		if indent := e.dialect[deeperIndent]; indent != "" {
			xml = indent + xml + e.dialect[childIndent]
		}
		e.add("SYNONYM", start+xml+"</"+literal.Parent.Name+">")
	})
	return n.spliced(func(e editor) { e.Cut(literal.Span) }), into
}
