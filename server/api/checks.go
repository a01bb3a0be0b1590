package api

import (
	"context"
	"net/http"

	"github.com/danielgtaylor/huma/v2"

	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/lexicon"
)

type findingsInput struct {
	InDictionary
	Check string `query:"check" doc:"The code of a check; without one, all of them."`
}

type finding struct {
	Code     string              `json:"code"`
	Severity dictionary.Severity `json:"severity" enum:"error,warning"`
	Key      string              `json:"key"`
	Message  string              `json:"message"`
	ID       string              `json:"id"`
	Mend     string              `json:"mend,omitempty" doc:"What its mend does, if it has one."`
}

type mendInput struct {
	InDictionary
	Body struct {
		Check   string `json:"check" minLength:"1"`
		Finding string `json:"finding,omitempty" doc:"The id of a finding; without one, all of the check that have a mend."`
	}
}

type mendReceipt struct {
	Changeset string `json:"changeset"`
	Mended    int    `json:"mended"`
}

type rulesInput struct {
	InDictionary
	Body []lexicon.Rule `nullable:"false"`
}

func (a *api) checkRoutes() {
	const findings, rules = "/dicts/{code}/findings", "/dicts/{code}/rules"
	routeIn(a, huma.Operation{OperationID: "listFindings", Method: http.MethodGet, Path: findings, Summary: "List what the checks find"}, listFindings)
	routeIn(a, huma.Operation{OperationID: "mendFindings", Method: http.MethodPost, Path: findings + "/mend", Summary: "Mend findings, as one changeset"}, mendFindings)
	routeIn(a, huma.Operation{OperationID: "listRules", Method: http.MethodGet, Path: rules, Summary: "List the checks that a manager has added"}, listRules)
	routeIn(a, huma.Operation{OperationID: "setRules", Method: http.MethodPut, Path: rules, Summary: "Replace the checks that a manager has added"}, setRules)
}

func listFindings(ctx context.Context, d *dictionary.Dictionary, in *findingsInput) (*answer[[]finding], error) {
	findings, err := d.Findings(ctx, in.Check)
	body := make([]finding, len(findings))
	for i, f := range findings {
		if body[i] = (finding{f.Code, f.Severity, f.Key, f.Message.String(), f.ID, ""}); f.Mend != nil {
			body[i].Mend = f.Mend.Label.String()
		}
	}
	return &answer[[]finding]{body}, err
}

func mendFindings(ctx context.Context, d *dictionary.Dictionary, in *mendInput) (*answer[mendReceipt], error) {
	receipt, mended, err := d.Mend(ctx, in.Body.Check, in.Body.Finding)
	return &answer[mendReceipt]{mendReceipt{receipt.Changeset, mended}}, err
}

func listRules(_ context.Context, d *dictionary.Dictionary, _ *InDictionary) (*answer[[]lexicon.Rule], error) {
	return &answer[[]lexicon.Rule]{append([]lexicon.Rule{}, d.Settings.Rules...)}, nil
}

func setRules(ctx context.Context, d *dictionary.Dictionary, in *rulesInput) (*answer[[]lexicon.Rule], error) {
	rules, err := d.ChangeRules(ctx, func([]lexicon.Rule) []lexicon.Rule { return in.Body })
	return &answer[[]lexicon.Rule]{rules}, err
}
