package schema_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/lexarium/lexarium/internal/testenv"
	"github.com/lexarium/lexarium/schema"
)

func outline(t tester, text, xml string) *schema.Part {
	t.Helper()
	return compiled(t, text).Place(nil).Outline(parsed(t, xml), nil)
}

// model declares the elements a to d, which are empty, and e with some content.
func model(content string) string {
	text := "start = element e { " + content + " }\n"
	for _, name := range "abcd" {
		text += fmt.Sprintf("%c = element %[1]c { empty }\n", name)
	}
	return text
}

// children writes <e> with an empty child for each letter.
func children(letters string) string {
	xml := "<e>"
	for _, name := range letters {
		xml += fmt.Sprintf("<%c/>", name)
	}
	return xml + "</e>"
}

func names(letters string) (parts []*schema.Part) {
	for _, letter := range letters {
		parts = append(parts, &schema.Part{Name: schema.Name{Local: string(letter)}})
	}
	return parts
}

func spellRules(rules []*schema.Rule) string {
	var all []string
	for _, rule := range rules {
		all = append(all, rule.Name.Local)
	}
	return strings.Join(all, "|")
}

func TestOffersAndGaps(t *testing.T) {
	t.Parallel()
	for _, c := range []struct{ content, has, offers, gaps string }{
		{"a, b*, c?", "", "a[0] b[0] c[0]", "0a"},
		{"a, b*, c?", "ab", "b[1 2] c[2]", ""},
		{"a, b*, c?", "bc", "a[0] b[0 1]", "0a"},
		{"a, b*, c?", "adbc", "b[1 2 3]", ""},
		{"a, (b | c), d", "d", "a[0] b[0] c[0]", "0a 0b|c"},
		{"a, (b | c), d", "ac", "d[2]", "2d"},
		{"(a, b, c)?", "c", "a[0] b[0]", "0a 0b"},
		{"(a, b)+", "ab", "a[0 1 2] b[0 1 2]", ""},
		{"b | (a, b, c)", "bc", "a[0]", "0a"},
		{"a & b? & c*", "c", "a[0 1] b[0 1] c[0 1]", "1a"},
		{"a, b", "ba", "b[2]", ""},
		{"(text | a)*", "a", "a[0 1]", ""},
		{"element a { text }?, b, element a { empty }?", "b", "a[0] a[1]", ""},
	} {
		part := outline(t, model(c.content), children(c.has))
		var offers, gaps []string
		for _, offer := range part.Offers() {
			offers = append(offers, fmt.Sprint(offer.Rule.Name.Local, offer.Slots))
		}
		for _, gap := range part.Missing() {
			gaps = append(gaps, fmt.Sprint(gap.Slot, spellRules(gap.Rules)))
		}
		equal(t, "offers of "+c.content+" with "+c.has, strings.Join(offers, " "), c.offers)
		equal(t, "gaps of "+c.content+" with "+c.has, strings.Join(gaps, " "), c.gaps)
	}
}

// contentModel draws one over the given letters. The sides of an interleave share none.
func contentModel(t *rapid.T, letters string, depth int) string {
	suffix := rapid.SampledFrom([]string{"", "", "?", "*", "+"}).Draw(t, "suffix")
	operator := rapid.SampledFrom([]string{",", ",", "|", "&", ""}).Draw(t, "operator")
	left, right := letters, letters
	if operator == "&" {
		left, right = letters[:len(letters)/2], letters[len(letters)/2:]
	}
	if depth == 0 || operator == "" || left == "" {
		return string(rapid.SampledFrom([]rune(letters)).Draw(t, "name")) + suffix
	}
	return "(" + contentModel(t, left, depth-1) + operator + contentModel(t, right, depth-1) + ")" + suffix
}

var someChildren = rapid.StringMatching(`[a-d]{0,5}`)

// grown draws children that a model can complete, by taking its offers.
func grown(t *rapid.T, s *schema.Schema) (has string) {
	for range rapid.IntRange(0, 5).Draw(t, "size") {
		if offers := s.Place(nil).Outline(parsed(t, children(has)), nil).Offers(); len(offers) > 0 {
			offer := rapid.SampledFrom(offers).Draw(t, "offer")
			slot := rapid.SampledFrom(offer.Slots).Draw(t, "slot")
			has = has[:slot] + offer.Rule.Name.Local + has[slot:]
		}
	}
	return has
}

func completed(part *schema.Part, has string) string {
	for _, gap := range slices.Backward(part.Missing()) {
		has = has[:gap.Slot] + gap.Rules[0].Name.Local + has[gap.Slot:]
	}
	return has
}

