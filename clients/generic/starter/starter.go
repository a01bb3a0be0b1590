// Package starter has the templates that a new dictionary can start from. Their
// labels and sample entries are model-written.
package starter

import (
	"embed"
	"slices"
	"strings"

	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema"
)

// Template is a kind of dictionary that is ready to be written.
type Template struct {
	Name         string
	Title, About lexicon.Message
	Schema       Schema
	// Entry is the element of an entry. Key and Headword are XPaths from it.
	Entry, Key, Headword string
	// Format is that of [lexicon.Settings].
	Format string
	// Bilingual says that [Template.File] has a use for the target language.
	Bilingual bool
	// Sample is an entry to show to whoever chooses a template.
	Sample string
}

// Schema is one file in the compact syntax of RELAX NG.
type Schema struct {
	Name    string
	Content []byte
}

// Source gives the template's schema.
func (t Template) Source() schema.Source {
	return schema.Source{Main: t.Schema.Name, Files: map[string][]byte{t.Schema.Name: t.Schema.Content}}
}

// All gives the templates, the commonest first.
func All() []Template {
	return []Template{
		Template{
			Name: "monolingual", Key: "@id", Headword: "headword",
			Title: lexicon.Say("Monolingual dictionary"),
			About: lexicon.Say("Words explained in their own language: senses and subsenses, examples, phrases and etymology."),
		}.load("frame", "word", "meaning", "word_classes", "labels", "domains"),
		Template{
			Name: "bilingual", Key: "@xml:id", Headword: "form/orth", Format: "TEI", Bilingual: true,
			Title: lexicon.Say("Bilingual dictionary"),
			About: lexicon.Say("Equivalents and translated examples for each sense, in the standard TEI Lex-0."),
		}.load("word_classes", "domains"),
		Template{
			Name: "terminology", Key: "@id", Headword: "term",
			Title: lexicon.Say("Terminology"),
			About: lexicon.Say("An entry for each concept, with its terms, categories, definition and translations into any languages."),
		}.load("frame", "domains"),
		Template{
			Name: "names", Key: "@id", Headword: "headword",
			Title: lexicon.Say("Proper names"),
			About: lexicon.Say("Names of people and places, with their bearers, historical records and origin."),
		}.load("frame", "word"),
		Template{
			Name: "praled", Key: "@id", Headword: "headword",
			Title: lexicon.Say("Lexical database (PRALED)"),
			About: lexicon.Say("The full entry of an academic dictionary of Czech: morphology, valency, word formation, style and corpus evidence."),
		}.load("frame", "word", "meaning", "word_classes", "labels", "domains"),
	}
}

// Find gives the template with a name.
func Find(name string) (Template, bool) {
	all := All()
	if i := slices.IndexFunc(all, func(t Template) bool { return t.Name == name }); i >= 0 {
		return all[i], true
	}
	return Template{}, false
}

//go:embed templates
var files embed.FS

// load joins a template's own definitions with those that it shares, so that a
// manager has one file to download and adapt.
func (t Template) load(shared ...string) Template {
	parts := []string{read("shared/prefixes.rnc"), read(t.Name + ".rnc")}
	for _, name := range shared {
		parts = append(parts, read("shared/"+name+".rnc"))
	}
	t.Schema = Schema{t.Name + ".rnc", []byte(strings.Join(parts, "\n"))}
	t.Entry, t.Sample = "entry", read(t.Name+".xml")
	return t
}

func read(name string) string {
	content, err := files.ReadFile("templates/" + name)
	if err != nil {
		panic(err) // the files are embedded, and tested
	}
	return string(content)
}
