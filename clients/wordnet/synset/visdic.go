package synset

import (
	"cmp"
	"slices"

	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
)

// annotates tells a sense number or a relation's type from markup in running text.
func annotates(child *lexicon.Node) bool {
	return !child.Parent.Is("DEF") && !child.Parent.Is("USAGE") && !child.Parent.Is("SNOTE")
}

func isRelation(n *lexicon.Node) bool { return n.Is("ILR") || n.Is("SR") }

func literalNodes(entry *lexicon.Node) (literals []*lexicon.Node) {
	for _, synonym := range entry.All("SYNONYM") {
		literals = append(literals, synonym.All("LITERAL")...)
	}
	return literals
}

func relationNodes(entry *lexicon.Node) (relations []*lexicon.Node) {
	for child := range entry.Elements() {
		if isRelation(child) {
			relations = append(relations, child)
		}
	}
	return relations
}

func readLiteral(n *lexicon.Node) Literal {
	return Literal{Word: n.OwnText(), Sense: cmp.Or(n.Child("SENSE").Text(), n.Attr("sense"))}
}

func readRelations(nodes []*lexicon.Node, read func(*lexicon.Node) Relation) (relations []Relation) {
	for i, n := range nodes {
		relations = append(relations, read(n))
		relations[i].Origin = Origin(i + 1)
	}
	return relations
}

func readRelation(n *lexicon.Node) Relation {
	return Relation{Type: cmp.Or(n.Child("TYPE").Text(), n.Attr("type")), Target: cmp.Or(n.Attr("link"), n.OwnText()), Word: n.Child("WORD").Text()}
}

// readHead reads what a list shows.
func readHead(entry *lexicon.Node) Synset {
	s := Synset{POS: cmp.Or(entry.Child("POS").Text(), entry.Attr("pos")), Definitions: texts(entry.All("DEF"))}
	for i, n := range literalNodes(entry) {
		literal := readLiteral(n)
		literal.Origin = Origin(i + 1)
		s.Literals = append(s.Literals, literal)
	}
	return s
}

func readVisDic(entry *lexicon.Node) Synset {
	s := readHead(entry)
	s.Examples, s.Notes = texts(entry.All("USAGE")), texts(entry.All("SNOTE"))
	s.Relations = readRelations(relationNodes(entry), readRelation)
	s.Domain, s.BaseConcept = entry.Child("DOMAIN").Text(), entry.Child("BCS").Text()
	for i, n := range literalNodes(entry) {
		s.Literals[i].Note = cmp.Or(n.Child("LNOTE").Text(), n.Attr("lnote"))
		s.Literals[i].Links = readRelations(relationNodes(n), readRelation)
	}
	for n := range entry.Elements() {
		if value := xmldoc.Gist(n); value != "" && !isRelation(n) && !slices.ContainsFunc(usualOrder, n.Is) {
			s.Others = append(s.Others, Other{lexicon.LocalName(n.Name), value})
		}
	}
	return s
}

// putFirst moves the literals of other languages to the end, since the first sorts the synset.
func putFirst(language string, literals []Literal, nodes []*lexicon.Node) {
	foreign := func(l Literal) int {
		if stated := nodes[l.Origin-1].Parent.Attr("lang"); stated != "" && stated != language {
			return 1
		}
		return 0
	}
	slices.SortStableFunc(literals, func(a, b Literal) int { return foreign(a) - foreign(b) })
}

func (d *describer) describeVisDic(entry *lexicon.Node) lexicon.Description {
	s := readHead(entry)
	if len(entry.All("SYNONYM")) > 1 {
		putFirst(d.language, s.Literals, literalNodes(entry))
	}
	description := lexicon.Description{Headwords: s.Headwords(), Summary: s.Definition(), Fields: d.fields.Read(nil, "", entry)}
	// So that one query serves every dialect, what is written another way is
	// also found under the commonest names.
	alsoAs := func(path, value string) {
		description.Fields = append(description.Fields, lexicon.Field{Path: "SYNSET/" + path, Value: value})
	}
	for n := range entry.Descendants() {
		if n.Is("LITERAL") && n.Attr("sense") != "" {
			alsoAs("SYNONYM/LITERAL"+lexicon.HasText+"/SENSE", n.Attr("sense"))
		}
		if !isRelation(n) {
			continue
		}
		relation := readRelation(n)
		if relation.Target != "" {
			description.Links = append(description.Links, linkAt(n, "link", relation.Type, RoleOf(relation.Type)))
		}
		if n.Is("SR") || len(n.Attrs) > 0 {
			alsoAs("ILR", relation.Target)
			alsoAs("ILR"+lexicon.HasText+"/TYPE", relation.Type)
		}
	}
	return description
}

// linkAt reads a link from an attribute of n or, if that is empty, from its text.
func linkAt(n *lexicon.Node, attribute, typ string, role lexicon.LinkRole) lexicon.Link {
	link := lexicon.Link{Type: typ, Target: n.Attr(attribute), Role: role, Holder: n, Attribute: attribute, Span: n.Span}
	if link.Target == "" {
		link.Target, link.Attribute = n.OwnText(), ""
	}
	return link
}

// IsSingle reports whether a synset or its parts have at most one element of that name.
func IsSingle(name string) bool {
	return slices.ContainsFunc([]string{"ID", "POS", "SYNONYM", "DEF", "SENSE", "TYPE", "BCS", "ILI", "STAMP", "NL", "Lemma", "ILIDefinition"},
		(&lexicon.Node{Name: name}).Is)
}
