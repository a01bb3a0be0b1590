package form

import (
	"errors"
	"io"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/lexarium/lexarium/clients/generic/format"
	"github.com/lexarium/lexarium/clients/generic/layout"
	"github.com/lexarium/lexarium/internal/testenv"
	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema"
)

var realDictionaries = []struct {
	file, schema string
	entries      int
}{
	{"ces-eng.tei", "freedict-P5.rng", 488}, {"san-deu.tei", "freedict-P5.rng", 105}, {"swh-pol.tei", "freedict-P5.dtd", 1319},
	{"lex0-examples.xml", "TEILex0.rng", 39}, {"lex0-etym.xml", "TEILex0.rng", 3},
	{"resembli.lift", "lift-0.13.rng", 255}, {"jmdict-mini.xml", "jmdict-mini.xml", 230},
}

// formsOf gives the form for each entry of a real dictionary.
func formsOf(t *testing.T, file, schemaFile string) (forms []*Form) {
	source, err := schema.Open(testenv.RealData(t, "dictionaries/"+schemaFile))
	check(t, err)
	s, err := schema.Compile(source)
	check(t, err)
	text, err := xmldoc.Open(strings.NewReader(testenv.ReadRealData(t, "dictionaries/"+file)), "")
	check(t, err)
	sample, err := text.Sample()
	check(t, err)
	settings, _ := format.Kind{}.Detect(sample, nil)
	settings.Schema = lexicon.SchemaSettings{ID: 1, Origin: lexicon.Chosen}
	shared := Form{Settings: settings, Sheet: SchemaLayout(s, layout.Builtin(settings.Format)).Compile(), Links: format.NewLinks(settings), Usage: NewUsage()}
	shared.Usage.Model = Model(settings, s.Rules())
	for splitter := xmldoc.NewSplitter(text, settings.Entries, settings.Home); ; {
		piece, err := splitter.Next()
		if errors.Is(err, io.EOF) {
			return forms
		}
		if check(t, err); piece.Entry == nil {
			continue
		}
		f := shared
		var ancestors []schema.Name
		for _, name := range piece.Container.Path {
			ancestors = append(ancestors, schema.Name(name))
		}
		f.Place, f.Saved = s.Place(ancestors), lexicon.Entry{Key: "k", XML: piece.XML}
		f.Scope = xmldoc.Scope{Doctype: splitter.Doctype(), Namespaces: piece.Container.Namespaces}
		f.Usage.Add(piece.XML, rootOf(piece.XML, f.Scope))
		forms = append(forms, &f)
	}
}

func TestRealEntries(t *testing.T) {
	for _, d := range realDictionaries {
		t.Run(d.file, func(t *testing.T) {
			t.Parallel()
			forms := formsOf(t, d.file, d.schema)
			same(t, len(forms), d.entries)
			for _, f := range forms {
				comesBackAsItWent(t, f)
			}
			random := rand.New(rand.NewPCG(1, 1))
			for range 12 {
				staysValidWhateverIsChosen(t, forms[random.IntN(len(forms))], random)
			}
		})
	}
}

func comesBackAsItWent(t *testing.T, f *Form) {
	e, err := f.Open(f.Saved.XML)
	check(t, err)
	fields, shown := e.fields(), ""
	for _, field := range fields {
		shown += field.Value + wordsOf(field.Runs)
	}
	for n := range e.Root().Descendants() {
		for word := range strings.FieldsSeq(n.OwnText()) {
			if !strings.Contains(shown, word) && len(n.Children) == 1 {
				t.Errorf("the form lacks %q of %s", word, f.Saved.XML)
			}
		}
	}
	applied, err := Apply(e.XML, e.Scope, untouched(fields))
	check(t, err)
	same(t, applied, f.Saved.XML)
	finished := e.Finish()
	same(t, finished.XML, f.Saved.XML)
	same(t, slices.ContainsFunc(finished.Faults, func(f Fault) bool { return f.Blocks }), false)
}

// staysValidWhateverIsChosen takes steps that the form offers. They may leave values to fill in, and no other fault.
func staysValidWhateverIsChosen(t *testing.T, f *Form, random *rand.Rand) {
	e, err := f.Open(f.Saved.XML)
	check(t, err)
	for range 6 {
		items := slices.DeleteFunc(e.Items().all(), func(it *Item) bool { return it.Address == "" })
		steps := offeredSteps(t, e, items[random.IntN(len(items))])
		if len(steps) == 0 {
			continue
		}
		step, before := steps[random.IntN(len(steps))], e.XML
		_, err := e.Take(step)
		if added := slices.DeleteFunc(e.Faults(), func(f Fault) bool { return !f.Blocks || f.Unfilled }); err != nil || len(added) > 0 {
			t.Fatalf("%v on\n%s\ngave %v %s", step, before, err, messages(added))
		}
	}
}

func offeredSteps(t *testing.T, e *Entry, it *Item) (steps []Step) {
	menu, err := e.Menu(it.Address)
	check(t, err)
	offers := slices.Concat(it.Offers, menu.Elements, menu.Attributes)
	for i := 0; i < len(offers); i += 1 + len(offers)/6 {
		steps = append(steps, Step{Add, offers[i].To, string(offers[i].Choice)})
	}
	if it.Removable {
		steps = append(steps, Step{Remove, it.Address, ""})
	}
	if it.Up != "" {
		steps = append(steps, Step{Before, it.Address, string(it.Up)})
	}
	if it.Down != "" {
		steps = append(steps, Step{After, it.Address, string(it.Down)})
	}
	return steps
}
