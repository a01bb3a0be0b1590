package generic

import (
	"context"
	"net/http"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"github.com/lexarium/lexarium/internal/ui"
	"github.com/lexarium/lexarium/lexicon"
)

// maxPanels keeps one address from asking for unbounded work.
const maxPanels = 12

// panel is a dictionary on the page, with its search, its hits and one entry.
type panel struct {
	desk
	address url.Values
	hits    hitList
	pane    pane
	lists   []lexicon.List
	recent  []string
}

// bench is the panels of a page. The first has the page's address, and each
// further one a parameter panel=CODE?ADDRESS.
type bench struct {
	panels []panel
	desks  []desk // all that the visitor may read
}

func (ws *Workspace) showPanels(w http.ResponseWriter, r *http.Request, d desk) error {
	ctx := r.Context()
	preferred, err := d.Preferences(ctx)
	if err != nil {
		return err
	}
	if kept := preferred[layoutPreference]; r.URL.RawQuery == "" && len(kept) == 1 && kept[0] != "" {
		http.Redirect(w, r, d.url("?"+kept[0]), http.StatusSeeOther)
		return nil
	}
	desks, err := ws.desks(ctx)
	if err != nil {
		return err
	}
	b := bench{panels: panelsAt(d, desks, r.Form), desks: desks}
	for i := range b.panels {
		if err := b.panels[i].open(ctx); err != nil {
			return err
		}
	}
	return ui.Render(w, r, benchPage(b))
}

// panelsAt leaves out those that the visitor may not read, as a colleague's link may have some.
func panelsAt(first desk, desks []desk, address url.Values) []panel {
	further := address["panel"]
	address.Del("panel")
	panels, numbers := []panel{{desk: first, address: address}}, map[string]string{"1": "1"}
	for n, written := range further[:min(len(further), maxPanels-1)] {
		code, query, _ := strings.Cut(written, "?")
		address, _ := url.ParseQuery(query) // what cannot be read is left out
		if i := slices.IndexFunc(desks, func(d desk) bool { return d.Code == code }); i >= 0 {
			panels = append(panels, panel{desk: desks[i], address: address})
			numbers[strconv.Itoa(n+2)] = strconv.Itoa(len(panels))
		}
	}
	for i, p := range panels {
		if leader, _ := strconv.Atoi(numbers[p.address.Get("follow")]); leader > 0 && leader != i+1 && p.canFollow(panels[leader-1].desk) {
			p.address.Set("follow", strconv.Itoa(leader))
		} else {
			p.address.Del("follow")
		}
		beside := slices.IndexFunc(panels, func(other panel) bool { return other.Code != p.Code && p.canFollow(other.desk) })
		if beside >= 0 && !p.address.Has("beside") {
			p.address.Set("beside", panels[beside].Code)
		}
	}
	return panels
}

func (d desk) canFollow(leader desk) bool {
	_, isHost := d.client.(Host)
	return d.Code == leader.Code || isHost && d.Settings.Kind == leader.Settings.Kind
}

func (p *panel) open(ctx context.Context) (err error) {
	if p.hits, err = findHits(ctx, p.desk, p.address.Get("q"), ""); err != nil {
		return err
	}
	if p.pane, err = openPane(ctx, p.desk, p.address); err != nil {
		return err
	}
	if p.lists, err = p.Lists(ctx); err != nil {
		return err
	}
	preferred, err := p.Preferences(ctx)
	p.recent = preferred[recentPreference]
	return err
}

// frame has the styles and scripts of all the panels.
func (b bench) frame(ctx context.Context) ui.Frame {
	first := b.panels[0]
	frame := first.frame(ctx, first.pane.title(first.desk), b.desks)
	for _, p := range b.panels[1:] {
		added := extensionOf(p.client)
		frame.Styles, frame.Scripts = union(frame.Styles, added.Styles), union(frame.Scripts, added.Scripts)
	}
	return frame
}

func union(a, b []string) []string {
	return slices.Concat(a, slices.DeleteFunc(slices.Clone(b), func(item string) bool { return slices.Contains(a, item) }))
}

// leaders gives the numbers of the panels that one can follow.
func (b bench) leaders(i int) (numbers []int) {
	for n, other := range b.panels {
		if n != i && b.panels[i].canFollow(other.desk) {
			numbers = append(numbers, n+1)
		}
	}
	return numbers
}

// name tells a panel from others on the same dictionary.
func (b bench) name(number int) string {
	p := b.panels[number-1]
	for i, other := range b.panels {
		if other.Code == p.Code && i+1 != number {
			return p.Name + " (" + strconv.Itoa(number) + ")"
		}
	}
	return p.Name
}
