package form

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/lexarium/lexarium/clients/generic/layout"
	"github.com/lexarium/lexarium/clients/generic/starter"
	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema"
)

func TestEditingOneFieldChangesOnlyThatField(t *testing.T) {
	for _, c := range []struct{ at, typed, old, new string }{
		{"e.0", " dog ", "dog</", "dog</"},
		{"e.0", "<dog> & co", ">dog<", ">&lt;dog&gt; &amp; co<"},
		{"e@id", "hound", "'dog'", "'hound'"},
		{"e.2.0", "a tame fox", "wolf", "fox"},
		{"e.1", "", "\n  <pos>noun</pos>", ""},
		{"e.2.1", `[{"text":"The "},{"mark":"b  ","inside":[{"text":"dog"}]},{"text":" & "},{"node":[1],"inside":[{"text":"his"}]},{"text":" bone."}]`,
			"dog &amp; <b>its", "<b>dog</b> &amp; <b>his"},
		{"e.2.1", `[{"text":"The dog & its bone]]>"}]`, "<b>its</b> b&#111;ne.", "its b&#111;ne]]&gt;"},
	} {
		e := editing(t, dog)
		e.fill(t, c.at, c.typed)
		same(t, saving(t, e), edited(t, c.old, c.new))
	}
}

func TestWidgetsFollowTheSchemaAndKeepOddValues(t *testing.T) {
	widgets := func(parts string) string {
		var list []string
		for _, f := range editing(t, `<entry id="a"><headword>a</headword>`+parts+`</entry>`).fields() {
			list = append(list, fmt.Sprint(f.Widget, len(f.Options)))
		}
		return strings.Join(list[2:], " ")
	}
	same(t, widgets(`<pos>noun</pos><since>2020-02-29</since><frequency>7</frequency><core>0</core><see to="b"/>`), "dropdown2 date0 number0 checkbox2 link0")
	same(t, widgets(`<pos>adverb</pos><since>2021-02-29</since><frequency>+7</frequency><core>maybe</core>`), "dropdown3 text0 text0 text0")
}

func TestOffersAreWhatTheSchemaAllowsThereMostUsedFirst(t *testing.T) {
	e := editing(t, dog)
	menu, _ := e.Menu("e")
	same(t, labels(menu.Elements), "Sense, Plural, Uncountable, Since, Frequency, Core, Prefix, Stem, Cross-reference")

	same(t, e.pick(t, "e", "Plural"), "e.2")
	menu, _ = e.Menu("e")
	same(t, strings.Contains(labels(menu.Elements), "Plural") || strings.Contains(labels(menu.Elements), "Uncountable"), false)
	menu, _ = e.Menu("e.2")
	same(t, labels(menu.Alternatives), "Uncountable")

	e.take(t, Replace, "e.2", string(menu.Alternatives[0].Choice))
	same(t, saving(t, e), edited(t, "</pos>", "</pos>\n  <uncountable></uncountable>"))
}

func TestAddedPartsAreLaidOutAsTheirNeighboursAndDroppedIfLeftEmpty(t *testing.T) {
	e := editing(t, dog)
	e.pick(t, "e.2", "Example")
	e.pick(t, "e.2", "Register")
	e.pick(t, "e", "Sense")
	e.pick(t, "e", "Cross-reference")
	nested := e.pick(t, "e.3", "Subsense")
	e.fill(t, string(nested)+".0", "a cad")
	same(t, saving(t, e), edited(t, "villain</definition>", "villain</definition>\n    <sense>\n      <definition>a cad</definition>\n    </sense>"))
}

func TestPartsThatStandTogetherComeAndGoTogether(t *testing.T) {
	e := editing(t, dog)
	same(t, e.pick(t, "e", "Stem"), "e.3")
	same(t, e.XML, edited(t, "</pos>", "</pos>\n  <prefix></prefix>\n  <stem></stem>"))
	e.take(t, Remove, "e.2", "")
	same(t, e.XML, dog)

	e.pick(t, "e", "Stem")
	same(t, saving(t, e), dog)
}

