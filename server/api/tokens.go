package api

import (
	"context"
	"net/http"

	"github.com/danielgtaylor/huma/v2"
)

type tokenRequest struct {
	Name string `json:"name" doc:"What it is for; it is revoked by this name."`
}

type token struct {
	Name  string `json:"name"`
	Token string `json:"token" doc:"It cannot be shown again."`
}

type atToken struct {
	Name string `path:"name"`
}

func (a *api) tokenRoutes() {
	route(a, huma.Operation{
		OperationID: "createToken", Method: http.MethodPost, Path: "/tokens", Summary: "Make a bearer token that acts as the caller",
		DefaultStatus: http.StatusCreated, Errors: []int{http.StatusConflict},
	}, a.createToken)
	route(a, huma.Operation{
		OperationID: "revokeToken", Method: http.MethodDelete, Path: "/tokens/{name}", Summary: "Revoke one of the caller's tokens",
		Errors: []int{http.StatusNotFound},
	}, a.revokeToken)
}

func (a *api) createToken(ctx context.Context, in *struct{ Body tokenRequest }) (*answer[token], error) {
	secret, err := a.accounts.AddToken(ctx, caller(ctx), in.Body.Name)
	return &answer[token]{token{in.Body.Name, secret}}, err
}

func (a *api) revokeToken(ctx context.Context, in *atToken) (*noContent, error) {
	return nil, a.accounts.RevokeToken(ctx, caller(ctx), in.Name)
}
