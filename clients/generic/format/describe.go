package format

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
)

type describer struct {
	standard standard // zero for an unknown format
	links    *Links
	headword func(*lexicon.Node) []string
	variants *xmldoc.Path
	key      *xmldoc.Path
	fields   xmldoc.FieldReader
}

// Describer implements [lexicon.Kind].
func (Kind) Describer(settings lexicon.Settings) (lexicon.Describer, error) {
	d := &describer{links: NewLinks(settings)}
	if i := slices.IndexFunc(standards, func(s standard) bool { return s.name == settings.Format }); i >= 0 {
		d.standard = standards[i]
		d.fields.Inline = func(n *lexicon.Node) bool { return slices.ContainsFunc(d.standard.inline, n.Is) }
	}
	headword, err := xmldoc.CompilePath(settings.Headword)
	if err != nil {
		return nil, err
	}
	if d.headword = headword.Values; d.standard.headwords != nil && settings.Headword == d.standard.headword {
		d.headword = d.standard.headwords
	}
	if d.variants, err = xmldoc.CompilePath(d.standard.variants); err != nil {
		return nil, err
	}
	d.key, err = xmldoc.CompilePath(settings.Key)
	return d, err
}

func (d *describer) Describe(entry *lexicon.Node, _ []*lexicon.Node) lexicon.Description {
	description := lexicon.Description{Fields: d.fields.Read(nil, "", entry)}
	words := append(d.headword(entry), d.variants.Values(entry)...)
	homonym := entry.Attr(d.standard.homonym)
	order, _ := strconv.Atoi(homonym)
	for i, word := range words {
		headword := lexicon.Headword{Text: lexicon.Tidy(word), Sense: homonym, Order: max(order, 0) % variantOrder}
		if i == 0 {
			description.Headwords = []lexicon.Headword{headword}
		} else if !slices.Contains(words[:i], word) {
			headword.Order += variantOrder
			description.Variants = append(description.Variants, headword)
		}
	}
	description.Links, description.Anchors = d.links.read(entry)
	shown := append(slices.Clip(words), d.key.Value(entry))
	for _, link := range description.Links {
		shown = append(shown, link.Target)
	}
	description.Summary = d.summary(entry, description.Fields, shown)
	return description
}

// variantOrder ranks the entries for which a word is only a variant last.
const variantOrder = 1000

func (d *describer) summary(entry *lexicon.Node, fields []lexicon.Field, shown []string) string {
	const most = 4
	var texts []string
	for _, name := range d.standard.summaries {
		for n := range entry.Descendants() {
			if n.Is(name) && n.Parent.Attr("type") != "example" && n.Text() != "" && len(texts) < most {
				texts = append(texts, n.Text())
			}
		}
		if len(texts) > 0 {
			return strings.Join(texts, "; ")
		}
	}
	for _, field := range fields {
		if !strings.ContainsAny(field.Path, "@"+lexicon.HasText) && strings.ContainsFunc(field.Value, unicode.IsLetter) && !slices.Contains(shown, field.Value) && len(texts) < most {
			texts = append(texts, field.Value)
		}
	}
	return strings.Join(texts, " · ")
}