func TestMovesAndRemovalsKeepToTheSchema(t *testing.T) {
	e := editing(t, dog)
	same(t, e.take(t, After, "e.2", "e.3"), "e.3")
	same(t, strings.Index(e.XML, "villain") < strings.Index(e.XML, "wolf"), true)
	same(t, e.take(t, Before, "e.3", "e.2"), "e.2")
	same(t, e.XML, dog)

	for _, step := range []Step{
		{Remove, "e.0", ""}, {Remove, "e", ""}, {Before, "e.2", "e.0"}, {After, "e.2", "e.2.0"}, {After, "e.2.0", "e.3.0"},
		{Add, "e", "pos  ="}, {Add, "e", "@id"}, {Replace, "e.0", "plural  "},
	} {
		if _, err := e.Take(step); lexicon.CodeOf(err) != lexicon.Invalid || e.XML != dog {
			t.Errorf("%v gave %v", step, err)
		}
	}

	same(t, e.take(t, After, "e.2.1", "e.3.0"), "e.3.1")
	example := "\n    <example>The dog &amp; <b>its</b> b&#111;ne.</example>"
	same(t, e.XML, edited(t, example, "", "villain</definition>", "villain</definition>"+example))
}

func TestNewMarkAsksForWhatItRequires(t *testing.T) {
	e := editing(t, dog)
	e.fill(t, "e.2.1", `[{"text":"The dog & "},{"node":[1],"inside":[{"text":"its"}]},{"text":" "},{"mark":"ref  ","inside":[{"text":"bone"}]},{"text":"."}]`)
	same(t, e.take(t, Furnish, "e.2.1", ""), "e.2.1.1@to")
	e.fill(t, "e.2.1.1@to", "bone")
	e.take(t, Unmark, "e.2.1.0", "")
	same(t, saving(t, e), edited(t, "<b>its</b> b&#111;ne", `its <ref to="bone">b&#111;ne</ref>`))
}

func TestFaultsStandAtTheirFieldsAndOldOnesDoNotBlock(t *testing.T) {
	e := editing(t, edited(t, "<pos>noun</pos>", "<pos>name</pos><colour hue='red'>brown</colour>"))
	e.pick(t, "e", "Since")
	e.fill(t, string(e.pick(t, "e", "Frequency")), "often")
	f := e.Finish()
	same(t, strings.Contains(f.XML, "<colour hue='red'>brown</colour>"), true)
	same(t, messages(f.Faults), `e.1 false “Part of speech” must be "noun" or "verb".
e.2 false “Colour” is not allowed at this place.
e.4 true “Frequency” must be a whole number.`)

	same(t, messages(Typed{"v:e.0": {"a\vb"}, "s:e.4@to": {"do"}, "m:e.2": {`[{"text":"fine"}]`}}.Faults()),
		"e.4@to true Pick the entry from the list, or empty the box.\ne.0 true The text holds the invisible character U+000B, which a dictionary file cannot store.")
}

func TestNewEntryHasWhatIsRequiredAndTheDefaults(t *testing.T) {
	own := layout.Layout{Parts: map[string]layout.Part{"pos": {Default: "verb"}, "@register": {Default: "neutral"}}}
	f := formFor(compile(t, "s.rnc", grammar), "", own)
	e, err := f.Blank(schema.Name{Local: "entry"})
	check(t, err)
	e.fill(t, "e.0", "bark", "e.2.0", "to woof")
	same(t, saving(t, e), `<entry id="">
  <headword>bark</headword>
  <pos>verb</pos>
  <sense register="neutral">
    <definition>to woof</definition>
  </sense>
</entry>`)

	e, _ = f.Blank(schema.Name{Local: "entry"})
	same(t, messages(e.Finish().Faults), "e true The new entry is still empty.")
}

