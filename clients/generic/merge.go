package generic

import (
	"context"
	"net/http"
	"slices"
	"strconv"

	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/internal/ui"
	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
)

// merging is what the page shows when a save met a newer version.
type merging struct {
	theirs     dictionary.Revision
	clashes    []xmldoc.Clash
	takeTheirs []int

	myChanges, theirChanges, result []lineChange
}

// choices gives the clashes that the user gave to the other side, if they were
// choosing against that version.
func (dr draft) choices(against int) (takeTheirs []int) {
	if dr.mode != mergeMode || dr.typed.Get("against") != strconv.Itoa(against) {
		return nil
	}
	for i := 0; dr.typed.Has(clashField(i)); i++ {
		if dr.typed.Get(clashField(i)) == "theirs" {
			takeTheirs = append(takeTheirs, i)
		}
	}
	return takeTheirs
}

func clashField(i int) string { return "clash" + strconv.Itoa(i) }

func (dr draft) mergeWith(ctx context.Context, d desk, theirs lexicon.Entry) (xmldoc.Merged, error) {
	wording, err := d.client.Wording(ctx, d.Dictionary)
	if err != nil {
		return xmldoc.Merged{}, err
	}
	merge := xmldoc.Merge{Scope: dr.scope, Single: wording.IsSingle, Name: wording.Label, TakeTheirs: dr.choices(theirs.Version)}
	return merge.Run(dr.XML, dr.source, theirs.XML)
}

// settled makes a merge into an edit of the version that the user saw. Should
// there be a newer one again, its save is refused in turn.
func (dr draft) settled(ctx context.Context, d desk) (draft, error) {
	if dr.mode != mergeMode {
		return dr, nil
	}
	history, err := dr.history(ctx, d)
	seen := slices.IndexFunc(history, func(r dictionary.Revision) bool { return strconv.Itoa(r.Version) == dr.typed.Get("against") })
	if seen < 0 {
		return dr, err
	}
	merged, err := dr.mergeWith(ctx, d, history[seen].Entry)
	dr.Entry, dr.source = history[seen].Entry, merged.XML
	return dr, err
}

func showMerge(w http.ResponseWriter, r *http.Request, d desk, dr draft) (err error) {
	ctx := r.Context()
	if dr, err = dr.absorbed(ctx, d); err != nil {
		return err
	}
	history, err := dr.history(ctx, d)
	if err != nil {
		return err
	}
	if history[0].Root == nil {
		return lexicon.Errorf(lexicon.NotFound, "%s has deleted this entry. Your draft is kept: restore the entry from its history to go on.", history[0].User)
	}
	if dr.mode == mergeMode && dr.typed.Get("against") != strconv.Itoa(history[0].Version) {
		// The choices that were made stand, and the next change is merged into them.
		if dr, err = dr.settled(ctx, d); err != nil {
			return err
		}
	}
	m, err := dr.merging(ctx, d, history[0])
	if err != nil {
		return err
	}
	p, err := entryPane(ctx, d, history[0].Entry, d.editTab())
	if err != nil {
		return err
	}
	p.content = editorForm(d, dr, mergeMode, mergeFields(d, m), nil)
	return ui.Answer(w, r, ui.Reply{Title: p.title(d)}, paneView(d, p))
}

func (dr draft) merging(ctx context.Context, d desk, theirs dictionary.Revision) (merging, error) {
	merged, err := dr.mergeWith(ctx, d, theirs.Entry)
	if err != nil {
		return merging{}, err
	}
	trees := []*lexicon.Node{theirs.Root}
	for _, xml := range []string{dr.XML, dr.source, merged.XML} {
		tree, err := xmldoc.Parse(xml, dr.scope)
		if err != nil {
			return merging{}, err
		}
		trees = append(trees, tree)
	}
	lines, err := linesOf(ctx, d, trees)
	if err != nil {
		return merging{}, err
	}
	their, base, mine, result := lines[0], lines[1], lines[2], lines[3]
	annexed, err := dr.annexChanges(ctx, d)
	return merging{
		theirs: theirs, clashes: merged.Clashes, takeTheirs: dr.choices(theirs.Version),
		myChanges: slices.Concat(annexed, compareLines(base, mine)), theirChanges: compareLines(base, their),
		result: slices.Concat(annexed, compareLines(base, result)),
	}, err
}
