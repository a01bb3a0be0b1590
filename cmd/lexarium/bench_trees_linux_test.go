package main

import (
	"fmt"
	"net/url"
	"strings"
	"testing"

	"github.com/lexarium/lexarium/internal/sitetest"
	"github.com/lexarium/lexarium/internal/testenv"
)

// BenchmarkTrees measures the panes of Princeton WordNet, beside the recursive
// query that a tree would otherwise need for its counts.
func BenchmarkTrees(b *testing.B) {
	const entity, dog, canine = "ENG30-00001740-n", "/api/v1/dicts/pwn/entries/ENG30-02084071-n", "ENG30-02083346-n"
	const tree, counts = "/d/pwn/pane?tab=tree&entry=" + entity, "3 direct · 82,114 in all"
	sh := newPrivateShell(b)
	welcome, _ := sh.serve("--demo")
	admin := loginPattern.FindStringSubmatch(welcome)
	sh.out("import", "pwn", testenv.RealData(b, "wordnets/pwn30.xml.gz"))
	v := sitetest.Client{T: b, URL: addressPattern.FindString(welcome), Login: admin[1], Password: admin[2]}.Visit()
	measure := func(name string, do func(*testing.B)) {
		b.Run(name, func(b *testing.B) {
			for v.T = b; b.Loop(); {
				do(b)
			}
		})
	}
	// A server reads the links once, so this has one measurement.
	b.Run("first tree of a server", func(b *testing.B) {
		v.T = b
		sitetest.Contains(b, v.Part(tree), counts)
		first := b.Elapsed()
		for b.Loop() {
			v.Get("/healthz")
		}
		b.ReportMetric(float64(first), "ns/op")
	})
	measure("tree at entity", func(b *testing.B) { sitetest.Contains(b, v.Part(tree), counts) })
	measure("tree at entity after a save", func(b *testing.B) {
		b.StopTimer()
		read, link, want := v.Get(dog), "<ILR>"+canine+"<TYPE>hypernym</TYPE></ILR>", counts
		// The dog goes to the top and back, so a stale count would show.
		moved := strings.Replace(read.Body, link, strings.Replace(link, canine, entity, 1), 1)
		if moved == read.Body {
			moved = sitetest.Edited(b, read.Body, entity, canine)
		} else {
			want = "4 direct · 82,114 in all"
		}
		v.Put(dog, read, moved).Want(200)
		b.StartTimer()
		sitetest.Contains(b, v.Part(tree), want)
	})
	measure("recursive query", func(*testing.B) {
		v.Get("/api/v1/dicts/pwn/entries?q=under:"+entity).Want(200, "82114")
	})
	measure("by hypernyms alone", func(b *testing.B) { sitetest.Contains(b, v.Part(tree+"&by=hypernym"), "74,373 in all") })
	for _, by := range []string{"", "all"} {
		measure(fmt.Sprintf("row 80000 of the full expansion by %q", by), func(*testing.B) {
			v.Send("/d/pwn/tree?tab=tree&full=on&by="+by+"&entry="+entity, url.Values{"from": {"80000"}}).Want(200, "treeitem")
		})
	}
	for tab, want := range map[string]string{"topmost": "82,114", "words": "147,306", "statistics": "206,978"} {
		measure(tab, func(b *testing.B) { sitetest.Contains(b, v.Part("/d/pwn/pane?tab="+tab), want) })
	}
}
