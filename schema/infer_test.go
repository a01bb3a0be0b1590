package schema_test

import (
	"bytes"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/lexarium/lexarium/internal/testenv"
	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/schema"
)

type fataler interface{ Fatalf(string, ...any) }

func compileInferred(t fataler, source schema.Source) *schema.Schema {
	compiled, err := schema.Compile(source)
	if err != nil {
		t.Fatalf("%v\n%s", err, source.Files[source.Main])
	}
	return compiled
}

// inferFrom gives the schema of a file, once it has seen that the file satisfies it.
func inferFrom(t fataler, file string) string {
	source, err := schema.Infer(strings.NewReader(file))
	if err != nil {
		t.Fatalf("%v in %.2000s", err, file)
	}
	_, err = compileInferred(t, source).Validate(strings.NewReader(file), func(fault schema.Fault) {
		t.Fatalf("%v\n%.2000s\n%.9000s", fault, file, source.Files[source.Main])
	})
	if err != nil {
		t.Fatalf("%v", err)
	}
	return string(source.Files[source.Main])
}

func TestRealFilesSatisfyTheirInferredSchemas(t *testing.T) {
	t.Parallel()
	isXML, files := regexp.MustCompile(`\.(xml|tei|lift|rng)$`), 0
	err := filepath.WalkDir(testenv.RealData(t, "."), func(path string, _ fs.DirEntry, err error) error {
		if err != nil || !isXML.MatchString(path) {
			return err
		}
		file, err := os.ReadFile(path)
		inferFrom(t, string(file))
		files++
		return err
	})
	if err != nil || files < 34 {
		t.Errorf("read %d files: %v", files, err)
	}
}

var drawnValues = [][]string{
	{"1", "20", "-3", " 4 ", "0"},
	{"1.5", "2", "-0.25"},
	{"true", "false"},
	{"2026-01-31", "2024-02-29Z"},
	{"2026-01-31T14:30:00Z"},
	{"n", "v", "a&#9;b", "&amp;&lt;&quot;", "&noun;", "\u00a0"},
	{"cs", "en-GB"},
	{"", " ", "&#10;", "007", "+1", "1.", "1e3", "١", "-", "2026-02-30", "Old Czech", "#1", strings.Repeat("1", 300)},
}

// drawValue mostly gives a name one kind of value, so that types are found.
func drawValue(t *rapid.T, name string, salt int) string {
	kind := (salt + int(name[len(name)-1])) % len(drawnValues)
	if rapid.IntRange(0, 40).Draw(t, "stray") == 23 {
		kind = len(drawnValues) - 1
	}
	return rapid.SampledFrom(drawnValues[kind]).Draw(t, "value")
}

func drawElement(t *rapid.T, depth, salt int) string {
	name := rapid.SampledFrom([]string{"a", "b", "c", "id", "p:a", "l:b", "anything"}).Draw(t, "name")
	xml := "<" + name + rapid.SampledFrom([]string{
		"", "", "", "", ` xmlns="urn:one"`, ` xmlns=""`, ` xmlns:p="urn:three"`, ` xmlns:l="urn:&quot;four"`,
	}).Draw(t, "declaration")
	for _, attr := range rapid.SliceOfNDistinct(rapid.SampledFrom([]string{"n", "id", "p:n", "l:k", "xml:lang"}), 0, 3, rapid.ID).Draw(t, "attrs") {
		xml += fmt.Sprintf(` %s="%s"`, attr, drawValue(t, attr, salt))
	}
	if xml += ">"; depth == 0 || name == "id" || name == "c" {
		value := drawValue(t, name, salt)
		return xml + value + rapid.SampledFrom([]string{"", "<!-- -->", "<![CDATA[ ]]>\n"}).Draw(t, "after") + "</" + name + ">"
	}
	for range rapid.IntRange(0, 4).Draw(t, "children") {
		xml += rapid.SampledFrom([]string{"", "", "", "", "\n ", "\n ", "1", "<![CDATA[<a>]]>", "&marked;", "<?pi?>"}).Draw(t, "between")
		xml += drawElement(t, rapid.IntRange(0, depth-1).Draw(t, "depth"), salt)
	}
	return xml + "</" + name + ">"
}

const drawnDoctype = `<!DOCTYPE d [<!ENTITY noun "noun (common)"><!ENTITY marked "a <b>word</b>">]>`

func drawEntries(t *rapid.T) (entries []string) {
	salt := rapid.IntRange(0, len(drawnValues)).Draw(t, "salt")
	for range rapid.SampledFrom([]int{1, 2, 5, 15}).Draw(t, "entries") {
		entries = append(entries, drawElement(t, 3, salt))
	}
	// Values must recur to make a closed list.
	return slices.Repeat(entries, rapid.SampledFrom([]int{1, 1 + 60/len(entries)}).Draw(t, "copies"))
}

