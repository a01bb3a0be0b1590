package adjust

import (
	"reflect"
	"strings"
	"testing"

	"github.com/lexarium/lexarium/clients/generic/layout"
	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema"
)

func outline(parts []*Part) string {
	var words []string
	for _, p := range parts {
		if words = append(words, p.Selector); len(p.Children) > 0 {
			words = append(words, "("+outline(p.Children)+")")
		}
	}
	return strings.Join(words, " ")
}

func want[T any](t *testing.T, got, wanted T) {
	t.Helper()
	if !reflect.DeepEqual(got, wanted) {
		t.Errorf("got  %+v\nwant %+v", got, wanted)
	}
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func catalogueOf(compact string, entries ...string) *Catalogue {
	var roots []*lexicon.Node
	for _, entry := range entries {
		roots = append(roots, must(xmldoc.Parse(entry, xmldoc.Scope{})))
	}
	return NewCatalogue(roots, must(schema.Compile(must(schema.Unpack("s.rnc", []byte(compact))))), []string{"entry"})
}

func TestTreeHasEachPartOnceAndSortsApart(t *testing.T) {
	var many string
	for i := range smallSchema {
		many += " | element other" + strings.Repeat("s", i) + " { text }"
	}
	c := catalogueOf(`element entry { (element etymNote { attribute when { "old" | "new" } }`+many+`)* }`,
		`<entry><form><orth/></form><form type="variant"><orth/></form>
			<sense n="1"><sense><def/></sense><cit type="example"><quote/></cit><cit type="a]"/></sense></entry>`)
	want(t, outline(c.Roots), "entry (entry/form[!type] (entry/form[!type]/orth) entry/form[type=variant] (entry/form[type=variant]/orth) "+
		"entry/sense (sense/def sense/@n sense/sense sense/cit[type=example] (cit[type=example]/quote) sense/cit[type]))")
	want(t, c.Find("entry/form[!type]/orth").Anywhere.Selector, "orth")
	sheet := layout.Layout{}.Compile()
	want(t, outline(c.Search("ETYM note", sheet, "en", 9)), "etymNote")
	want(t, c.Search("etym when", sheet, "en", 9)[0].Values(), []string{"new", "old"})
}

func TestSmallSchemaIsListedWholeAndCanBeOrdered(t *testing.T) {
	c := catalogueOf(`start = element entry { attribute id { text }, element word { text }, sense }
		sense = element sense { element def { text }, sense* }`)
	want(t, outline(c.Roots), "entry (entry/@id entry/word entry/sense (sense/def sense/sense))")
	s, parts := Settings{Layout: layout.Layout{Parts: map[string]layout.Part{}}}, c.Roots[0].Children
	want(t, Move(parts, parts[0], -1), nil)
	want(t, must(s.Apply(Move(parts, parts[0], 1))).Count(), 1)
	want(t, outline(Ordered(parts, s.Compile())[:2]), "entry/word entry/@id")
	must(s.Apply(s.Unorder(parts)))
	want(t, len(s.Parts), 0)
}

func TestEverySettingSurvivesTheForm(t *testing.T) {
	parts := []layout.Part{{Unfolded: true, Order: -2, Widget: layout.Dropdown, Default: "a:b", Group: layout.Texts{"de": "Mehr"},
		Values: map[string]layout.Texts{"a:b": {"": "any"}, "bare": {}}, Style: layout.Style{Before: new(""), After: new(" ")}}}
	for _, format := range []string{"TEI", "LIFT", "JMdict", ""} {
		for _, part := range layout.Builtin(format).Parts {
			parts = append(parts, part)
		}
	}
	for _, part := range parts {
		want(t, must(FieldsOf(part).part()), part)
	}
}
