// Package tree works out a wordnet's trees from its links: what hangs below a
// synset by any relations, how many do, which are topmost, and where cycles are.
package tree

import (
	"cmp"
	"context"
	"maps"
	"slices"
	"sync"

	"github.com/lexarium/lexarium/clients/wordnet/synset"
	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/lexicon"
)

// Relation is a relation together with its reverse, whichever the file stores.
type Relation struct {
	// Name is that of the direction that leads up, as hypernym and holo_part do.
	Name      string
	Symmetric bool
	edges     []lexicon.Edge // upwards, and maybe repeated
}

// InHierarchy reports whether it is the relation of a hypernym or of an instance's class.
func (r *Relation) InHierarchy() bool { return synset.RoleOf(r.Name) == lexicon.Broader }

// Label names the synset that the relation leads to, up or down, in "en" or "cs".
func (r *Relation) Label(up bool, language string) string {
	if up {
		return synset.RelationLabel(r.Name, language)
	}
	return synset.ReverseLabel(r.Name, language)
}

// Net is a wordnet's synsets and relations at one moment. Goroutines may share it.
type Net struct {
	// Relations are those in use, in the order of [synset.RelationTypes], then the local ones.
	Relations []*Relation
	listed    []lexicon.Number
	rank      []int32 // by number: the place in the alphabet from 1, or 0 for no synset

	mu    sync.Mutex
	trees map[string]*Tree
}

// Of gives the net of a wordnet as it is now.
func Of(ctx context.Context, d *dictionary.Dictionary) (*Net, error) {
	network, err := d.Network(ctx)
	if err != nil {
		return nil, err
	}
	return dictionary.Remember(d, "trees", network, func() (*Net, error) { return newNet(network), nil })
}

func newNet(network *lexicon.Network) *Net {
	n := &Net{listed: network.Listed, trees: map[string]*Tree{}}
	n.rank = make([]int32, 1+slices.Max(append([]lexicon.Number{0}, n.listed...)))
	for i, number := range n.listed {
		n.rank[number] = int32(i + 1)
	}
	byName := map[string]*Relation{}
	for typ, edges := range network.Edges {
		name, reversed := upwardName(typ)
		r := cmp.Or(byName[name], &Relation{Name: name, Symmetric: synset.IsReverse(name, name)})
		r.edges = slices.Grow(r.edges, len(edges))
		for _, edge := range edges {
			if reversed {
				edge.From, edge.To = edge.To, edge.From
			}
			if n.Has(edge.From) && n.Has(edge.To) {
				r.edges = append(r.edges, edge)
			}
		}
		if len(r.edges) > 0 {
			byName[name] = r
		}
	}
	n.Relations = slices.SortedFunc(maps.Values(byName), func(a, b *Relation) int {
		return cmp.Or(cmp.Compare(place(synset.TypeOf(a.Name)), place(synset.TypeOf(b.Name))), cmp.Compare(a.Name, b.Name))
	})
	return n
}

var relationTypes = synset.RelationTypes()

// place wraps around for a local relation, which so comes last.
func place(t *synset.RelationType) uint { return uint(slices.Index(relationTypes, t)) }

// upwardName takes the first of a pair in the table as the one that leads up.
func upwardName(typ string) (name string, reversed bool) {
	switch t := synset.TypeOf(typ); {
	case t == nil:
		return cmp.Or(synset.CommonType(typ), "?"), false
	case t.Reverse != nil && place(t.Reverse) < place(t):
		return t.Reverse.VisDic, true
	default:
		return t.VisDic, false
	}
}

// Has reports whether an entry is a synset, which the entry of a word in WN-LMF is not.
func (n *Net) Has(number lexicon.Number) bool { return int(number) < len(n.rank) && n.rank[number] > 0 }

// Hierarchy gives the tree of hypernyms and instances.
func (n *Net) Hierarchy() *Tree { return n.Tree((*Relation).InHierarchy) }

// mostKept bounds the memory of a net, whatever sets of relations are asked for.
const mostKept = 6

// Tree gives the tree by the relations that follows accepts.
func (n *Net) Tree(follows func(*Relation) bool) *Tree {
	var relations []*Relation
	var name string
	for _, r := range n.Relations {
		if follows(r) {
			relations, name = append(relations, r), name+"\x00"+r.Name
		}
	}
	n.mu.Lock()
	defer n.mu.Unlock()
	if n.trees[name] == nil {
		if len(n.trees) == mostKept {
			clear(n.trees)
		}
		n.trees[name] = newTree(n, relations)
	}
	return n.trees[name]
}
