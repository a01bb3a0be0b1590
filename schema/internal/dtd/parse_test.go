package dtd_test

import (
	"fmt"
	"io/fs"
	"maps"
	"path"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/lexarium/lexarium/internal/testenv"
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema/internal/dtd"
	"github.com/lexarium/lexarium/schema/internal/syntax"
)

var modules = map[string]string{
	"parts/faulty.mod": "<?xml encoding='UTF-8'?>\n<!ELEMENT a (b c)>",
	"parts/loop.mod":   "%loop;",
}

func parse(text string) (*syntax.Node, error) {
	return dtd.Parse("a.dtd", text, func(from, href string) (string, string, error) {
		file := path.Join(path.Dir(from), href)
		if text, ok := modules[file]; ok {
			return file, text, nil
		}
		return "", "", fs.ErrNotExist
	})
}

func TestFaultsNamePlaceAndCause(t *testing.T) {
	t.Parallel()
	laughs := `<!ENTITY % e0 "` + strings.Repeat("ha", 100) + `">`
	for i := range 12 {
		laughs += fmt.Sprintf(`<!ENTITY %% e%d "%s">`, i+1, strings.Repeat(fmt.Sprintf("%%e%d;", i), 10))
	}
	for text, want := range map[string]string{
		"<!ELEMENT a (b,\r\n c | d)>":                    "a.dtd, line 2, column 4: “|” follows “,”",
		"<!ELEMENT a (#PCDATA | b)>":                     "column 26: a list of text and elements must end with )*",
		"<!ELEMENT a ANY>\n<!ELEMENT a ANY>":             "line 2, column 11: <a> is declared already, in a.dtd, line 1",
		"<!ELEMENT a - O (b)>":                           "column 13: “-” stands where “(” should",
		"<!ATTLIST a b STRING #IMPLIED>":                 "column 15: “STRING” stands where the type of an attribute should",
		"<!ATTLIST a b CDATA>":                           "column 20: “>” stands where #REQUIRED",
		"<!ATTLIST a b CDATA '&#0;'>":                    "column 22: &#0; is no character",
		"<!ATTLIST a b CDATA 'R&D'>":                     "column 23: “&D” stands where a reference",
		"<!ELEMENT a (%inline;)>":                        "column 14: the entity %inline; is not declared",
		"<!ENTITY % m 'b c'>\n<!ELEMENT a (%m;)>":        "line 2, column 14: “c” stands where “)” should, in the entity %m;",
		"<!ENTITY % m SYSTEM 'parts/faulty.mod'> %m;":    "parts/faulty.mod, line 2, column 16: “c)>” stands",
		"<!ENTITY % loop SYSTEM 'parts/loop.mod'>%loop;": "parts/loop.mod, line 1, column 1: the entity %loop; contains itself",
		"<!ENTITY e '&e;'><!ATTLIST a b CDATA '&e;'>":    "the entity &e; contains itself",
		"<!DOCTYPE a SYSTEM 'gone.dtd'><a/>":             "column 13: gone.dtd cannot be read",
		"<!DOCTYPE b [<!ELEMENT a ANY>]>":                "column 11: the DOCTYPE names <b>, which the DTD does not declare",
		"<![IGNORE[ <![INCLUDE[ ]]>":                     "column 1: what begins here is never closed by ]]>",
		"<!-- nothing -->":                               "the DTD declares no element",
		"<!ELEMENT a " + strings.Repeat("(", 1e6):        "brackets are nested more than 64 deep",
		strings.Repeat("<![INCLUDE[", 1e5):               "brackets are nested more than 64 deep",
		laughs:                                           "the entities expand to more than 16 MB",
	} {
		if _, err := parse(text); lexicon.CodeOf(err) != lexicon.Invalid || !strings.Contains(err.Error(), want) {
			t.Errorf("%.50q: got %v, want %s", text, err, want)
		}
	}
}

func TestAnyTextIsReadOrRefused(t *testing.T) {
	t.Parallel()
	piece := rapid.SampledFrom(append(strings.Fields(`<!DOCTYPE <!ELEMENT <!ATTLIST <!ENTITY <![ INCLUDE IGNORE [ ] ]]> <!-- -->
		> a % %a; &a; ( ) | , * #PCDATA CDATA #FIXED SYSTEM ' '%a;' '&#37;a;' '('`), "<!ELEMENT a ANY>", "<!ENTITY % a"))
	testenv.Property(t, func(t *rapid.T) {
		root, err := parse(strings.Join(rapid.SliceOf(piece).Draw(t, "pieces"), " "))
		if (root == nil) != (lexicon.CodeOf(err) == lexicon.Invalid) {
			t.Fatalf("got %v and %v", root, err)
		}
	})
}

// helpIn gives the help of elements and attributes by their local names.
func helpIn(t *testing.T, text string) map[string]string {
	t.Helper()
	root, err := parse(text)
	if err != nil {
		t.Fatal(err)
	}
	help := map[string]string{}
	for queue := []*syntax.Node{root}; len(queue) > 0; queue = append(queue[1:], queue[0].Children...) {
		if parts := queue[0].Children; len(parts) > 1 && parts[0].Name == "documentation" {
			help[parts[1].Text] = lexicon.Tidy(parts[0].Text)
		}
	}
	return help
}

func TestCommentsBecomeHelp(t *testing.T) {
	t.Parallel()
	got := helpIn(t, `<!-- A licence. -->

<!--doc:Before. -->
<!ELEMENT a ANY>
<!-- Between, so before. -->
<!-- Twice. -->
<!ELEMENT b ANY>
<!ELEMENT c ANY> <!-- Beside. -->
<!ELEMENT d ANY>
	<!-- Indented
	under it. -->
<!-- ======== -->
<!ATTLIST d one CDATA #IMPLIED>
<!-- After. -->

<!-- Of neither. -->
<!ATTLIST d two CDATA #IMPLIED three CDATA #IMPLIED>
<!-- <!ELEMENT e EMPTY> -->
<!ELEMENT e ANY>
<!-- Last. -->`)
	want := map[string]string{"a": "Before.", "b": "Between, so before. Twice.", "c": "Beside.", "d": "Indented under it.", "one": "After.", "e": "Last."}
	if !maps.Equal(got, want) {
		t.Errorf("got %q\nwant %q", got, want)
	}
}

func TestHelpOfRealDTDs(t *testing.T) {
	t.Parallel()
	for file, beginnings := range map[string]map[string]string{
		"jmdict-mini.xml": {"entry": "Entries consist", "ent_seq": "A unique numeric", "ls_type": "The ls_type attribute"},
		"freedict-P5.dtd": {"entry": "contains a reasonably", "abbr": "(abbreviation)"},
	} {
		help := helpIn(t, testenv.ReadRealData(t, "dictionaries/"+file))
		for name, want := range beginnings {
			if !strings.HasPrefix(help[name], want) {
				t.Errorf("%s: the help of %s is %q, want %s…", file, name, help[name], want)
			}
		}
	}
}
