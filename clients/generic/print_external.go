package generic

import (
	"context"
	"path"
	"strings"

	"github.com/lexarium/lexarium/clients/generic/layout"
	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema"
)

// externalLines gives the fields that the schema keeps in the entry with the
// same key in another dictionary, whose code is the name of that one's file.
func externalLines(ctx context.Context, d *dictionary.Dictionary, sheet *layout.Sheet, entry dictionary.Document) (lines []Line, err error) {
	place, err := d.Place(ctx, entry.Key)
	if place == nil {
		return nil, err
	}
	rule := place.Rule(schema.Name(entry.Scope.At(entry.Root).Resolve(entry.Root.Name)))
	if rule == nil {
		return nil, nil
	}
	for _, child := range rule.Children() {
		if child.Role != schema.External {
			continue
		}
		values, err := externalValues(ctx, d, entry.Key, child.Target)
		if err != nil && lexicon.CodeOf(err) == "" {
			return nil, err
		}
		for _, value := range values {
			lines = append(lines, Line{Label: sheet.Label(&lexicon.Node{Name: child.Name.Local, Parent: entry.Root}, labelLanguage(ctx)), Text: value})
		}
	}
	return lines, nil
}

// externalValues takes a target such as "SYNSET.DEF wordnets/english.xml".
func externalValues(ctx context.Context, d *dictionary.Dictionary, key, target string) ([]string, error) {
	field, file, _ := strings.Cut(target, " ")
	code, _, _ := strings.Cut(path.Base(strings.ReplaceAll(file, `\`, "/")), ".")
	other, err := d.Sibling(ctx, code)
	if err != nil {
		return nil, err
	}
	twin, err := other.Document(ctx, key)
	if err != nil {
		return nil, err
	}
	at, err := xmldoc.CompilePath(strings.ReplaceAll(strings.TrimPrefix(field, twin.Root.Name+"."), ".", "/"))
	if err != nil {
		return nil, err
	}
	return at.Values(twin.Root), nil
}
