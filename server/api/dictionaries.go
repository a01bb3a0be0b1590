package api

import (
	"context"
	"net/http"

	"github.com/danielgtaylor/huma/v2"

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

func (a *api) dictionaryRoutes() {
	route(a, huma.Operation{
		OperationID: "listDictionaries", Method: http.MethodGet, Path: "/dicts", Summary: "List the dictionaries that the caller may read",
	}, a.listDictionaries)
	routeIn(a, huma.Operation{
		OperationID: "exportDictionary", Method: http.MethodGet, Path: "/dicts/{code}/export", Summary: "Download the dictionary's file",
		Responses: a.exportResponse(), Errors: []int{http.StatusBadRequest},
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
