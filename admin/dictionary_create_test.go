package admin_test

import (
	"compress/gzip"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/lexarium/lexarium/clients/generic/starter"
	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/internal/sitetest"
	"github.com/lexarium/lexarium/internal/testenv"
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema"
)

func wantValid(t *testing.T, site *sitetest.Site, code string) {
	t.Helper()
	s, err := site.Open(code).Schema(t.Context())
	sitetest.Check(t, err)
	_, err = s.Validate(strings.NewReader(site.Export(code)), func(f schema.Fault) { t.Errorf("%s: %v", code, f) })
	sitetest.Check(t, err)
}

func TestEachTemplateTakesItsSampleEntry(t *testing.T) {
	t.Parallel()
	site := sitetest.New(t)
	admin := administrator(t, site)
	admin.page("/new").Want(200, "brɪdʒ", `<option value="Czech">cs</option>`)
	for _, template := range starter.All() {
		code := template.Name
		reply := admin.send("/new", 200, "name", code, "lang", "english", "target", "čeština", "template", code)
		sitetest.Equal(t, "the way on", reply.Location, "/d/"+code+"?tab=edit")
		admin.Do("POST", "/api/v1/dicts/"+code+"/entries", template.Sample).Want(201)
		wantValid(t, site, code)
	}
	sitetest.Equal(t, "hits", site.Keys("bilingual", "bridge"), "bridge")
	_, err := site.TryImport("bilingual", dictionary.ImportOptions{Replace: true}, site.Export("bilingual"))
	sitetest.Check(t, err)
	s := site.Open("bilingual").Settings
	sitetest.Equal(t, "settings", []string{s.Format, s.Template, s.Language, s.TargetLanguage, s.KeyPattern}, []string{"TEI", "bilingual", "en", "cs", "BILINGUAL-[id]"})
}

func TestFirstEntryOfASchemaIsListedAndValid(t *testing.T) {
	t.Parallel()
	site := sitetest.New(t)
	admin := administrator(t, site)
	for _, c := range []struct{ code, schema, entry, key, inFile string }{
		{
			"one", `<?xml version="1.0" encoding="windows-1250"?><element name="entry" xmlns="http://relaxng.org/ns/structure/1.0">
			<element name="slovíčko"><attribute name="pos"/><text/></element><oneOrMore><element name="sense"><text/></element></oneOrMore></element>`,
			`<entry><slovíčko pos="n">pes</slovíčko><sense>dog</sense></entry>`, "pes", "<dictionary>\n<entry>",
		},
		{
			"footer", `element book { element title { text }, element words { element entry { attribute n { text }?, attribute id { xsd:ID },
			element note { text }?, element lemma { text } }+, element end { empty } } }`,
			`<entry><note>tame</note><lemma>pes</lemma></entry>`, "FOOTER-1", "<title>R&amp;D</title>",
		},
		{
			"numbers", `element list { element item { attribute id { xsd:integer }, element word { text } }* }`,
			`<item><word>pes</word></item>`, "1", `<item id="1">`,
		},
		{
			"dtd", `<!ELEMENT d (entry*)><!ELEMENT entry (Lemma)><!ELEMENT Lemma (Tag*)><!ELEMENT Tag (#PCDATA)><!ATTLIST Lemma writtenForm CDATA #REQUIRED>`,
			`<entry><Lemma writtenForm="pes"/></entry>`, "pes", "<d>\n<entry>",
		},
	} {
		admin.send("/new", 200, "name", "R&D", "code", c.code, "start", "schema", "schema", c.schema)
		sitetest.Equal(t, c.code+" at first", site.Keys(c.code, "*"), "")
		admin.Do("POST", "/api/v1/dicts/"+c.code+"/entries", c.entry).Want(201)
		sitetest.Equal(t, c.code, site.Keys(c.code, "pes"), c.key)
		sitetest.Contains(t, site.Export(c.code), c.inFile)
		wantValid(t, site, c.code)
	}
	sitetest.Contains(t, admin.Get("/api/v1/dicts/dtd/schema").Header.Get("Content-Disposition"), "dtd.dtd")

	nested := `element d { element letter { element name { text }, element word { element a { text }, element b { text } }* }* }`
	sitetest.Contains(t, admin.send("/new/plan", 200, "schema", nested).HTML, `value="letter" selected`, `value="word">`)
	admin.send("/new", 200, "name", "chosen", "start", "schema", "schema", nested, "entry", "word", "headword", "b")
	admin.Do("POST", "/api/v1/dicts/chosen/entries", "<word><a>dog</a><b>pes</b></word>").Want(201)
	sitetest.Equal(t, "by the choices", site.Keys("chosen", "*"), "pes")
	wantValid(t, site, "chosen")
}

