package generic

import (
	"context"
	"net/http"
	"net/url"
	"slices"

	"github.com/a-h/templ"

	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/internal/ui"
	"github.com/lexarium/lexarium/lexicon"
)

// Extender is a [Client] that adds to the workspace of its dictionaries.
type Extender interface {
	Extensions() []Extension
}

// Extension is what one feature adds. Any part of it may be left out.
type Extension struct {
	Tabs  []Tab
	Panes []Pane
	// Routes are by patterns such as "GET /tree", which stands for /d/{code}/tree.
	Routes map[string]Handler
	// Buttons gives a part of the footer of an entry that is being read, or nil.
	// It is also asked for visitors who may not edit.
	Buttons func(ctx context.Context, d *dictionary.Dictionary, entry dictionary.Document) (templ.Component, error)
	// Lasting are parameters of the address that stay until a link gives them another value.
	Lasting []string
	// Styles and Scripts are files under /static/.
	Styles, Scripts []string
}

// Handler serves a route of a dictionary that was opened for the visitor. The form is parsed.
type Handler func(w http.ResponseWriter, r *http.Request, d *dictionary.Dictionary) error

// Tab is a view of an entry, at ?entry=KEY&tab=Name.
type Tab struct {
	Name string
	// Label is nil for a step, such as a question, that has an address but no
	// place among the tabs. Other tabs stay open as one moves through the hits.
	Label func(ctx context.Context) string
	// Kept are the parameters of the address that stay with the tab.
	Kept []string
	// Show gives a [Body], and perhaps a footer.
	Show func(ctx context.Context, d *dictionary.Dictionary, entry dictionary.Document, address url.Values) (templ.Component, error)
}

// Pane is a view of a whole dictionary, at ?tab=Name, with an item in its menu.
// It is read again whenever an entry is saved.
type Pane struct {
	Name  string
	Label func(ctx context.Context) string
	// Role is the least that a visitor needs; "" is any.
	Role lexicon.Role
	// Show gives a [Body], and perhaps a footer.
	Show func(ctx context.Context, d *dictionary.Dictionary, address url.Values) (templ.Component, error)
}

// extensionOf joins the extensions of a client, but for their routes and buttons.
func extensionOf(client Client) (all Extension) {
	for _, e := range extensionsOf(client) {
		all.Tabs, all.Panes = append(all.Tabs, e.Tabs...), append(all.Panes, e.Panes...)
		all.Styles, all.Scripts = append(all.Styles, e.Styles...), append(all.Scripts, e.Scripts...)
		all.Lasting = append(all.Lasting, e.Lasting...)
	}
	return all
}

func extensionsOf(client Client) []Extension {
	if extender, ok := client.(Extender); ok {
		return extender.Extensions()
	}
	return nil
}

func (d desk) addedTab(name string) (Tab, bool) {
	tabs := extensionOf(d.client).Tabs
	if i := slices.IndexFunc(tabs, func(t Tab) bool { return t.Name == name }); i >= 0 {
		return tabs[i], true
	}
	return Tab{}, false
}

func (d desk) addedTabNames() (names []string) {
	for _, tab := range extensionOf(d.client).Tabs {
		if tab.Label != nil {
			names = append(names, tab.Name)
		}
	}
	return names
}

func (d desk) addedPanes() []Pane {
	return slices.DeleteFunc(extensionOf(d.client).Panes, func(p Pane) bool { return p.Role != "" && !d.Role.Includes(p.Role) })
}

func (d desk) addedButtons(ctx context.Context, entry dictionary.Document) (buttons []templ.Component, err error) {
	for _, e := range extensionsOf(d.client) {
		if e.Buttons == nil {
			continue
		}
		part, err := e.Buttons(ctx, d.Dictionary, entry)
		if err != nil {
			return nil, err
		}
		if part != nil {
			buttons = append(buttons, part)
		}
	}
	return buttons, nil
}

func (d desk) frame(ctx context.Context, title string, desks []desk) ui.Frame {
	added := extensionOf(d.client)
	return ui.Frame{Title: title, Sections: sections(ctx, desks, d.client), Styles: added.Styles, Scripts: added.Scripts}
}
