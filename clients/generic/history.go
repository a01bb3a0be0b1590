package generic

import (
	"context"
	"net/http"
	"slices"
	"strconv"

	"github.com/a-h/templ"

	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/internal/diff"
	"github.com/lexarium/lexarium/internal/ui"
	"github.com/lexarium/lexarium/lexicon"
)

const revisionsShown = 30

// revisionView is a version with how it differs from the one before.
type revisionView struct {
	dictionary.Revision
	changes []lineChange
	xml     []diff.Run
}

// historyOf shows the versions of an entry, from the one below the version
// before, or else from the newest.
func historyOf(ctx context.Context, d desk, key, before string) (templ.Component, error) {
	history, err := d.History(ctx, key)
	if err != nil {
		return nil, err
	}
	newest := history[0]
	if version, err := strconv.Atoi(before); err == nil {
		history = slices.DeleteFunc(history, func(r dictionary.Revision) bool { return r.Version >= version })
	}
	shown := min(len(history), revisionsShown)
	// The oldest that is shown is compared with one more, or with nothing.
	compared := append(history, dictionary.Revision{})[:shown+1]
	trees := make([]*lexicon.Node, len(compared))
	for i, revision := range compared {
		trees[i] = revision.Root
	}
	lines, err := linesOf(ctx, d, trees)
	views := make([]revisionView, shown)
	for i := range views {
		changes := slices.DeleteFunc(compareLines(lines[i+1], lines[i]), lineChange.isUnchanged)
		views[i] = revisionView{compared[i], changes, diff.Words(compared[i+1].XML, compared[i].XML)}
	}
	return historyList(d, newest, views, len(history) > shown), err
}

func actionName(ctx context.Context, action lexicon.Action, deleted bool) string {
	switch {
	case deleted:
		return ui.T(ctx, "deleted")
	case action == lexicon.Create:
		return ui.T(ctx, "created")
	case action == lexicon.Restore:
		return ui.T(ctx, "restored")
	case action == lexicon.Import:
		return ui.T(ctx, "imported")
	}
	return ui.T(ctx, "edited")
}

func restoreEntry(w http.ResponseWriter, r *http.Request, d desk) error {
	version, _ := strconv.Atoi(r.PostForm.Get("version")) // the write path refuses a 0
	restore, _ := strconv.Atoi(r.PostForm.Get("restore"))
	receipt, err := d.Apply(r.Context(), lexicon.Change{Action: lexicon.Restore, Key: r.PostForm.Get("entry"), Version: version, Restore: restore})
	if err != nil {
		return err
	}
	return goTo(w, r, d, receipt.Entries[0].Key, ui.T(r.Context(), "Version %d is restored.", restore))
}

func deletedPane(ctx context.Context, d desk, before string) (pane, error) {
	cursor, _ := strconv.ParseInt(before, 10, 64) // none means the newest
	deletions, next, err := d.Deleted(ctx, cursor, pageSize)
	return pane{tab: deletedTab, name: ui.T(ctx, "Deleted entries"), content: deletedList(d, deletions, next)}, err
}
