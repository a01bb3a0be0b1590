package starter_test

import (
	"regexp"
	"strings"
	"testing"

	"github.com/lexarium/lexarium/clients/generic/starter"
	"github.com/lexarium/lexarium/internal/testenv"
	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/schema"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func compile(name string, content []byte) *schema.Schema {
	return must(schema.Compile(must(schema.Unpack(name, content))))
}

func eachTemplate(t *testing.T, test func(*testing.T, starter.Template, *schema.Schema)) {
	t.Parallel()
	for _, name := range []string{"monolingual", "bilingual", "terminology", "names", "praled"} {
		template, found := starter.Find(name)
		if !found {
			t.Fatalf("there is no template %s", name)
		}
		t.Run(name, func(t *testing.T) { test(t, template, compile(template.Schema.Name, template.Schema.Content)) })
	}
}

func wantValid(t *testing.T, s *schema.Schema, file string) {
	t.Helper()
	must(s.Validate(strings.NewReader(file), func(fault schema.Fault) { t.Error(fault) }))
}

var endOfEntries = regexp.MustCompile(`</body>|</dictionary>`)

func fileWith(template starter.Template, entry string) string {
	return endOfEntries.ReplaceAllString(template.File("Words", "en", "cs"), entry+"$0")
}

func TestFilesAreValid(t *testing.T) {
	eachTemplate(t, func(t *testing.T, template starter.Template, s *schema.Schema) {
		wantValid(t, s, template.File("", "", ""))
		wantValid(t, s, fileWith(template, template.Sample))
		file := template.File("<\"R&D\">\x00%s", "pt_BR", `"><no`)
		wantValid(t, s, file)
		dictionary := must(xmldoc.Parse(file, xmldoc.Scope{}))
		if got := dictionary.Attr("title") + dictionary.Find("title").Text(); got != `<"R&D">%s` || !strings.Contains(file, `"pt-BR"`) {
			t.Errorf("the title is %q in %s", got, file)
		}
	})
}

func TestPathsFindKeyAndHeadword(t *testing.T) {
	eachTemplate(t, func(t *testing.T, template starter.Template, s *schema.Schema) {
		entry := must(xmldoc.Parse(template.Sample, xmldoc.Scope{}))
		for _, path := range []string{template.Key, template.Headword} {
			if got := must(xmldoc.CompilePath(path)).Values(entry); len(got) != 1 {
				t.Errorf("%s finds %q", path, got)
			}
		}
		if got := s.Entries(); len(got) != 1 || got[0].Local != template.Entry || s.Rules(got...)[0].Attributes()[0].Role != schema.Key {
			t.Errorf("the entries are %v, want %s with a key", got, template.Entry)
		}
	})
}

func TestEverythingIsLabelledInBothLanguages(t *testing.T) {
	eachTemplate(t, func(t *testing.T, _ starter.Template, s *schema.Schema) {
		labelled := func(what string, notes schema.Notes, value *schema.Value) {
			all := map[string]schema.Notes{what: notes}
			for i := 0; value != nil && i < len(value.Choices); i++ {
				all[what+"="+value.Choices[i].Value] = value.Choices[i].Notes
			}
			for what, n := range all {
				if n.Label["en"] == "" || n.Label["cs"] == "" || (n.Help["en"] == "") != (n.Help["cs"] == "") {
					t.Errorf("%s has the labels %q and the help %q", what, n.Label, n.Help)
				}
			}
		}
		for _, rule := range s.Rules() {
			labelled(rule.Name.Local, rule.Notes, rule.Text())
			for _, attribute := range rule.Attributes() {
				labelled(rule.Name.Local+"/@"+attribute.Name.Local, attribute.Notes, attribute.Value)
			}
		}
	})
}

func TestBilingualIsTEILex0(t *testing.T) {
	t.Parallel()
	template, _ := starter.Find("bilingual")
	full := fileWith(template, template.Sample+everyPart)
	wantValid(t, compile(template.Schema.Name, template.Schema.Content), full)
	lex0 := compile("TEILex0.rng", []byte(testenv.ReadRealData(t, "dictionaries/TEILex0.rng")))
	wantValid(t, lex0, template.File("", "", ""))
	wantValid(t, lex0, full)
}

// everyPart has what the bilingual sample leaves out.
const everyPart = `<entry xml:id="a" xml:lang="cs" n="2">
<form type="lemma"><orth/></form>
<form type="variant"><orth/><pron/><usg type="geographic"/></form><form type="inflected"><orth/></form>
<gramGrp><gram type="aspect">perfective</gram><gram type="valency"/></gramGrp>
<usg type="socioCultural">slang</usg><usg type="temporal">dated</usg><usg type="attitude">ironic</usg>
<sense xml:id="a.1">
	<gramGrp/><def xml:lang="en"/>
	<cit type="translationEquivalent"><form><orth/><pron/></form><usg type="hint"/></cit>
	<cit type="example"><quote/><bibl/></cit>
	<xr type="synonymy"><ref type="entry" target="#bridge"/></xr><xr type="antonymy"><ref type="entry" target="#a"/></xr>
	<xr type="hypernymy"><ref type="entry" target="#a"/></xr><xr type="hyponymy"><ref type="entry" target="#a"/></xr>
	<note/><sense xml:id="a.1.1"/>
</sense>
<xr type="related"><ref type="entry" target="#a">a</ref></xr><xr type="meronymy"><ref type="entry" target="#a"/></xr><note/>
</entry>`
