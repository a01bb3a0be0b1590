package synset

import (
	"cmp"
	"slices"
	"strings"

	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
)

// Dialect is how one file writes things. It is stored in the
// dictionary's settings, under the keys below.
type Dialect map[string]string

const (
	synsetTag    = "synset"        // the name of the entries, whose letter case the other tags share
	childOrder   = "order"         // the children of a synset, in capitals
	senseAttr    = "senseAttr"     // the attribute with the sense number; none means <SENSE>
	unnumbered   = "unnumbered"    // set if literals have no sense numbers
	relationTag  = "relation"      // ILR or SR
	typeAttr     = "typeAttr"      // the attribute with a relation's type; none means <TYPE>
	linkAttr     = "linkAttr"      // the attribute with its target; none means its text
	typeFirst    = "typeFirst"     // set if <TYPE> comes before the target
	childIndent  = "indent"        // the white space before a child of a synset
	deeperIndent = "literalIndent" // that before a literal
	endIndent    = "endIndent"     // that before </SYNSET>
)

var usualOrder = []string{"ID", "POS", "SYNONYM", "ILR", "DEF", "USAGE", "SNOTE"}

func detectDialect(name string, synsets []*lexicon.Node) Dialect {
	d := Dialect{synsetTag: name}
	var order []string
	for _, synset := range slices.Backward(synsets) { // so that the first synset has the last word
		d.learn(synset)
	}
	for _, synset := range synsets {
		order = mergeOrder(order, childNames(synset))
	}
	if _, numbered := d[senseAttr]; !numbered && len(synsets) > 0 {
		d[unnumbered] = "yes"
	}
	d[childOrder] = strings.Join(mergeOrder(order, usualOrder), " ")
	return d
}

// Numbers reports whether the file gives its literals sense numbers.
func (d Dialect) Numbers() bool { return d[unnumbered] == "" }

// learn takes on the habits that one synset shows.
func (d Dialect) learn(synset *lexicon.Node) {
	if len(synset.Children) > 0 {
		d[childIndent], d[endIndent] = blank(synset.Children[0]), blank(synset.Children[len(synset.Children)-1])
	}
	for _, literal := range literalNodes(synset) {
		if d[deeperIndent] = blank(literal.Parent.Children[0]); literal.Child("SENSE") != nil || literal.Attribute("sense") != nil {
			d[senseAttr] = attrName(literal, "sense")
		}
	}
	for _, relation := range relationNodes(synset) {
		d[relationTag], d[typeAttr], d[linkAttr], d[typeFirst] = lexicon.LocalName(relation.Name), attrName(relation, "type"), attrName(relation, "link"), ""
		if first := slices.IndexFunc(relation.Children, func(n *lexicon.Node) bool { return n.Text() != "" }); first >= 0 && relation.Children[first].Is("TYPE") {
			d[typeFirst] = "yes"
		}
	}
}

// blank gives a text node that is only white space, and else "". The parser
// has made its line ends \n.
func blank(n *lexicon.Node) string {
	if n.Type != lexicon.TextNode || n.Text() != "" {
		return ""
	}
	if n.End-n.Start > len(n.Value) {
		return strings.ReplaceAll(n.Value, "\n", "\r\n")
	}
	return n.Value
}

func attrName(n *lexicon.Node, name string) string {
	if attr := n.Attribute(name); attr != nil {
		return attr.Name
	}
	return ""
}

// orderName is the name under which an element stands in the order of children.
func orderName(n *lexicon.Node) string {
	if isRelation(n) {
		return "ILR"
	}
	return strings.ToUpper(lexicon.LocalName(n.Name))
}

func childNames(synset *lexicon.Node) (names []string) {
	for child := range synset.Elements() {
		names = append(names, orderName(child))
	}
	return names
}

// mergeOrder puts each name that order lacks after the one before it in names.
func mergeOrder(order, names []string) []string {
	at := 0
	for _, name := range names {
		if i := slices.Index(order, name); i >= 0 {
			at = i + 1
		} else {
			order, at = slices.Insert(order, at, name), at+1
		}
	}
	return order
}

func (d Dialect) tag(name string) string {
	if d[synsetTag] == "synset" {
		return strings.ToLower(name)
	}
	return name
}

// Blank gives a synset with nothing in it, laid out as the file's are. Its key
// is left for the dictionary to fill in.
func Blank(settings lexicon.Settings) string {
	if settings.Format == LMF {
		return `<Synset ili="" partOfSpeech="n"/>`
	}
	d := Dialect(settings.Dialect)
	content := d[childIndent] + xmldoc.Tag(d.tag("POS"), "n") + d[endIndent]
	if settings.Key == d.tag("ID") {
		content = d[childIndent] + xmldoc.Tag(settings.Key, "") + content
	}
	return xmldoc.Tag(settings.Entries[0], content)
}

func (d Dialect) literal(in *lexicon.Node, l Literal) string {
	tag, word := xmldoc.NameBeside(in, d.tag("LITERAL")), xmldoc.Escape(l.Word)
	if d[senseAttr] != "" || l.Sense == "" {
		return xmldoc.Tag(tag, word, d[senseAttr], l.Sense)
	}
	return xmldoc.Tag(tag, word+xmldoc.Tag(xmldoc.NameBeside(in, d.tag("SENSE")), xmldoc.Escape(l.Sense)))
}

func (d Dialect) relation(in *lexicon.Node, r Relation) string {
	var target, typ string
	var attrs []string
	if d[typeAttr] != "" {
		attrs = append(attrs, d[typeAttr], r.Type)
	} else {
		typ = xmldoc.Tag(xmldoc.NameBeside(in, d.tag("TYPE")), xmldoc.Escape(r.Type))
	}
	if d[linkAttr] != "" {
		attrs = append(attrs, d[linkAttr], r.Target)
	} else {
		target = xmldoc.Escape(r.Target)
	}
	if d[typeFirst] != "" {
		target, typ = typ, target
	}
	if r.Word != "" {
		typ += xmldoc.Tag(xmldoc.NameBeside(in, d.tag("WORD")), xmldoc.Escape(r.Word))
	}
	return xmldoc.Tag(xmldoc.NameBeside(in, cmp.Or(d[relationTag], d.tag("ILR"))), target+typ, attrs...)
}
