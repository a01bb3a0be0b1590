package generic

import (
	"context"
	"fmt"
	"maps"
	"net/http"
	"net/url"
	"slices"

	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/internal/ui"
	"github.com/lexarium/lexarium/lexicon"
)

// Workspace serves the pages of all dictionaries.
type Workspace struct {
	library *dictionary.Library
	clients []Client
}

// NewWorkspace needs a client for each of the library's kinds.
func NewWorkspace(library *dictionary.Library, clients ...Client) *Workspace {
	return &Workspace{library, clients}
}

// Routes gives the handlers by their patterns.
func (ws *Workspace) Routes() map[string]ui.Handler {
	routes := map[string]ui.Handler{
		"GET /{$}":               ws.showHome,
		"GET /go":                ws.goToAnything,
		"GET /d/{code}":          ws.in(ws.showPanels),
		"GET /d/{code}/hits":     ws.in(listHits),
		"GET /d/{code}/pane":     ws.in(showPane),
		"GET /d/{code}/pick":     ws.in(pickEntry),
		"GET /d/{code}/suggest":  ws.in(suggestValue),
		"POST /d/{code}/resume":  ws.in(resumeDraft),
		"POST /d/{code}/review":  ws.in(reviewDraft),
		"POST /d/{code}/reshape": ws.in(reshapeDraft),
		"POST /d/{code}/menu":    ws.in(showMenu),
		"POST /d/{code}/save":    ws.in(saveEntry),
		"POST /d/{code}/delete":  ws.in(deleteEntry),
		"POST /d/{code}/restore": ws.in(restoreEntry),
		"POST /d/{code}/undo":    ws.in(ws.undoChangeset),
	}
	maps.Copy(routes, ws.adjustRoutes())
	maps.Copy(routes, ws.checkRoutes())
	maps.Copy(routes, ws.personalRoutes())
	maps.Copy(routes, ws.addedRoutes())
	return routes
}

// desk is a dictionary with its client, for one request.
type desk struct {
	*dictionary.Dictionary
	client Client
}

func (ws *Workspace) in(handle func(http.ResponseWriter, *http.Request, desk) error) ui.Handler {
	return func(w http.ResponseWriter, r *http.Request) error {
		user, err := ui.User(r.Context())
		if err != nil {
			return err
		}
		d, err := ws.library.Open(r.Context(), user, r.PathValue("code"))
		if err != nil {
			return err
		}
		desk, err := ws.desk(d)
		if err != nil {
			return err
		}
		if err := ui.ParseForm(r); err != nil {
			return err
		}
		return handle(w, r, desk)
	}
}

func (ws *Workspace) desk(d *dictionary.Dictionary) (desk, error) {
	i := slices.IndexFunc(ws.clients, func(c Client) bool { return c.Name() == d.Settings.Kind })
	if i < 0 {
		return desk{}, fmt.Errorf("%s is of the unknown kind %q", d.Code, d.Settings.Kind)
	}
	return desk{d, ws.clients[i]}, nil
}

// desks gives the dictionaries that the visitor may read.
func (ws *Workspace) desks(ctx context.Context) ([]desk, error) {
	user, err := ui.User(ctx)
	if err != nil {
		return nil, err
	}
	list, err := ws.library.List(ctx, user)
	desks := make([]desk, len(list))
	for i := 0; err == nil && i < len(list); i++ {
		desks[i], err = ws.desk(list[i])
	}
	return desks, err
}

// sections gives the top bar: the list of dictionaries, and the first
// dictionary of each client that has a section.
func sections(ctx context.Context, desks []desk, current Client) []ui.Section {
	list := []ui.Section{{Label: ui.T(ctx, "Dictionaries"), URL: "/", Current: current == nil || current.Section(ctx) == ""}}
	for _, d := range desks {
		label := d.client.Section(ctx)
		if label != "" && !slices.ContainsFunc(list, func(s ui.Section) bool { return s.Label == label }) {
			list = append(list, ui.Section{Label: label, URL: d.url(""), Current: d.client == current})
		}
	}
	return list
}

// The tabs of an entry, and the other things that its pane can show.
const (
	entryTab   = "entry"
	editTab    = "edit"
	xmlTab     = "xml"
	historyTab = "history"
	deletedTab = "deleted"
)

// URL is the address of a dictionary's page, or with "/pick" of one of its parts.
func URL(d *dictionary.Dictionary, part string) string { return "/d/" + url.PathEscape(d.Code) + part }

// EntryURL is the address of an entry. The key is a parameter, since browsers
// would resolve one such as ".." in a path.
func EntryURL(d *dictionary.Dictionary, key string) string { return tabURL(d, key, entryTab) }

// NeighbourURL is the address of the entry at the other end of a link, in whichever dictionary.
func NeighbourURL(d *dictionary.Dictionary, n lexicon.Neighbour) string {
	if n.Dictionary.Code != "" {
		d = &dictionary.Dictionary{Dictionary: n.Dictionary}
	}
	return EntryURL(d, n.Key)
}

func tabURL(d *dictionary.Dictionary, key, tab string) string {
	query := url.Values{}
	if key != "" {
		query.Set("entry", key)
	}
	if tab != entryTab {
		query.Set("tab", tab)
	}
	return URL(d, "?"+query.Encode())
}

func (d desk) url(part string) string { return URL(d.Dictionary, part) }

func (d desk) tabURL(key, tab string) string { return tabURL(d.Dictionary, key, tab) }

// editTab is where the dictionary's entries are edited.
func (d desk) editTab() string {
	if d.client.Form(d.Dictionary) == nil {
		return xmlTab
	}
	return editTab
}
