package xmldoc

import (
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/lexarium/lexarium/internal/testenv"
	"github.com/lexarium/lexarium/lexicon"
)

var withEntity = Scope{Doctype: Doctype{Entities: map[string]Entity{"n": {Text: "noun"}}}}

func parsed(t *testing.T, xml string, scope Scope) *lexicon.Node {
	t.Helper()
	root, err := Parse(xml, scope)
	if err != nil {
		t.Fatal(err)
	}
	return root
}

func TestSetTextRewritesOnlyWhatDiffers(t *testing.T) {
	for _, c := range [][3]string{
		{"<e>a &n;, &#x10D;\r\n  d</e>", "a noun, č dog", "<e>a &n;, &#x10D;\r\n  dog</e>"},
		{"<e>\n  old &apos;word&apos;\n</e>", "new 'word'", "<e>\n  new &apos;word&apos;\n</e>"},
		{"<e>a <b>big</b> dog<!-- c --></e>", "a big <cat>", "<e>a <b>big</b> &lt;cat&gt;<!-- c --></e>"},
		{"<e>a <b>big</b> dog</e>", "a bog dog", "<e>a <b>bog</b> dog</e>"},
		{"<e><![CDATA[a<]]> b</e>", "a< c", "<e><![CDATA[a<]]> c</e>"},
		{"<e>]] x></e>", "]]>", "<e>]]&gt;</e>"},
		{"<e a='1' />", "text", "<e a='1' >text</e>"},
	} {
		edit := NewEdit(c[0])
		if edit.SetText(parsed(t, c[0], withEntity), c[1], withEntity); edit.String() != c[2] {
			t.Errorf("%q set to %q gives %q, want %q", c[0], c[1], edit.String(), c[2])
		}
	}
}

func TestAnyTextCanBeSet(t *testing.T) {
	testenv.Property(t, func(t *rapid.T) {
		xml := element(t, "e", 0)
		root, err := Parse(xml, Scope{})
		if err != nil {
			t.Skip()
		}
		old := []rune(root.Text())
		from := rapid.IntRange(0, len(old)).Draw(t, "from")
		to := rapid.IntRange(from, len(old)).Draw(t, "to")
		text := lexicon.Tidy(string(old[:from]) + rapid.StringOf(rapid.RuneFrom([]rune("a <&]>č"))).Draw(t, "typed") + string(old[to:]))
		edit := NewEdit(xml)
		edit.SetText(root, text, Scope{})
		if after, err := Parse(edit.String(), Scope{}); err != nil || after.Text() != text {
			t.Fatalf("%q set to %q gives %q, %v", xml, text, edit.String(), err)
		}
	})
}

func TestLineEndsSurviveABrowser(t *testing.T) {
	const original = "<e>\r\n<a/>\n<b/>\r\n</e>"
	for typed, want := range map[string]string{
		"<e>\n<a/>\n<b/>\n</e>":               original,
		"<e>\r\n<a/>\r\n<c/>\r\n<b/>\r\n</e>": "<e>\r\n<a/>\n<c/>\r\n<b/>\r\n</e>",
	} {
		if got := KeepLineEnds(original, typed); got != want {
			t.Errorf("%q becomes %q, want %q", typed, got, want)
		}
	}
}

func TestTransplantKeepsTheMeaning(t *testing.T) {
	from := Scope{
		Doctype:    Doctype{Entities: map[string]Entity{"n": {Text: "noun"}, "q": {Text: `"&n;"`}}},
		Namespaces: map[string]string{"xmlns:dc": "urn:dc", "xmlns:unused": "urn:u"},
	}
	const xml = `<e dc:a="&q;">&n; &q; &amp;<![CDATA[&q;]]></e>`
	root := parsed(t, xml, from)
	if got := Transplant(xml, root, from, from); got != xml {
		t.Errorf("between like scopes it became %s", got)
	}
	const want = `<e dc:a="&quot;&n;&quot;" xmlns:dc="urn:dc">&n; "&n;" &amp;<![CDATA[&q;]]></e>`
	if got := Transplant(xml, root, from, withEntity); got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
}

