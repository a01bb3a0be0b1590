package api

import (
	"net/http"
	"reflect"

	"github.com/danielgtaylor/huma/v2"

	"github.com/lexarium/lexarium/internal/ui"
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/server/live"
)

// eventRoutes describes the socket by hand, since huma does not route one.
func (a *api) eventRoutes(mux *http.ServeMux, hub *live.Hub) {
	const path = Prefix + "/events"
	description := a.huma.OpenAPI()
	event := description.Components.Schemas.Schema(reflect.TypeFor[lexicon.Event](), true, "")
	description.AddOperation(&huma.Operation{
		OperationID: "watchEvents", Method: http.MethodGet, Path: path, Summary: "Hear of changes over a WebSocket",
		Description: "Each message is an event of a dictionary that the caller may read: saved, deleted, locked, unlocked, presence, " +
			"or reload for more changes than are worth listing. A client shows where it is by sending a presence event.",
		Parameters: []*huma.Param{{
			Name: "since", In: "query", Schema: &huma.Schema{Type: "integer"},
			Description: "The id of the last event seen. Later ones are sent first or, if they are no longer kept, a reload with no dict.",
		}},
		Responses: map[string]*huma.Response{
			"101": {Description: "The socket is open.", Content: map[string]*huma.MediaType{"application/json": {Schema: event}}},
			"401": {Description: http.StatusText(http.StatusUnauthorized)},
		},
	})
	mux.HandleFunc("GET "+path, func(w http.ResponseWriter, r *http.Request) {
		user, err := ui.User(r.Context())
		if err == nil {
			err = hub.Serve(w, r, user)
		}
		if err != nil {
			Fail(w, r, err)
		}
	})
}
