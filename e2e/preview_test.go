package e2e

import (
	"testing"

	"github.com/lexarium/lexarium/internal/sitetest"
	"github.com/lexarium/lexarium/lexicon"
)

func TestEntryIsPrintedWithItsLinksInWords(t *testing.T) {
	t.Parallel()
	site := sitetest.With(t, `<TEI><text><body>
		<entry xml:id="e1"><form><orth>kniha</orth></form><gramGrp><pos>n</pos><gen>f</gen></gramGrp>
			<sense><def>book</def><cit type="example"><quote>Čte <hi>knih</hi>u &lt;b&gt;.</quote></cit></sense>
			<sense><def xml:lang="en">ledger</def><def xml:lang="de">Buch</def><xr><ref target="#e2"/></xr></sense></entry>
		<entry xml:id="e2"><form><orth>knihovna</orth></form></entry></body></text></TEI>`)
	b := visit(t, site, "reader", lexicon.Reader, "/d/d?entry=e1")
	b.see(".preview", "kniha noun, feminine")
	b.see(".preview .look-example", "Čte knihu <b>.")
	b.checkAccessibility()
	b.click(".preview a", "knihovna")
	b.see(".preview [role=heading]", "knihovna")
}
