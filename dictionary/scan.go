package dictionary

import (
	"context"

	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/store"
)

// batchSize is how many entries are held in memory by work that goes through them all.
const batchSize = 1000

// entrySource gives up to limit entries with IDs above one, in the order of those.
type entrySource func(ctx context.Context, after, limit int) ([]store.Entry, error)

func inBatches(ctx context.Context, next entrySource, use func([]store.Entry) error) error {
	for last := 0; ; {
		entries, err := next(ctx, last, batchSize)
		if len(entries) == 0 {
			return err
		}
		if err := use(entries); err != nil {
			return err
		}
		last = entries[len(entries)-1].ID
	}
}

type placedDocument struct {
	Document
	container *xmldoc.Container
}

// each parses the entries of a source one by one.
func (d *Dictionary) each(ctx context.Context, next entrySource, use func(placedDocument) error) error {
	frame, err := d.frame(ctx, d.record.Generation)
	if err != nil {
		return err
	}
	return inBatches(ctx, next, func(entries []store.Entry) error {
		for _, entry := range entries {
			document, err := parseStored(entry.Entry, frame.Scope(entry.Container))
			if err == nil {
				err = use(placedDocument{document, &frame.Containers[entry.Container].Container})
			}
			if err != nil {
				return err
			}
		}
		return nil
	})
}

// Sample gives up to limit entries from all over the dictionary.
func (d *Dictionary) Sample(ctx context.Context, limit int) ([]Document, error) {
	entries, err := d.tables.Sample(ctx, limit)
	if err != nil {
		return nil, err
	}
	return d.documents(ctx, entries)
}

// Edition names the state of the dictionary's entries and schema: what is worked
// out from those holds for as long as it is the same.
func (d *Dictionary) Edition(ctx context.Context) ([3]int64, error) {
	change, err := d.tables.LastChange(ctx)
	return [3]int64{d.record.Generation, d.Settings.Schema.ID, change}, err
}
