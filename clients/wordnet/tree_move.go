package wordnet

import (
	"net/http"

	"github.com/lexarium/lexarium/clients/generic"
	"github.com/lexarium/lexarium/clients/wordnet/edit"
	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/internal/ui"
)

// movedParameter has the changeset of a move, for as long as the tree offers to undo it.
const movedParameter = "moved"

func (o outline) canMove() bool { return o.d.CanEdit() && o.by == "" && !o.tree.Up }

// moveSubtree hangs a synset below the one called to, in place of from. The
// query of its address names the tree to come back to.
func moveSubtree(w http.ResponseWriter, r *http.Request, d *dictionary.Dictionary) error {
	ctx, key, to := r.Context(), r.PostForm.Get("synset"), r.PostForm.Get("to")
	batch := edit.New(ctx, d)
	batch.Rehang(key, r.PostForm.Get("from"), to)
	receipt, err := batch.Apply("")
	if err != nil {
		return err
	}
	hits, err := d.Hits(ctx, key, to)
	if err != nil {
		return err
	}
	back := r.URL.Query()
	back.Set(movedParameter, receipt.Changeset)
	note := ui.T(ctx, "“%s” now hangs below “%s”.", hits[key].Title(), hits[to].Title())
	return ui.Answer(w, r, ui.Reply{Location: generic.URL(d, "?"+back.Encode()), Note: note}, nil)
}

func undoMove(w http.ResponseWriter, r *http.Request, d *dictionary.Dictionary) error {
	if _, err := d.Library().Undo(r.Context(), d.User(), r.PostForm.Get("changeset")); err != nil {
		return err
	}
	return ui.Answer(w, r, ui.Reply{Location: generic.URL(d, "?"+r.URL.Query().Encode()), Note: ui.T(r.Context(), "The move is undone.")}, nil)
}
