package dictionary

import (
	"cmp"
	"context"

	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/store"
)

// switchTo makes a loaded generation, with the further files, the dictionary's
// content. Edits that were saved during the load are replaced like any other,
// and stay in the journal.
func (im *importer) switchTo(ctx context.Context, t *transaction, g *generation, further []File) error {
	replaced, err := im.existing(ctx, t.store)
	if err != nil {
		return err
	}
	record := store.Dictionary{Dictionary: lexicon.Dictionary{Code: im.code, Name: cmp.Or(g.settings.Title, im.code)}}
	if replaced != nil {
		if !im.Replace {
			return lexicon.Errorf(lexicon.Conflict, "Someone else created %q during the import. Nothing was imported.", im.code)
		}
		record = *replaced
	}
	record.Name, record.Settings = cmp.Or(im.Name, record.Name), g.settings
	changeset, err := t.journal(ctx)
	if err != nil {
		return err
	}
	if err := t.store.Switch(ctx, record, g.Load, &g.frame, changeset); err != nil {
		return err
	}
	w, err := t.writer(ctx, im.code, lexicon.Manager)
	if err != nil {
		return err
	}
	w.filling, im.report.Created, im.report.Added = true, replaced == nil, g.entries
	im.outgrown = g.entries > 0
	if err := im.addAll(ctx, w, further); err != nil || replaced == nil {
		return err
	}
	return im.journalReplacement(ctx, w, *replaced, changeset)
}

func (im *importer) journalReplacement(ctx context.Context, w *writer, replaced store.Dictionary, changeset store.Changeset) error {
	n, err := w.tables.JournalDifference(ctx, replaced, changeset)
	if err != nil {
		return err
	}
	r := &im.report
	r.Unchanged, r.Added, r.Changed, r.Removed = r.Added-n.Added-n.Changed, n.Added, n.Changed, n.Removed
	lock, locked, err := w.tables.LockedChange(ctx, changeset)
	if locked {
		return lexicon.Errorf(lexicon.Locked, "%v Nothing was imported.", w.library.bind(w.tables.Store, w.user, replaced).lockedError(ctx, lock))
	}
	return err
}
