// Package sample holds the dictionaries of serve --demo. They are
// model-written, to show the product, and are no source for research.
package sample

import _ "embed"

// Dictionary is a sample with what its file does not state.
type Dictionary struct{ Code, Name, Language, XML string }

var (
	//go:embed english.xml
	english string
	//go:embed czech.xml
	czech string
)

// Dictionaries are two wordnets in two dialects of VisDic XML, whose synsets
// are linked by having the same ids.
var Dictionaries = []Dictionary{
	{"sample-en", "English sample wordnet", "en", english},
	{"sample-cs", "Czech sample wordnet", "cs", czech},
}
