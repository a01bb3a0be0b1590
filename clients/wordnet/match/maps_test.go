package match_test

import (
	"bytes"
	"compress/gzip"
	"strings"
	"testing"

	"github.com/lexarium/lexarium/clients/wordnet/match"
	"github.com/lexarium/lexarium/internal/sitetest"
	"github.com/lexarium/lexarium/lexicon"
)

func TestAMapIsReplacedWholeOrNotAtAll(t *testing.T) {
	t.Parallel()
	site := sitetest.With(t, english)
	loadMaps(t, site)
	load := func(user lexicon.User, name, version, content string) error {
		_, err := match.LoadMap(t.Context(), site.Library, user, name, version, strings.NewReader(content))
		return err
	}
	var zipped bytes.Buffer
	zipper := gzip.NewWriter(&zipped)
	_, _ = zipper.Write([]byte("\ufeff# a comment\r\ni7\t00000020-n\r\n\r\n"))
	sitetest.Check(t, zipper.Close())
	sitetest.Check(t, load(lexicon.Operator(), "new.gz", "3.0", zipped.String()))

	for content, says := range map[string]string{
		"i1\t00000010-n\ni2\ni3\t00000030-a\tNaN\n": `Line 2: "" is not a Princeton id such as 00001740-n. More faulty lines: 3`,
		"in\t00000010-n":                   `Line 1: "in" is not an interlingual id`,
		"i1\t00000010-n\t2":                `"2" is not a confidence`,
		strings.Repeat("\x00\xff\n", 5000): "9, 10, …",
		strings.Repeat("i", 5000):          "Line 1 is too long",
		zipped.String()[:zipped.Len()-4]:   "cannot be read",
		"# nothing":                        "It is empty.",
	} {
		sitetest.Refused(t, load(lexicon.Operator(), "pwn30.tab", "", content), lexicon.Invalid, "pwn30.tab was not loaded", says)
	}
	sitetest.Refused(t, load(lexicon.Operator(), "map.tab", "", ""), lexicon.Usage, "Give the version")
	sitetest.Refused(t, load(lexicon.Operator(), "pwn99.tab", "", ""), lexicon.Usage, `"9.9" is not a version`)
	sitetest.Refused(t, load(lexicon.User{Login: "anna"}, "pwn30.tab", "", "i1\t00000010-n"), lexicon.Forbidden)

	ilis, err := match.ILIs(t.Context(), site.Open("d"), nil)
	want(t, []any{ilis, err}, "[map[ENG30-00000020-n:i7] <nil>]")
}
