package synset

import (
	"cmp"
	_ "embed"
	"slices"
	"strings"

	"github.com/lexarium/lexarium/lexicon"
)

// RelationType is a relation under all its names.
type RelationType struct {
	// GWA is its name in WN-LMF, or "" if that has none. Verb groups share
	// theirs with similar adjectives.
	GWA string
	// VisDic is its usual name in VisDic files, and tells one type from another.
	VisDic string
	// Pointer is its sign in Princeton's database, or "".
	Pointer string
	// Reverse is the type itself if it is symmetric, and nil if it has none.
	Reverse *RelationType
	// Synsets and Literals say what it joins in WN-LMF. VisDic files put any
	// relation between synsets.
	Synsets, Literals bool

	english, czech string
}

//go:embed relation_names.txt
var relationNames string

var relationTypes, relationsByName = readRelationTypes(relationNames)

func readRelationTypes(table string) (types []*RelationType, byName map[string]*RelationType) {
	byName = map[string]*RelationType{}
	for line := range strings.Lines(table) {
		if strings.HasPrefix(line, "#") {
			continue
		}
		cells := strings.Split(line, "|")
		for i := range cells {
			cells[i] = strings.TrimSpace(cells[i])
		}
		t := &RelationType{
			GWA: cells[2], VisDic: cmp.Or(cells[3], cells[2]), Pointer: cells[4],
			Synsets: cells[1] != "l", Literals: cells[1] != "s", english: cells[6], czech: cells[7],
		}
		switch cells[0] {
		case "=":
			t.Reverse = t
		case "<":
			t.Reverse = types[len(types)-1]
			t.Reverse.Reverse = t
		}
		for _, name := range append(strings.Fields(cells[5]), t.GWA, t.VisDic, t.Pointer) {
			if name != "" && byName[name] == nil {
				byName[name] = t
			}
		}
		types = append(types, t)
	}
	return types, byName
}

// RelationTypes gives all known relations, the commonest first.
func RelationTypes() []*RelationType { return slices.Clone(relationTypes) }

// TypeOf finds a relation by any of its names, in any letter case. It gives
// nil for a local one.
func TypeOf(name string) *RelationType {
	if t := relationsByName[name]; t != nil {
		return t
	}
	return relationsByName[CommonType(name)]
}

// SameType reports whether two names stand for one relation.
func SameType(a, b string) bool {
	t := TypeOf(a)
	return t == TypeOf(b) && (t != nil || CommonType(a) == CommonType(b))
}

// IsReverse reports whether a link named back answers one named name.
func IsReverse(name, back string) bool {
	t := TypeOf(name)
	return t != nil && t.Reverse != nil && t.Reverse == TypeOf(back)
}

// Name gives its usual name in a format, or "" if the format has none.
func (t *RelationType) Name(format string) string {
	if format == LMF {
		return t.GWA
	}
	return t.VisDic
}

// RelationLabel puts a relation into words, in the language "en" or "cs".
func RelationLabel(name, language string) string {
	switch t := TypeOf(name); {
	case t == nil:
		return strings.ReplaceAll(name, "_", " ")
	case language == "cs":
		return t.czech
	default:
		return t.english
	}
}

// ReverseLabel puts into words a relation as its target sees it.
func ReverseLabel(name, language string) string {
	if t := TypeOf(name); t != nil && t.Reverse != nil {
		return RelationLabel(t.Reverse.VisDic, language)
	}
	return "← " + RelationLabel(name, language)
}

var separators = strings.NewReplacer("-", "_", " ", "_")

// CommonType gives the name of a relation in lower case, with underscores.
func CommonType(name string) string { return separators.Replace(strings.ToLower(name)) }

// RoleOf tells the relations that make the hierarchy from the others.
func RoleOf(name string) lexicon.LinkRole {
	if t := TypeOf(name); t != nil {
		switch t.GWA {
		case "hypernym", "instance_hypernym":
			return lexicon.Broader
		case "hyponym", "instance_hyponym":
			return lexicon.Narrower
		}
	}
	return lexicon.Related
}

// UsualRelations are EuroWordNet's names, as VisDic wordnets mostly have them.
var UsualRelations = []string{
	"hypernym", "instance_hypernym", "holo_part", "holo_member", "holo_portion", "near_antonym", "similar_to",
	"also_see", "derived", "be_in_state", "causes", "subevent", "verb_group", "category_domain", "region_domain", "usage_domain",
}
