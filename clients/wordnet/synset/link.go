package synset

import (
	"slices"

	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
)

// End is a synset or a literal, as a link names it.
type End struct {
	ID   string // the key of a synset, or in WN-LMF the id of a sense
	Word string // in VisDic, a literal of that synset
}

// End gives where the relation leads.
func (r Relation) End() End { return End{r.Target, r.Word} }

// Same reports whether two relations of one synset or literal say the same.
func (r Relation) Same(other Relation) bool { return r.End() == other.End() && r.Type == other.Type }

// End names the literal, which stands in the synset with that key.
func (l Literal) End(key string) End {
	if l.ID != "" {
		return End{ID: l.ID}
	}
	return End{key, l.Word}
}

// Link is a relation with both its ends.
type Link struct {
	From, To End
	Type     string

	xml string // as it was written, so that a link that moves keeps its notes
}

// Same reports whether two links say the same, under whichever name.
func (l Link) Same(other Link) bool {
	return l.From == other.From && l.To == other.To && SameType(l.Type, other.Type)
}

// Reversed gives the link that goes back, under that name.
func (l Link) Reversed(name string) Link { return Link{From: l.To, To: l.From, Type: name} }

// holders gives the elements that links may start from, with their names as ends.
func (n Entry) holders() (nodes []*lexicon.Node, ends []End) {
	nodes, ends = []*lexicon.Node{n.Root}, []End{{ID: n.Key}}
	for _, literal := range literalNodes(n.Root) {
		if word := literal.OwnText(); word != "" {
			nodes, ends = append(nodes, literal), append(ends, End{n.Key, word})
		}
	}
	for sense := range n.Root.Elements() {
		if sense.Is("Sense") || sense.Is("ExternalSense") {
			nodes, ends = append(nodes, sense), append(ends, End{ID: sense.Attr("id")})
		}
	}
	return nodes, ends
}

// Holds reports whether the end is the entry, or one of its literals or senses.
func (n Entry) Holds(end End) bool {
	_, ends := n.holders()
	return slices.Contains(ends, end)
}

func (n Entry) eachLink(use func(Link, *lexicon.Node)) {
	nodes, ends := n.holders()
	for i, holder := range nodes {
		for child := range holder.Elements() {
			var r Relation
			if isRelation(child) {
				r = readRelation(child)
			} else if child.Is("SynsetRelation") || child.Is("SenseRelation") {
				r = readLMFRelation(child)
			}
			if r.Target != "" {
				use(Link{ends[i], r.End(), r.Type, child.In(n.XML)}, child)
			}
		}
	}
}

// Links gives the links that start from the entry, its literals or its senses.
func (n Entry) Links() (links []Link) {
	n.eachLink(func(l Link, _ *lexicon.Node) { links = append(links, l) })
	return links
}

// WithLink adds a link, unless the entry has it or does not hold its start.
func (n Entry) WithLink(l Link) string {
	nodes, ends := n.holders()
	i := slices.Index(ends, l.From)
	if i < 0 || slices.ContainsFunc(n.Links(), l.Same) {
		return n.XML
	}
	return n.spliced(func(e editor) {
		xml, r := l.xml, Relation{Type: l.Type, Target: l.To.ID, Word: l.To.Word}
		switch {
		case n.IsWord():
			e.addSenseRelation(nodes[i], e.lmfRelation("SenseRelation", r, xml))
		case n.isLMF():
			e.add("SynsetRelation", e.lmfRelation("SynsetRelation", r, xml))
		case xml == "":
			xml = e.dialect.relation(n.Root, r)
			fallthrough
		default:
			if i == 0 {
				e.add("ILR", xml)
			} else {
				e.Append(nodes[i], xml)
			}
		}
	})
}

func (e editor) lmfRelation(tag string, r Relation, written string) string {
	if written != "" {
		return written
	}
	return xmldoc.Tag(xmldoc.NameBeside(e.root, tag), "", "relType", r.Type, "target", r.Target)
}

// Relinked points each link where lead says. One that is to lead nowhere goes,
// and so does one that would then lead to its own start, or repeat another.
func (n Entry) Relinked(lead func(Link) End) string {
	links := n.Links()
	return n.spliced(func(e editor) {
		n.eachLink(func(l Link, node *lexicon.Node) {
			to := lead(l)
			if to == l.To {
				return
			}
			if l.To = to; to.ID == "" || to == l.From || slices.ContainsFunc(links, l.Same) {
				e.Cut(node.Span)
				return
			}
			links = append(links, l)
			e.setTarget(node, to)
		})
	})
}

func (e editor) setTarget(link *lexicon.Node, to End) {
	switch {
	case !isRelation(link):
		e.SetAttr(link, "target", to.ID)
	case link.Attribute("link") != nil:
		e.SetAttr(link, "link", to.ID)
	default:
		e.SetOwnText(link, to.ID, e.scope)
	}
	e.setTargetWord(link, to.Word)
}
