//go:build unix

package main

import (
	"compress/gzip"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/lexarium/lexarium/internal/sitetest"
	"github.com/lexarium/lexarium/internal/testenv"
)

func TestValidate(t *testing.T) {
	t.Parallel()
	sh := shell{t: t, dir: t.TempDir(), env: []string{"LEXARIUM_DATABASE_URL=postgres:///none?host=" + t.TempDir()}}
	for name, text := range map[string]string{
		"w.rnc": "element w { xsd:integer }", "faulty.rnc": "element w { word }",
		"good.xml": "<w>1</w>", "bad.xml": "<w n='1'>\n x</w>", "broken.xml": "<w>1</v>",
	} {
		sitetest.Check(t, os.WriteFile(filepath.Join(sh.dir, name), []byte(text), 0o600))
	}
	for _, c := range []struct {
		status                    int
		stdin, args, prints, says string
	}{
		{0, "", "--schema w.rnc", "", ""},
		{0, "<w>2</w>", "--schema w.rnc good.xml -", "", ""},
		{0, "<w>1</w><w>2</w>", "--schema w.rnc -", "", "each of the file's entries (2) was validated by itself"},
		{0, "<d><head/><w>1</w></d>", "--schema w.rnc --entry w -", "", ""},
		{exitRefused, "<d/>", "--schema w.rnc --entry w -", "standard input: no element is called w\n", "Faults found: 1."},
		{exitRefused, "\x1F\x8B", "--schema w.rnc -", "standard input: The file is damaged or cut short (unexpected EOF).\n", "Faults found: 1."},
		{exitRefused, "", "--schema w.rnc broken.xml bad.xml good.xml", "broken.xml:1:5: <w> is closed by </v>\n" +
			"bad.xml:1:4: /w/@n: <w> cannot have the attribute n\n" +
			`bad.xml:2:2: /w: <w> cannot be "\n x"; expected a whole number` + "\n", "Faults found: 3."},
		{exitFailed, "", "--schema faulty.rnc good.xml", "", "faulty.rnc, line 1, column 13: word is not defined."},
		{exitFailed, "", "--schema none.rng", "", "none.rng"},
		{exitFailed, "", "--schema w.rnc none.xml broken.xml", "broken.xml:1:5: <w> is closed by </v>\n", "none.xml"},
		{exitFailed, "", "good.xml", "", "Use: lexarium validate --schema"},
	} {
		stdout, stderr := sh.run(c.status, c.stdin, strings.Fields("validate "+c.args)...)
		sitetest.Equal(t, "output of "+c.args, stdout, c.prints)
		sitetest.Equal(t, "silence of "+c.args, stderr == "", c.says == "")
		sitetest.Contains(t, stderr, c.says)
	}
}

// BenchmarkValidate runs both commands on Princeton WordNet, unpacked, since jing reads no gzip.
func BenchmarkValidate(b *testing.B) {
	if _, err := exec.LookPath("jing"); err != nil {
		testenv.Lacks(b, "jing")
	}
	unpacked, err := gzip.NewReader(strings.NewReader(testenv.ReadRealData(b, "wordnets/pwn30.xml.gz")))
	sitetest.Check(b, err)
	xml, err := io.ReadAll(unpacked)
	sitetest.Check(b, err)
	file := filepath.Join(b.TempDir(), "pwn30.xml")
	sitetest.Check(b, os.WriteFile(file, xml, 0o600))
	binary, err := installed()
	sitetest.Check(b, err)

	for _, command := range [][]string{{binary, "validate", "--schema"}, {"jing"}} {
		b.Run(filepath.Base(command[0]), func(b *testing.B) {
			cpu := 0.0
			for b.Loop() {
				cmd := exec.CommandContext(b.Context(), command[0], append(command[1:], "testdata/visdic.rng", file)...)
				if said, err := cmd.CombinedOutput(); err != nil {
					b.Fatalf("%v: %.500s", err, said)
				}
				cpu += (cmd.ProcessState.UserTime() + cmd.ProcessState.SystemTime()).Seconds()
			}
			b.ReportMetric(cpu/float64(b.N), "cpu-s/op")
		})
	}
}
