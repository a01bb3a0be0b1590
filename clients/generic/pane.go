package generic

import (
	"cmp"
	"context"
	"net/http"
	"net/url"
	"slices"
	"strings"

	"github.com/a-h/templ"

	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/internal/ui"
	"github.com/lexarium/lexarium/lexicon"
)

// pane is the part of the page that shows one entry.
type pane struct {
	key     string // "" if there is no entry, or a new one
	like    string // the entry of another dictionary that the pane stands for, as CODE:KEY
	tab     string
	tabs    []string
	version int    // 0 unless the entry exists
	name    string // its headwords
	isLive  bool   // whether a pane without an entry is read again after saves
	content templ.Component
}

func (p pane) title(d desk) string { return ui.PageTitle(p.name, d.Name) }

func showPane(w http.ResponseWriter, r *http.Request, d desk) error {
	p, err := openPane(r.Context(), d, r.Form)
	if err != nil {
		return err
	}
	return answerPane(w, r, d, p)
}

func answerPane(w http.ResponseWriter, r *http.Request, d desk, p pane) error {
	return ui.Answer(w, r, ui.Reply{Title: p.title(d)}, paneView(d, p))
}

// openPane gives what the parameters entry and tab of an address stand for.
func openPane(ctx context.Context, d desk, address url.Values) (pane, error) {
	key, tab := address.Get("entry"), address.Get("tab")
	ctx = context.WithValue(ctx, addressKey{}, address)
	for _, added := range d.addedPanes() {
		if key == "" && tab == added.Name {
			content, err := added.Show(ctx, d.Dictionary, address)
			return pane{tab: tab, name: added.Label(ctx), isLive: true, content: content}, err
		}
	}
	switch {
	case key == "" && address.Get(likeParameter) != "":
		return arrivalPane(ctx, d, address)
	case tab == listsTab && key == "":
		return listsPane(ctx, d, address)
	case tab == displayTab && key == "":
		return displayPane(ctx, d)
	case tab == deletedTab && key == "":
		return deletedPane(ctx, d, address.Get("before"))
	case key == "" && d.CanEdit() && (tab == editTab || tab == xmlTab):
		blank, err := d.client.Blank(ctx, d.Dictionary)
		if err != nil {
			return pane{}, err
		}
		return newEntryPane(ctx, d, tab, blank)
	case key == "":
		return pane{tab: entryTab, content: welcome(d)}, nil
	}
	entry, err := d.Document(ctx, key)
	if lexicon.CodeOf(err) == lexicon.NotFound {
		return missingPane(ctx, d, address)
	}
	if err != nil {
		return pane{}, err
	}
	p, err := entryPane(ctx, d, entry.Entry, tab)
	if err == nil {
		p.content, err = tabContent(ctx, d, entry, p.tab, address)
	}
	return p, err
}

// entryPane gives the pane of an entry, without its content.
func entryPane(ctx context.Context, d desk, entry lexicon.Entry, tab string) (pane, error) {
	p := pane{key: entry.Key, version: entry.Version, tab: tab}
	p.tabs = slices.Concat([]string{entryTab, editTab}, d.addedTabNames(), []string{xmlTab, historyTab})
	if entry.Key == "" {
		p.tabs = []string{editTab, xmlTab}
	}
	ownTab, err := d.editTabOf(ctx, entry)
	if err != nil {
		return p, err
	}
	if tab == editTab && ownTab != d.editTab() {
		tab, p.tab = ownTab, ownTab
	}
	if !d.CanEdit() || ownTab != editTab {
		p.tabs = slices.DeleteFunc(p.tabs, func(tab string) bool { return tab == editTab })
	}
	views, err := viewTabs(ctx, d, entry.Key)
	if err != nil {
		return p, err
	}
	_, isAdded := d.addedTab(tab)
	if p.tabs = append(p.tabs, views...); !isAdded && !slices.Contains(p.tabs, tab) {
		p.tab = p.tabs[0]
	}
	preferred, err := d.Preferences(ctx)
	if err != nil {
		return p, err
	}
	p.tabs = slices.DeleteFunc(p.tabs, func(tab string) bool {
		return tab != p.tab && tab != d.editTab() && slices.Contains(preferred[hiddenPreference], tab)
	})
	hit, err := d.hit(ctx, entry.Key)
	p.name = hit.Title()
	return p, err
}

// hit names an entry, by its key alone if it is gone.
func (d desk) hit(ctx context.Context, key string) (lexicon.Hit, error) {
	hits, err := d.Hits(ctx, key)
	return lexicon.Hit{Key: key, Headwords: hits[key].Headwords}, err
}

func tabContent(ctx context.Context, d desk, entry dictionary.Document, tab string, address url.Values) (templ.Component, error) {
	if added, ok := d.addedTab(tab); ok {
		return added.Show(ctx, d.Dictionary, entry, address)
	}
	switch {
	case viewOfTab(tab) != "":
		return viewPane(d, viewOfTab(tab), entry.Entry), nil
	case tab == historyTab:
		return historyOf(ctx, d, entry.Key, address.Get("before"))
	case tab == entryTab:
		view, err := d.view(ctx, entry)
		if err != nil {
			return nil, err
		}
		buttons, err := d.addedButtons(ctx, entry)
		if err != nil {
			return nil, err
		}
		faults, err := faultNote(ctx, d, entry.Entry)
		return reading(d, entry.Entry, templ.Join(faults, view), buttons), err
	case !d.CanEdit():
		hit, err := d.hit(ctx, entry.Key)
		return xmlReading(d, hit, entry.XML), err
	}
	return draft{Entry: entry.Entry, source: entry.XML, scope: entry.Scope}.editor(ctx, d, tab)
}

func newEntryPane(ctx context.Context, d desk, tab, xml string) (pane, error) {
	scope, err := d.Scope(ctx, "")
	if err != nil {
		return pane{}, err
	}
	p, err := entryPane(ctx, d, lexicon.Entry{}, tab)
	if err == nil {
		p.content, err = draft{source: xml, scope: scope}.editor(ctx, d, p.tab)
	}
	return p, err
}

// missingPane is for a key that no entry has: one may have had it.
func missingPane(ctx context.Context, d desk, address url.Values) (pane, error) {
	p := pane{key: address.Get("entry"), tab: historyTab}
	successor, renamed, err := d.Successor(ctx, p.key)
	if err != nil || renamed {
		p.content = renamedNotice(d, p.key, successor)
		return p, err
	}
	p.content, err = historyOf(ctx, d, p.key, address.Get("before"))
	if lexicon.CodeOf(err) == lexicon.NotFound {
		p.content = missingNotice(ui.T(ctx, "%s has no entry %q.", d.Name, p.key))
		return p, nil
	}
	p.tabs = []string{historyTab}
	return p, err
}

// kept names the parameters that stay as one moves through the hits; none if the tab itself does not.
func (p pane) kept(d desk) string {
	if added, ok := d.addedTab(p.tab); ok && added.Label != nil {
		return strings.Join(append([]string{"tab"}, added.Kept...), " ")
	}
	if p.key != "" && (p.tab == xmlTab || p.tab == historyTab || viewOfTab(p.tab) != "") {
		return "tab"
	}
	return ""
}

func tabName(ctx context.Context, d desk, tab string) string {
	if added, ok := d.addedTab(tab); ok {
		return added.Label(ctx)
	}
	switch tab {
	case editTab:
		return ui.T(ctx, "Edit")
	case xmlTab:
		return "XML"
	case historyTab:
		return ui.T(ctx, "History")
	}
	return cmp.Or(viewOfTab(tab), ui.T(ctx, "Entry"))
}
