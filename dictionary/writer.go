package dictionary

import (
	"context"
	"maps"
	"slices"

	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema"
	"github.com/lexarium/lexarium/store"
)

// writer changes one dictionary within a transaction.
type writer struct {
	*Dictionary
	transaction *transaction
	reader      *reader
	file        *store.Frame

	arriving map[string]bool       // keys given out and not yet written
	changing map[string]bool       // the keys that the changeset names
	next     map[shelf]store.Place // where the next new entries go
	stale    map[string]bool       // composites to describe again

	rehanging rehanging

	events    []lexicon.Event
	wholesale bool // announce a reload in place of the events
	// filling says that the steps complete a new generation, whose locks and
	// journal are dealt with as a whole.
	filling bool
}

// step is a change that has been checked and is ready to write.
type step struct {
	store.Step
	was, is lexicon.Description
	links   lexicon.LinkPolicy
	heirs   map[string]string
	before  *lexicon.Node  // the tree of Old
	faults  []schema.Fault // of New
}

func (w *writer) container(e *store.Entry) *xmldoc.Container {
	return &w.file.Containers[e.Container].Container
}

func (s step) changesNothing() bool { return s.Old != nil && s.New != nil && s.Old.XML == s.New.XML }

// givesUpKey reports whether the entry leaves its key, by deletion or for another.
func (s step) givesUpKey() bool { return s.Old != nil && (s.New == nil || s.New.Key != s.Old.Key) }

// commit writes steps to the entries, the journal and the index.
func (w *writer) commit(ctx context.Context, steps []step) error {
	steps = slices.DeleteFunc(slices.Clone(steps), step.changesNothing)
	if len(steps) == 0 {
		return nil
	}
	var keys, freed []string
	rows := make([]store.Step, len(steps))
	for i, s := range steps {
		if rows[i] = s.Step; s.Old != nil {
			keys = append(keys, s.Old.Key)
		}
		if s.givesUpKey() {
			freed = append(freed, s.Old.Key)
		}
	}
	if err := w.store(ctx, keys, rows); err != nil {
		return err
	}
	clear(w.arriving)
	if err := w.index(ctx, steps); err != nil {
		return err
	}
	return w.release(ctx, freed)
}

func (w *writer) store(ctx context.Context, keys []string, rows []store.Step) error {
	if w.filling {
		return w.tables.Fill(ctx, rows)
	}
	if err := w.checkLocks(ctx, keys); err != nil {
		return err
	}
	changeset, err := w.transaction.journal(ctx)
	if err != nil {
		return err
	}
	return w.tables.Write(ctx, changeset, rows)
}

func (w *writer) index(ctx context.Context, steps []step) error {
	index := store.NewIndex(w.Settings)
	var deleted []int
	for _, s := range steps {
		w.note(s)
		if s.New == nil {
			deleted = append(deleted, s.Old.ID)
			continue
		}
		if index.Add(s.New.ID, s.New.Key, s.is); len(s.faults) > 0 {
			index.Flag(s.New.ID)
		}
	}
	return w.tables.ReplaceIndex(ctx, store.Whole, index, deleted)
}

// note records what a written step leaves to announce and to describe again.
func (w *writer) note(s step) {
	if s.givesUpKey() {
		w.announce(lexicon.EventDeleted, s.Old.Key, s.Old.Version+1)
	}
	if s.New != nil {
		w.announce(lexicon.EventSaved, s.New.Key, s.New.Version)
	}
	if s.is.Composite {
		w.stale[s.New.Key] = true
	}
	for _, link := range slices.Concat(s.was.Links, s.is.Links) {
		if link.Role == lexicon.PartOf {
			w.stale[link.Target] = true
		}
	}
}

func (w *writer) announce(typ lexicon.EventType, key string, version int) {
	if w.wholesale = w.wholesale || len(w.events) == maxEvents; !w.wholesale {
		event := w.event(typ, key)
		event.Version = version
		w.events = append(w.events, event)
	}
}

// release ends the user's locks on keys that no entry has any more.
func (w *writer) release(ctx context.Context, keys []string) error {
	if len(keys) == 0 {
		return nil
	}
	released, err := w.tables.ReleaseLocks(ctx, w.user, keys...)
	for _, key := range released {
		w.announce(lexicon.EventUnlocked, key, 0)
	}
	return err
}

func (w *writer) refreshStale(ctx context.Context) error {
	for keys := range slices.Chunk(slices.Sorted(maps.Keys(w.stale)), batchSize) {
		entries, err := w.tables.Entries(ctx, keys...)
		if err == nil {
			err = w.reindex(ctx, store.Whole, slices.Collect(maps.Values(entries)))
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (w *writer) reindex(ctx context.Context, aspect store.Aspect, entries []store.Entry) error {
	index := store.NewIndex(w.Settings)
	if err := w.reader.indexWithParts(ctx, index, w.tables, w.file, entries); err != nil {
		return err
	}
	return w.tables.ReplaceIndex(ctx, aspect, index, nil)
}
