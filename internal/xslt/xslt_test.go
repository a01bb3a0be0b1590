package xslt

import (
	"context"
	"errors"
	"os/exec"
	"strings"
	"testing"
	"time"

	"github.com/lexarium/lexarium/internal/testenv"
	"github.com/lexarium/lexarium/lexicon"
)

const dog = `<entry id="1"><hw>kůň &amp; pes</hw><pos>n</pos><def>a &lt;b&gt; pet</def></entry>`

func needProgram(t *testing.T) string {
	t.Helper()
	program, err := exec.LookPath("xsltproc")
	if err != nil {
		testenv.Lacks(t, "xsltproc")
	}
	return program
}

// sheet has top on line 2, and the template for the entry on line 3.
func sheet(top, template string) string {
	return `<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:my="urn:my" xmlns:exsl="http://exslt.org/common"` +
		` xmlns:dyn="http://exslt.org/dynamic" xmlns:str="http://exslt.org/strings" xmlns:func="http://exslt.org/functions"` +
		` extension-element-prefixes="exsl func" exclude-result-prefixes="my dyn str">` +
		"\n" + top + "\n" + `<xsl:template match="/entry">` + template + "</xsl:template>\n</xsl:stylesheet>"
}

func valueOfPath(path string) string { return `<xsl:value-of select="` + path + `"/>` }

func wantRefusal(t *testing.T, err error, line int, says string) {
	t.Helper()
	if refusal, ok := errors.AsType[*lexicon.Error](err); !ok || refusal.Line != line || !strings.Contains(err.Error(), says) {
		t.Errorf("got %v, want a refusal at line %d that says %q", err, line, says)
	}
}

func TestViews(t *testing.T) {
	needProgram(t)
	const pre = "<pre style=\"white-space: pre-wrap\">\n"
	hw := valueOfPath("hw")
	for name, c := range map[string]struct{ stylesheet, want string }{
		"ISO-8859-2": {
			`<?xml version="1.0" encoding="ISO-8859-2"?>` + sheet(`<xsl:output method="html" encoding="ISO-8859-2" indent="no"/>`,
				"<html><head><title>x</title></head><body bgcolor='#ffffee'><font color='red'>\xBElu\xBB: "+hw+"</font></body></html>"),
			`<body bgcolor="#ffffee"><font color="red">žluť: kůň &amp; pes</font></body>`,
		},
		"text":         {sheet(`<xsl:output method="text" encoding="ISO-8859-2"/>`, hw+valueOfPath("def")), pre + "kůň &amp; pesa &lt;b&gt; pet</pre>"},
		"XML":          {sheet(`<xsl:output method="xml"/>`, `<xsl:copy-of select="pos"/>`), pre + "&lt;pos&gt;n&lt;/pos&gt;\n</pre>"},
		"XHTML":        {sheet("", `<p xmlns="http://www.w3.org/1999/xhtml"><script/><b/>`+hw+`<br/></p>`), "<p><b></b>kůň &amp; pes<br/></p>"},
		"short form":   {`<html xsl:version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"><i>` + valueOfPath("//hw") + "</i></html>", "<i>kůň &amp; pes</i>"},
		"entity":       {`<!DOCTYPE x [<!ENTITY nbsp "&#160;">]>` + sheet("", "<b>a&nbsp;b</b>"), "<b>a\u00a0b</b>"},
		"lookup table": {sheet(`<my:pos of="n">noun</my:pos>`, valueOfPath("document('')/*/my:pos[@of = current()/pos]")), "noun"},
		"EXSLT": {
			sheet(`<func:function name="my:last"><xsl:param name="s"/><func:result select="str:tokenize($s)[last()]"/></func:function>`,
				`<b title="see (also) {concat('f(', child::pos/text(), ')')}">`+valueOfPath("my:last(hw)")+"</b>"),
			`<b title="see (also) f(n)">pes</b>`,
		},
	} {
		if err := Check(t.Context(), []byte(c.stylesheet)); err != nil {
			t.Errorf("%s: %v", name, err)
		}
		if got, err := Apply(t.Context(), []byte(c.stylesheet), dog); err != nil || got != c.want {
			t.Errorf("%s: got %q, %v; want %q", name, got, err, c.want)
		}
	}
}

func TestCheckNamesLineAndCause(t *testing.T) {
	needProgram(t)
	for _, c := range []struct {
		stylesheet string
		line       int
		says       string
	}{
		{"", 0, "no element"},
		{sheet("", "<b></i>"), 3, "<b> is closed by </i>"},
		{sheet("", "") + "\n<more/>", 5, "after the end"},
		{"<html/>", 1, "not XSLT"},
		{strings.Replace(sheet("", ""), "1.0", "2.0", 1), 1, "XSLT 2.0"},
		{sheet("", "<xsl:for-each-group/>"), 3, "<xsl:for-each-group> is no part"},
		{sheet("", valueOfPath("upper-case(hw)")), 3, "upper-case()"},
		{"<!-- a\r\nb -->\r\n" + sheet("", "text\n<b\n/>\n"+valueOfPath("hw[")), 8, "hw["},
		{sheet("", "<xsl:if/>"), 3, "test"},
		{sheet("", "<x:y/>"), 3, "prefix x"},
		{sheet("", strings.Repeat(" ", MaxSize)), 0, "1 MB"},
	} {
		wantRefusal(t, Check(t.Context(), []byte(c.stylesheet)), c.line, c.says)
	}
}

// twice calls itself two times on each of forty levels.
var twice = sheet(`<xsl:template name="t"><xsl:param name="n" select="0"/><xsl:if test="$n &lt; 40">`+
	strings.Repeat(`<xsl:call-template name="t"><xsl:with-param name="n" select="$n + 1"/></xsl:call-template>`, 2)+`</xsl:if></xsl:template>`,
	`<xsl:call-template name="t"/>`)

func TestFaultsWhileRunning(t *testing.T) {
	needProgram(t)
	apply := func(stylesheet string) error {
		_, err := Apply(t.Context(), []byte(stylesheet), dog)
		return err
	}
	wantRefusal(t, apply(sheet("", valueOfPath("$none"))), 3, "none")
	wantRefusal(t, apply(sheet("", `<xsl:message terminate="yes">No senses</xsl:message>`)), 0, "No senses")
	wantRefusal(t, apply(sheet("", `<xsl:apply-templates select="."/>`)), 3, "without end")
	wantRefusal(t, apply(sheet("", `<xsl:for-each select="str:split(str:padding(60), '')">`+valueOfPath("str:padding(90000, 'abcdefghij')")+"</xsl:for-each>")), 0, "more than 4 MB")

	cancelled, cancel := context.WithTimeout(t.Context(), 50*time.Millisecond)
	defer cancel()
	if _, err := Apply(cancelled, []byte(twice), dog); !errors.Is(err, context.DeadlineExceeded) {
		t.Errorf("after a cancel: %v", err)
	}
	defer func(usual time.Duration) { timeLimit = usual }(timeLimit)
	timeLimit = 100 * time.Millisecond
	wantRefusal(t, apply(twice), 0, "stopped after 100ms")
}

func TestWithoutTheProgram(t *testing.T) {
	t.Setenv("PATH", t.TempDir())
	wantRefusal(t, Check(t.Context(), []byte(sheet("", ""))), 0, "not installed")
}
