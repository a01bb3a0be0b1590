package visdicdef_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema/internal/visdicdef"
)

func TestFaultsNamePlaceAndCause(t *testing.T) {
	t.Parallel()
	const entry = "0 A 1 1 N\r\n\r\n"
	var deep string
	for level := range 200 {
		deep += fmt.Sprintln(level, "A 0 1 N")
	}
	for text, want := range map[string]string{
		"\n# nothing":                  "the file defines no tag",
		"1 A 1 1 N":                    "line 1, column 1: the first tag is the entry",
		entry + "  2 B 0 1 N":          "a.def, line 3, column 3: level 2 cannot follow level 0",
		entry + "0 B 1 1 N":            "only the entry, A, can have level 0",
		entry + "1 B 0 1":              "line 3, column 1: a line needs a level",
		entry + "x B 0 1 N":            "the level must be a number",
		entry + "1 <B> 0 1 N":          "column 3: “<B>” cannot be the name",
		entry + "1 Ž −1 1 N":           "column 5: the minimum must be",
		entry + "1 B 2 1 N":            "column 7: the maximum must be -1, for no limit, or a number from 2",
		entry + "1 B 0 99999999999 N":  "column 7: the maximum must be",
		entry + "1 B 0 1 KL":           "column 9: the type must be",
		entry + "1 B 0 1 R":            "R must be followed by",
		entry + "1 B 0 1 E":            "E must be followed by",
		entry + "1 B 0 1 R A.C":        "B reverses A.C, which the file does not define",
		entry + "1 B 0 1 N\n1 B 0 1 I": "line 4, column 1: A.B is defined already, in line 3",
		deep:                           "line 102, column 1: tags are nested more than 100 deep",
	} {
		if _, err := visdicdef.Parse("a.def", text); lexicon.CodeOf(err) != lexicon.Invalid || !strings.Contains(err.Error(), want) {
			t.Errorf("%.50q: got %v, want %s", text, err, want)
		}
	}
}