func TestManagerOrdersGroupsAndHidesParts(t *testing.T) {
	own := layout.Layout{Parts: map[string]layout.Part{
		"pos": {Order: -1, Label: layout.Texts{"en": "Class"}}, "sense": {Group: layout.Texts{"en": "Meanings"}}, "example": {Widget: layout.Hidden},
	}}
	e, err := formFor(compile(t, "s.rnc", grammar), dog, own).Open(dog)
	check(t, err)
	var shown []string
	for _, it := range e.Items().all()[1:] {
		shown = append(shown, it.Label)
	}
	same(t, strings.Join(shown, ", "), "Class, Headword, checked, Meanings, Sense 1, Definition, Sense 2, Definition")
	e.fill(t)
	same(t, saving(t, e), dog)
}

func TestLiteralIsNumberedAmongItsNamesakes(t *testing.T) {
	s := compile(t, "w.def", "0 entry 1 1 N\n1 LITERAL 1 -1 N\n2 SENSE 1 1 I @maxbyparent+1\n1 ILR 0 1 L\n1 RILR 0 -1 R entry.ILR\n")
	e, err := formFor(s, "", layout.Layout{}).Blank(schema.Name{Local: "entry"})
	check(t, err)
	menu, _ := e.Menu("e")
	same(t, labels(menu.Elements), "Literal, Ilr")
	e.fill(t, "e.0", "dog")
	check(t, e.Number(func(name, text string) ([]*lexicon.Node, error) {
		same(t, name+" "+text, "LITERAL dog")
		return []*lexicon.Node{rootOf(`<entry><LITERAL>dog<SENSE>4</SENSE></LITERAL><LITERAL>dogma<SENSE>9</SENSE></LITERAL></entry>`, xmldoc.Scope{})}, nil
	}))
	same(t, saving(t, e), "<entry>\n  <LITERAL>dog<SENSE>5</SENSE></LITERAL>\n</entry>")
}

func TestValueOfAnEntityIsWrittenAsItsReference(t *testing.T) {
	const xml = `<entry id="a"><headword>a</headword><pos>&n;</pos></entry>`
	f := formFor(compile(t, "s.rnc", grammar), "", layout.Layout{})
	f.Scope.Doctype.Entities = map[string]xmldoc.Entity{"n": {Text: "noun"}, "v": {Text: "verb"}}
	f.Usage.Add(xml, rootOf(xml, f.Scope))
	e, err := f.Open(xml)
	check(t, err)
	e.fill(t, "e.1", "verb")
	same(t, e.XML, strings.Replace(xml, "&n;", "&v;", 1))
}

func TestLongTextKeepsItsLines(t *testing.T) {
	e, err := formFor(compile(t, "s.rnc", grammar), dog, layout.Layout{Parts: map[string]layout.Part{"definition": {Widget: layout.LongText}}}).Open(dog)
	check(t, err)
	e.fill(t, "e.3.0", "a villain\r\n\r\nor a cad")
	same(t, saving(t, e), edited(t, "a villain", "a villain\n\nor a cad"))
}

func TestMovedPartTakesItsCommentsAlong(t *testing.T) {
	const first, second = "\n  <sense><definition>a</definition></sense>", "\n  <!-- about b -->\n  <sense><definition>b</definition></sense>"
	entry := func(senses string) string { return `<entry id="a"><headword>a</headword>` + senses + "\n</entry>" }
	e := editing(t, entry(first+second))
	e.take(t, Before, "e.2", "e.1")
	same(t, e.XML, entry(second+first))
	e.take(t, Before, "e.2", "e.1")
	same(t, e.XML, entry(first+second))
}

func TestAlternativeKeepsWhatItCanHoldAndMendsAChangedAttribute(t *testing.T) {
	s := compile(t, "s.rnc", `element entry { element headword { text },
		((attribute kind { "noun" }, element gender { mixed { element b { text }* } }) | (attribute kind { "verb" }, element aspect { mixed { element b { text }* } })) }`)
	const verb = `<entry kind="verb"><headword>a</headword><aspect>x <b>y</b></aspect></entry>`
	e, err := formFor(s, verb, layout.Layout{}).Open(verb)
	check(t, err)
	e.fill(t, "e@kind", "noun")
	var mends []Step
	for _, fault := range e.Faults() {
		mends = append(mends, fault.Mend)
	}
	same(t, fmt.Sprint(mends), "[{remove e.1 } {add e gender  =}]")
	menu, _ := e.Menu("e.1")
	same(t, labels(menu.Alternatives), "Gender")
	e.take(t, Replace, "e.1", string(menu.Alternatives[0].Choice))
	same(t, saving(t, e), `<entry kind="noun"><headword>a</headword><gender>x <b>y</b></gender></entry>`)
}

