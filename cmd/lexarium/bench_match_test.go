package main

import (
	"testing"

	"github.com/lexarium/lexarium/clients/wordnet/match"
	"github.com/lexarium/lexarium/internal/sitetest"
	"github.com/lexarium/lexarium/internal/testenv"
)

// BenchmarkMatching sets Princeton WordNet 3.0 beside wordnets that share its
// ids, that have those of 2.0, and that have ILIs.
func BenchmarkMatching(b *testing.B) {
	site := sitetest.New(b)
	sh := shell{t: b, dir: b.TempDir(), env: []string{"LEXARIUM_DATABASE_URL=" + site.DatabaseURL}}
	sh.out("ili", "load", testenv.RealData(b, "ili/ili-map-pwn20.tab.gz"), testenv.RealData(b, "ili/ili-map-pwn30.tab.gz"))
	sh.out("import", "pwn", testenv.RealData(b, "wordnets/pwn30.xml.gz"))
	princeton := site.Open("pwn")
	people, err := princeton.Below(b.Context(), "ENG30-00007846-n")
	sitetest.Check(b, err)
	var level []string
	for _, hit := range people[:400] {
		level = append(level, hit.Key)
	}
	for _, other := range []struct {
		code, file string
		verbs      int
	}{{"same-ids", "ili/wn-wikt-ces.tab", 1339}, {"older-ids", "wordnets/base-concepts.xml", 1441}, {"ilis", "wordnets/abui.xml", 590}} {
		sh.out("import", other.code, testenv.RealData(b, other.file))
		d := site.Open(other.code)
		b.Run(other.code+"/400 synsets", func(b *testing.B) {
			for b.Loop() {
				found, err := match.Counterparts(b.Context(), princeton, d, level)
				sitetest.Check(b, err)
				sitetest.Equal(b, "some have counterparts", len(found) > 0, true)
			}
		})
		b.Run(other.code+"/coverage", func(b *testing.B) {
			for b.Loop() {
				shares, err := match.Coverage(b.Context(), princeton, d)
				sitetest.Check(b, err)
				sitetest.Equal(b, "covered verbs", shares[1].Covered, other.verbs)
			}
		})
	}
}
