package api

import (
	"context"
	"net/http"

	"github.com/danielgtaylor/huma/v2"

	"github.com/lexarium/lexarium/dictionary"
)

type counterpart struct {
	Key        string  `json:"key"`
	Headword   string  `json:"headword"`
	Mapped     bool    `json:"mapped" doc:"The two share no identifier, and met through a map such as that of the ILI."`
	Confidence float64 `json:"confidence" doc:"1, unless a map on the way is unsure."`
}

type counterpartsInput struct {
	AtEntry
	In string `query:"in" required:"true" doc:"The code of the other dictionary."`
}

func (a *api) counterpartRoutes() {
	routeIn(a, huma.Operation{
		OperationID: "getCounterparts", Method: http.MethodGet, Path: entryPath + "/counterparts",
		Summary: "List the entries of another dictionary that stand for the same, surest first",
	}, getCounterparts)
}

func getCounterparts(ctx context.Context, d *dictionary.Dictionary, in *counterpartsInput) (*answer[[]counterpart], error) {
	other, err := d.Sibling(ctx, in.In)
	if err != nil {
		return nil, err
	}
	if _, err := d.Entry(ctx, in.Key); err != nil {
		return nil, err
	}
	found, err := d.Counterparts(ctx, other, []string{in.Key})
	body := []counterpart{}
	for _, c := range found[in.Key] {
		body = append(body, counterpart{c.Key, c.Title(), c.Mapped, c.Confidence})
	}
	return &answer[[]counterpart]{body}, err
}
