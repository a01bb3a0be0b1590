package wordnet

import (
	"context"

	"github.com/lexarium/lexarium/clients/wordnet/match"
	"github.com/lexarium/lexarium/clients/wordnet/tree"
	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/lexicon"
)

// node is a synset as a tree shows it.
type node struct {
	lexicon.Hit
	direct, total int
	counterparts  []lexicon.Counterpart
}

func readNodes(ctx context.Context, d *dictionary.Dictionary, t *tree.Tree, beside comparison, numbers []lexicon.Number) (map[lexicon.Number]node, error) {
	hits, err := d.NumberedHits(ctx, numbers)
	if err != nil {
		return nil, err
	}
	var counterparts map[string][]lexicon.Counterpart
	if beside.matches() {
		keys := make([]string, 0, len(hits))
		for _, hit := range hits {
			keys = append(keys, hit.Key)
		}
		counterparts, err = match.Counterparts(ctx, d, beside.other, keys)
	}
	nodes, counter := make(map[lexicon.Number]node, len(hits)), t.Counter()
	for number, hit := range hits {
		nodes[number] = node{hit, len(t.Steps(number)), counter.Total(number), counterparts[hit.Key]}
	}
	return nodes, err
}
