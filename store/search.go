package store

import (
	"context"
	"encoding/base64"
	"encoding/binary"
	"strconv"

	"github.com/jackc/pgx/v5"

	"github.com/lexarium/lexarium/internal/query"
	"github.com/lexarium/lexarium/lexicon"
)

// Search is a query with what the store cannot work out itself.
type Search struct {
	Query   query.Node
	Aliases map[string]string
	// XPaths has the IDs of the entries that each xpath: term holds for.
	XPaths map[string][]int
	// Lists has the keys of the list that each list: term names.
	Lists map[string][]string
}

// cursor is the last hit of a page, in the terms that hits are ordered by.
type cursor struct {
	rank  int64
	entry int32
	sort  []byte
}

const cursorHead = 12

func (c cursor) String() string {
	packed := binary.BigEndian.AppendUint32(binary.BigEndian.AppendUint64(nil, uint64(c.rank)), uint32(c.entry))
	return base64.RawURLEncoding.EncodeToString(append(packed, c.sort...))
}

func parseCursor(text string) (cursor, error) {
	if text == "" {
		return cursor{rank: -1, sort: []byte{}}, nil
	}
	packed, err := base64.RawURLEncoding.DecodeString(text)
	if err != nil || len(packed) <= cursorHead {
		return cursor{}, lexicon.Errorf(lexicon.BadQuery, "The cursor is not one that this server gave. Begin again without it.")
	}
	return cursor{int64(binary.BigEndian.Uint64(packed)), int32(binary.BigEndian.Uint32(packed[8:])), packed[cursorHead:]}, nil
}

// Search gives up to limit hits from a cursor on, with their total.
func (t *Tables) Search(ctx context.Context, search Search, after string, limit int) (lexicon.Page, error) {
	from, err := parseCursor(after)
	if err != nil {
		return lexicon.Page{}, err
	}
	c, err := t.newCompiler(ctx, search)
	if err != nil {
		return lexicon.Page{}, err
	}
	type row struct {
		lexicon.Hit
		cursor
	}
	sql := c.page(from, limit+1)
	page := lexicon.Page{UnknownFields: c.unknown}
	rows, err := all(ctx, t.db, func(r *row) []any {
		return append(hitFields(&r.Hit), &r.rank, &r.entry, &r.sort, &page.Total)
	}, t.sql(sql), c.arguments()...)
	for i, r := range rows {
		if i == limit && i > 0 {
			page.Next = rows[i-1].String()
		} else if i < limit && r.entry != 0 {
			page.Hits = append(page.Hits, r.Hit)
		}
	}
	return page, err
}

// page is SQL for one page of hits, each with the total. With no hits on the
// page it gives one row for entry 0.
func (c *compiler) page(from cursor, limit int) string {
	position := c.arg(from.sort) + `, ` + c.arg(from.entry)
	with, total := ``, `SELECT count(*) FROM `+listed+` l`
	hits := `SELECT 0::bigint AS rank, entry, sort FROM ` + listed + ` l WHERE (sort, entry) > (` + position + `) ORDER BY sort, entry`
	if !isEverything(c.Query) {
		// Without the fence, the planner would walk the whole alphabet to save sorting a few hits.
		with = `WITH hits AS MATERIALIZED (
			SELECT ` + c.rank() + ` AS rank, entry, sort FROM ` + listed + ` l WHERE entry IN (` + c.set(c.Query) + `)) `
		total = `SELECT count(*) FROM hits`
		hits = `SELECT * FROM hits WHERE (rank, sort, entry) > (` + c.arg(from.rank) + `, ` + position + `) ORDER BY rank, sort, entry`
	}
	return with + `
		SELECT coalesce(e.key, ''), l.headwords, coalesce(l.summary, ''), coalesce(h.rank, 0), coalesce(h.entry, 0), h.sort, total.count
		FROM (` + total + `) total
		LEFT JOIN (` + hits + ` LIMIT ` + strconv.Itoa(limit) + `) h ON true
		LEFT JOIN {listing} l ON l.entry = h.entry LEFT JOIN {entries} e ON e.id = h.entry
		ORDER BY h.rank, h.sort, h.entry`
}

// SearchIDs gives the IDs of all the hits, in no order.
func (t *Tables) SearchIDs(ctx context.Context, search Search) ([]int, error) {
	c, err := t.newCompiler(ctx, search)
	if err != nil {
		return nil, err
	}
	sql := t.sql(`SELECT entry FROM ` + listed + ` l WHERE entry IN (` + c.set(search.Query) + `)`)
	return all(ctx, t.db, single[int], sql, c.arguments()...)
}

// Values gives up to limit of the values that a field has, as written.
func (t *Tables) Values(ctx context.Context, field string, limit int) ([]string, error) {
	paths, err := t.paths(ctx)
	if err != nil {
		return nil, err
	}
	// Each step goes to the next value in the index, and so passes over the repeats.
	next := func(path, after string) string {
		return `(SELECT path, ` + indexedValue + ` AS value, coalesce(written, folded) AS written FROM {fields}
			WHERE path = ` + path + ` AND ` + indexedValue + ` > ` + after + ` ORDER BY 2 LIMIT 1)`
	}
	return all(ctx, t.db, single[string], t.sql(`
		WITH RECURSIVE found AS (
			SELECT n.* FROM unnest($1::bigint[]) p, LATERAL `+next("p", "''")+` n
			UNION ALL SELECT n.* FROM found, LATERAL `+next("found.path", "found.value")+` n
		) SELECT written FROM found LIMIT $2`), paths.holding(field), limit)
}

// arguments has the statement planned for its very values, which matters when
// one prefix has three hits and another has thousands.
func (c *compiler) arguments() []any { return append([]any{pgx.QueryExecModeCacheDescribe}, c.args...) }
