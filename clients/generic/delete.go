package generic

import (
	"context"
	"net/http"
	"slices"
	"strconv"

	"github.com/a-h/templ"

	"github.com/lexarium/lexarium/internal/ui"
	"github.com/lexarium/lexarium/lexicon"
)

// deleteEntry asks nothing first, since it can be undone, unless links need a decision.
func deleteEntry(w http.ResponseWriter, r *http.Request, d desk) error {
	entry := lexicon.Entry{Key: r.PostForm.Get("entry")}
	entry.Version, _ = strconv.Atoi(r.PostForm.Get("version")) // the write path refuses a 0
	change := lexicon.Change{Action: lexicon.Delete, Key: entry.Key, Version: entry.Version, Links: lexicon.LinkPolicy(r.PostForm.Get("links"))}
	_, err := d.applyWidened(r.Context(), change, func(f WideForm) ([]lexicon.Change, error) { return f.Deleting(r.Context(), change, r.PostForm) })
	if lexicon.CodeOf(err) == lexicon.Conflict && change.Links == lexicon.RefuseIfLinked {
		return askAboutLinks(w, r, d, entry)
	}
	if err != nil {
		return err
	}
	return goTo(w, r, d, entry.Key, "")
}

func askAboutLinks(w http.ResponseWriter, r *http.Request, d desk, entry lexicon.Entry) error {
	question, err := d.question(r.Context(), entry.Key)
	if err != nil {
		return err
	}
	p, err := entryPane(r.Context(), d, entry, entryTab)
	if err != nil {
		return err
	}
	p.content = linksQuestion(d, p, question)
	return answerPane(w, r, d, p)
}

// question shows what links to an entry.
func (d desk) question(ctx context.Context, key string) (templ.Component, error) {
	if wide, ok := d.wideForm(); ok {
		return wide.Question(ctx, key)
	}
	linking, err := d.LinksTo(ctx, key)
	linking = slices.DeleteFunc(linking, func(n lexicon.Neighbour) bool { return n.Key == key && n.Dictionary.Code == "" })
	return Neighbours(d.Dictionary, ui.T(ctx, "Linked from"), linking), err
}

func (ws *Workspace) undoChangeset(w http.ResponseWriter, r *http.Request, d desk) error {
	if _, err := ws.library.Undo(r.Context(), d.User(), r.PostForm.Get("changeset")); err != nil {
		return err
	}
	return goTo(w, r, d, r.PostForm.Get("entry"), ui.T(r.Context(), "The deletion is undone."))
}
