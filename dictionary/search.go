package dictionary

import (
	"context"
	"slices"

	"github.com/lexarium/lexarium/internal/query"
	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/store"
)

// Search gives up to limit hits of a query, from the cursor of an earlier page
// or, if that is "", from the start.
func (d *Dictionary) Search(ctx context.Context, text, cursor string, limit int) (lexicon.Page, error) {
	search, err := d.prepare(ctx, text)
	if err != nil {
		return lexicon.Page{}, err
	}
	return d.tables.Search(ctx, search, cursor, limit)
}

// SearchAll passes every hit of a query to use, a page at a time and all as
// they are at one moment.
func (d *Dictionary) SearchAll(ctx context.Context, text string, use func(lexicon.Page) error) error {
	const pageSize = 50_000
	return d.snapshot(ctx, func(d *Dictionary) error {
		search, err := d.prepare(ctx, text)
		for page, more := (lexicon.Page{}), true; more && err == nil; more = page.Next != "" {
			if page, err = d.tables.Search(ctx, search, page.Next, pageSize); err == nil {
				err = use(page)
			}
		}
		return err
	})
}

// Values gives up to limit of the values that a field has.
func (d *Dictionary) Values(ctx context.Context, field string, limit int) ([]string, error) {
	return d.tables.Values(ctx, field, limit)
}

func (d *Dictionary) snapshot(ctx context.Context, read func(*Dictionary) error) error {
	return d.library.store.Snapshot(ctx, func(tx *store.Store) error {
		still, err := d.library.open(ctx, tx, d.user, d.Code)
		if err != nil {
			return err
		}
		return read(still)
	})
}

func (d *Dictionary) prepare(ctx context.Context, text string) (store.Search, error) {
	tree, err := query.Parse(text)
	if err != nil {
		return store.Search{}, err
	}
	search := store.Search{Query: tree, Aliases: d.Settings.Aliases}
	if search.Lists, err = d.listsIn(ctx, tree); err != nil {
		return search, err
	}
	if expressions := argumentsOf(tree, query.XPath); len(expressions) > 0 {
		search.XPaths, err = d.testXPaths(ctx, search, expressions)
	}
	return search, err
}

func argumentsOf(tree query.Node, operator query.Operator) (arguments []string) {
	query.Walk(tree, func(n query.Node) {
		if filter, ok := n.(query.Filter); ok && filter.Operator == operator {
			arguments = append(arguments, filter.Argument)
		}
	})
	return arguments
}

// testXPaths parses only the entries that the indexed conditions leave.
func (d *Dictionary) testXPaths(ctx context.Context, search store.Search, expressions []string) (map[string][]int, error) {
	indexed := slices.DeleteFunc(slices.Clone(query.Conjuncts(search.Query)), func(n query.Node) bool { return len(argumentsOf(n, query.XPath)) > 0 })
	search.Query = query.And{Terms: append(indexed, query.Everything())}
	candidates, err := d.tables.SearchIDs(ctx, search)
	if err != nil {
		return nil, err
	}
	slices.Sort(candidates)
	holds := map[string][]int{}
	for ids := range slices.Chunk(candidates, batchSize) {
		entries, err := d.tables.EntriesByID(ctx, ids)
		if err == nil {
			err = d.testBatch(ctx, entries, expressions, holds)
		}
		if err != nil {
			return nil, err
		}
	}
	return holds, nil
}

func (d *Dictionary) testBatch(ctx context.Context, entries []store.Entry, expressions []string, holds map[string][]int) error {
	documents, err := d.documents(ctx, entries)
	if err != nil {
		return err
	}
	for _, expression := range expressions {
		path, err := xmldoc.CompilePath(expression)
		for i := 0; err == nil && i < len(documents); i++ {
			var ok bool
			if ok, err = path.Test(documents[i].Root); ok {
				holds[expression] = append(holds[expression], entries[i].ID)
			}
		}
		if err != nil {
			return lexicon.Errorf(lexicon.BadQuery, "%v", err)
		}
	}
	return nil
}
