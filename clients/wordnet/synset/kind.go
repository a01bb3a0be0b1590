package synset

import (
	"cmp"
	"slices"

	"github.com/lexarium/lexarium/clients/generic/format"
	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
)

// The formats of the kind.
const (
	VisDic = "VisDic"
	LMF    = "WN-LMF"
)

const (
	visdicHeadword = "SYNONYM/LITERAL"
	lmfHeadword    = "Lemma/@writtenForm"
)

// Kind is the wordnet kind of dictionary.
type Kind struct{}

// Name implements [lexicon.Kind].
func (Kind) Name() string { return "wordnet" }

// Detect implements [lexicon.Kind].
func (Kind) Detect(sample *lexicon.Node, chosen []string) (lexicon.Settings, bool) {
	settings, ok := detectLMF(sample)
	if !ok {
		settings, ok = detectVisDic(sample)
	}
	settings.OwnEditor = true
	return settings, ok && !slices.ContainsFunc(chosen, func(name string) bool { return !slices.Contains(settings.Entries, name) })
}

func detectVisDic(sample *lexicon.Node) (lexicon.Settings, bool) {
	first, name := sample.Find("SYNSET"), "SYNSET"
	var root *lexicon.Node
	if first != nil {
		root, name = first.Parent, lexicon.LocalName(first.Name)
	} else if i := slices.IndexFunc(sample.Children, isEmptyWordnet); i >= 0 {
		root = sample.Children[i]
	}
	synsets := format.Entries(sample, []string{name})
	hasParts := func(n *lexicon.Node) bool {
		return n.Child("SYNONYM") != nil || name == "SYNSET" && n.Child("ID") != nil
	}
	if root == nil || first != nil && !slices.ContainsFunc(synsets, hasParts) {
		return lexicon.Settings{}, false
	}
	d := detectDialect(name, synsets)
	settings := lexicon.Settings{
		Format: VisDic, Entries: []string{name}, Key: d.tag("ID"), Headword: visdicHeadword,
		Language: cmp.Or(format.StatedLanguage(root), literalLanguage(synsets)), Title: cmp.Or(root.Attr("label"), root.Attr("name")), Dialect: d,
	}
	if attr := first.Attribute("id"); attr != nil && first.Child("ID") == nil {
		settings.Key = "@" + attr.Name
	}
	return settings, true
}

// literalLanguage passes over English, which some wordnets carry beside their own words.
func literalLanguage(synsets []*lexicon.Node) (language string) {
	for _, synset := range synsets {
		for _, synonym := range synset.All("SYNONYM") {
			if language == "" || language == "en" {
				language = cmp.Or(format.StatedLanguage(synonym), language)
			}
		}
	}
	return language
}

func isEmptyWordnet(root *lexicon.Node) bool {
	return slices.ContainsFunc([]string{"WN", "SYNSETS", "WNXML", "ROWN"}, root.Is) && len(slices.Collect(root.Elements())) == 0
}

type describer struct {
	lmf      bool
	language string
	headword *xmldoc.Path // nil unless a user chose other headwords than the literals
	fields   xmldoc.FieldReader
	identify func(entry *lexicon.Node) []lexicon.Identifier
}

// Describer implements [lexicon.Kind].
func (Kind) Describer(settings lexicon.Settings) (_ lexicon.Describer, err error) {
	d := &describer{lmf: settings.Format == LMF, language: settings.Language, identify: identifierReader(settings)}
	if !d.lmf {
		d.fields.Annotates = annotates
	}
	if settings.Headword != visdicHeadword && settings.Headword != lmfHeadword {
		d.headword, err = xmldoc.CompilePath(settings.Headword)
	}
	return d, err
}

func (d *describer) Describe(entry *lexicon.Node, parts []*lexicon.Node) lexicon.Description {
	var description lexicon.Description
	if d.lmf {
		description = d.describeLMF(entry, parts)
	} else {
		description = d.describeVisDic(entry)
	}
	description.Identifiers = d.identify(entry)
	if d.headword != nil {
		description.Headwords = nil
		for _, word := range d.headword.Values(entry) {
			description.Headwords = append(description.Headwords, lexicon.Headword{Text: word})
		}
	}
	return description
}
