package store

import (
	"context"
	"maps"
	"slices"
	"sync"

	"github.com/jackc/pgx/v5"
	"golang.org/x/sync/errgroup"

	"github.com/lexarium/lexarium/lexicon"
)

// Batch is some pieces of a file, ready for a [Load]. It is used by one
// goroutine at a time.
type Batch struct {
	*Index
	entries, gaps rows
}

// NewBatch begins a batch for a dictionary with those settings.
func NewBatch(s lexicon.Settings) *Batch { return &Batch{Index: NewIndex(s)} }

// AddEntry takes in an entry that began at that line.
func (b *Batch) AddEntry(e Entry, line int) {
	b.entries.row(13).int4(e.ID).text(e.Key).boolean(e.Derived).int4(1).text(e.Element).int4(e.Container).
		int8(e.Position).text(e.Lead).text(e.XML).text(e.Trail).int4(line).null().null()
}

// AddGap takes in what stands between entries.
func (b *Batch) AddGap(position int64, xml string) { b.gaps.row(2).int8(position).text(xml) }

func (b *Batch) rowsOf(table string) rows {
	switch table {
	case "entries":
		return b.entries
	case "gaps":
		return b.gaps
	}
	return b.Index.rowsOf(table)
}

// Load fills the tables of a new generation, which no dictionary uses until
// [Store.Switch]. Its steps come in the order Copy, Commit, SettleKeys, Copy
// again for the composites, Finish, and always Close.
type Load struct {
	*Tables
	lanes []*lane

	mu    sync.Mutex
	paths map[string]int64
}

// lane is a connection that fills some of the tables.
type lane struct {
	sync.Mutex
	conn   *pgx.Conn
	tables []string
	fresh  bool // still in the transaction that created them
}

// laneTables share the work about evenly.
var laneTables = [][]string{{"entries", "gaps", "listing", "headwords", "links", "anchors"}, {"fields", "paths", "outlinks", "identifiers", "invalid"}}

// NewLoad creates the empty tables of a generation.
func (s *Store) NewLoad(ctx context.Context) (*Load, error) {
	l := &Load{Tables: &Tables{Store: s}, paths: map[string]int64{}}
	for _, tables := range laneTables {
		if err := l.openLane(ctx, tables); err != nil {
			l.Close(ctx)
			return nil, err
		}
	}
	return l, nil
}

func (l *Load) openLane(ctx context.Context, tables []string) error {
	conn, err := l.connect(ctx)
	if err != nil {
		return err
	}
	l.lanes = append(l.lanes, &lane{conn: conn, tables: tables, fresh: true})
	if l.generation == 0 {
		// The lock lasts as long as the connection, and tells Sweep that the load is alive.
		err := conn.QueryRow(ctx, `INSERT INTO generations DEFAULT VALUES RETURNING id, pg_advisory_lock($1, id::int)`,
			generationLock).Scan(&l.generation, nil)
		if err != nil {
			return err
		}
	}
	script := `SET maintenance_work_mem = '128MB'; SET work_mem = '32MB'; BEGIN;`
	for _, table := range tables {
		script += `CREATE TABLE {` + table + `} (LIKE ` + table + `);`
	}
	_, err = conn.Exec(ctx, l.sql(script))
	return err
}

// Copy stores a batch. Several goroutines may call it at once.
func (l *Load) Copy(ctx context.Context, b *Batch) error {
	l.mu.Lock()
	maps.Copy(l.paths, b.paths)
	l.mu.Unlock()
	return l.onEachLane(func(lane *lane) error {
		for _, table := range lane.tables {
			if err := b.rowsOf(table).copyInto(ctx, lane.conn.PgConn(), l.sql("{"+table+"}"), lane.fresh); err != nil {
				return err
			}
		}
		return nil
	})
}

func (l *Load) onEachLane(do func(*lane) error) error {
	var group errgroup.Group
	for _, lane := range l.lanes {
		group.Go(func() error {
			lane.Lock()
			defer lane.Unlock()
			return do(lane)
		})
	}
	return group.Wait()
}

// Commit ends the copying of entries, and makes them readable.
func (l *Load) Commit(ctx context.Context) error {
	err := l.onEachLane(func(lane *lane) error {
		lane.fresh = false
		_, err := lane.conn.Exec(ctx, `COMMIT`)
		return err
	})
	if err != nil {
		return err
	}
	return l.runOnLanes(ctx, slices.Concat(earlyIndexes, []string{`ANALYZE {links} (target, role)`}))
}

// Finish builds the indexes.
func (l *Load) Finish(ctx context.Context) error {
	if err := l.runOnLanes(ctx, lateIndexes); err != nil {
		return err
	}
	var batch pgx.Batch
	l.queuePaths(&batch, l.paths)
	for _, table := range allTables {
		batch.Queue(l.sql(`ALTER TABLE {` + table + `} INHERIT ` + table))
	}
	if err := l.db.SendBatch(ctx, &batch).Close(); err != nil {
		return err
	}
	return l.runOnLanes(ctx, []string{
		`ANALYZE {fields}`,
		`ANALYZE {entries} (id, key, derived, element, container, position, changed_by, changed_at), {listing} (entry, sort), {headwords}, {links}, {anchors}, {outlinks}, {identifiers}, {invalid}, {gaps}, {paths}`,
	})
}

// runOnLanes gives each statement to the next lane that is free.
func (l *Load) runOnLanes(ctx context.Context, statements []string) error {
	queue := make(chan string, len(statements))
	for _, statement := range statements {
		queue <- statement
	}
	close(queue)
	return l.onEachLane(func(lane *lane) error {
		for statement := range queue {
			if _, err := lane.conn.Exec(ctx, l.sql(statement)); err != nil {
				return err
			}
		}
		return nil
	})
}

// Close ends the load, and drops its tables unless a dictionary has switched to them.
func (l *Load) Close(ctx context.Context) {
	ctx = context.WithoutCancel(ctx)
	for _, lane := range l.lanes {
		_ = lane.conn.Close(ctx)
	}
	_ = l.dropUnused(ctx, l.generation) // what is left, Sweep takes
}
