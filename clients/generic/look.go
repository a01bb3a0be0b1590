package generic

import (
	"context"

	"github.com/lexarium/lexarium/clients/generic/form"
	"github.com/lexarium/lexarium/clients/generic/layout"
	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/internal/ui"
)

// baseLayout is how a dictionary looks before a manager adjusts it.
func baseLayout(ctx context.Context, d *dictionary.Dictionary) (layout.Layout, error) {
	return dictionary.Remember(d, "layout", [2]any{d.Settings.Schema.ID, d.Settings.Format}, func() (layout.Layout, error) {
		builtin := layout.Builtin(d.Settings.Format)
		s, err := d.Schema(ctx)
		if s == nil {
			return builtin, err
		}
		return form.SchemaLayout(s, builtin), nil
	})
}

// sheetOf gives the labels, widgets and styles of a dictionary.
func sheetOf(ctx context.Context, d *dictionary.Dictionary) (*layout.Sheet, error) {
	adjusted, err := d.Adjustments(ctx)
	if err != nil {
		return nil, err
	}
	return dictionary.Remember(d, "sheet", [3]any{d.Settings.Schema.ID, d.Settings.Format, string(adjusted.Layout)}, func() (*layout.Sheet, error) {
		base, err := baseLayout(ctx, d)
		if err != nil {
			return nil, err
		}
		own, err := layout.Parse(adjusted.Layout)
		return base.Compile().With(own), err
	})
}

// sampleSize is how many entries show how a dictionary uses its schema.
const sampleSize = 600

func usageOf(ctx context.Context, d *dictionary.Dictionary) (*form.Usage, error) {
	edition, err := d.Edition(ctx)
	if err != nil {
		return nil, err
	}
	return dictionary.Remember(d, "usage", edition, func() (*form.Usage, error) {
		s, err := d.Schema(ctx)
		if err != nil {
			return nil, err
		}
		entries, err := d.Sample(ctx, sampleSize)
		usage := form.NewUsage()
		for _, entry := range entries {
			usage.Add(entry.XML, entry.Root)
		}
		if s != nil {
			usage.Model = form.Model(d.Settings, s.Rules())
		}
		return usage, err
	})
}

// labelLanguage is the language in which the visitor reads labels.
func labelLanguage(ctx context.Context) string { return ui.VisitOf(ctx).Language.Tag().String() }
