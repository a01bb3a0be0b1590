package admin_test

import (
	"archive/zip"
	"strings"
	"testing"

	"github.com/lexarium/lexarium/internal/sitetest"
	"github.com/lexarium/lexarium/internal/ui"
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema"
)

const (
	words = `<words>
<entry id="a"><hw>dog</hw><def>a pet</def></entry>
<entry id="b"><hw>&lt;cat&gt;</hw></entry>
</words>`
	strict    = `element entry { attribute id { text }, element hw { text }, element def { text } }`
	schemaAPI = "/api/v1/dicts/d/schema"
)

func manager(t *testing.T) (*sitetest.Site, visitor) {
	site := sitetest.With(t, words)
	site.User("manager", lexicon.Manager, "d")
	return site, logIn(t, site, "manager")
}

func (v visitor) use(t *testing.T, trial ui.Reply, status int) {
	t.Helper()
	v.send("/d/d/schema/use", status, "tried", found(t, trial.HTML, `name="tried" value="(\d+)"`), "present", found(t, trial.HTML, `name="present" value="(\d+)"`))
}

func TestSchemaIsTriedBeforeItIsUsed(t *testing.T) {
	t.Parallel()
	site, m := manager(t)
	m.page("/d/d/schema").Want(200, "only warns", "Adopt")
	trial := m.send("/d/d/schema/try", 200, "way", "schema-file", "schema-file:w.rnc", strict)
	sitetest.Contains(t, trial.HTML, "1 entry would become invalid.", `href="/d/d?entry=b"`, "&lt;cat&gt;")
	other := m.send("/d/d/schema/try", 200, "way", "schema", "schema", strings.Replace(strict, "hw", "lemma", 1))
	sitetest.Contains(t, other.HTML, "no place for hw")
	sitetest.Equal(t, "after trials", site.Keys("d", "is:invalid"), "")

	m.use(t, trial, 200)
	m.use(t, other, 412)
	m.page("/d/d/schema").Want(200, "w.rnc, chosen", "1 entry is invalid.", strict)
	m.send("/d/d/schema/adopt", 409)
	fault := m.send("/d/d/schema/try", 422, "way", "schema", "shown", "w.rnc", "schema", "element entry {\r\n  ?")
	sitetest.Equal(t, "the place", []any{fault.Field, fault.Line, fault.Column}, []any{"schema", 2, 3})

	trial = m.send("/d/d/schema/try", 200, "way", "infer")
	sitetest.Contains(t, trial.HTML, "1 invalid entry would become valid.", "counts as adopted")
	m.use(t, trial, 200)
	m.Do("POST", "/api/v1/dicts/d/entries", "<entry><hw>eel</hw><odd/></entry>").Want(422)
	sitetest.Equal(t, "the file", site.Export("d"), words)
}

func TestOnlyAManagerChangesTheSchema(t *testing.T) {
	t.Parallel()
	site, m := manager(t)
	site.User("editor", lexicon.Editor, "d")
	site.User("outsider", lexicon.None)
	editor, outsider, stranger := logIn(t, site, "editor"), logIn(t, site, "outsider"), visitor{Client: sitetest.Client{T: t, URL: site.URL()}}
	for v, status := range map[*visitor]int{&editor: 403, &outsider: 404, &stranger: 401} {
		for _, action := range []string{"try", "use", "adopt"} {
			v.send("/d/d/schema/"+action, status, "way", "infer")
		}
		v.Do("PUT", schemaAPI, strict).Want(status)
	}
	editor.page("/d/d/schema").Want(403)
	outsider.Get(schemaAPI).Want(404)
	sitetest.Equal(t, "origin", editor.Get(schemaAPI).Want(200, "<grammar").Header.Get("Lexarium-Schema-Origin"), "inferred")
	m.send("/d/d/schema/adopt", 200)
	sitetest.Equal(t, "binds", site.Open("d").Settings.Schema.Binds(), true)
}

func TestAPITakesAndGivesASchemaOfSeveralFiles(t *testing.T) {
	t.Parallel()
	site, m := manager(t)
	files := map[string][]byte{"main.rnc": []byte(`include "parts/entry.rnc"`), "parts/entry.rnc": []byte("start = " + strict)}
	var packed strings.Builder
	archive := zip.NewWriter(&packed)
	for name, content := range files {
		member, err := archive.Create(name)
		sitetest.Check(t, err)
		_, _ = member.Write(content)
	}
	sitetest.Check(t, archive.Close())

	m.Do("PUT", schemaAPI, "element entry {").Want(422, `"location":"1:`)
	m.Do("PUT", schemaAPI+"?dry-run=true", packed.String()).Want(200, `"used":false,"entries":2,"spoilt":1`, `"key":"b"`)
	sitetest.Equal(t, "after a dry run", site.Keys("d", "is:invalid"), "")
	m.Do("PUT", schemaAPI, packed.String()).Want(200, `"used":true`)
	sitetest.Equal(t, "after the change", site.Keys("d", "is:invalid"), "b")
	source, err := schema.Unpack("", []byte(m.Get(schemaAPI).Want(200).Body))
	sitetest.Check(t, err)
	sitetest.Equal(t, "the download", source, schema.Source{Main: "main.rnc", Files: files})

	m.page("/d/d/schema?file=parts/entry.rnc").Want(200, strict)
	lenient := "start = " + strings.Replace(strict, "} }", "}? }", 1)
	sitetest.Contains(t, m.send("/d/d/schema/try", 200, "way", "schema", "shown", "parts/entry.rnc", "schema", lenient).HTML, "would become valid")
}
