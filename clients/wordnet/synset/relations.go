package synset

import (
	"strings"

	"github.com/lexarium/lexarium/lexicon"
)

// The names under which wordnets store their hierarchy, with Princeton's
// pointer signs and the short names of Wordnet-LMF.
var hierarchy = map[string]lexicon.LinkRole{
	"hypernym": lexicon.Broader, "hyperonym": lexicon.Broader, "has_hypernym": lexicon.Broader, "has_hyperonym": lexicon.Broader,
	"instance_hypernym": lexicon.Broader, "hypernym_instance": lexicon.Broader, "instance_of": lexicon.Broader,
	"belongs_to_class": lexicon.Broader, "@": lexicon.Broader, "@i": lexicon.Broader, "hype": lexicon.Broader, "inst": lexicon.Broader,

	"hyponym": lexicon.Narrower, "has_hyponym": lexicon.Narrower, "instance_hyponym": lexicon.Narrower,
	"hyponym_instance": lexicon.Narrower, "has_instance": lexicon.Narrower, "~": lexicon.Narrower, "~i": lexicon.Narrower,
	"hypo": lexicon.Narrower, "hasi": lexicon.Narrower,
}

var separators = strings.NewReplacer("-", "_", " ", "_")

// CommonType gives the name of a relation in lower case, with underscores.
func CommonType(name string) string { return separators.Replace(strings.ToLower(name)) }

func roleOf(relation string) lexicon.LinkRole {
	if role, ok := hierarchy[relation]; ok {
		return role
	}
	return hierarchy[CommonType(relation)]
}

// UsualRelations are EuroWordNet's names, as VisDic wordnets mostly have them.
var UsualRelations = []string{
	"hypernym", "instance_hypernym", "holo_part", "holo_member", "holo_portion", "near_antonym", "similar_to",
	"also_see", "derived", "be_in_state", "causes", "subevent", "verb_group", "category_domain", "region_domain", "usage_domain",
}
