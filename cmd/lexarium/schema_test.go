//go:build unix

package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/lexarium/lexarium/internal/sample"
	"github.com/lexarium/lexarium/internal/sitetest"
)

func TestInferredSchemaAcceptsItsFileAndRefusesAnother(t *testing.T) {
	t.Parallel()
	sh, file := shell{t: t, dir: t.TempDir()}, sample.Dictionaries[1].XML
	rng, _ := sh.run(0, file, "schema", "infer", "-")
	sitetest.Check(t, os.WriteFile(filepath.Join(sh.dir, "inferred.rng"), []byte(rng), 0o600))
	sh.run(0, file, "validate", "--schema", "inferred.rng", "-")
	sh.run(1, strings.ReplaceAll(file, "POS>", "CLASS>"), "validate", "--schema", "inferred.rng", "-")

	_, said := sh.run(1, "<a>\n</b>", "schema", "infer", "-")
	sitetest.Equal(t, "the refusal", said, "standard input: Line 2, column 1: <a> is closed by </b>.\n")
	named, _ := sh.run(0, "<k\xf9\xf2/>", "schema", "infer", "--encoding", "windows-1250", "-")
	sitetest.Equal(t, "the name is decoded", strings.Contains(named, `name="kůň"`), true)
	sh.run(2, "", "schema", "infer", "absent.xml")
}
