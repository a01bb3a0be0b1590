package generic

import (
	"context"
	"encoding/base64"
	"net/http"
	"net/url"
	"slices"

	"github.com/lexarium/lexarium/clients/generic/adjust"
	"github.com/lexarium/lexarium/internal/ui"
	"github.com/lexarium/lexarium/internal/xslt"
	"github.com/lexarium/lexarium/lexicon"
)

// viewList is a dictionary's views, with one of them shown on an entry.
type viewList struct {
	desk
	names  []string
	chosen string
	sample lexicon.Hit // with no key if there are no entries
	// trouble says why no view can be made on this server.
	trouble string
}

const emptyStylesheet = `<stylesheet version="1.0" xmlns="http://www.w3.org/1999/XSL/Transform"/>`

func openViews(ctx context.Context, d desk, chosen string) (l viewList, err error) {
	l = viewList{desk: d, chosen: chosen}
	if l.names, err = d.Views(ctx); err != nil {
		return l, err
	}
	if len(l.names) > 0 && !slices.Contains(l.names, chosen) {
		l.chosen = l.names[0]
	}
	if err := xslt.Check(ctx, []byte(emptyStylesheet)); err != nil {
		l.trouble = refusalText(ctx, err)
	}
	first, err := d.Search(ctx, "*", "", 1)
	if len(first.Hits) > 0 {
		l.sample = first.Hits[0]
	}
	return l, err
}

func (l viewList) address(part, name string) string {
	return l.url(part + "?" + url.Values{"name": {name}}.Encode())
}

func (ws *Workspace) showViews(w http.ResponseWriter, r *http.Request, d desk) error {
	desks, err := ws.desks(r.Context())
	if err != nil {
		return err
	}
	l, err := openViews(r.Context(), d, r.Form.Get("name"))
	if err != nil {
		return err
	}
	return ui.Render(w, r, viewsPage(adjustFrame(r.Context(), d, desks, ui.T(r.Context(), "Views"), "views.js"), l))
}

func listViews(w http.ResponseWriter, r *http.Request, d desk) error {
	l, err := openViews(r.Context(), d, r.Form.Get("name"))
	if err != nil {
		return err
	}
	return ui.Answer(w, r, ui.Reply{}, viewsList(l))
}

func downloadView(w http.ResponseWriter, r *http.Request, d desk) error {
	stylesheet, err := d.View(r.Context(), r.Form.Get("name"))
	if err != nil {
		return err
	}
	return sendFile(w, r.Form.Get("name")+".xsl", stylesheet)
}

func uploadView(w http.ResponseWriter, r *http.Request, d desk) error {
	ctx, name := r.Context(), lexicon.Tidy(r.Form.Get("name"))
	stylesheet, err := sentFile(r)
	if err != nil {
		return err
	}
	if err := xslt.Check(ctx, stylesheet); err != nil {
		return err
	}
	views, err := stylesheets(ctx, d)
	if err != nil {
		return err
	}
	former, note := views[name], ui.T(ctx, "The view %q has a new stylesheet.", name)
	if former == nil {
		if note = ui.T(ctx, "Every entry now has the tab %q.", name); len(views) >= adjust.MaxViews {
			return adjust.TooManyViews()
		}
	}
	if err := d.SaveView(ctx, name, stylesheet); err != nil {
		return err
	}
	return answerViewChange(w, r, note, former)
}

func removeView(w http.ResponseWriter, r *http.Request, d desk) error {
	ctx, name := r.Context(), lexicon.Tidy(r.Form.Get("name"))
	former, err := d.View(ctx, name)
	if err != nil {
		return err
	}
	if err := d.SaveView(ctx, name, nil); err != nil {
		return err
	}
	return answerViewChange(w, r, ui.T(ctx, "The view %q is removed.", name), former)
}

// answerViewChange hands the page the stylesheet with which it can undo the change.
func answerViewChange(w http.ResponseWriter, r *http.Request, note string, former []byte) error {
	return ui.Answer(w, r, ui.Reply{Note: note, Text: base64.StdEncoding.EncodeToString(former)}, nil)
}