func TestPastedMarksAreSingleNodes(t *testing.T) {
	e := editing(t, dog)
	e.fill(t, "e.2.1", `[{"copy":"<ref to='cat'>","inside":[{"text":"Cats"}]},{"copy":"<br/>"},{"copy":"<!-- c -->"}]`)
	same(t, e.XML, edited(t, "The dog &amp; <b>its</b> b&#111;ne.", "<ref to='cat'>Cats</ref><br/><!-- c -->"))
	for _, copied := range []string{"</example><example>", "<b>x</b><b>", "text"} {
		_, err := Apply(dog, e.Scope, Typed{"m:e.2.1": {`[{"copy":"` + copied + `"}]`}})
		same(t, lexicon.CodeOf(err), lexicon.Usage)
	}
}

func TestPreservedSpaceIsKeptAsTyped(t *testing.T) {
	const xml = "<entry xml:space='preserve'><headword> a\n  b</headword></entry>"
	e := editing(t, xml)
	e.fill(t)
	same(t, e.XML, xml)
	e.fill(t, "e.0", " a\r\n  b  c ")
	same(t, e.XML, strings.Replace(xml, "b<", "b  c <", 1))
}

func TestNamesakesAreToldApartByTheirAttribute(t *testing.T) {
	s := compile(t, "s.rnc", `element entry { element headword { text },
		element note { attribute for { "reader" }, text }?, element note { attribute for { "editor" }, element due { xsd:date }, element task { text } }* }`)
	const xml = `<entry><headword>a</headword></entry>`
	e, err := formFor(s, xml, layout.Layout{}).Open(xml)
	check(t, err)
	e.fill(t, string(e.pick(t, "e", "Note (editor)"))+".0", "2026-01-31")
	e.fill(t, string(e.pick(t, "e", "Note (reader)")), "rare")
	same(t, e.Items().Children[1].Down, "")
	same(t, saving(t, e), `<entry><headword>a</headword><note for="reader">rare</note><note for="editor"><due>2026-01-31</due><task></task></note></entry>`)
}

func TestHeadwordTargetAndAKeyThatCannotBeGivenAreAskedFor(t *testing.T) {
	s := compile(t, "s.rnc", `element entry { attribute id { xsd:string { pattern = "[a-z]+" } }, element headword { text }, element see { attribute to { text }, text } }`)
	e, err := formFor(s, "", layout.Layout{}).Blank(schema.Name{Local: "entry"})
	check(t, err)
	e.fill(t, "e.1", "cats")
	var places []Address
	for _, fault := range e.Finish().Faults {
		places = append(places, fault.At)
	}
	same(t, fmt.Sprint(places), "[e.0 e@id e.1@to]")
}

func TestEveryPartOfATemplateCanBeAdded(t *testing.T) {
	for _, template := range starter.All() {
		s := compile(t, template.Schema.Name, string(template.Schema.Content))
		f := formFor(s, "", layout.Layout{})
		f.Settings.Template, f.Place = template.Name, s.Place(s.Home(s.Entries()[0]))
		f.Usage.Model = Model(f.Settings, nil)
		e, err := f.Open(template.Sample)
		check(t, err)
		for _, it := range e.Items().all() {
			menu, err := e.Menu(cmp.Or(it.Address, top))
			check(t, err)
			for _, offer := range menu.Elements {
				tried := *e
				tried.take(t, Add, offer.To, string(offer.Choice))
				same(t, messages(slices.DeleteFunc(tried.Faults(), func(f Fault) bool { return f.Unfilled })), "")
			}
			if template.Name == "bilingual" && it.Label == "Sense 2" {
				same(t, strings.Contains(labels(menu.Elements), "Example") && strings.Contains(labels(menu.Elements), "Register"), true)
			}
		}
	}
}
