package dictionary

import (
	"context"
	"time"

	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/store"
)

// Lifetime is how long a lock or a presence lasts unless it is renewed.
const Lifetime = 45 * time.Second

// Lock takes the lock of an entry, or renews it.
func (d *Dictionary) Lock(ctx context.Context, key string) (lock lexicon.Lock, err error) {
	if err := d.require(lexicon.Editor); err != nil {
		return lock, err
	}
	if _, err := d.entry(ctx, key); err != nil {
		return lock, err
	}
	err = d.tables.Transact(ctx, func(tx *store.Store) error {
		var fresh bool
		if lock, fresh, err = tx.Tables(d.record).TakeLock(ctx, d.user, key, Lifetime); err != nil || !fresh {
			return err
		}
		return tx.Announce(ctx, d.event(lexicon.EventLocked, key))
	})
	if err == nil && lock.User != d.user.Login {
		err = d.lockedError(ctx, lock)
	}
	return lock, err
}

// Unlock releases the user's lock of an entry. Having none is no fault, but
// another's lock is not theirs to release.
func (d *Dictionary) Unlock(ctx context.Context, key string) error {
	if err := d.require(lexicon.Editor); err != nil {
		return err
	}
	if err := d.checkLocks(ctx, []string{key}); err != nil {
		return err
	}
	return d.tables.Transact(ctx, func(tx *store.Store) error {
		released, err := tx.Tables(d.record).ReleaseLocks(ctx, d.user, key)
		if len(released) == 0 {
			return err
		}
		return tx.Announce(ctx, d.event(lexicon.EventUnlocked, key))
	})
}

// Locks gives the locks in force.
func (d *Dictionary) Locks(ctx context.Context) ([]lexicon.Lock, error) { return d.tables.Locks(ctx) }

func (d *Dictionary) checkLocks(ctx context.Context, keys []string) error {
	lock, locked, err := d.tables.ForeignLock(ctx, d.user, keys)
	if locked {
		return d.lockedError(ctx, lock)
	}
	return err
}

func (d *Dictionary) lockedError(ctx context.Context, lock lexicon.Lock) error {
	return lexicon.Errorf(lexicon.Locked, "%s has been editing %q since %s. It can be read, and changed once it is free.",
		lock.User, d.title(ctx, lock.Key), lock.Since.Local().Format("15:04 MST"))
}

// title names an entry in a message; its key will do if the lookup fails.
func (d *Dictionary) title(ctx context.Context, key string) string {
	hits, _ := d.tables.Hits(ctx, []string{key})
	if hit, ok := hits[key]; ok {
		return hit.Title()
	}
	return key
}

func (d *Dictionary) event(typ lexicon.EventType, key string) lexicon.Event {
	return lexicon.Event{Type: typ, Dictionary: d.Code, Key: key, User: d.user.Login}
}

// Presence gives who has the dictionary open, and where.
func (d *Dictionary) Presence(ctx context.Context) ([]lexicon.Presence, error) {
	return d.tables.Presence(ctx)
}

// SetPresence records that a page of the user's shows the dictionary, at an
// entry if key is set. Page is any text that no other page uses.
func (d *Dictionary) SetPresence(ctx context.Context, page, key string) error {
	return d.tables.Transact(ctx, func(tx *store.Store) error {
		moved, err := tx.Tables(d.record).SetPresence(ctx, page, d.user, key, Lifetime)
		if !moved {
			return err
		}
		return tx.Announce(ctx, d.event(lexicon.EventPresence, key))
	})
}

// Lapse ends and announces the locks and the presence that were not renewed,
// and the presence of a page that was closed, if one is named.
func (l *Library) Lapse(ctx context.Context, closedPage string) error {
	return l.store.Transact(ctx, func(tx *store.Store) error {
		events, err := tx.Lapse(ctx, closedPage)
		if err != nil {
			return err
		}
		return tx.Announce(ctx, events...)
	})
}
