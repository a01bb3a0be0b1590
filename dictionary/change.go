package dictionary

import (
	"context"
	"slices"

	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/store"
)

// apply makes the changes with those indexes.
func (w *writer) apply(ctx context.Context, changes []lexicon.Change, indexes []int) ([]step, error) {
	var keys []string
	w.changing = map[string]bool{}
	for _, i := range indexes {
		if change := changes[i]; change.Action != lexicon.Create {
			keys, w.changing[change.Key] = append(keys, change.Key), true
		}
	}
	current, err := w.current(ctx, keys)
	if err != nil {
		return nil, err
	}
	steps := make([]step, len(indexes))
	for n, i := range indexes {
		if steps[n], err = w.plan(ctx, changes[i], current[changes[i].Key]); err == nil {
			err = w.admit(ctx, steps[n])
		}
		if err != nil {
			return nil, blame(err, i, len(changes))
		}
		if steps[n].heirs = changes[i].Heirs; changes[i].Action == lexicon.Update && changes[i].Links == lexicon.RemoveLinks {
			steps[n].links = lexicon.RemoveLinks
		}
	}
	if err := w.noteHierarchy(ctx, steps); err != nil {
		return nil, err
	}
	if err := w.commit(ctx, steps); err != nil {
		return nil, err
	}
	return steps, w.checkReferences(ctx, steps)
}

// current gives the entries with those keys, unless someone else is editing one.
func (w *writer) current(ctx context.Context, keys []string) (map[string]*store.Entry, error) {
	sorted := slices.Sorted(slices.Values(keys))
	for i := 1; i < len(sorted); i++ {
		if sorted[i] == sorted[i-1] {
			return nil, lexicon.Errorf(lexicon.Invalid, "The changeset changes %q twice.", sorted[i])
		}
	}
	entries, err := w.tables.Entries(ctx, keys...)
	if err != nil {
		return nil, err
	}
	current := make(map[string]*store.Entry, len(entries))
	for key, entry := range entries {
		current[key] = &entry
	}
	return current, w.checkLocks(ctx, keys)
}

// blame says which of several changes was refused.
func blame(err error, index, count int) error {
	if code := lexicon.CodeOf(err); code != "" && count > 1 {
		return lexicon.Errorf(code, "Change %d: %v", index+1, err)
	}
	return err
}

// plan checks a change against the entry as it is, which is nil if there is none.
func (w *writer) plan(ctx context.Context, change lexicon.Change, old *store.Entry) (step, error) {
	switch change.Action {
	case lexicon.Create:
		return w.planCreate(ctx, change)
	case lexicon.Restore:
		return w.planRestore(ctx, change, old)
	case lexicon.Update:
		if err := w.checkVersion(ctx, change, old); err != nil {
			return step{}, err
		}
		return w.planUpdate(ctx, old, change.XML)
	case lexicon.Delete:
		if err := w.checkVersion(ctx, change, old); err != nil {
			return step{}, err
		}
		return w.planDelete(ctx, old, change.Links)
	}
	return step{}, lexicon.Errorf(lexicon.Invalid, "%q is not an action. Choose create, update, delete or restore.", change.Action)
}

func (w *writer) checkVersion(ctx context.Context, change lexicon.Change, old *store.Entry) error {
	switch {
	case old == nil:
		return w.noEntry(change.Key)
	case change.Version == 0:
		return lexicon.Errorf(lexicon.NoVersion, "Say which version of %q the change replaces.", change.Key)
	case change.Version != old.Version:
		return lexicon.Errorf(lexicon.Stale, "%q has changed since it was read, and is now at version %d. Nothing was saved.", w.title(ctx, old.Key), old.Version)
	}
	return nil
}

func (w *writer) planDelete(ctx context.Context, old *store.Entry, links lexicon.LinkPolicy) (step, error) {
	if !slices.Contains([]lexicon.LinkPolicy{lexicon.RefuseIfLinked, lexicon.RemoveLinks, lexicon.KeepLinks}, links) {
		return step{}, lexicon.Errorf(lexicon.Usage, "%q says nothing about links. Choose remove or keep.", links)
	}
	before, err := w.parse(old)
	if err != nil {
		return step{}, err
	}
	s := w.newStep(lexicon.Delete, old, nil, before.Root, nil)
	if s.links = links; s.was.Composite {
		s.Title = w.title(ctx, old.Key)
	}
	return s, nil
}

func (w *writer) parse(entry *store.Entry) (Document, error) {
	return parseStored(entry.Entry, w.file.Scope(entry.Container))
}

// newStep describes both ends of a step, given their trees.
func (w *writer) newStep(action lexicon.Action, old, entry *store.Entry, before, after *lexicon.Node) step {
	s := step{Step: store.Step{Action: action, Old: old, New: entry}, before: before}
	if before != nil {
		s.was = w.reader.Describe(before, nil)
		s.Title = lexicon.Hit{Headwords: s.was.Headwords}.Title()
	}
	if after != nil {
		s.is, s.faults = w.reader.Describe(after, nil), w.reader.faults(after, w.container(entry))
		s.Title = lexicon.Hit{Headwords: s.is.Headwords}.Title()
	}
	return s
}
