package layout

import "testing"

func specimen(t *testing.T, text string) Selector {
	t.Helper()
	s, ok := ParseSelector(text)
	if !ok || !s.Selects(s.Specimen()) {
		t.Fatalf("%s does not select its own specimen", text)
	}
	return s
}

func TestTopLayerWinsOverMoreSpecificSelectors(t *testing.T) {
	base := Layout{Parts: map[string]Part{
		"entry/form[type=lemma]/orth": {Label: Texts{"en": "Headword", "cs": "Heslo"}, Folded: true},
		"*":                           {Default: "any"},
	}}
	sheet := base.Compile().With(Layout{Parts: map[string]Part{
		"orth": {Label: Texts{"en": "Spelling"}, Unfolded: true}, "pron": {Order: 1}, "*": {Widget: LongText},
	}})
	orth, _ := specimen(t, "entry/form[type=lemma]/orth").Specimen()
	if got := sheet.Of(orth); got.Label["en"] != "Spelling" || got.Label["cs"] != "Heslo" || got.Folded || got.Widget != LongText {
		t.Errorf("orth has %+v", got)
	}
	pron, _ := specimen(t, "pron").Specimen()
	if got := sheet.Of(pron); got.Default != "any" || got.Order != 1 {
		t.Errorf("pron has %+v", got)
	}
}

func TestSelectorMayAskForAbsence(t *testing.T) {
	if specimen(t, "form[!type]/@lang").Selects(specimen(t, "form[type=variant]/@lang").Specimen()) {
		t.Error("a form with a type was selected")
	}
}
