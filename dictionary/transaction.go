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
}

// write runs do with the turn to write in each of the dictionaries, and gives
// the id of the changeset, or "" if nothing was written.
func (l *Library) write(ctx context.Context, user lexicon.User, comment string, codes []string, do func(*transaction) error) (string, error) {
	t := &transaction{library: l, user: user, comment: comment}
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
	if w.reader, err = t.library.newReader(d.Settings); err != nil {
		return nil, err
	}
	if w.file, err = d.frame(ctx, d.record.Generation); err != nil {
		return nil, err
	}
	t.writers = append(t.writers, w)
	return w, nil
}

// Apply makes the changes, all of them or none.
func (l *Library) Apply(ctx context.Context, user lexicon.User, changeset lexicon.Changeset) (lexicon.Receipt, error) {
	var codes []string
	byCode := map[string][]int{}
	for i, change := range changeset.Changes {
		if byCode[change.Dictionary] == nil {
			codes = append(codes, change.Dictionary)
		}
		byCode[change.Dictionary] = append(byCode[change.Dictionary], i)
	}
	outcomes := make([]lexicon.Entry, len(changeset.Changes))
	id, err := l.write(ctx, user, changeset.Comment, codes, func(t *transaction) error {
		for _, code := range codes {
			w, err := t.writer(ctx, code, lexicon.Editor)
			if err != nil {
				return err
			}
			if err := w.apply(ctx, changeset.Changes, byCode[code], outcomes); err != nil {
				return err
			}
		}
		return nil
	})
	if err != nil {
		return lexicon.Receipt{}, err
	}
	return lexicon.Receipt{Changeset: id, Entries: outcomes}, nil
}

// Apply makes changes to this dictionary as one changeset.
func (d *Dictionary) Apply(ctx context.Context, changes ...lexicon.Change) (lexicon.Receipt, error) {
	changes = slices.Clone(changes)
	for i := range changes {
		changes[i].Dictionary = d.Code
	}
	return d.library.Apply(ctx, d.user, lexicon.Changeset{Changes: changes})
}
