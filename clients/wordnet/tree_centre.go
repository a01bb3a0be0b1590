package wordnet

import (
	"context"
	"net/url"
	"slices"

	"github.com/a-h/templ"
	"golang.org/x/text/message"

	"github.com/lexarium/lexarium/clients/wordnet/tree"
	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/internal/ui"
	"github.com/lexarium/lexarium/lexicon"
)

// centre is the synset that a view starts from, in its wordnet.
type centre struct {
	d      *dictionary.Dictionary
	net    *tree.Net
	key    string // "" in a view of the whole wordnet
	number lexicon.Number
}

func centreAt(ctx context.Context, d *dictionary.Dictionary, key string) (c centre, err error) {
	c = centre{d: d, key: key}
	if key != "" {
		if c.number, err = d.Number(ctx, key); err != nil {
			return c, err
		}
	}
	c.net, err = tree.Of(ctx, d)
	return c, err
}

// ofSynset makes a tab that leads the entry of a word, in WN-LMF, on to its synsets.
func ofSynset(show func(context.Context, centre, url.Values) (templ.Component, error)) func(context.Context, *dictionary.Dictionary, dictionary.Document, url.Values) (templ.Component, error) {
	return func(ctx context.Context, d *dictionary.Dictionary, entry dictionary.Document, address url.Values) (templ.Component, error) {
		c, err := centreAt(ctx, d, entry.Key)
		if err != nil {
			return nil, err
		}
		if c.net.Has(c.number) {
			return show(ctx, c, address)
		}
		links, err := d.LinksFrom(ctx, entry.Key)
		links = slices.DeleteFunc(links, func(n lexicon.Neighbour) bool { return n.Role != lexicon.PartOf || n.Missing })
		return noSynset(d, address.Get("tab"), links), err
	}
}

// mostPaths is as many as any synset of Princeton WordNet has.
const mostPaths = 12

// pathsToTop are each from the top.
type pathsToTop struct {
	paths [][]lexicon.Hit
	all   bool
}

func (c centre) paths(ctx context.Context, limit int) (pathsToTop, error) {
	paths, all := c.net.Hierarchy().Reverse.Paths(c.number, limit)
	hits, err := c.d.NumberedHits(ctx, slices.Concat(paths...))
	found := pathsToTop{make([][]lexicon.Hit, len(paths)), all}
	for i, path := range paths {
		for _, number := range path {
			found.paths[i] = append(found.paths[i], hits[number])
		}
	}
	return found, err
}

func relationLabel(ctx context.Context, r *tree.Relation, up bool) string {
	return r.Label(up, ui.VisitOf(ctx).Language.Tag().String())
}

// figure writes a number as the visitor's language does.
func figure(ctx context.Context, n int) string {
	return message.NewPrinter(ui.VisitOf(ctx).Language.Tag()).Sprint(n)
}
