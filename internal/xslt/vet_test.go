package xslt

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// privateFile is a stylesheet too, so that every way of reading it shows its word.
func privateFile(t *testing.T) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "private.xml")
	content := `<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"><xsl:template match="/">PRIVATE</xsl:template></xsl:stylesheet>`
	if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

// unconfined runs a stylesheet as it would be on a system with no Landlock.
func unconfined(t *testing.T, stylesheet string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), sheetName)
	if err := os.WriteFile(path, []byte(stylesheet), 0o600); err != nil {
		t.Fatal(err)
	}
	cmd := exec.CommandContext(t.Context(), needProgram(t), "--nonet", path, "-")
	cmd.Stdin = strings.NewReader(dog)
	output, _ := cmd.Output() // a failure shows no word either
	return string(output)
}

func TestVettingAloneKeepsFilesUnread(t *testing.T) {
	path := privateFile(t)
	document := "document('" + path + "')"
	built := "concat('docu', 'ment(&quot;" + path + "&quot;)')"
	for name, stylesheet := range map[string]string{
		"document":           sheet("", valueOfPath(document)),
		"by a reference":     sheet("", valueOfPath("&#100;ocument&#10;('"+path+"')")),
		"by an entity":       `<!DOCTYPE x [<!ENTITY d "document">]>` + sheet("", valueOfPath("&d;('"+path+"')")),
		"in braces":          sheet("", `<b title="it's {{ {`+document+`}"/>`),
		"after an operator":  sheet("", `<xsl:if test="0 or`+document+`">PRIVATE</xsl:if>`),
		"by a default value": `<!DOCTYPE xsl:stylesheet [<!ATTLIST xsl:value-of select CDATA "` + document + `">]>` + sheet("", "<xsl:value-of/>"),
		"another base":       sheet("", `<xsl:value-of xml:base="`+path+`" select="document('')"/>`),
		"include":            sheet(`<xsl:include href="`+path+`"/>`, ""),
		"import":             sheet(`<xsl:import href="`+path+`"/>`, ""),
		"external entity":    `<!DOCTYPE x [<!ENTITY e SYSTEM "` + path + `">]>` + sheet(`<my:t>&e;</my:t>`, valueOfPath("document('')//my:t")),
		"evaluate":           sheet("", valueOfPath("dyn:evaluate("+built+")")),
		"evaluate, defined":  sheet(`<my:t><func:function name="dyn:evaluate"/></my:t>`, valueOfPath("dyn:evaluate("+built+")")),
		"Saxon's evaluate":   sheet("", `<xsl:value-of xmlns:s="http://icl.com/saxon" select="s:evaluate(`+built+`)"/>`),
	} {
		if !strings.Contains(unconfined(t, stylesheet), "PRIVATE") {
			t.Errorf("%s: the upload itself does not read the file, so this shows nothing", name)
		}
		if vetted, err := read([]byte(stylesheet)); err == nil && strings.Contains(unconfined(t, vetted.xml), "PRIVATE") {
			t.Errorf("%s: the file was read", name)
		}
	}
}

func TestOtherFilesAreRefusedAtTheirLine(t *testing.T) {
	path := filepath.Join(t.TempDir(), "other.xml")
	for template, says := range map[string]string{
		valueOfPath("document(@id)"):                                     "only document('')",
		valueOfPath("document('', .)"):                                   "only document('')",
		`<xsl:include href="` + path + `"/>`:                             "copy its templates",
		`<exsl:document href="` + path + `"/>`:                           "<exsl:document>",
		`<xsl:document href="` + path + `"/>`:                            "<xsl:document>",
		`<s:output xmlns:s="http://icl.com/saxon" href="` + path + `"/>`: "<s:output>",
	} {
		_, err := read([]byte(sheet("", template)))
		wantRefusal(t, err, 3, says)
	}
}

func TestXIncludeIsOnlyAnElement(t *testing.T) {
	needProgram(t)
	include := `<xi:include xmlns:xi="http://www.w3.org/2001/XInclude" href="` + privateFile(t) + `"/>`
	got, err := Apply(t.Context(), []byte(sheet("", "<p>"+include+valueOfPath(".")+"</p>")), "<entry>word"+include+"</entry>")
	if err != nil || got != "<p>word</p>" {
		t.Errorf("got %q, %v", got, err)
	}
}
