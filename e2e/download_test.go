package e2e

import (
	"testing"

	"github.com/lexarium/lexarium/internal/sitetest"
	"github.com/lexarium/lexarium/lexicon"
)

func TestDownloadSaysWhatAConversionLost(t *testing.T) {
	t.Parallel()
	site := sitetest.With(t, `<WN><SYNSET><ID>a</ID><POS>n</POS><SYNONYM><LITERAL>kůň</LITERAL></SYNONYM><ILR>b<TYPE>část</TYPE></ILR></SYNSET></WN>`)
	b := visit(t, site, "reader", lexicon.Reader, "/d/d")
	// The file is read in place of being saved on this machine.
	b.eval(`URL.createObjectURL = (blob) => (blob.text().then((text) => window.saved = text), ""), HTMLAnchorElement.prototype.click = () => {}, ""`)

	b.click("summary.name", "")
	b.seeNo("a[data-convert]", "VisDic")
	b.click("a[data-convert]", "Download as WN-LMF 1.4")
	b.see(".notices", "their targets are not in the file: 1 (část 1).")
	b.until(`window.saved?.includes('writtenForm="kůň"')`)

	b.click("summary.name", "")
	b.click("a[data-convert]", "Download as OMW tab")
	b.see(".notices", "A tab file needs the ids of Princeton WordNet 3.0")
}
