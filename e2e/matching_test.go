package e2e

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/lexarium/lexarium/internal/sitetest"
)

// These synsets and their map are model-written.
const (
	matchedEnglish = `<WN>
<SYNSET><ID>ENG30-00000010-n</ID><POS>n</POS><SYNONYM><LITERAL>animal<SENSE>1</SENSE></LITERAL></SYNONYM></SYNSET>
<SYNSET><ID>ENG30-00000020-n</ID><POS>n</POS><SYNONYM><LITERAL>dog<SENSE>1</SENSE></LITERAL></SYNONYM><ILR>ENG30-00000010-n<TYPE>hypernym</TYPE></ILR><DEF>a pet that barks</DEF></SYNSET>
<SYNSET><ID>ENG30-00000030-n</ID><POS>n</POS><SYNONYM><LITERAL>cat<SENSE>1</SENSE></LITERAL></SYNONYM><ILR>ENG30-00000010-n<TYPE>hypernym</TYPE></ILR></SYNSET>
</WN>`
	matchedCzech = `<WN name="Czech">
<SYNSET><ID>CZ-1</ID><POS>n</POS><SYNONYM><LITERAL>zvíře<SENSE>1</SENSE></LITERAL></SYNONYM><ILI>i1</ILI></SYNSET>
<SYNSET><ID>CZ-2</ID><POS>n</POS><SYNONYM><LITERAL>kočka<SENSE>1</SENSE></LITERAL></SYNONYM><ILR>CZ-1<TYPE>hypernym</TYPE></ILR></SYNSET>
</WN>`
	matchedMap = "i1\t00000010-n\ni2\t00000020-n\ni3\t00000030-n\n"
)

func TestGapsCloseByCopyingAndByTakingAKey(t *testing.T) {
	t.Parallel()
	site := sitetest.With(t, matchedCzech)
	site.Import("en", matchedEnglish)
	_, err := site.Accounts.Add(t.Context(), "admin", sitetest.Password, true)
	sitetest.Check(t, err)
	file := filepath.Join(t.TempDir(), "ili-map-pwn30.tab")
	sitetest.Check(t, os.WriteFile(file, []byte(matchedMap), 0o600))
	b := newBrowser(t, site.URL())
	b.open("/d/d?tab=matching")
	b.logIn("admin")

	b.see(".note", "only with the ILI map of Princeton WordNet 3.0")
	b.checkAccessibility()
	b.do(chromedp.SetUploadFiles("[type=file]", []string{file}))
	b.click("button", "Load")
	b.see(".matching", "3 ids")
	b.seeNo(".note", "only with the ILI map")

	const tree = "/d/en?entry=ENG30-00000010-n&tab=tree&beside=d"
	b.open(tree)
	b.click(`.gap[href*="00000020"]`, "add to Czech")
	b.see(".guide", "a pet that barks")
	b.write("[name=new-literal]", "pes"+kb.Enter)
	b.see("[name=sense]", "1")
	b.checkAccessibility()

	// Another new entry has a draft of its own, and the copy's waits with its guide.
	copying := b.eval("location.search")
	b.open("/d/d?tab=edit")
	b.write("[name=definition]", "something else")
	b.seeNo("[name=word]", "pes")
	b.open("/d/d" + copying)
	b.see("[name=word]", "pes")
	b.see(".guide", "a pet that barks")
	b.save()
	b.see(".note", "Saved.")
	sitetest.Contains(t, site.Export("d"), "<LITERAL>pes<SENSE>1</SENSE></LITERAL></SYNONYM><ILR>CZ-1<TYPE>hypernym</TYPE></ILR><ILI>i2</ILI></SYNSET>")

	b.open("/d/d?entry=CZ-2")
	b.click("summary", "Other wordnets")
	b.checkAccessibility()
	b.click(`[aria-label="Take key from"] a`, "en")
	b.see(".counterparts", "taken by pes")
	b.click("button", "Take its key")
	b.see(".note", "It now has a counterpart")

	b.open(tree)
	b.see(".pane", "kočka")
	b.see(".pane", "pes")
	b.seeNo(".gap", "")

	b.open("/d/d?like=en:ENG30-00000030-n")
	b.until(`location.search === "?entry=CZ-2"`)
}