func TestStandardSchemasGiveTheirFormats(t *testing.T) {
	t.Parallel()
	const tei = `<entry xml:lang="cs"><form type="lemma"><orth>pes</orth></form></entry>`
	data := testenv.RealData(t, "")
	site := sitetest.New(t)
	admin := administrator(t, site)
	for file, c := range map[string][]string{
		"dictionaries/freedict-P5.rng": {"TEI", tei},
		"dictionaries/TEILex0.rng":     {"TEI", tei},
		"dictionaries/lift-0.13.rng":   {"LIFT", `<entry><lexical-unit><form lang="cs"><text>pes</text></form></lexical-unit></entry>`},
		"dictionaries/jmdict-mini.xml": {"JMdict", `<entry><r_ele><reb>pes</reb></r_ele><sense/></entry>`},
		"lmf/WN-LMF-1.1.dtd": {"WN-LMF", `<Synset id="s" ili=""/>`,
			`<LexicalEntry><Lemma writtenForm="pes" partOfSpeech="n"/><Sense id="p" synset="s"/></LexicalEntry>`},
	} {
		content, err := os.ReadFile(filepath.Join(data, file))
		sitetest.Check(t, err)
		code := found(t, admin.send("/new", 200, "name", file, "start", "schema", "schema-file:"+file, string(content)).Location, `/d/(.*)\?`)
		for _, entry := range c[1:] {
			admin.Do("POST", "/api/v1/dicts/"+code+"/entries", entry).Want(201)
		}
		sitetest.Equal(t, file, site.Open(code).Settings.Format, c[0])
		admin.Get("/api/v1/dicts/"+code+"/entries?q=pes").Want(200, `"total":1`)
		wantValid(t, site, code)
	}
}

func TestFileIsImportedAndReported(t *testing.T) {
	t.Parallel()
	site := sitetest.New(t)
	admin := administrator(t, site)
	report := admin.send("/new", 200, "name", "Zvířata", "start", "file", "schema-file:w.rnc", strict, "file:w.xml", words).HTML
	sitetest.Contains(t, report, "2 entries were imported.", `href="/d/zvirata?q=is%3Ainvalid"`, `href="/d/zvirata?entry=b"`, "&lt;cat&gt;", "Line 3: it is invalid")
	sitetest.Equal(t, "the file", site.Export("zvirata"), words)

	var packed strings.Builder
	zipper := gzip.NewWriter(&packed)
	_, _ = zipper.Write([]byte("pes;dog\nkočka;cat\n"))
	sitetest.Check(t, zipper.Close())
	report = admin.send("/new", 200, "name", "Zvířata", "start", "file", "header", "no", "file:w.csv.gz", packed.String()).HTML
	sitetest.Contains(t, report, "semicolon", "only warns")
	sitetest.Equal(t, "rows", site.Keys("zvirata-2", "*"), "kočka pes")
}

func TestRefusalsStandAtTheirFieldAndCreateNothing(t *testing.T) {
	t.Parallel()
	site := sitetest.With(t, words)
	admin := administrator(t, site)
	for _, c := range []struct {
		status      int
		field, says string
		fields      []string
	}{
		{400, "name", "a name", []string{"name", " "}},
		{422, "name", "U+0000", []string{"name", "a\x00"}},
		{400, "code", "cannot be", []string{"code", "a/b"}},
		{409, "code", `"d"`, []string{"code", "d", "start", "file", "file:w.xml", strings.ReplaceAll(words, `id="`, `id="new-`)}},
		{400, "lang", "Elvish", []string{"lang", "Elvish"}},
		{400, "target", "both", []string{"lang", "qaa-x-own", "template", "bilingual"}},
		{400, "template", "Choose", []string{"template", "none"}},
		{400, "schema", "Paste", []string{"start", "schema"}},
		{422, "schema", "line 2, column 3", []string{"start", "schema", "schema", "element a {\r\n  b }"}},
		{422, "schema", "headword", []string{"start", "schema", "schema", "element a { empty }"}},
		{422, "schema-file", "w.rng, line 1", []string{"start", "file", "schema-file:w.rng", "<a/>", "file:w.xml", words}},
		{400, "file", "Choose", []string{"start", "file"}},
		{422, "file", "w.xml, line 3", []string{"start", "file", "file:w.xml", strings.Replace(words, "&lt;", "<", 1)}},
	} {
		reply := admin.send("/new", c.status, append([]string{"name", "n"}, c.fields...)...)
		sitetest.Equal(t, reply.Error, reply.Field, c.field)
		sitetest.Contains(t, reply.Error, c.says)
	}
	site.User("manager", lexicon.Manager, "d")
	manager, stranger := logIn(t, site, "manager"), visitor{Client: sitetest.Client{T: t, URL: site.URL()}}
	for v, status := range map[*visitor]int{&manager: 403, &stranger: 401} {
		v.send("/new", status, "name", "n", "template", "names")
		v.send("/new/plan", status, "schema", strict)
	}
	manager.page("/new").Want(403)
	manager.page("/new/code?name=d").Want(403)
	stranger.page("/new").Want(303)
	list, err := site.Library.List(t.Context(), lexicon.Operator())
	sitetest.Check(t, err)
	sitetest.Equal(t, "dictionaries", len(list), 1)
	sitetest.Equal(t, "the one that was there", site.Export("d"), words)
}
