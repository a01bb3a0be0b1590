package dictionary

import (
	"bufio"
	"cmp"
	"context"
	"io"
	"slices"
	"strings"

	"github.com/lexarium/lexarium/internal/table"
	"github.com/lexarium/lexarium/lexicon"
)

// ExportFormat is a form in which a dictionary can be written.
type ExportFormat struct {
	Name      string
	Title     string // as a menu names it
	Ending    string // of its files
	MediaType string
	Write     func(context.Context, *Export) error
}

// ExportFormats gives the formats that every dictionary has, the stored XML
// first, and then those of the kinds.
func ExportFormats(kinds ...lexicon.Kind) []ExportFormat {
	formats := []ExportFormat{
		{"xml", "XML", "xml", "application/xml", writeXML},
		{"csv", "CSV", "csv", "text/csv; charset=utf-8", writeCSV},
		{"jsonl", "JSON Lines", "jsonl", "application/jsonl", writeJSONL},
	}
	for _, kind := range kinds {
		if exporter, ok := kind.(Exporter); ok {
			formats = append(formats, exporter.ExportFormats()...)
		}
	}
	return formats
}

// ExportFormats gives the formats of all the library's kinds.
func (l *Library) ExportFormats() []ExportFormat { return ExportFormats(l.kinds...) }

// ExportOptions are a user's choices. What is left empty has a default.
type ExportOptions struct {
	Format string
	// Query keeps only its hits among the entries.
	Query string
	// Separator stands between the cells of CSV: comma, semicolon, tab, or a character.
	Separator string
}

// CheckExport gives the chosen format, or refuses the choices.
func (d *Dictionary) CheckExport(o ExportOptions) (ExportFormat, error) {
	kind, err := d.library.kind(d.Settings.Kind)
	if err != nil {
		return ExportFormat{}, err
	}
	formats := ExportFormats(kind)
	i := slices.IndexFunc(formats, func(f ExportFormat) bool { return o.Format == "" || strings.EqualFold(f.Name, o.Format) })
	if i < 0 {
		names := make([]string, len(formats))
		for i, format := range formats {
			names[i] = format.Name
		}
		return ExportFormat{}, lexicon.Errorf(lexicon.Usage, "%q is not a format that can be exported. Choose one of %s.", o.Format, strings.Join(names, ", "))
	}
	if o.Separator != "" && formats[i].Name != "csv" {
		return ExportFormat{}, lexicon.Errorf(lexicon.Usage, "Only the format csv has a separator.")
	}
	_, err = o.separator()
	return formats[i], err
}

func (o ExportOptions) separator() (string, error) {
	return table.ParseSeparator(cmp.Or(o.Separator, "comma"))
}

// Export writes the dictionary's file as it is at one moment. With a query,
// the file keeps all that stands around the entries, and only the hits among them.
func (d *Dictionary) Export(ctx context.Context, w io.Writer, query string) error {
	_, err := d.ExportAs(ctx, w, ExportOptions{Query: query})
	return err
}

// ExportAs is [Dictionary.Export] in any format. It says what that format could not carry.
func (d *Dictionary) ExportAs(ctx context.Context, w io.Writer, options ExportOptions) (losses []lexicon.Message, err error) {
	format, err := d.CheckExport(options)
	if err != nil {
		return nil, err
	}
	x := &Export{ExportOptions: options, Out: bufio.NewWriterSize(w, 64<<10)}
	err = d.snapshot(ctx, func(d *Dictionary) (err error) {
		if x.only, err = d.selection(ctx, options.Query); err != nil {
			return err
		}
		x.Dictionary = d
		return format.Write(ctx, x)
	})
	if err != nil {
		return nil, err
	}
	return x.losses, x.Out.Flush()
}

// selection gives the IDs of the hits of a query, and nil for no query.
func (d *Dictionary) selection(ctx context.Context, query string) ([]int, error) {
	if query == "" {
		return nil, nil
	}
	search, err := d.prepare(ctx, query)
	if err != nil {
		return nil, err
	}
	ids, err := d.tables.SearchIDs(ctx, search)
	return append([]int{}, ids...), err
}

func writeXML(ctx context.Context, x *Export) error {
	return x.tables.Export(ctx, x.only, func(xml []byte) error {
		_, err := x.Out.Write(xml)
		return err
	})
}
