package generic_test

import (
	"encoding/base64"
	"net/http"
	"os/exec"
	"testing"

	"github.com/lexarium/lexarium/internal/sitetest"
	"github.com/lexarium/lexarium/internal/testenv"
	"github.com/lexarium/lexarium/lexicon"
)

func needXSLT(t *testing.T) {
	if _, err := exec.LookPath("xsltproc"); err != nil {
		testenv.Lacks(t, "xsltproc")
	}
}

func stylesheet(template string) string {
	return `<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:y="urn:x">
		<xsl:template match="entry">` + template + `</xsl:template></xsl:stylesheet>`
}

func TestViewIsATabForEveryReader(t *testing.T) {
	t.Parallel()
	needXSLT(t)
	site := sitetest.With(t, adjustedXML)
	mia, reader := logIn(t, site, "mia", lexicon.Manager, "d"), logIn(t, site, "rita", lexicon.Reader, "d")
	const file, frame = "/d/d/views/file?name=A%2FB", "/d/d/view?name=A%2FB&entry=a"
	good := stylesheet(`<p><xsl:value-of select="concat(pos, ': ', y:note)"/></p>`)
	mia.send("POST", file, good).Want(http.StatusOK)
	mia.send("POST", file, stylesheet(`<xsl:value-of select="("/>`)).Want(http.StatusUnprocessableEntity, "Line 2")

	reader.get("/d/d?entry=a&tab=view:A%2FB").Want(http.StatusOK, `aria-current="page">A/B<`, `<iframe src="/d/d/view?entry=a&amp;name=A%2FB`)
	document := reader.get(frame).Want(http.StatusOK, "<p>noun: a &lt;b&gt;</p>")
	sitetest.Contains(t, document.Header.Get("Content-Security-Policy"), "default-src 'none'", "frame-ancestors 'self'", "; sandbox")
	logIn(t, site, "nobody", lexicon.Reader).get(frame).Want(http.StatusNotFound)

	replaced := mia.send("POST", file, stylesheet(`<xsl:apply-templates select="."/>`)).Want(http.StatusOK)
	sitetest.Equal(t, "the way back", replyOf(replaced).Text, base64.StdEncoding.EncodeToString([]byte(good)))
	reader.get(frame).Want(http.StatusUnprocessableEntity, `class="failure"`, "calls itself without end")

	mia.send("DELETE", file, "").Want(http.StatusOK)
	reader.get("/d/d?entry=a&tab=view:A%2FB").Want(http.StatusOK, `aria-current="page">Entry<`)
}

func TestViewsSayWhatTheServerLacks(t *testing.T) {
	mia := logIn(t, sitetest.With(t, adjustedXML), "mia", lexicon.Manager, "d")
	t.Setenv("PATH", "")
	mia.get("/d/d/views").Want(http.StatusOK, "xsltproc, which is not installed")
}