func TestOffersAreJustWhatCanBeCompleted(t *testing.T) {
	t.Parallel()
	testenv.Property(t, func(t *rapid.T) {
		s := compiled(t, model(contentModel(t, "abcd", 3)))
		has := grown(t, s)
		part := s.Place(nil).Outline(parsed(t, children(has)), nil)
		equal(t, "faults once "+has+" is completed", lines(validateEntry(t, s, children(completed(part, has)))), "")

		offers := part.Offers()
		for _, name := range "abcd" {
			for slot := range len(has) + 1 {
				unexpected, _ := part.Misfits(names(has[:slot] + string(name) + has[slot:]))
				offered := slices.ContainsFunc(offers, func(o schema.Offer) bool {
					return o.Rule.Name.Local == string(name) && slices.Contains(o.Slots, slot)
				})
				equal(t, fmt.Sprintf("%c is offered at %d of %q", name, slot, has), offered, unexpected == 0)
			}
		}
	})
}

func TestMisfits(t *testing.T) {
	t.Parallel()
	part := outline(t, model("a, (b | c)+, d?"), children("ab"))
	for has, want := range map[string]string{"ac": "0 0", "a": "0 1", "": "0 2", "abdd": "1 0", "adb": "1 0", "x": "1 2"} {
		equal(t, has, fmt.Sprint(part.Misfits(names(has))), want)
	}
}

func spellAttributes(attributes []schema.Attribute) string {
	var all []string
	for _, a := range attributes {
		spelled := a.Name.Local
		if a.Required {
			spelled += "!"
		}
		if a.Present != nil {
			spelled += "=" + a.Present.Value
		}
		all = append(all, spelled+spellValue(a.Value))
	}
	return strings.Join(all, " ")
}

func spellValue(v *schema.Value) string {
	if v == nil {
		return "(none)"
	}
	var all []string
	for _, choice := range v.Choices {
		all = append(all, choice.Value)
	}
	if v.Open {
		all = append(all, v.Type+"…")
	}
	return "(" + strings.Join(all, "|") + ")"
}

func TestAttributesAndTextDependOnThosePresent(t *testing.T) {
	t.Parallel()
	const text = `element e {
		((attribute pos { "noun" }, attribute kind { "mass" | "count" }, text)
		| (attribute pos { "verb" }, attribute kind { "modal" }?, attribute aspect { text }?)),
		attribute n { xsd:integer }? }`
	for xml, want := range map[string]string{
		`<e/>`:                                 "pos!(noun|verb) kind(mass|count|modal) aspect(…) n(integer…); (…)",
		`<e pos="noun"/>`:                      "pos!=noun(noun|verb) kind!(mass|count) n(integer…); (…)",
		`<e x="1" kind="modal" pos="verb"/>`:   "pos!=verb(noun|verb) kind=modal(modal) aspect(…) n(integer…) x=1(none); (none)",
		`<e xmlns:p="u" pos="other" n="bad"/>`: "pos!=other(noun|verb) kind(mass|count|modal) aspect(…) n=bad(integer…); (none)",
	} {
		part := outline(t, text, xml)
		equal(t, xml, spellAttributes(part.Attributes())+"; "+spellValue(part.Text()), want)
	}
}

func TestOutlineOfAnInvalidEntry(t *testing.T) {
	t.Parallel()
	const text = `start = element e { element form { xsd:date }, sense+ }
		sense = element sense { element quote { mixed { element hi { text }* } }?, (text | element def { text }), sense* }`
	root := outline(t, text, `<e><unknown><hi/></unknown><sense><quote>a <hi>b</hi></quote><def/></sense><form/></e>`)
	unknown, sense, form := root.Children[0], root.Children[1], root.Children[2]
	equal(t, "rule of the unknown", unknown.Rule, nil)
	equal(t, "offers of the unknown", len(unknown.Offers())+len(unknown.Missing())+len(unknown.Attributes()), 0)
	equal(t, "rule inside the unknown", unknown.Children[0].Rule, sense.Children[0].Children[0].Rule)
	equal(t, "parent", sense.Parent, root)
	equal(t, "kind of the misplaced", form.Text().Kind, schema.Date)
	equal(t, "mixed", fmt.Sprint(root.Mixed(), sense.Children[0].Mixed(), form.Mixed()), "false true false")
	equal(t, "text or an element", outline(t, model("text | a"), "<e/>").Mixed(), false)
	equal(t, "offers beside text", len(outline(t, model("text | a"), "<e>x</e>").Offers()), 0)
}
