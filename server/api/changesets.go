package api

import (
	"context"
	"net/http"

	"github.com/danielgtaylor/huma/v2"

	"github.com/lexarium/lexarium/lexicon"
)

type changeset struct {
	Comment string   `json:"comment,omitempty" maxLength:"2000"`
	Changes []change `json:"changes" minItems:"1" nullable:"false"`
}

type change struct {
	Dictionary string             `json:"dict"`
	Action     lexicon.Action     `json:"action" enum:"create,update,delete,restore"`
	Key        string             `json:"key,omitempty" doc:"create takes it from the XML, or makes one."`
	Version    int                `json:"version,omitempty" doc:"The version that the change replaces: the number in the entry's ETag."`
	XML        string             `json:"xml,omitempty" doc:"For create and update."`
	Links      lexicon.LinkPolicy `json:"links,omitempty" enum:"remove,keep" doc:"For delete: what to do about the links that lead to the entry."`
	Restore    int                `json:"restore,omitempty" doc:"For restore: the version to bring back."`
	Near       string             `json:"near,omitempty" doc:"For create: the key of an entry whose container it joins."`
}

type receipt struct {
	Changeset string    `json:"changeset" doc:"Its id; empty if nothing was different."`
	Entries   []outcome `json:"entries" nullable:"false" doc:"One for each change, in order."`
}

type outcome struct {
	Dictionary string `json:"dict"`
	Key        string `json:"key"`
	Version    int    `json:"version"`
}

func (a *api) changesetRoutes() {
	route(a, huma.Operation{
		OperationID: "applyChangeset", Method: http.MethodPost, Path: "/changesets", Summary: "Make several changes at once, all or none",
		Errors: []int{
			http.StatusForbidden, http.StatusNotFound, http.StatusConflict, http.StatusPreconditionFailed,
			http.StatusUnprocessableEntity, http.StatusLocked, http.StatusPreconditionRequired,
		},
	}, a.applyChangeset)
}

func (a *api) applyChangeset(ctx context.Context, in *struct{ Body changeset }) (*answer[receipt], error) {
	changes := make([]lexicon.Change, len(in.Body.Changes))
	for i, c := range in.Body.Changes {
		changes[i] = lexicon.Change{
			Dictionary: c.Dictionary, Action: c.Action, Key: c.Key, Version: c.Version, XML: c.XML, Links: c.Links, Restore: c.Restore, Near: c.Near,
		}
	}
	done, err := a.library.Apply(ctx, caller(ctx), lexicon.Changeset{Comment: in.Body.Comment, Changes: changes})
	body := receipt{done.Changeset, make([]outcome, len(done.Entries))}
	for i, entry := range done.Entries {
		body.Entries[i] = outcome{changes[i].Dictionary, entry.Key, entry.Version}
	}
	return &answer[receipt]{body}, err
}
