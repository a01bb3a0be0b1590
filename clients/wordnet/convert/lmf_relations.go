package convert

import (
	"cmp"

	"github.com/lexarium/lexarium/clients/wordnet/synset"
	"github.com/lexarium/lexarium/lexicon"
)

// impliedStatus marks the links that a conversion has added, so that the way back leaves them out.
const impliedStatus = "implied"

func hasLMFName(t *synset.RelationType, ofLiterals bool) bool {
	return t != nil && t.GWA != "" && (ofLiterals && t.Literals || !ofLiterals && t.Synsets)
}

// relType gives the Global WordNet Association's name for a relation.
func relType(name string, ofLiterals bool, ls *losses) string {
	if t := synset.TypeOf(name); hasLMFName(t, ofLiterals) {
		return t.GWA
	}
	ls.add(otherRelation, cmp.Or(name, "?"))
	return "other"
}

// visdicName is the way back from [relType]. OfVerbs says that the link joins synsets of verbs.
func visdicName(relType string, ofVerbs bool) string {
	switch t := synset.TypeOf(relType); {
	case t == nil:
		return relType
	case relType == "similar" && ofVerbs:
		return "verb_group"
	default:
		return t.VisDic
	}
}

func lmfLink(n *lexicon.Node, ofVerbs bool, ls *losses) link {
	typ, own, status := n.Attr("relType"), n.Attr("type"), n.Attr("status")
	l := link{name: visdicName(typ, ofVerbs), target: cmp.Or(n.Attr("target"), n.Attr("targets")), implied: status == impliedStatus}
	if t := synset.TypeOf(own); own != "" && (typ == "other" || t != nil && t.GWA == typ) {
		l.name = own
	} else if own != "" {
		ls.add(noPlace, n.Name+"/@dc:type")
	}
	if status != "" && !l.implied {
		ls.add(noPlace, n.Name+"/@status")
	}
	return l
}
