package dictionary

import (
	"context"
	"maps"
	"slices"

	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/store"
)

// Adjustments are what a manager sets about how a dictionary is edited and shown.
type Adjustments struct {
	// Layout is JSON that only the dictionary's client reads.
	Layout []byte
	// For these, see [lexicon.Settings].
	Alphabet string
	Links    map[string]string
}

// Adjustments gives the present ones.
func (d *Dictionary) Adjustments(ctx context.Context) (Adjustments, error) {
	layout, err := d.tables.Layout(ctx)
	return Adjustments{layout, d.Settings.Alphabet, maps.Clone(d.Settings.Links)}, err
}

// Adjust changes the adjustments, and sorts and links the entries by them. No
// other change comes between its reading and its writing.
func (d *Dictionary) Adjust(ctx context.Context, change func(*Adjustments) error) error {
	return d.resettle(ctx, func(w *writer, s *lexicon.Settings) error {
		a, err := w.Adjustments(ctx)
		if err != nil {
			return err
		}
		if err := change(&a); err != nil {
			return err
		}
		if s.Links, err = w.checkTargets(ctx, a.Links); err != nil {
			return err
		}
		s.Alphabet = a.Alphabet
		return w.tables.SaveLayout(ctx, a.Layout)
	})
}

// checkTargets lets a new link field lead only to a dictionary that the user may read.
func (w *writer) checkTargets(ctx context.Context, links map[string]string) (map[string]string, error) {
	for selector, code := range links {
		if code == w.Code {
			links[selector] = ""
		} else if code != "" && code != w.Settings.Links[selector] {
			if _, err := w.Sibling(ctx, code); err != nil {
				return nil, err
			}
		}
	}
	return links, nil
}

// resettle changes the settings in a transaction of its own.
func (d *Dictionary) resettle(ctx context.Context, change func(*writer, *lexicon.Settings) error) error {
	_, err := d.library.write(ctx, d.user, "", []string{d.Code}, func(t *transaction) error {
		w, err := t.writer(ctx, d.Code, lexicon.Manager)
		if err != nil {
			return err
		}
		settings := w.Settings
		if err := change(w, &settings); err != nil {
			return err
		}
		return w.settle(ctx, settings)
	})
	return err
}

// settle stores settings, and brings the index up to date with them.
func (w *writer) settle(ctx context.Context, settings lexicon.Settings) (err error) {
	stale := staleAspects(w.Settings, settings)
	w.Settings, w.record.Settings, w.wholesale = settings, settings, true
	if w.reader, err = w.Dictionary.reader(ctx); err != nil {
		return err
	}
	if err := w.tables.SaveSettings(ctx, w.record); err != nil || len(stale) == 0 {
		return err
	}
	return inBatches(ctx, w.tables.EntriesAfter, func(entries []store.Entry) error { return w.reindex(ctx, stale, entries) })
}

// staleAspects gives the parts of the index that a change of settings outdates.
func staleAspects(old, now lexicon.Settings) (aspect store.Aspect) {
	if old.Language != now.Language || old.Alphabet != now.Alphabet || old.Headword != now.Headword {
		aspect = append(aspect, store.Lists...)
	}
	if !maps.Equal(old.Links, now.Links) || !maps.Equal(old.Schema.Links, now.Schema.Links) ||
		!slices.Equal(old.Schema.Anchors, now.Schema.Anchors) || !slices.Equal(old.Schema.Lists, now.Schema.Lists) {
		aspect = append(aspect, store.Links...)
	}
	if !maps.Equal(old.Identifiers, now.Identifiers) || (old.Identifiers == nil) != (now.Identifiers == nil) {
		aspect = append(aspect, store.Identity...)
	}
	if old.Schema.ID != now.Schema.ID {
		aspect = append(aspect, store.Validity...)
	}
	return aspect
}
