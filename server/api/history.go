package api

import (
	"context"
	"net/http"
	"time"

	"github.com/danielgtaylor/huma/v2"

	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/lexicon"
)

type revision struct {
	Version   int            `json:"version"`
	Changeset string         `json:"changeset"`
	User      string         `json:"user"`
	At        time.Time      `json:"at"`
	Action    lexicon.Action `json:"action" enum:"create,update,delete,restore,import"`
	Deleted   bool           `json:"deleted" doc:"The change removed the entry, so this version has no XML."`
	Comment   string         `json:"comment"`
}

type revisionInput struct {
	AtEntry
	Version int `path:"version"`
}

type revisionOutput struct {
	ContentType string `header:"Content-Type"`
	Body        []byte
}

func (a *api) historyRoutes() {
	routeIn(a, huma.Operation{
		OperationID: "getHistory", Method: http.MethodGet, Path: entryPath + "/history", Summary: "List the versions of an entry, deleted or not, newest first",
	}, getHistory)
	routeIn(a, huma.Operation{
		OperationID: "getRevision", Method: http.MethodGet, Path: entryPath + "/history/{version}", Summary: "Read one version of an entry", Responses: xmlResponse("200"),
	}, getRevision)
}

func getHistory(ctx context.Context, d *dictionary.Dictionary, in *AtEntry) (*answer[[]revision], error) {
	history, err := d.History(ctx, in.Key)
	body := make([]revision, len(history))
	for i, r := range history {
		body[i] = revision{r.Version, r.Changeset, r.User, r.At, r.Action, r.XML == "", r.Comment}
	}
	return &answer[[]revision]{body}, err
}

func getRevision(ctx context.Context, d *dictionary.Dictionary, in *revisionInput) (*revisionOutput, error) {
	history, err := d.History(ctx, in.Key)
	if err != nil {
		return nil, err
	}
	for _, r := range history {
		if r.Version == in.Version && r.XML != "" {
			return &revisionOutput{xmlType, []byte(r.XML)}, nil
		}
	}
	return nil, lexicon.Errorf(lexicon.NotFound, "%q has no version %d.", in.Key, in.Version)
}
