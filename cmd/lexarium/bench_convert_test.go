package main

import (
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/lexarium/lexarium/internal/sitetest"
	"github.com/lexarium/lexarium/internal/testenv"
)

var (
	addedILI   = regexp.MustCompile(`<ILI>i\d+</ILI>`)
	keyAndWord = regexp.MustCompile(`<ID>[^<]*|<LITERAL>[^<]*<SENSE>\d+`)
)

// BenchmarkConversion takes Princeton WordNet to WN-LMF and back, and wants every synset unchanged.
func BenchmarkConversion(b *testing.B) {
	sh := newShell(b)
	sh.out("ili", "load", testenv.RealData(b, "ili/ili-map-pwn30.tab.gz"))
	sh.out("import", "pwn", testenv.RealData(b, "wordnets/pwn30.xml.gz"))
	_, original, _ := strings.Cut(sh.out("export", "pwn"), "<SYNSET>")

	b.Run("to WN-LMF", func(b *testing.B) {
		for b.Loop() {
			sh.out("export", "pwn", "--format", "lmf", "-o", "pwn.xml")
		}
	})
	b.Run("back to VisDic", func(b *testing.B) {
		sh.out("validate", "--schema", testenv.RealData(b, "lmf/WN-LMF-1.4.dtd"), "pwn.xml")
		sh.out("import", "lmf", "pwn.xml", "--replace")
		var back string
		for b.Loop() {
			_, back, _ = strings.Cut(sh.out("export", "lmf", "--format", "visdic"), "<SYNSET>")
		}
		sitetest.Equal(b, "ILIs", strings.Count(back, "<ILI>"), 117659)
		sitetest.Equal(b, "the synsets are the same", addedILI.ReplaceAllString(back, "") == original, true)
	})
	b.Run("Debian's database", func(b *testing.B) {
		const folder = "/usr/share/wordnet"
		if _, err := os.Stat(folder); err != nil {
			b.Skip("needs the package wordnet-base")
		}
		for b.Loop() {
			sh.out("import", "debian", folder, "--replace")
		}
		words := func(file string) string { return strings.Join(keyAndWord.FindAllString(file, -1), "") }
		sitetest.Equal(b, "it has Princeton's ids, words and senses", words(sh.out("export", "debian")) == words(original), true)
	})
}
