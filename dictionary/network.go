package dictionary

import (
	"context"
	"slices"
	"sync"

	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/store"
)

// follower keeps the network of one generation, and the change that it reflects.
type follower struct {
	mu      sync.Mutex
	change  int64
	network *lexicon.Network
}

// Network gives all links between the entries. It is kept in memory and cannot
// go stale: each call asks the journal what has changed, on whichever server,
// and reads those entries again. It gives the same pointer while nothing has.
func (d *Dictionary) Network(ctx context.Context) (*lexicon.Network, error) {
	s := d.Settings
	f, _ := Remember(d, "network", [4]any{d.record.Generation, s.Schema.ID, s.Headword, s.Language + " " + s.Alphabet},
		func() (*follower, error) { return new(follower), nil })
	f.mu.Lock()
	defer f.mu.Unlock()
	change, err := d.tables.LastChange(ctx)
	if err == nil && (f.network == nil || change != f.change) {
		// The work serves everybody, so a reader who moves on must not undo it.
		ctx = context.WithoutCancel(ctx)
		err = d.tables.Snapshot(ctx, func(tx *store.Store) error { return f.catchUp(ctx, tx.Tables(d.record)) })
	}
	return f.network, err
}

// mostFollowed is how many changed entries are quicker to read than all.
const mostFollowed = 5000

func (f *follower) catchUp(ctx context.Context, tables *store.Tables) error {
	change, err := tables.LastChange(ctx)
	if err != nil {
		return err
	}
	next := new(lexicon.Network)
	if next.Listed, err = tables.Listed(ctx); err != nil {
		return err
	}
	if next.Edges, err = f.edges(ctx, tables, change); err == nil {
		f.change, f.network = change, next
	}
	return err
}

func (f *follower) edges(ctx context.Context, tables *store.Tables, change int64) (map[string][]lexicon.Edge, error) {
	if f.network == nil || change < f.change {
		return tables.NumberedLinks(ctx)
	}
	changed, err := tables.ChangedSince(ctx, f.change)
	if err != nil {
		return nil, err
	}
	if len(changed) > mostFollowed {
		return tables.NumberedLinks(ctx)
	}
	edges, err := tables.NumberedLinksAt(ctx, changed)
	slices.Sort(changed)
	isChanged := func(n lexicon.Number) bool {
		_, found := slices.BinarySearch(changed, n)
		return found
	}
	for typ, old := range f.network.Edges {
		list := slices.Grow(edges[typ], len(old))
		for _, edge := range old {
			if !isChanged(edge.From) && !isChanged(edge.To) {
				list = append(list, edge)
			}
		}
		edges[typ] = list
	}
	return edges, err
}

// Number gives the number that an entry has in the [Dictionary.Network].
func (d *Dictionary) Number(ctx context.Context, key string) (lexicon.Number, error) {
	number, ok, err := d.tables.Number(ctx, key)
	if err == nil && !ok {
		err = d.noEntry(key)
	}
	return number, err
}

// NumberedHits is like [Dictionary.Hits] for entries that are given by number.
func (d *Dictionary) NumberedHits(ctx context.Context, numbers []lexicon.Number) (map[lexicon.Number]lexicon.Hit, error) {
	return d.tables.NumberedHits(ctx, numbers)
}
