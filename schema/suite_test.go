package schema_test

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/lexarium/lexarium/internal/testenv"
	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema"
)

// TestSpecificationSuite takes each case as the validate command would: from files.
func TestSpecificationSuite(t *testing.T) {
	t.Parallel()
	doctype, xml, _ := strings.Cut(testenv.ReadRealData(t, "relaxng/spectest.xml"), "]>")
	suite, err := xmldoc.Parse(xml, xmldoc.Scope{Doctype: xmldoc.Doctype{Partial: true}})
	check(t, err)
	// The suite declares one entity, which holds a tag.
	doctype += "]>"
	folder, cases := t.TempDir(), 0
	for n := range suite.Descendants() {
		if n.Name == "testCase" {
			cases++
			if err := (suiteCase{n, xml, doctype}).run(t, folder); err != nil {
				t.Errorf("case %d: %v\n%s", cases, err, n.In(xml))
			}
		}
	}
	equal(t, "cases", cases, 385)
}

type suiteCase struct {
	*lexicon.Node
	xml, doctype string
}

func (c suiteCase) write(t *testing.T, parent *lexicon.Node, folder string) {
	check(t, os.MkdirAll(folder, 0o700))
	for n := range parent.Elements() {
		switch name := filepath.Join(folder, n.Attr("name")); n.Name {
		case "dir":
			c.write(t, n, name)
		case "resource":
			check(t, os.WriteFile(name, []byte(n.Inner.In(c.xml)), 0o600))
		case "correct", "incorrect":
			check(t, os.WriteFile(filepath.Join(folder, "main.rng"), []byte(n.Inner.In(c.xml)), 0o600))
		}
	}
}

func (c suiteCase) run(t *testing.T, folder string) error {
	check(t, os.RemoveAll(folder))
	c.write(t, c.Node, folder)
	source, err := schema.Open(filepath.Join(folder, "main.rng"))
	var s *schema.Schema
	if err == nil {
		s, err = schema.Compile(source)
	}
	if c.Child("incorrect") != nil {
		if refusal, ok := errors.AsType[*lexicon.Error](err); !ok || refusal.Line == 0 {
			return fmt.Errorf("got %w, want a refusal with its line", err)
		}
		return nil
	}
	if err != nil {
		return err
	}
	for _, n := range append(c.All("valid"), c.All("invalid")...) {
		document := n.Inner.In(c.xml)
		if faults := validateFile(t, s, c.doctype+document); (len(faults) == 0) != (n.Name == "valid") {
			return fmt.Errorf("%s is %s, and has the faults %v", document, n.Name, faults)
		}
	}
	return nil
}
