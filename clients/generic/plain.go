package generic

import (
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
	"github.com/lexarium/lexarium/schema"
)

// Plain is the client for any XML: it prints an entry as a dictionary would,
// and makes its form from the schema.
type Plain struct{ format.Kind }

// Section implements [Client].
func (Plain) Section(context.Context) string { return "" }

// Count implements [Client].
func (Plain) Count(ctx context.Context, n int) string { return ui.N(ctx, n, "%d entry", "%d entries") }

// Form implements [Client].
func (Plain) Form(d *dictionary.Dictionary) Form {
	if d.Settings.Schema.ID == 0 {
		return nil
	}
	return generated{d}
}

// View implements [Client].
func (Plain) View(ctx context.Context, d *dictionary.Dictionary, entry dictionary.Document) (templ.Component, error) {
	p, err := printEntry(ctx, d, entry)
	if err != nil {
		return nil, err
	}
	return plainView(d, entry.Key, p), nil
}

// Blank implements [Client].
func (Plain) Blank(ctx context.Context, d *dictionary.Dictionary) (string, error) {
	if d.Settings.Schema.ID == 0 {
		return xmldoc.Tag(d.Settings.Entries[len(d.Settings.Entries)-1], "\n"), nil
	}
	return generated{d}.blank(ctx)
}

// Wording implements [Client].
func (Plain) Wording(ctx context.Context, d *dictionary.Dictionary) (Wording, error) {
	sheet, err := sheetOf(ctx, d)
	if err != nil {
		return nil, err
	}
	s, err := d.Schema(ctx)
	return plainWording{sheet, s, labelLanguage(ctx)}, err
}

type plainWording struct {
	sheet    *layout.Sheet
	schema   *schema.Schema // may be nil
	language string
}

func (w plainWording) Lines(entry *lexicon.Node) (lines []Line) {
	for _, line := range preview.Lines(entry, w.sheet, w.language) {
		lines = append(lines, Line(line))
	}
	return lines
}

// wrappers hold a value for the element above them, and say nothing themselves.
var wrappers = []string{"text", "form", "quote", "seg", "p"}

func (w plainWording) Label(n *lexicon.Node) string {
	if attribute, ok := strings.CutPrefix(n.Name, "@"); ok {
		return w.sheet.AttributeLabel(new(lexicon.Node), attribute, w.language)
	}
	for slices.ContainsFunc(wrappers, n.Is) && n.Parent != nil && n.Parent.Parent != nil {
		n = n.Parent
	}
	return w.sheet.Label(n, w.language)
}

func (w plainWording) IsSingle(name string) bool {
	if w.schema == nil {
		return false
	}
	known := false
	for _, rule := range w.schema.Rules() {
		for _, child := range rule.Children() {
			if child.Name.Local == name {
				if known = true; rule.Repeats(child.Name) {
					return false
				}
			}
		}
	}
	return known
}
