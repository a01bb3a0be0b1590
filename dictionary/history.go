package dictionary

import (
	"context"
	"regexp"
	"slices"

	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/store"
)

// Revision is a version of an entry. Root is nil if it is a deletion.
type Revision struct {
	lexicon.Revision
	Root *lexicon.Node
}

// History gives the versions of an entry, deleted or not, newest first.
func (d *Dictionary) History(ctx context.Context, key string) ([]Revision, error) {
	stored, err := d.tables.History(ctx, key)
	if err == nil && len(stored) == 0 {
		err = d.noEntry(key)
	}
	history := make([]Revision, len(stored))
	for i := 0; err == nil && i < len(stored); i++ {
		var document Document
		if stored[i].XML != "" {
			document, err = d.document(ctx, stored[i].Entry, stored[i].Place)
		}
		history[i] = Revision{stored[i].Revision, document.Root}
	}
	return history, err
}

// Deleted gives the deletions of entries that have not come back, newest first
// and from a cursor on, which is 0 at first. Next is 0 after the last.
func (d *Dictionary) Deleted(ctx context.Context, cursor int64, limit int) (deletions []lexicon.Revision, next int64, err error) {
	changes, err := d.tables.Deletions(ctx, cursor, limit+1)
	if len(changes) > limit {
		changes, next = changes[:limit], changes[limit-1].ID
	}
	for _, change := range changes {
		deletions = append(deletions, change.Revision.Revision)
	}
	return deletions, next, err
}

// Successor gives the new key of an entry that no longer has this one.
func (d *Dictionary) Successor(ctx context.Context, key string) (string, bool, error) {
	return d.tables.Successor(ctx, key)
}

var uuidPattern = regexp.MustCompile(`^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$`)

// Undo reverses a changeset of edits as a new one. It is refused if any of
// its entries has changed since.
func (l *Library) Undo(ctx context.Context, user lexicon.User, changeset string) (lexicon.Receipt, error) {
	var changes []store.Change
	if uuidPattern.MatchString(changeset) {
		var err error
		if changes, err = l.store.Changes(ctx, changeset); err != nil {
			return lexicon.Receipt{}, err
		}
	}
	if len(changes) == 0 || slices.ContainsFunc(changes, func(c store.Change) bool { return c.Action == lexicon.Import }) {
		return lexicon.Receipt{}, lexicon.Errorf(lexicon.NotFound, "There is no edit %q to undo.", changeset)
	}
	return l.Apply(ctx, user, lexicon.Changeset{Changes: reverse(changes)})
}

// reverse gives one change an entry: from its last state back to its first.
func reverse(changes []store.Change) []lexicon.Change {
	type entry struct{ dictionary, key string }
	var back []lexicon.Change
	index := map[entry]int{}
	for _, c := range changes {
		i, seen := index[entry{c.Dictionary, c.Old.Key}]
		if !seen {
			i = len(back)
			back = append(back, lexicon.Change{Dictionary: c.Dictionary, Action: lexicon.Restore, Restore: c.Old.Version})
			if c.Old.Version == 0 {
				back[i].Action, back[i].Links = lexicon.Delete, lexicon.KeepLinks
			}
		}
		back[i].Key, back[i].Version = c.Key, c.Version
		index[entry{c.Dictionary, c.Key}] = i
	}
	return back
}
