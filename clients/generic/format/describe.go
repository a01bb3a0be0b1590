package format

import (
	"slices"
	"strconv"
	"strings"

	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
)

type describer struct {
	standard standard // zero for an unknown format
	keyed    bool
	headword func(*lexicon.Node) []string
	variants *xmldoc.Path
	key      *xmldoc.Path
	fields   xmldoc.FieldReader
}

// Describer implements [lexicon.Kind].
func (Kind) Describer(settings lexicon.Settings) (lexicon.Describer, error) {
	d := &describer{keyed: settings.Key != ""}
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
	description.Summary = d.summary(entry, description.Fields, append(words, d.key.Value(entry)))
	if d.keyed {
		description.Links, description.Anchors = d.links(entry), d.anchors(entry)
	}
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
		if !strings.Contains(field.Path, "@") && field.Value != "" && !slices.Contains(shown, field.Value) && len(texts) < most {
			texts = append(texts, field.Value)
		}
	}
	return strings.Join(texts, " · ")
}

// links reads the attributes that usually refer to an entry, or to a sense in one.
func (d *describer) links(entry *lexicon.Node) (links []lexicon.Link) {
	for n := range entry.Descendants() {
		for _, name := range []string{"target", "ref", "idref"} {
			links = append(links, d.linksIn(n, n.Attribute(name))...)
		}
	}
	return links
}

// anchors are trusted only in a standard: elsewhere an id may count within its entry.
func (d *describer) anchors(entry *lexicon.Node) (ids []string) {
	for n := range entry.Descendants() {
		if id := n.Attr("id"); id != "" && d.standard.name != "" {
			ids = append(ids, id)
		}
	}
	return ids
}

// linksIn knows that TEI writes a list of #key, and anything else there is an address outside.
func (d *describer) linksIn(n *lexicon.Node, attr *lexicon.Attr) (links []lexicon.Link) {
	if attr == nil {
		return nil
	}
	targets := []string{lexicon.Tidy(attr.Value)}
	if d.standard.name == "TEI" {
		targets = strings.Fields(attr.Value)
	}
	for _, written := range targets {
		target, local := strings.CutPrefix(written, "#")
		if target == "" || !local && (d.standard.name == "TEI" || strings.Contains(target, "://")) {
			continue
		}
		link := lexicon.Link{Type: n.Attr("type"), Target: target, Role: lexicon.Loose, Span: n.Span}
		// The other targets, and the words, outlive this link.
		if len(targets) > 1 && len(attr.Value) == attr.Inner.End-attr.Inner.Start {
			start := attr.Inner.Start + strings.Index(" "+attr.Value+" ", " "+written+" ")
			link.Span = lexicon.Span{Start: start, End: start + len(written)}
		} else if len(targets) > 1 || n.Text() != "" {
			link.Span = attr.Span
		}
		links = append(links, link)
	}
	return links
}
