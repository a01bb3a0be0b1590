package dictionary

import (
	"context"
	"slices"

	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/store"
)

// maxEvents is the most changes that are announced one by one.
const maxEvents = 200

// transaction is the one way to write. It becomes one changeset.
type transaction struct {
	library   *Library
	store     *store.Store
	user      lexicon.User
	comment   string
	changeset store.Changeset // made by the first write
	writers   []*writer
	// undoing says that the changes put back what was there, and so may be faulty.
	undoing bool
	undone  int64 // the last of the changes in the journal that they take back
	// mended has the entries whose links followed a change, by dictionary and key.
	mended map[[2]string]lexicon.Entry
}

// write runs do with the turn to write in each of the dictionaries, and gives
// the id of the changeset, or "" if nothing was written.
func (l *Library) write(ctx context.Context, user lexicon.User, comment string, codes []string, do func(*transaction) error) (string, error) {
	t := &transaction{library: l, user: user, comment: comment, mended: map[[2]string]lexicon.Entry{}}
	// In one order, so that two changesets over the same dictionaries cannot deadlock.
	codes = slices.Compact(slices.Sorted(slices.Values(codes)))
	for _, code := range codes {
		leave, err := l.queueFor(ctx, code)
		if err != nil {
			return "", err
		}
		defer leave()
	}
	err := l.store.Transact(ctx, func(tx *store.Store) error {
		t.store = tx
		for _, code := range codes {
			if err := tx.AwaitTurn(ctx, code); err != nil {
				return err
			}
		}
		if err := do(t); err != nil {
			return err
		}
		return t.finish(ctx)
	})
	return t.changeset.UUID, err
}

func (t *transaction) finish(ctx context.Context) error {
	var events []lexicon.Event
	for _, w := range t.writers {
		if err := w.refreshStale(ctx); err != nil {
			return err
		}
		// Only now do the composites have the headwords by which a refusal names them.
		if err := w.refuseCycles(ctx); err != nil {
			return err
		}
		if w.wholesale {
			w.events = []lexicon.Event{w.event(lexicon.EventReload, "")}
		}
		events = append(events, w.events...)
	}
	return t.store.Announce(ctx, events...)
}

func (t *transaction) journal(ctx context.Context) (_ store.Changeset, err error) {
	if t.changeset.ID == 0 {
		t.changeset, err = t.store.AddChangeset(ctx, t.user.Login, t.comment)
	}
	return t.changeset, err
}

// writer opens a dictionary for writing, if the user has the role.
func (t *transaction) writer(ctx context.Context, code string, role lexicon.Role) (*writer, error) {
	d, err := t.library.open(ctx, t.store, t.user, code)
	if err != nil {
		return nil, err
	}
	if err := d.require(role); err != nil {
		return nil, err
	}
	w := &writer{Dictionary: d, transaction: t, stale: map[string]bool{}, arriving: map[string]bool{}, next: map[shelf]store.Place{}}
	if w.reader, err = d.reader(ctx); err != nil {
		return nil, err
	}
	if w.file, err = d.frame(ctx, d.record.Generation); err != nil {
		return nil, err
	}
	t.writers = append(t.writers, w)
	return w, nil
}
