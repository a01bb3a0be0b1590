package synset

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/lexarium/lexarium/lexicon"
)

// ILIField is the element, or after an @ the attribute, that holds an interlingual id.
const ILIField = "ILI"

// EquivalenceTags gives the fields that name a synset's equivalent in another
// wordnet, each with the scheme of the ids in it that do not say whose they are.
// The field "" is the key.
func EquivalenceTags(settings lexicon.Settings) map[string]string {
	if settings.Identifiers == nil && settings.Format == VisDic {
		return map[string]string{"ELR": "", "EQ": ""}
	}
	return settings.Identifiers
}

// equalities are the types under which a link means the same concept, and not a broader or a near one.
var equalities = []string{"", "=", "eq", "eq_synonym", "eq_syn", "synonym", "equivalent", "equal", "exact"}

// Stated is an id in a field of a synset.
type Stated struct {
	ID string
	// Holder has the id in its Attribute or, if that is "", in its own text.
	Holder    *lexicon.Node
	Attribute string
}

// StatedIn gives the ids of equivalents in a field, which is written as TAG,
// TAG/TAG, TAG/@attribute or @attribute.
func StatedIn(entry *lexicon.Node, field string) (found []Stated) {
	path, attribute, _ := strings.Cut(field, "@")
	holders := []*lexicon.Node{entry}
	for step := range strings.FieldsFuncSeq(path, func(r rune) bool { return r == '/' }) {
		var below []*lexicon.Node
		for _, holder := range holders {
			below = append(below, holder.All(step)...)
		}
		holders = below
	}
	for _, n := range holders {
		if n != entry && !slices.Contains(equalities, CommonType(cmp.Or(n.Child("TYPE").Text(), n.Attr("type"), n.Attr("relType")))) {
			continue
		}
		if name := cmp.Or(attribute, "link"); n.Attribute(name) != nil {
			found = append(found, Stated{n.Attr(name), n, attrName(n, name)})
		} else if attribute == "" {
			found = append(found, Stated{ID: n.OwnText(), Holder: n})
		}
	}
	return found
}

// Adding gives the synset with a further child of that name: where the file has those, or else at the end.
func (n Entry) Adding(name, xml string) string {
	return n.spliced(func(e editor) {
		if slices.Contains(e.order, strings.ToUpper(name)) {
			e.add(name, xml)
		} else {
			e.Append(e.root, xml)
		}
	})
}

// identifierReader gives the function that reads the identifiers of a synset.
func identifierReader(settings lexicon.Settings) func(entry *lexicon.Node) []lexicon.Identifier {
	schemes := map[string]string{"": "", ILIField: "", "@ili": ""}
	maps.Copy(schemes, EquivalenceTags(settings))
	fields := slices.Sorted(maps.Keys(schemes))[1:]
	return func(entry *lexicon.Node) (found []lexicon.Identifier) {
		key := cmp.Or(entry.Child("ID").Text(), entry.Attr("id"))
		// A key such as i12 may be any wordnet's own.
		if id, ok := ParseID(key, schemes[""]); ok && id.Scheme != ILIScheme {
			found = append(found, id)
		}
		if id, ok := ParseID(key, ""); ok && id.Scheme != ILIScheme && !slices.Contains(found, id) {
			found = append(found, id)
		}
		if ili, ok := ParseILI(key); ok && schemes[""] == ILIScheme {
			found = append(found, lexicon.Identifier{Scheme: ILIScheme, Value: ili})
		}
		for _, field := range fields {
			for _, stated := range StatedIn(entry, field) {
				if id, ok := ParseID(stated.ID, schemes[field]); ok {
					id.Field = field
					found = append(found, id)
				}
			}
		}
		return found
	}
}
