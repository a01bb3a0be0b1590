package api

import (
	"context"
	"fmt"
	"io"
	"mime"
	"net/http"
	"os"
	"strings"
	"unicode/utf16"

	"github.com/danielgtaylor/huma/v2"

	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/internal/query"
	"github.com/lexarium/lexarium/internal/ui"
)

const lossHeader = "Lexarium-Loss"

type exportInput struct {
	InDictionary
	Query     string `query:"q" doc:"Keeps only the entries that this query finds."`
	Format    string `query:"format" doc:"xml, the stored file and the default; csv; jsonl; and for a wordnet lmf, visdic or omw-tab."`
	Separator string `query:"separator" doc:"What stands between the cells of csv: comma, the default; semicolon; or tab."`
}

func (a *api) exportResponse() map[string]*huma.Response {
	text := &huma.Schema{Type: "string"}
	content := map[string]*huma.MediaType{}
	for _, format := range a.library.ExportFormats() {
		content[format.MediaType] = &huma.MediaType{Schema: text}
	}
	loss := &huma.Header{Description: "Once for each sort of thing that the format could not carry: a sentence, as a JSON string.", Schema: text}
	return map[string]*huma.Response{"200": {Content: content, Headers: map[string]*huma.Header{lossHeader: loss}}}
}

func exportDictionary(ctx context.Context, d *dictionary.Dictionary, in *exportInput) (*huma.StreamResponse, error) {
	if _, err := query.Parse(in.Query); err != nil {
		return nil, err
	}
	options := dictionary.ExportOptions{Format: in.Format, Query: in.Query, Separator: in.Separator}
	format, err := d.CheckExport(options)
	if err != nil {
		return nil, err
	}
	send := func(ctx huma.Context) error { return d.Export(ctx.Context(), ctx.BodyWriter(), in.Query) }
	if format.Name != "xml" {
		if send, err = convertAhead(ctx, d, options); err != nil {
			return nil, err
		}
	}
	return &huma.StreamResponse{Body: func(ctx huma.Context) {
		ctx.SetHeader("Content-Type", format.MediaType)
		ctx.SetHeader("Content-Disposition", mime.FormatMediaType("attachment", map[string]string{"filename": d.Code + "." + format.Ending}))
		if err := send(ctx); err != nil {
			_, _ = ui.Refusal(ctx.Context(), err) // logs it
			// Breaking the connection keeps half a file from passing for a whole one.
			panic(http.ErrAbortHandler)
		}
	}}, nil
}

// convertAhead converts into a temporary file, since the losses are known only
// at the end and must be sent first.
func convertAhead(ctx context.Context, d *dictionary.Dictionary, options dictionary.ExportOptions) (send func(huma.Context) error, err error) {
	file, err := os.CreateTemp("", "lexarium-export-")
	if err != nil {
		return nil, err
	}
	context.AfterFunc(ctx, func() { _, _ = file.Close(), os.Remove(file.Name()) })
	losses, err := d.ExportAs(ctx, file, options)
	if err == nil {
		_, err = file.Seek(0, io.SeekStart)
	}
	return func(ctx huma.Context) error {
		for _, loss := range losses {
			ctx.AppendHeader(lossHeader, quoted(ui.Translate(ctx.Context(), loss)))
		}
		_, err := io.Copy(ctx.BodyWriter(), file)
		return err
	}, err
}

// quoted gives a JSON string in ASCII, which is all that a header can be trusted with.
func quoted(text string) string {
	var out strings.Builder
	for _, unit := range utf16.Encode([]rune(text)) {
		if unit < ' ' || unit > '~' || unit == '"' || unit == '\\' {
			fmt.Fprintf(&out, `\u%04x`, unit)
		} else {
			out.WriteByte(byte(unit))
		}
	}
	return `"` + out.String() + `"`
}
