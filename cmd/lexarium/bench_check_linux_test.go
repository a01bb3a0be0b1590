package main

import (
	"strings"
	"testing"

	"github.com/lexarium/lexarium/internal/sitetest"
	"github.com/lexarium/lexarium/internal/testenv"
)

// BenchmarkChecks runs the command, which starts with no findings remembered.
func BenchmarkChecks(b *testing.B) {
	file, sh := testenv.RealData(b, "wordnets/pwn30.xml.gz"), newPrivateShell(b)
	sh.serve()
	sh.out("import", "pwn", file)
	for b.Loop() {
		// Princeton WordNet 3.0 has one error: "restrain" and "inhibit" are each other's hypernym.
		out, _ := sh.run(1, "", "check", "pwn")
		sitetest.Equal(b, "errors", strings.Count(out, "\terror\t"), 1)
		sitetest.Contains(b, out, "ENG30-02422663-v\terror\tcycle\t", "\tself-link\t", "\trepeated-definition\t", "\tmissing-reverse\t")
	}
}
