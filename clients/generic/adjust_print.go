package generic

import (
	"context"

	"github.com/lexarium/lexarium/clients/generic/layout"
	"github.com/lexarium/lexarium/clients/generic/preview"
	"github.com/lexarium/lexarium/dictionary"
)

type adjustedPrint struct{ page *preview.Run }

func printAdjusted(ctx context.Context, d *dictionary.Dictionary, sheet *layout.Sheet, entry dictionary.Document) (adjustedPrint, error) {
	description, err := d.Describe(ctx, entry.Root)
	options := preview.Options{Sheet: sheet, Interface: labelLanguage(ctx), Language: d.Settings.Language, Headword: entry.Key}
	if len(description.Headwords) > 0 {
		options.Headword = description.Headwords[0].Text
	}
	return adjustedPrint{preview.Render(entry.Root, options)}, err
}
