package store

import (
	"context"

	"github.com/jackc/pgx/v5"

	"github.com/lexarium/lexarium/lexicon"
)

// Export passes the pieces of the file to write, in order. If only is not nil,
// it leaves out the entries that are neither among those IDs nor their parts.
func (t *Tables) Export(ctx context.Context, only []int, write func(xml []byte) error) error {
	filter, args := exportFilter(only)
	return t.eachText(ctx, write, `
		SELECT xml FROM (
			SELECT position, id, lead || xml || trail AS xml FROM {entries} `+filter+`
			UNION ALL SELECT position, 0, xml FROM {gaps}
		) pieces ORDER BY position, id`, args...)
}

// EachGap passes what stands around the entries to read, in order.
func (t *Tables) EachGap(ctx context.Context, read func(xml []byte) error) error {
	return t.eachText(ctx, read, `SELECT xml FROM {gaps} ORDER BY position`)
}

// EachEntry passes the entries that [Tables.Export] would write to read, each
// with its container and its headwords.
func (t *Tables) EachEntry(ctx context.Context, only []int, read func(e lexicon.Entry, container int, headwords []lexicon.Headword) error) error {
	filter, args := exportFilter(only)
	rows, err := t.db.Query(ctx, t.sql(`
		SELECT e.key, e.version, e.xml, e.container, l.headwords
		FROM {entries} e LEFT JOIN {listing} l ON l.entry = e.id `+filter+` ORDER BY e.position, e.id`), args...)
	if err != nil {
		return err
	}
	var e lexicon.Entry
	var container int
	var headwords packedHeadwords
	_, err = pgx.ForEachRow(rows, []any{&e.Key, &e.Version, &e.XML, &container, &headwords}, func() error {
		defer func() { headwords = nil }()
		return read(e, container, headwords)
	})
	return err
}

func exportFilter(only []int) (where string, args []any) {
	if only == nil {
		return "", nil
	}
	return `WHERE id IN (
		SELECT unnest($1::int[]) UNION ALL
		SELECT l.entry FROM {links} l JOIN {entries} whole ON whole.key = l.target WHERE l.role = $2 AND whole.id = ANY($1)
	)`, []any{only, lexicon.PartOf}
}

func (t *Tables) eachText(ctx context.Context, read func([]byte) error, sql string, args ...any) error {
	rows, err := t.db.Query(ctx, t.sql(sql), args...)
	if err != nil {
		return err
	}
	_, err = pgx.ForEachRow(rows, []any{nil}, func() error { return read(rows.RawValues()[0]) })
	return err
}
