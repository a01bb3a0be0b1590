package dictionary

import (
	"context"

	"github.com/lexarium/lexarium/lexicon"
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
