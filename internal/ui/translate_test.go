package ui

import (
	"context"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"io/fs"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/lexarium/lexarium/lexicon"
)

// formatArgument says which argument of a call is the text to translate.
var formatArgument = map[string]int{"T": 1, "ui.T": 1, "N": 2, "ui.N": 2, "Errorf": 1, "lexicon.Errorf": 1, "lexicon.Say": 0}

// textsInSource gives the texts and the plurals of the whole project.
func textsInSource(t *testing.T) (texts, plurals map[string]bool) {
	texts, plurals = map[string]bool{}, map[string]bool{}
	collect := func(call *ast.CallExpr) {
		name := types.ExprString(call.Fun)
		if i, ok := formatArgument[name]; ok {
			text, err := strconv.Unquote(types.ExprString(call.Args[i]))
			if err != nil {
				t.Errorf("%s is not given a literal", types.ExprString(call))
			}
			map[bool]map[string]bool{false: texts, true: plurals}[strings.HasSuffix(name, "N")][text] = true
		}
	}
	err := filepath.WalkDir("../..", func(path string, _ fs.DirEntry, err error) error {
		if err != nil || !strings.HasSuffix(path, ".go") || strings.HasSuffix(path, "_test.go") || strings.Contains(path, "node_modules") {
			return err
		}
		file, err := parser.ParseFile(token.NewFileSet(), path, nil, 0)
		for n := range ast.Preorder(file) {
			if call, ok := n.(*ast.CallExpr); ok {
				collect(call)
			}
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	return texts, plurals
}

var placeholder = regexp.MustCompile(`%[a-zA-Z]|\{\w+\}`)

func TestCzechCatalogueIsComplete(t *testing.T) {
	texts, plurals := textsInSource(t)
	catalogue := czechCatalogue()
	check := func(english, czech string) {
		if czech == "" || !slices.Equal(placeholder.FindAllString(english, -1), placeholder.FindAllString(czech, -1)) {
			t.Errorf("%q is translated as %q", english, czech)
		}
	}
	for text := range texts {
		check(text, catalogue.Texts[text])
	}
	for text := range plurals {
		for _, form := range catalogue.Plurals[text] {
			check(text, form)
		}
	}
	for text := range catalogue.Texts {
		if !texts[text] {
			t.Errorf("%q is translated but not used", text)
		}
	}
}

func TestPluralsAndNestedMessages(t *testing.T) {
	english := context.Background()
	czech := WithVisit(english, Visit{Language: MatchLanguage("", "de, cs-CZ;q=0.8, en;q=0.5")})
	nested := lexicon.Say("Line %d, column %d: %v.", 1, 2, lexicon.Say("<%s> is never closed", "DEF"))
	for got, want := range map[string]string{
		N(english, 1, "%d entry", "%d entries"):      "1 entry",
		N(english, 117659, "%d entry", "%d entries"): "117,659 entries",
		N(czech, 1, "%d entry", "%d entries"):        "1 heslo",
		N(czech, 3, "%d entry", "%d entries"):        "3 hesla",
		N(czech, 1005, "%d entry", "%d entries"):     "1\u00a0005 hesel",
		Translate(czech, nested):                     "Řádek 1, sloupec 2: <DEF> není uzavřen.",
	} {
		if got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
