package ui

import (
	"cmp"
	"context"
	"embed"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"sync"

	"golang.org/x/text/feature/plural"
	"golang.org/x/text/language"
	"golang.org/x/text/message"

	"github.com/lexarium/lexarium/lexicon"
)

// Language is a language of the interface. The zero value is English.
type Language int

// Languages are named as their speakers name them.
var Languages = []struct {
	Tag  language.Tag
	Name string
}{{language.English, "English"}, {language.Czech, "Čeština"}}

const czech Language = 1

var matcher = language.NewMatcher([]language.Tag{Languages[0].Tag, Languages[1].Tag})

// MatchLanguage takes tags or Accept-Language values, the most wanted first.
func MatchLanguage(wanted ...string) Language {
	_, index := language.MatchStrings(matcher, wanted...)
	return Language(index)
}

// Tag gives the language's BCP 47 tag.
func (l Language) Tag() language.Tag { return Languages[l].Tag }

// catalogue is keyed by the English text, and for plurals by the singular.
type catalogue struct {
	Texts   map[string]string    `json:"texts"`
	Plurals map[string][3]string `json:"plurals"` // for one, for two to four, and for others
}

// czechFiles has a file for each part of the product. Together they are one catalogue.
//
//go:embed cs/*.json
var czechFiles embed.FS

var czechCatalogue = sync.OnceValue(func() (c catalogue) {
	files, _ := czechFiles.ReadDir("cs")
	for _, file := range files {
		content, _ := czechFiles.ReadFile("cs/" + file.Name())
		if err := json.Unmarshal(content, &c); err != nil {
			panic(err) // the files are embedded, and tested
		}
	}
	return c
})

// T gives a text in the visitor's language. The format must be a literal, so
// that the test of the catalogue finds it.
func T(ctx context.Context, format string, args ...any) string {
	return Translate(ctx, lexicon.Message{Format: format, Args: args})
}

// Translate gives a message in the visitor's language, with those inside it.
func Translate(ctx context.Context, m lexicon.Message) string {
	args := slices.Clone(m.Args)
	for i, arg := range args {
		switch arg := arg.(type) {
		case lexicon.Message:
			args[i] = Translate(ctx, arg)
		case error:
			if refusal, ok := errors.AsType[*lexicon.Error](arg); ok {
				args[i] = Translate(ctx, refusal.Message)
			}
		}
	}
	format := m.Format
	if VisitOf(ctx).Language == czech {
		format = cmp.Or(czechCatalogue().Texts[format], format)
	}
	return fmt.Sprintf(format, args...)
}

// N gives a count with its noun in the visitor's language.
func N(ctx context.Context, n int, one, other string) string {
	l := VisitOf(ctx).Language
	forms := [3]string{one, other, other}
	if translated, ok := czechCatalogue().Plurals[one]; ok && l == czech {
		forms = translated
	}
	format := forms[2]
	switch plural.Cardinal.MatchPlural(l.Tag(), n, 0, 0, 0, 0) {
	case plural.One:
		format = forms[0]
	case plural.Few:
		format = forms[1]
	}
	return message.NewPrinter(l.Tag()).Sprintf(format, n)
}
