package xslt

import (
	"os"
	"strings"
	"testing"
)

func TestLandlockAloneKeepsFilesUnread(t *testing.T) {
	needProgram(t)
	if landlockVersion() == 0 {
		t.Skip("this kernel has no Landlock, and none can be installed")
	}
	path := privateFile(t)
	output, err := run(t.Context(), sheet("", "read: "+valueOfPath("document('"+path+"')")), dog)
	if strings.Contains(output, "PRIVATE") || err == nil && !strings.Contains(output, "read:") {
		t.Errorf("got %q, %v", output, err)
	}
	if _, err := os.ReadFile(path); err != nil {
		t.Errorf("the server is confined too: %v", err)
	}
}

func TestMemoryIsBounded(t *testing.T) {
	needProgram(t)
	doubling := sheet(`<xsl:template name="t"><xsl:param name="s" select="'word'"/><xsl:call-template name="t">`+
		`<xsl:with-param name="s" select="concat($s, $s)"/></xsl:call-template></xsl:template>`, `<xsl:call-template name="t"/>`)
	_, err := Apply(t.Context(), []byte(doubling), dog)
	wantRefusal(t, err, 0, "too much memory")
}
