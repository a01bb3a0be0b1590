package generic

import (
	"net/http"
	"slices"
	"strconv"

	"github.com/lexarium/lexarium/internal/ui"
	"github.com/lexarium/lexarium/lexicon"
)

// deleteEntry asks nothing first, since it can be undone, unless links need a decision.
func deleteEntry(w http.ResponseWriter, r *http.Request, d desk) error {
	entry := lexicon.Entry{Key: r.PostForm.Get("entry")}
	entry.Version, _ = strconv.Atoi(r.PostForm.Get("version")) // the write path refuses a 0
	_, err := d.Apply(r.Context(), lexicon.Change{
		Action: lexicon.Delete, Key: entry.Key, Version: entry.Version, Links: lexicon.LinkPolicy(r.PostForm.Get("links")),
	})
	if lexicon.CodeOf(err) == lexicon.Conflict {
		return askAboutLinks(w, r, d, entry)
	}
	if err != nil {
		return err
	}
	return goTo(w, r, d, entry.Key, "")
}

func askAboutLinks(w http.ResponseWriter, r *http.Request, d desk, entry lexicon.Entry) error {
	linking, err := d.LinksTo(r.Context(), entry.Key)
	if err != nil {
		return err
	}
	linking = slices.DeleteFunc(linking, func(n lexicon.Neighbour) bool { return n.Key == entry.Key && n.Dictionary.Code == "" })
	p, err := entryPane(r.Context(), d, entry, entryTab)
	if err != nil {
		return err
	}
	p.content = linksQuestion(d, p, linking)
	return answerPane(w, r, d, p)
}

func (ws *Workspace) undoChangeset(w http.ResponseWriter, r *http.Request, d desk) error {
	if _, err := ws.library.Undo(r.Context(), d.User(), r.PostForm.Get("changeset")); err != nil {
		return err
	}
	return goTo(w, r, d, r.PostForm.Get("entry"), ui.T(r.Context(), "The deletion is undone."))
}
