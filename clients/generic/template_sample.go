package generic

import (
	"context"
	"sync"

	"github.com/a-h/templ"

	"github.com/lexarium/lexarium/clients/generic/form"
	"github.com/lexarium/lexarium/clients/generic/layout"
	"github.com/lexarium/lexarium/clients/generic/preview"
	"github.com/lexarium/lexarium/clients/generic/starter"
	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/schema"
)

var templateSheets = sync.OnceValues(func() (map[string]*layout.Sheet, error) {
	sheets := map[string]*layout.Sheet{}
	for _, t := range starter.All() {
		s, err := schema.Compile(t.Source())
		if err != nil {
			return nil, err
		}
		sheets[t.Name] = form.SchemaLayout(s, layout.Builtin(t.Format)).Compile()
	}
	return sheets, nil
})

// TemplateSample prints the sample entry of a template as its dictionary would.
func TemplateSample(ctx context.Context, t starter.Template) (templ.Component, error) {
	sheets, err := templateSheets()
	if err != nil {
		return nil, err
	}
	entry, err := xmldoc.Parse(t.Sample, xmldoc.Scope{})
	if err != nil {
		return nil, err
	}
	headword, err := xmldoc.CompilePath(t.Headword)
	if err != nil {
		return nil, err
	}
	return previewEntry(preview.Render(entry, preview.Options{Sheet: sheets[t.Name], Interface: labelLanguage(ctx), Headword: headword.Value(entry)})), nil
}