func TestXPath(t *testing.T) {
	root := parsed(t, `<t:entry xmlns:t="urn:t" xml:id="x1"><t:form><t:orth> a </t:orth><t:orth type="v">b</t:orth></t:form><t:sense/></t:entry>`, Scope{})
	for expression, want := range map[string]string{
		"@xml:id": "x1", "form/orth": "a b", "form/orth[@type='v']": "b", ".//t:orth[1]": "a", "count(sense) + 1": "2",
		"concat(@xml:id, '-', form/orth[2])": "x1-b", "/entry/form/orth[last()]/preceding-sibling::*": "a", "none": "",
	} {
		path, err := CompilePath(expression)
		if err != nil {
			t.Fatal(err)
		}
		if got := strings.Join(path.Values(root), " "); got != want {
			t.Errorf("%s gives %q, want %q", expression, got, want)
		}
	}
}

func TestMerge(t *testing.T) {
	const base = "<e n=\"1\">\n <a>one</a>\n <x>first</x>\n <x>second</x>\n</e>"
	edit := func(pairs ...string) string { return strings.NewReplacer(pairs...).Replace(base) }
	add := func(xml string) string { return edit("\n</e>", "\n "+xml+"\n</e>") }
	for _, c := range []struct {
		name, mine, theirs, want, wantTheirs string
		clashes                              []Clash
	}{
		{name: "different fields", mine: edit("one", "1"), theirs: edit("second", "2", `n="1"`, `n="2" m='3'`), want: edit("one", "1", "second", "2", `n="1"`, `n="2" m='3'`)},
		{name: "both add", mine: add("<x>mine</x>"), theirs: add("<x>theirs</x>"), want: add("<x>theirs</x>\n <x>mine</x>")},
		{name: "both add the same", mine: add("<x>same</x>\n <y/>"), theirs: add("<x>same</x>"), want: add("<x>same</x>\n <y/>")},
		{name: "one removes, one edits the next", mine: edit("\n <x>first</x>", ""), theirs: edit("second", "seconds"), want: edit("\n <x>first</x>", "", "second", "seconds")},
		{name: "same field", mine: edit("one", "mine"), theirs: edit("one", "theirs"), want: edit("one", "mine"), wantTheirs: edit("one", "theirs"), clashes: []Clash{{"a", "mine", "theirs"}}},
		{name: "same attribute", mine: edit(`"1"`, `"2"`), theirs: edit(`"1"`, `"3"`), want: edit(`"1"`, `"2"`), wantTheirs: edit(`"1"`, `"3"`), clashes: []Clash{{"@n", "2", "3"}}},
		{name: "removed and edited", mine: edit("\n <a>one</a>", ""), theirs: edit("one", "1"), want: edit("\n <a>one</a>", ""), wantTheirs: edit("one", "1"), clashes: []Clash{{"a", "", "1"}}},
		{name: "both add a single", mine: add("<def>m</def>"), theirs: add("<def>t</def>"), want: add("<def>m</def>"), wantTheirs: add("<def>t</def>"), clashes: []Clash{{"def", "m", "t"}}},
	} {
		merge := Merge{Single: func(name string) bool { return name == "def" }}
		got, err := merge.Run(base, c.mine, c.theirs)
		if err != nil || got.XML != c.want || !slices.Equal(got.Clashes, c.clashes) {
			t.Errorf("%s: got %q, %v, want %q with %v", c.name, got, err, c.want, c.clashes)
		}
		merge.TakeTheirs = []int{0}
		if got, _ = merge.Run(base, c.mine, c.theirs); c.clashes != nil && got.XML != c.wantTheirs {
			t.Errorf("%s, taking theirs: got %q, want %q", c.name, got.XML, c.wantTheirs)
		}
	}
}

func TestMergeOfAnyThreeIsWellFormed(t *testing.T) {
	testenv.Property(t, func(t *rapid.T) {
		base, mine, theirs := element(t, "e", 1), element(t, "e", 1), element(t, "e", 1)
		merged, err := Merge{}.Run(base, mine, theirs)
		if err != nil {
			t.Skip()
		}
		if _, err := Parse(merged.XML, Scope{}); err != nil && !strings.Contains(err.Error(), "]]>") {
			t.Fatalf("%q: %v", merged.XML, err)
		}
		if alone, _ := (Merge{}).Run(base, base, theirs); alone.XML != theirs {
			t.Fatalf("one edit alone merges to %q", alone.XML)
		}
	})
}
