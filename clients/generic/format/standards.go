package format

import (
	"cmp"
	"slices"
	"strings"

	"github.com/lexarium/lexarium/lexicon"
)

// standard is a format whose shape is known.
type standard struct {
	name    string
	roots   []string
	entries []string
	// group holds several entries. It is the entry itself where it has their headword.
	group    string
	home     string
	keys     []string // the first that most entries have is the key
	headword string
	// headwords reads that path more finely, if the format needs it.
	headwords func(entry *lexicon.Node) []string
	variants  string   // XPath of further forms that find the entry
	homonym   string   // the attribute that numbers homonyms
	summaries []string // the elements of which the first kind present sums the entry up
	inline    []string // the elements that mark up running text
	title     func(root *lexicon.Node) string
	language  func(root *lexicon.Node, entries []*lexicon.Node) string
}

var standards = []standard{
	{
		name: "TEI", roots: []string{"TEI", "TEI.2", "teiCorpus"}, entries: []string{"entryFree", "entry"}, group: "superEntry", home: "body",
		keys: []string{"@xml:id"}, headword: "form/orth", headwords: teiHeadwords, homonym: "n",
		summaries: []string{"def", "quote", "tr"},
		inline:    []string{"hi", "seg", "emph", "foreign", "mentioned", "term", "ref", "oRef", "name", "title", "abbr", "w", "c", "pc"},
		title:     func(root *lexicon.Node) string { return root.Find("titleStmt").Child("title").Text() },
		language:  teiLanguage,
	},
	{
		name: "LIFT", roots: []string{"lift"}, entries: []string{"entry"},
		keys: []string{"@id", "@guid"}, headword: "lexical-unit/form/text", variants: "citation/form/text", homonym: "order",
		summaries: []string{"gloss", "definition"}, inline: []string{"span"},
		language: func(_ *lexicon.Node, entries []*lexicon.Node) string {
			return commonest(entries, func(entry *lexicon.Node) string { return StatedLanguage(entry.Child("lexical-unit").Child("form")) })
		},
	},
	{
		name: "JMdict", roots: []string{"JMdict", "JMnedict"}, entries: []string{"entry"},
		keys: []string{"ent_seq"}, headword: "k_ele/keb | r_ele/reb", summaries: []string{"gloss", "trans_det"},
		title:    func(root *lexicon.Node) string { return root.Name },
		language: func(*lexicon.Node, []*lexicon.Node) string { return "ja" },
	},
}

func (s standard) settings(root *lexicon.Node, chosen []string) lexicon.Settings {
	settings := lexicon.Settings{Format: s.name, Entries: s.entries, Home: s.home, Headword: s.headword}
	if len(chosen) > 0 {
		settings.Entries = chosen
	} else if slices.ContainsFunc(Entries(root, []string{s.group}), func(n *lexicon.Node) bool { return n.Child("form") != nil }) {
		settings.Entries = append([]string{s.group}, s.entries...)
	}
	entries := Entries(root, settings.Entries)
	for _, key := range s.keys {
		if len(entries) == 0 || mostly(0.5, entries, func(entry *lexicon.Node) bool { return valueAt(entry, key) != "" }) {
			settings.Key, settings.KeyPattern = key, numericPattern(entries, key)
			break
		}
	}
	if settings.Key == "@xml:id" && root.Is("TEI.2") {
		settings.Key = "@id"
	}
	if s.title != nil {
		settings.Title = s.title(root)
	}
	settings.Language = s.language(root, entries)
	return settings
}

// teiHeadwords gives the entry's lemma, then its other forms that are not
// inflected, then those of the entries nested in it.
func teiHeadwords(entry *lexicon.Node) []string {
	var lemmas, others, nested []string
	for orth := range entry.Descendants() {
		if !orth.Is("orth") {
			continue
		}
		owner, types := orth.Parent, []string(nil)
		for ; owner.Is("form"); owner = owner.Parent {
			types = append(types, owner.Attr("type"))
		}
		switch text := cmp.Or(orth.Text(), orth.Attr("value")); {
		case text == "" || slices.Contains(types, "inflected") || slices.Contains(types, "paradigm"):
		case owner == entry && slices.Contains(types, "lemma"):
			lemmas = append(lemmas, text)
		case owner == entry:
			others = append(others, text)
		case slices.ContainsFunc([]string{"entry", "re", "hom", "dictScrap"}, owner.Is):
			nested = append(nested, text)
		}
	}
	if all := slices.Concat(lemmas, others, nested); len(all) > 0 {
		return all
	}
	return strings.FieldsFunc(entry.Child("form").OwnText(), func(r rune) bool { return r == ',' })
}

// teiLanguage trusts the headwords first, since the language of the body is
// often that of the definitions.
func teiLanguage(root *lexicon.Node, entries []*lexicon.Node) string {
	within := commonest(entries, func(entry *lexicon.Node) string {
		orth := entry.Find("orth")
		return cmp.Or(StatedLanguage(orth), StatedLanguage(entry.Child("form")), StatedLanguage(entry))
	})
	var declared string
	for _, language := range root.Find("langUsage").All("language") {
		if role := language.Attr("role"); role == "objectLanguage" || role == "sourceLanguage" {
			declared = cmp.Or(declared, languageAttr(language, "ident"))
		}
	}
	return cmp.Or(within, declared, commonest(entries, inheritedLanguage))
}
