package generic

import (
	"net/http"
	"net/url"
	"strings"

	"github.com/lexarium/lexarium/internal/query"
	"github.com/lexarium/lexarium/internal/ui"
)

// The names of a user's preferences in a dictionary. They are stored.
const (
	layoutPreference = "layout" // the address of its panels
	recentPreference = "recent" // queries, the last first
	hiddenPreference = "hidden" // tabs
	linePreference   = "line"   // the paths of the fields beside a headword in a list
	fullPreference   = "full"   // those of the entry tab
)

// The panes in which a user arranges things.
const listsTab, displayTab = "lists", "display"

// personalRoutes are for what every dictionary offers a user to arrange for themselves.
func (ws *Workspace) personalRoutes() map[string]ui.Handler {
	return map[string]ui.Handler{
		"POST /d/{code}/layout":       ws.in(keepLayout),
		"POST /d/{code}/recent":       ws.in(keepQuery),
		"POST /d/{code}/lists":        ws.in(addList),
		"POST /d/{code}/lists/remove": ws.in(removeList),
		"POST /d/{code}/display":      ws.in(keepDisplay),
	}
}

func (d desk) queryURL(text string) string { return d.url("?" + url.Values{"q": {text}}.Encode()) }

func keepLayout(w http.ResponseWriter, r *http.Request, d desk) error {
	layout, _ := url.ParseQuery(r.PostForm.Get("layout")) // written anew, it can stand in a redirect
	if err := d.Prefer(r.Context(), layoutPreference, []string{layout.Encode()}); err != nil {
		return err
	}
	return ui.Answer(w, r, ui.Reply{}, nil)
}

// keepQuery puts a query first among the recent ones, and answers with their menu.
func keepQuery(w http.ResponseWriter, r *http.Request, d desk) error {
	const most = 15
	ctx, text := r.Context(), strings.TrimSpace(r.PostForm.Get("q"))
	preferred, err := d.Preferences(ctx)
	if err != nil {
		return err
	}
	recent := preferred[recentPreference]
	if _, faulty := query.Parse(text); faulty == nil && text != "" {
		recent = union([]string{text}, recent)
		recent = recent[:min(most, len(recent))]
		if err := d.Prefer(ctx, recentPreference, recent); err != nil {
			return err
		}
	}
	lists, err := d.Lists(ctx)
	if err != nil {
		return err
	}
	return ui.Answer(w, r, ui.Reply{}, queryItems(d, lists, recent))
}
