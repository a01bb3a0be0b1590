package generic

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/a-h/templ"

	"github.com/lexarium/lexarium/clients/generic/format"
	"github.com/lexarium/lexarium/clients/generic/layout"
	"github.com/lexarium/lexarium/clients/generic/preview"
	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/internal/ui"
	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
)

// Plain is the client for any XML: it prints an entry as a dictionary would,
// and edits it as XML.
type Plain struct{ format.Kind }

// Section implements [Client].
func (Plain) Section(context.Context) string { return "" }

// Count implements [Client].
func (Plain) Count(ctx context.Context, n int) string { return ui.N(ctx, n, "%d entry", "%d entries") }

// IsSingle implements [Client]. Without a schema, nothing is known to be.
func (Plain) IsSingle(string) bool { return false }

// Form implements [Client].
func (Plain) Form(*dictionary.Dictionary) Form { return nil }

// View implements [Client].
func (Plain) View(ctx context.Context, d *dictionary.Dictionary, entry dictionary.Document) (templ.Component, error) {
	hits, err := d.Hits(ctx, entry.Key)
	if err != nil {
		return nil, err
	}
	to, err := d.LinksFrom(ctx, entry.Key)
	if err != nil {
		return nil, err
	}
	options := preview.Options{
		Sheet: layout.Builtin(d.Settings.Format).Compile(), Resolve: resolver(d, to),
		Interface: ui.VisitOf(ctx).Language.Tag().String(), Language: d.Settings.Language, Headword: entry.Key,
	}
	if headwords := hits[entry.Key].Headwords; len(headwords) > 0 {
		options.Headword = headwords[0].Text
	}
	page := preview.Render(entry.Root, options)
	for run := range page.All() {
		if run.URL != "" {
			to = slices.DeleteFunc(to, func(n lexicon.Neighbour) bool { return EntryURL(d, n.Key) == run.URL })
		}
	}
	from, err := d.LinksTo(ctx, entry.Key)
	return plainView(d, page, to, from), err
}

// resolver finds the targets of a link among the entry's neighbours.
func resolver(d *dictionary.Dictionary, neighbours []lexicon.Neighbour) func(*lexicon.Node, *lexicon.Attr) []preview.Target {
	return func(_ *lexicon.Node, attr *lexicon.Attr) (targets []preview.Target) {
		if attr == nil || !slices.Contains([]string{"target", "ref", "idref"}, attr.Name) {
			return nil
		}
		for _, n := range neighbours {
			if !n.Missing && (attr.Value == n.Key || slices.Contains(strings.Fields(attr.Value), "#"+n.Key)) {
				targets = append(targets, preview.Target{URL: EntryURL(d, n.Key), Text: Numbered(n.Hit)})
			}
		}
		return slices.Compact(targets)
	}
}

// wrappers hold a value for the element above them, and say nothing themselves.
var wrappers = []string{"text", "form", "quote", "seg", "p"}

// fieldName is what a lexicographer knows an element by.
func fieldName(n *lexicon.Node) string {
	for slices.ContainsFunc(wrappers, n.Is) && n.Parent != nil && n.Parent.Parent != nil {
		n = n.Parent
	}
	return cmp.Or(typeOf(n), lexicon.LocalName(n.Name))
}

// Lines implements [Client].
func (p Plain) Lines(ctx context.Context, entry *lexicon.Node) (lines []Line) {
	var visit func(n *lexicon.Node)
	visit = func(n *lexicon.Node) {
		label := p.Label(ctx, fieldName(n))
		if n.OwnText() != "" {
			lines = append(lines, Line{Label: label, Text: n.Text()})
			return
		}
		if value := cmp.Or(n.Attr("value"), xmldoc.Gist(&lexicon.Node{Attrs: n.Attrs})); n.Attr("value") != "" || value != "" && isLeaf(n) {
			lines = append(lines, Line{Label: label, Text: value})
		}
		for child := range n.Elements() {
			visit(child)
		}
	}
	visit(entry)
	return lines
}

func isLeaf(n *lexicon.Node) bool { return len(slices.Collect(n.Elements())) == 0 }

// typeOf gives the attribute that names the field, for elements that stand for many.
func typeOf(n *lexicon.Node) string {
	if slices.ContainsFunc([]string{"cit", "gram", "field", "trait", "feat"}, n.Is) {
		return cmp.Or(n.Attr("type"), n.Attr("name"), n.Attr("att"))
	}
	return ""
}

// Label implements [Client]: the usual names of TEI, LIFT and JMdict are
// translated, and others are written as words.
func (Plain) Label(ctx context.Context, name string) string {
	switch name = strings.TrimPrefix(name, "@"); name {
	case "orth", "keb", "lexical-unit", "hw", "Lemma":
		return ui.T(ctx, "Headword")
	case "pos", "grammatical-info", "partOfSpeech":
		return ui.T(ctx, "Part of speech")
	case "def", "definition":
		return ui.T(ctx, "Definition")
	case "trans", "tr", "translation", "translationEquivalent":
		return ui.T(ctx, "Translation")
	case "example", "eg":
		return ui.T(ctx, "Example")
	case "pron", "pronunciation":
		return ui.T(ctx, "Pronunciation")
	case "reb":
		return ui.T(ctx, "Reading")
	case "gen", "gender":
		return ui.T(ctx, "Gender")
	case "usg":
		return ui.T(ctx, "Usage")
	case "etym", "etymology":
		return ui.T(ctx, "Etymology")
	case "note":
		return ui.T(ctx, "Note")
	case "xr", "xref", "ref":
		return ui.T(ctx, "Cross-reference")
	case "id", "ent_seq":
		return ui.T(ctx, "Key")
	}
	return layout.Words(name)
}

// Blank implements [Client]: the dictionary's first entry, with its words taken out.
func (Plain) Blank(ctx context.Context, d *dictionary.Dictionary) (string, error) {
	page, err := d.Search(ctx, "*", "", 1)
	if len(page.Hits) == 0 {
		return xmldoc.Tag(d.Settings.Entries[len(d.Settings.Entries)-1], "\n"), err
	}
	model, err := d.Document(ctx, page.Hits[0].Key)
	if err != nil {
		return "", err
	}
	edit := xmldoc.NewEdit(model.XML)
	empty(edit, model.Root)
	return edit.String(), nil
}

// empty keeps the first child of each name, and the attributes that say what sort of thing it is.
func empty(edit *xmldoc.Edit, n *lexicon.Node) {
	for _, attr := range n.Attrs {
		if !attr.DeclaresNamespace() && !slices.Contains([]string{"type", "lang", "name"}, lexicon.LocalName(attr.Name)) {
			edit.Cut(attr.Span)
		}
	}
	if n.OwnText() != "" {
		edit.Replace(n.Inner, "")
		return
	}
	seen := map[string]bool{}
	for _, child := range n.Children {
		if child.Type == lexicon.CommentNode || seen[child.Name] {
			edit.Cut(child.Span)
		} else if child.Type == lexicon.ElementNode {
			seen[child.Name] = true
			empty(edit, child)
		}
	}
}
