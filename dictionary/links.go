package dictionary

import (
	"context"
	"slices"

	"github.com/lexarium/lexarium/lexicon"
)

// Hits gives, by key, how lists show those entries. Missing ones are left out.
func (d *Dictionary) Hits(ctx context.Context, keys ...string) (map[string]lexicon.Hit, error) {
	return d.tables.Hits(ctx, keys)
}

// LinksFrom gives where the links of an entry lead.
func (d *Dictionary) LinksFrom(ctx context.Context, key string) ([]lexicon.Neighbour, error) {
	return d.tables.LinksFrom(ctx, key)
}

// LinksTo gives the entries that link to a key, from any dictionary that the user may read.
func (d *Dictionary) LinksTo(ctx context.Context, key string) ([]lexicon.Neighbour, error) {
	within, err := d.tables.LinksTo(ctx, key)
	if err != nil {
		return nil, err
	}
	outside, err := d.linksFromOutside(ctx, key)
	return append(within, outside...), err
}

// LinkTypes gives the types of link in use, commonest first.
func (d *Dictionary) LinkTypes(ctx context.Context) ([]string, error) { return d.tables.LinkTypes(ctx) }

// Below gives the entries directly below one in the hierarchy.
func (d *Dictionary) Below(ctx context.Context, key string) ([]lexicon.Hit, error) {
	return d.tables.Below(ctx, key)
}

// PathToTop gives the entries above one, topmost first. Where the hierarchy
// forks it takes the first in the alphabet, and it stops short of a cycle.
func (d *Dictionary) PathToTop(ctx context.Context, key string) ([]lexicon.Hit, error) {
	var path []lexicon.Hit
	for seen := map[string]bool{key: true}; ; seen[key] = true {
		above, err := d.tables.Above(ctx, key)
		next := slices.IndexFunc(above, func(hit lexicon.Hit) bool { return !seen[hit.Key] })
		if next < 0 {
			slices.Reverse(path)
			return path, err
		}
		path, key = append(path, above[next]), above[next].Key
	}
}
