package infer

import (
	"strconv"
	"strings"
	"testing"

	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/schema/internal/syntax"
)

func survey(t *testing.T, file string) *Survey {
	t.Helper()
	source, err := xmldoc.Open(strings.NewReader(file), "")
	s := NewSurvey()
	if err == nil {
		err = s.Read(source, func(string) *syntax.Node { return nil })
	}
	if err != nil {
		t.Fatal(err)
	}
	return s
}

// outline writes a pattern briefly, much as the compact syntax would.
func outline(n *syntax.Node) string {
	var parts []string
	for _, child := range n.Children {
		parts = append(parts, outline(child))
	}
	name, _ := n.Attr("", "name")
	if role, ok := n.Attr(syntax.Lexarium, "role"); ok {
		name += "=" + role
	}
	switch inner := strings.Join(parts, ", "); n.Name {
	case "element", "attribute":
		return map[string]string{"attribute": "@"}[n.Name] + name + strings.TrimSuffix(strings.TrimSuffix("{"+inner+"}", "{text}"), "{}")
	case "optional", "zeroOrMore", "oneOrMore":
		return inner + map[string]string{"optional": "?", "zeroOrMore": "*", "oneOrMore": "+"}[n.Name]
	case "choice", "interleave", "group":
		return "(" + strings.Join(parts, map[string]string{"choice": " | ", "interleave": " & ", "group": ", "}[n.Name]) + ")"
	case "grammar":
		return strings.Join(parts[1:], " ")
	case "define":
		return inner
	case "mixed":
		return "mixed " + inner
	case "ref":
		return name
	case "value":
		return strconv.Quote(n.Text)
	case "data":
		name, _ = n.Attr("", "type")
		return name
	}
	return n.Name
}

// times repeats XML with 1, 2 and so on in place of $.
func times(n int, xml string) string {
	var all strings.Builder
	for i := range n {
		all.WriteString(strings.ReplaceAll(xml, "$", strconv.Itoa(i+1)))
	}
	return all.String()
}

func wantOutlines(t *testing.T, cases [][2]string) {
	t.Helper()
	for _, c := range cases {
		if got := outline(survey(t, c[0]).Grammar()); got != c[1] {
			t.Errorf("%.120s\n got %s\nwant %s", c[0], got, c[1])
		}
	}
}

func TestOrderAndRepetition(t *testing.T) {
	// Each word is an entry, and each letter a child.
	entries := func(words string) (xml string) {
		for word := range strings.FieldsSeq(words) {
			xml += "<e>"
			for _, letter := range word {
				xml += "<" + string(letter) + ">x</" + string(letter) + ">"
			}
			xml += "</e>"
		}
		return xml
	}
	wantOutlines(t, [][2]string{
		{entries("bc abbcdd"), "e{a?, b+, c, d*}"},
		{entries("abcbcd ad"), "e{a, (b | c)*, d}"},
		{entries("abc acb"), "e{a, (b & c)}"},
		{entries("nabc anbnc abcn"), "e{((a, b, c) & n+)}"},
		{entries("ab bc ca"), "e{((b?, c?) & a?)}"},
		{"<s><d>x</d><s><d>y</d></s></s>", "s{d, s?}"},
		{"<e><flag/><note/></e><e><note/></e>", "e{flag{empty}?, note}"},
	})
}

func TestTextAmongElements(t *testing.T) {
	wantOutlines(t, [][2]string{
		{"<e>a <b>big</b> <i>old</i> dog</e>", "e{mixed (b | i)*}"},
		{"<e>dog<n>a</n></e><e>cat<n>b</n></e>", "e{text, n}"},
		{"<e>dog<n>a</n></e><e><n>b</n>cat</e>", "e{mixed n}"},
		{"<e>a <b>dog</b></e>" + times(3, "<e>a cat</e>"), "e{mixed b*}"},
		{"<e><a>x</a>,<b>y</b>.</e>" + times(9, "<e><a>x</a> <b>y</b></e>"), "e{mixed a, b}"},
	})
}