func TestAnyFileSatisfiesItsInferredSchema(t *testing.T) {
	t.Parallel()
	testenv.Property(t, func(t *rapid.T) {
		inferFrom(t, drawnDoctype+`<d xmlns:p="urn:one" xmlns:l="urn:two">`+strings.Join(drawEntries(t), "\n")+"</d>")
	})
}

func TestAnyEntriesSatisfyTheirInferredSchema(t *testing.T) {
	t.Parallel()
	scope := xmldoc.Scope{
		Namespaces: map[string]string{"xmlns": "urn:one", "xmlns:p": "urn:one", "xmlns:l": "urn:two"},
		Doctype:    xmldoc.Doctype{Entities: map[string]xmldoc.Entity{"noun": {Text: "noun"}, "marked": {Text: "a <b>word</b>"}}},
	}
	testenv.Property(t, func(t *rapid.T) {
		inference, entries := schema.NewInference(), drawEntries(t)
		for i, xml := range entries {
			entry, err := xmldoc.Parse(xml, scope)
			if err != nil {
				t.Fatal(err)
			}
			if inference.Add(entry, scope.Namespaces); i == 1 {
				inference.Source() // which must not disturb what follows
			}
		}
		place := compileInferred(t, inference.Source()).Place(nil)
		for _, xml := range entries {
			entry, _ := xmldoc.Parse(xml, scope)
			if faults := place.Validate(entry, scope.Namespaces); len(faults) > 0 {
				t.Fatalf("%v in %s", faults, xml)
			}
		}
	})
}

func TestInferenceFromNothingAllowsAnyEntry(t *testing.T) {
	entry, _ := xmldoc.Parse(`<entry n="1">a <b>dog</b></entry>`, xmldoc.Scope{})
	if faults := compileInferred(t, schema.NewInference().Source()).Place(nil).Validate(entry, nil); len(faults) > 0 {
		t.Error(faults)
	}
}

// numbered repeats XML with 1, 2 and so on in place of $.
func numbered(times int, xml string) string {
	var all strings.Builder
	for i := range times {
		all.WriteString(strings.ReplaceAll(xml, "$", strconv.Itoa(i+1)))
	}
	return all.String()
}

func TestWhatIsBeyondDescriptionIsAllowed(t *testing.T) {
	t.Parallel()
	wide := numbered(100, "<g$>"+numbered(250, "<w$/>")+"</g$>")
	merged := "<a><b>" + numbered(200, "<v$/>") + "</b></a><b>" + numbered(100, "<v$/><w$/>") + "</b>"
	for _, content := range []string{numbered(300, "<w$>word</w$>"), wide, merged, numbered(101, `<e xmlns="urn:$"/>`), `<ቃል/>`, `<e ቃል="1"/>`} {
		if rng := inferFrom(t, "<d>"+content+"</d>"); !strings.Contains(rng, "<anyName/>") {
			t.Errorf("%.40s gives %.400s", content, rng)
		}
	}
}

func TestInferRefusesWhatNoSchemaAllows(t *testing.T) {
	for file, want := range map[string]string{
		"":                       "there is no element",
		"<d>\n<a></b></d>":       "Line 2, column 4: <a> is closed by </b>",
		"<d>\n<a dc:n='1'/></d>": "Line 2, column 1: the prefix of dc:n is not declared",
	} {
		if _, err := schema.Infer(strings.NewReader(file)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: %v, want %s", file, err, want)
		}
	}
}

func TestInferAllowsTheDefaultsOfADTDBesideTheFile(t *testing.T) {
	folder := t.TempDir()
	const dtd = `<!ENTITY % shared 'opt (true|false) "false"'><!ELEMENT d EMPTY><!ATTLIST d %shared; xml:lang CDATA "cs" n CDATA #IMPLIED>`
	if err := os.WriteFile(filepath.Join(folder, "d.dtd"), []byte(dtd), 0o600); err != nil {
		t.Fatal(err)
	}
	for href, want := range map[string]int{"d.dtd": 2, "absent.dtd": 0, "../" + filepath.Base(folder) + "/d.dtd": 0} {
		source, err := schema.InferWith(strings.NewReader(`<!DOCTYPE d SYSTEM "`+href+`"><d/>`), schema.InferOptions{Folder: folder})
		if rng := source.Files[source.Main]; err != nil || bytes.Count(rng, []byte("<optional><attribute")) != want {
			t.Errorf("%s: %v\n%s", href, err, rng)
		}
	}
}

func BenchmarkInferPrincetonWordNet(b *testing.B) {
	file := testenv.ReadRealData(b, "wordnets/pwn30.xml.gz")
	inferFrom(b, file) // which is too slow for the tests
	for b.Loop() {
		if _, err := schema.Infer(strings.NewReader(file)); err != nil {
			b.Fatal(err)
		}
	}
}
