package form

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/lexarium/lexarium/clients/generic/format"
	"github.com/lexarium/lexarium/clients/generic/layout"
	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema"
)

const grammar = `start = element entry {
  attribute id { xsd:ID }, element headword { text }, element pos { "noun" | "verb" }?,
  (element plural { text } | element uncountable { empty })?,
  element since { xsd:date }?, element frequency { xsd:integer }?, element core { xsd:boolean }?,
  (element prefix { text }, element stem { text })?, sense+, element see { attribute to { xsd:IDREF } }* }
sense = element sense { attribute register { text }?, element definition { text }, example*, sense* }
example = element example { mixed { (element b { text } | element ref { attribute to { xsd:IDREF }, text } | element br { empty })* } }`

const dog = `<entry id='dog'>
  <headword>dog</headword>
  <!-- checked -->
  <pos>noun</pos>
  <sense>
    <definition>a  tame
      wolf</definition>
    <example>The dog &amp; <b>its</b> b&#111;ne.</example>
  </sense>
  <sense>
    <definition>a villain</definition>
  </sense>
</entry>`

func check(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func compile(t testing.TB, name, text string) *schema.Schema {
	t.Helper()
	s, err := schema.Compile(schema.Source{Main: name, Files: map[string][]byte{name: []byte(text)}})
	check(t, err)
	return s
}

// formFor gives the form of a dictionary whose only entry, unless it is "", is the one being edited.
func formFor(s *schema.Schema, saved string, own layout.Layout) *Form {
	settings := lexicon.Settings{
		Entries: []string{"entry"}, Key: "@id", Headword: "headword", KeyPattern: "D-[id]",
		Schema: lexicon.SchemaSettings{ID: 1, Origin: lexicon.Chosen, Links: map[string]string{"@to": ""}},
	}
	f := &Form{
		Settings: settings, Place: s.Place(nil), Links: format.NewLinks(settings), Usage: NewUsage(), Language: "en",
		Sheet: own.Over(SchemaLayout(s, layout.Builtin(""))).Compile(),
	}
	if f.Usage.Model = Model(settings, nil); saved != "" {
		f.Saved = lexicon.Entry{Key: "dog", XML: saved}
		f.Usage.Add(saved, rootOf(saved, f.Scope))
	}
	return f
}

func editing(t testing.TB, xml string) *Entry {
	t.Helper()
	e, err := formFor(compile(t, "s.rnc", grammar), xml, layout.Layout{}).Open(xml)
	check(t, err)
	return e
}

func (it *Item) all() []*Item {
	items := []*Item{it}
	for _, child := range it.Children {
		items = append(items, child.all()...)
	}
	return items
}

func (e *Entry) fields() (fields []Field) {
	for _, it := range e.Items().all() {
		fields = slices.Concat(fields, it.Fields, it.Details)
	}
	return fields
}

// untouched is what a browser sends for a form that nobody has typed into.
func untouched(fields []Field) Typed {
	typed := Typed{}
	for _, f := range fields {
		typed[f.Name] = []string{strings.ReplaceAll(f.Value, "\n", "\r\n")}
		if f.Widget == layout.Link {
			typed[f.Name] = f.Link.Targets
		}
	}
	return typed
}

// fill types into the fields at some addresses, which come each before its value.
func (e *Entry) fill(t testing.TB, pairs ...string) {
	t.Helper()
	fields := e.fields()
	typed := untouched(fields)
	for i := 0; i < len(pairs); i += 2 {
		at := slices.IndexFunc(fields, func(f Field) bool { return string(f.Address) == pairs[i] })
		if at < 0 {
			t.Fatalf("no field is at %s in %s", pairs[i], e.XML)
		}
		typed[fields[at].Name] = []string{pairs[i+1]}
	}
	xml, err := Apply(e.XML, e.Scope, typed)
	check(t, err)
	filled, err := e.Open(xml)
	check(t, err)
	*e = *filled
}

func (e *Entry) take(t testing.TB, verb Verb, at Address, object string) Address {
	t.Helper()
	next, err := e.Take(Step{verb, at, object})
	check(t, err)
	return next
}

// pick adds what the menu at an address has under a label.
func (e *Entry) pick(t testing.TB, at Address, label string) Address {
	t.Helper()
	menu, err := e.Menu(at)
	check(t, err)
	for _, offer := range append(menu.Elements, menu.Attributes...) {
		if offer.Label == label {
			return e.take(t, Add, offer.To, string(offer.Choice))
		}
	}
	t.Fatalf("%s is not among %s", label, labels(menu.Elements))
	return ""
}

func labels(offers []Offer) string {
	var list []string
	for _, offer := range offers {
		list = append(list, offer.Label)
	}
	return strings.Join(list, ", ")
}

func messages(faults []Fault) string {
	var list []string
	for _, f := range faults {
		list = append(list, fmt.Sprint(f.At, " ", f.Blocks, " ", f.Message))
	}
	return strings.Join(list, "\n")
}

func same[T comparable](t testing.TB, got, want T) {
	t.Helper()
	if got != want {
		t.Errorf("got:\n%v\nwant:\n%v", got, want)
	}
}

// edited gives dog with parts replaced, each of which comes before its replacement.
func edited(t testing.TB, pairs ...string) string {
	t.Helper()
	for i := 0; i < len(pairs); i += 2 {
		if strings.Count(dog, pairs[i]) != 1 {
			t.Fatalf("%q is not in the entry once", pairs[i])
		}
	}
	return strings.NewReplacer(pairs...).Replace(dog)
}

func saving(t testing.TB, e *Entry) string {
	t.Helper()
	f := e.Finish()
	same(t, messages(f.Faults), "")
	_, err := xmldoc.Parse(f.XML, e.Scope)
	check(t, err)
	return f.XML
}