func TestValuesNeedEvidence(t *testing.T) {
	of := func(n int, name string, values ...string) (xml string) {
		for _, value := range values {
			xml += times(n, "<"+name+">"+value+"</"+name+">")
		}
		return xml
	}
	wantOutlines(t, [][2]string{
		{of(10, "v", "$"), "v{integer}"},
		{of(9, "v", "$"), "v"},
		{of(10, "v", "$", " "), "v{(integer | empty)}"},
		{of(20, "v", "0$"), "v"},
		{of(20, "v", "1.", "2."), "v"},
		{of(10, "v", "$.5", "$"), "v{decimal}"},
		{of(10, "n", "1.$"), "n"},
		{of(3, "v", "2026-01-0$"), "v{date}"},
		{of(3, "v", "2026-01-31T14:30:0$Z"), "v{dateTime}"},
		{of(3, "v", "true", "false"), "v{boolean}"},
		{of(3, "lang", "cs"), "lang{language}"},
		{of(3, "lang", "Czech"), "lang"},
		{of(15, "pos", "v", " n\n"), `pos{("n" | "v")}`},
		{of(5, "pos", "v", "n"), "pos"},
		{of(50, "pos", "n"), "pos"},
		{of(50, "pos", "n", "v") + of(5, "pos", "rare$"), "pos"},
		{of(50, "definition", "a dog", "a cat"), "definition"},
	})
}

func TestOneNameForUnlikeThings(t *testing.T) {
	typed := func(parent, a, b string) string {
		return times(15, "<"+parent+"><type>"+a+"</type></"+parent+"><"+parent+"><type>"+b+"</type></"+parent+">")
	}
	wantOutlines(t, [][2]string{
		{typed("a", "x", "y") + typed("b", "+", "="), `a{a.type} type{("x" | "y")} b{b.type} type{("+" | "=")}`},
		{typed("a", "x", "y") + typed("b", "y", "z"), `a{type} type{("x" | "y" | "z")} b{type}`},
		{"<a><f>x</f></a><b><f><o>x</o></f></b>", "a{f} b{f} f{o}"},
		{`<e xmlns="urn:a" xmlns:p="urn:b" p:n="x"><p:f xmlns:p="urn:c">x</p:f></e>`, "e{@p:n, p2:f}"},
		{`<!DOCTYPE e [<!ATTLIST e n CDATA #IMPLIED g (m|f) 'm'>]><e>x</e>`, "e{@g?, text}"},
	})
}

func TestKeysAndLinks(t *testing.T) {
	wantOutlines(t, [][2]string{
		{times(3, `<e id="e$"><see>e1</see></e>`), "e{@id=key, see=link}"},
		{times(3, `<e id="e1"/>`), "e{@id}"},
		{times(30, `<e><code>C-$</code><def>a dog $</def></e>`), "e{code=key, def}"},
		{`<e><w>dog</w></e><e><w>cat</w></e>`, "e{w}"},
		{`<e id="dog"><w>dog</w><v>cat</v></e><e id="cat"><w>cat</w></e>`, "e{@id=key, w, v=link?}"},
		{times(10, `<e id="$"><n>$</n><ref>1</ref></e>`), "e{@id=key, n{integer}, ref=link}"},
		{`<e><s xml:id="a"/><s to="#a"/></e>`, "e{s+} s{@xml:id=key?, @to=link?}"},
		{times(3, `<e id="e$"><x id="e$"/></e>`), "e{@id=key, x} x{@id=link}"},
		{times(3, `<e id="e$" all="e1"/><e id="f$" all="e1 e2"/>`), "e{@id=key, @all}"},
	})
}

func TestSamplesStayBoundedAndStillFindLinks(t *testing.T) {
	s := survey(t, times(3*maxSample, `<e id="e$" to="e$"/>`))
	if got := outline(s.Grammar()); got != "e{@id=key, @to=link}" || s.hashes > 2*maxSample {
		t.Errorf("%s from %d hashes", got, s.hashes)
	}
}
