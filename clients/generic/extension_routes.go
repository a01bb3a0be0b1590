package generic

import (
	"context"
	"net/http"
	"net/url"
	"strings"

	"github.com/a-h/templ"

	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/internal/ui"
	"github.com/lexarium/lexarium/lexicon"
)

// addedRoutes lets two clients use one pattern: the dictionary's own client answers.
func (ws *Workspace) addedRoutes() map[string]ui.Handler {
	routes := map[string]ui.Handler{}
	for _, client := range ws.clients {
		for _, e := range extensionsOf(client) {
			for pattern := range e.Routes {
				routes[strings.Replace(pattern, " ", " /d/{code}", 1)] = ws.in(serveAdded(pattern))
			}
		}
	}
	return routes
}

func serveAdded(pattern string) func(http.ResponseWriter, *http.Request, desk) error {
	return func(w http.ResponseWriter, r *http.Request, d desk) error {
		for _, e := range extensionsOf(d.client) {
			if handle, ok := e.Routes[pattern]; ok {
				return handle(w, r, d.Dictionary)
			}
		}
		return lexicon.Errorf(lexicon.NotFound, "%s has no such page.", d.Name)
	}
}

type addressKey struct{}

// Address gives [Client.View] the parameters of the pane that is being made.
func Address(ctx context.Context) url.Values {
	address, _ := ctx.Value(addressKey{}).(url.Values)
	return address
}

// TabURL is the address of a [Tab], or with no key of a [Pane]. Further
// parameters come in pairs of name and value.
func TabURL(d *dictionary.Dictionary, key, tab string, parameters ...string) string {
	more := url.Values{}
	for i := 0; i+1 < len(parameters); i += 2 {
		more.Add(parameters[i], parameters[i+1])
	}
	return strings.TrimSuffix(tabURL(d, key, tab)+"&"+more.Encode(), "&")
}

// Body is the part of a pane that scrolls, around its children.
func Body() templ.Component { return body() }

// Action is a button that posts its fields, which come in pairs of name and
// value. The handler answers with a [ui.Reply] that has a Location, and perhaps a Note.
func Action(url, class, label string, fields ...string) templ.Component {
	return action(url, class, label, fields...)
}
