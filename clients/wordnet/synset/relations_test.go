package synset

import (
	"testing"

	"github.com/lexarium/lexarium/lexicon"
)

func TestRelationsAreKnownByEveryName(t *testing.T) {
	for name, want := range map[string]string{
		"HAS_HYPERONYM": "hypernym", "~i": "instance_hyponym", "-c": "has_domain_topic", "near-antonym": "antonym", "verb_group": "similar",
	} {
		if got := TypeOf(name).GWA; got != want {
			t.Errorf("%s is %q, want %q", name, got, want)
		}
	}
	for _, typ := range RelationTypes() {
		if TypeOf(typ.VisDic) != typ || typ.english == "" || typ.czech == "" || typ.Reverse != nil && typ.Reverse.Reverse != typ {
			t.Errorf("%s is not whole: %+v", typ.VisDic, typ)
		}
	}
}

func TestConventionFollowsMostLinks(t *testing.T) {
	c := NewConvention(VisDic, []lexicon.LinkTally{
		{Type: "hypernym", Links: 90},
		{Type: "NEAR_ANTONYM", Links: 9, Back: map[string]int{"NEAR_ANTONYM": 8}},
		{Type: "be_in_state", Links: 4, Back: map[string]int{"be_in_state": 4}},
		{Type: "has_mero_part", Links: 2, Back: map[string]int{"holo_part": 2}},
		{Type: "holo_part", Links: 3, Back: map[string]int{"has_mero_part": 2}},
	})
	type answer struct {
		name   string
		stored bool
	}
	for name, want := range map[string]answer{
		"hypernym": {"hyponym", false}, "antonym": {"NEAR_ANTONYM", true}, "be_in_state": {"be_in_state", true}, "holo_part": {"has_mero_part", true},
		"similar_to": {"similar_to", true}, "causes": {"is_caused_by", false}, "derived": {}, "local": {},
	} {
		if reverse, stored := c.Reverse(name); (answer{reverse, stored}) != want {
			t.Errorf("%s: got %q, %v, want %v", name, reverse, stored, want)
		}
	}
}
