package tree

import (
	"cmp"
	"context"
	"slices"

	"github.com/lexarium/lexarium/clients/wordnet/synset"
	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/lexicon"
)

// Class is the figures of one part of speech.
type Class struct {
	POS               string // "" for the synsets that state none
	Synsets, Literals int
	// Links are by the index of their relation, and counted at the synset from
	// which they lead up, which for a symmetric relation is both.
	Links []int
	// Depths counts synsets by the fewest steps from a top of the hierarchy.
	Depths []int
	// Unfiled have no hypernym and no hyponym, or hang only in a cycle.
	Unfiled int
}

// Census is a wordnet in figures.
type Census struct {
	Relations []*Relation
	Classes   []*Class
}

// CensusOf counts a wordnet as it is now.
func CensusOf(ctx context.Context, d *dictionary.Dictionary) (Census, error) {
	net, err := Of(ctx, d)
	if err != nil {
		return Census{}, err
	}
	return dictionary.Remember(d, "census", net, func() (Census, error) {
		groups, err := d.Groups(ctx, "SYNSET.POS")
		return net.census(groups), err
	})
}

func (n *Net) census(groups []lexicon.Group) Census {
	c, classOf := Census{Relations: n.Relations}, map[lexicon.Number]*Class{}
	hierarchy := n.Hierarchy()
	levels, _ := hierarchy.spread(hierarchy.Tops())
	for _, group := range groups {
		class := c.class(synset.CommonPOS(group.Value))
		class.Synsets, class.Literals = class.Synsets+len(group.Entries), class.Literals+group.Headwords
		for _, number := range group.Entries {
			classOf[number] = class
			if !n.Has(number) || levels[number] == 0 || levels[number] == 1 && len(hierarchy.Steps(number)) == 0 {
				class.Unfiled++
				continue
			}
			depth := int(levels[number]) - 1
			class.Depths = append(class.Depths, make([]int, max(0, depth+1-len(class.Depths)))...)
			class.Depths[depth]++
		}
	}
	for i, r := range n.Relations {
		for _, edge := range r.distinct() {
			if class := classOf[edge.From]; class != nil {
				class.Links[i]++
			}
		}
	}
	rank := func(class *Class) uint { return uint(slices.Index(synset.PartsOfSpeech, class.POS)) } // local ones wrap around, to the end
	slices.SortStableFunc(c.Classes, func(a, b *Class) int { return cmp.Compare(rank(a), rank(b)) })
	return c
}

func (c *Census) class(pos string) *Class {
	if i := slices.IndexFunc(c.Classes, func(class *Class) bool { return class.POS == pos }); i >= 0 {
		return c.Classes[i]
	}
	c.Classes = append(c.Classes, &Class{POS: pos, Links: make([]int, len(c.Relations))})
	return c.Classes[len(c.Classes)-1]
}

// distinct gives each link once; a symmetric one from both its ends.
func (r *Relation) distinct() []lexicon.Edge {
	edges := slices.Clone(r.edges)
	for _, edge := range r.edges {
		if r.Symmetric {
			edges = append(edges, lexicon.Edge{From: edge.To, To: edge.From})
		}
	}
	slices.SortFunc(edges, func(a, b lexicon.Edge) int { return cmp.Or(cmp.Compare(a.From, b.From), cmp.Compare(a.To, b.To)) })
	return slices.Compact(edges)
}
