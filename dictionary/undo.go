package dictionary

import (
	"context"
	"regexp"
	"slices"

	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/store"
)

var uuidPattern = regexp.MustCompile(`^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$`)

// Undo reverses a changeset of edits as a new one. Later changes to other fields
// of its entries are kept; one to the same field refuses it.
func (l *Library) Undo(ctx context.Context, user lexicon.User, changeset string) (_ lexicon.Receipt, err error) {
	var changes []store.Change
	if uuidPattern.MatchString(changeset) {
		if changes, err = l.store.Changes(ctx, changeset); err != nil {
			return lexicon.Receipt{}, err
		}
	}
	if len(changes) == 0 || slices.ContainsFunc(changes, func(c store.Change) bool { return c.Action == lexicon.Import }) {
		return lexicon.Receipt{}, lexicon.Errorf(lexicon.NotFound, "There is no edit %q to undo.", changeset)
	}
	last := changes[len(changes)-1].ID
	changes = netChanges(changes)
	back := make([]lexicon.Change, len(changes))
	for i, change := range changes {
		d, err := l.Open(ctx, user, change.Dictionary)
		if err == nil {
			back[i], err = d.reverse(ctx, change)
		}
		if err != nil {
			return lexicon.Receipt{}, err
		}
	}
	return l.apply(ctx, user, lexicon.Changeset{Changes: back}, last)
}

// netChanges gives one change an entry: from its first state to its last.
func netChanges(changes []store.Change) (net []store.Change) {
	type entry struct{ dictionary, key string }
	index := map[entry]int{}
	for _, c := range changes {
		i, seen := index[entry{c.Dictionary, c.Old.Key}]
		if seen {
			net[i].Revision = c.Revision
		} else {
			i, net = len(net), append(net, c)
		}
		index[entry{c.Dictionary, c.Key}] = i
	}
	return net
}

// reverse gives the change that takes c back. Where that cannot be merged with
// what came since, it names c's version, and so is refused as stale.
func (d *Dictionary) reverse(ctx context.Context, c store.Change) (lexicon.Change, error) {
	back := lexicon.Change{Dictionary: d.Code, Action: lexicon.Restore, Key: c.Key, Version: c.Version, Restore: c.Old.Version}
	if c.Old.Version == 0 {
		back.Action, back.Links = lexicon.Delete, lexicon.KeepLinks
	}
	if c.Old.Version == 0 || c.XML == "" {
		return back, nil
	}
	now, err := d.Document(ctx, c.Key)
	if err != nil || now.Version == c.Version {
		return back, err
	}
	merged, err := xmldoc.Merge{Scope: now.Scope}.Run(c.XML, c.Old.XML, now.XML)
	if err == nil && len(merged.Clashes) == 0 {
		back.Action, back.Version, back.XML = lexicon.Update, now.Version, merged.XML
	}
	return back, err
}

// sinceUndone leaves out the links that led to a key before the change that gave
// it to an entry, if that is being undone: they were not made for the entry.
func (w *writer) sinceUndone(ctx context.Context, m mending, links []store.Link) ([]store.Link, error) {
	if !w.transaction.undoing {
		return links, nil
	}
	sources := make([]string, len(links))
	for i, link := range links {
		sources[i] = link.Source
	}
	changed, err := w.tables.ChangedAmong(ctx, w.transaction.undone, sources)
	return slices.DeleteFunc(links, func(l store.Link) bool { return m.renamed[l.Target] != "" && !slices.Contains(changed, l.Source) }), err
}
