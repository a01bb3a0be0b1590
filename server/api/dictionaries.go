package api

import (
	"context"
	"mime"
	"net/http"

	"github.com/danielgtaylor/huma/v2"

	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/internal/query"
	"github.com/lexarium/lexarium/internal/ui"
	"github.com/lexarium/lexarium/lexicon"
)

type dictionaryInfo struct {
	Code     string       `json:"code"`
	Name     string       `json:"name"`
	Kind     string       `json:"kind"`
	Format   string       `json:"format" doc:"Such as VisDic, WN-LMF or TEI; empty for other XML."`
	Language string       `json:"language"`
	Entries  int          `json:"entries" doc:"As many as the query * finds."`
	Role     lexicon.Role `json:"role" enum:"reader,editor,reviewer,manager"`
}

type exportInput struct {
	InDictionary
	Query     string `query:"q" doc:"Keeps only the entries that this query finds."`
	Format    string `query:"format" doc:"xml, the stored file and the default; csv; or jsonl."`
	Separator string `query:"separator" doc:"What stands between the cells of csv: comma, the default; semicolon; or tab."`
}

func (a *api) dictionaryRoutes() {
	route(a, huma.Operation{
		OperationID: "listDictionaries", Method: http.MethodGet, Path: "/dicts", Summary: "List the dictionaries that the caller may read",
	}, a.listDictionaries)
	routeIn(a, huma.Operation{
		OperationID: "exportDictionary", Method: http.MethodGet, Path: "/dicts/{code}/export", Summary: "Download the dictionary's file",
		Responses: exportResponse(), Errors: []int{http.StatusBadRequest},
	}, exportDictionary)
}

func (a *api) listDictionaries(ctx context.Context, _ *struct{}) (*answer[[]dictionaryInfo], error) {
	list, err := a.library.List(ctx, caller(ctx))
	infos := make([]dictionaryInfo, len(list))
	for i := 0; err == nil && i < len(list); i++ {
		d := list[i]
		infos[i] = dictionaryInfo{Code: d.Code, Name: d.Name, Kind: d.Settings.Kind, Format: d.Settings.Format, Language: d.Settings.Language, Role: d.Role}
		infos[i].Entries, err = d.Count(ctx)
	}
	return &answer[[]dictionaryInfo]{infos}, err
}

func exportResponse() map[string]*huma.Response {
	content := map[string]*huma.MediaType{}
	for _, format := range dictionary.ExportFormats() {
		content[format.MediaType] = &huma.MediaType{Schema: &huma.Schema{Type: "string"}}
	}
	return map[string]*huma.Response{"200": {Content: content}}
}

func exportDictionary(_ context.Context, d *dictionary.Dictionary, in *exportInput) (*huma.StreamResponse, error) {
	if _, err := query.Parse(in.Query); err != nil {
		return nil, err
	}
	options := dictionary.ExportOptions{Format: in.Format, Query: in.Query, Separator: in.Separator}
	format, err := options.Check()
	if err != nil {
		return nil, err
	}
	return &huma.StreamResponse{Body: func(ctx huma.Context) {
		ctx.SetHeader("Content-Type", format.MediaType)
		ctx.SetHeader("Content-Disposition", mime.FormatMediaType("attachment", map[string]string{"filename": d.Code + "." + format.Name}))
		if _, err := d.ExportAs(ctx.Context(), ctx.BodyWriter(), options); err != nil {
			_, _ = ui.Refusal(ctx.Context(), err) // logs it
			// Breaking the connection keeps half a file from passing for a whole one.
			panic(http.ErrAbortHandler)
		}
	}}, nil
}
