package match

import (
	"context"
	"slices"

	"github.com/lexarium/lexarium/clients/wordnet/synset"
	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/lexicon"
)

// Gap is a relation of a source that its copy lacks, or has in another way.
type Gap struct {
	lexicon.Neighbour
	// Unnamed says that the wordnet's format has no such relation. Otherwise the
	// wordnet has no counterpart of the synset that it leads to.
	Unnamed bool
	// Instead is, for a hypernym, the nearest synset above that the wordnet has.
	Instead *lexicon.Hit
}

// IsHypernym reports whether the relation leads up the hierarchy. Such gaps come first.
func (g Gap) IsHypernym() bool { return synset.RoleOf(g.Type) == lexicon.Broader }

// mapRelations gives the source's relations between the synsets of another
// wordnet, in the names and the directions that it stores.
func mapRelations(ctx context.Context, source Source, to *dictionary.Dictionary) (relations []synset.Relation, gaps []Gap, err error) {
	links, err := linksFor(ctx, source, to)
	if err != nil {
		return nil, nil, err
	}
	keys := make([]string, len(links))
	for i, link := range links {
		keys[i] = link.Key
	}
	counterparts, err := Counterparts(ctx, source.Dictionary, to, keys)
	for _, link := range links {
		gap := Gap{Neighbour: link.Neighbour, Unnamed: link.name == ""}
		var target *lexicon.Hit
		if found := counterparts[link.Key]; len(found) > 0 && !gap.Unnamed {
			target = &found[0].Hit
		} else {
			if gap.IsHypernym() && err == nil {
				gap.Instead, err = nearestAbove(ctx, source.Dictionary, link.Key, to)
			}
			gaps, target = append(gaps, gap), gap.Instead
		}
		if target != nil && !slices.Contains(relations, synset.Relation{Type: link.name, Target: target.Key}) {
			relations = append(relations, synset.Relation{Type: link.name, Target: target.Key})
		}
	}
	return relations, gaps, err
}

// link is a relation of the source, with its name in the other wordnet, or "" if it can have none.
type link struct {
	lexicon.Neighbour
	name string
}

// linksFor gives the relations, whichever end stores them, that the other wordnet would store at this end.
func linksFor(ctx context.Context, source Source, to *dictionary.Dictionary) (links []link, err error) {
	tallies, err := to.LinkTallies(ctx)
	if err != nil {
		return nil, err
	}
	convention := synset.NewConvention(to.Settings.Format, tallies)
	ends, err := source.Dictionary.LinksFrom(ctx, source.Key)
	if err != nil {
		return nil, err
	}
	sources, err := source.Dictionary.LinksTo(ctx, source.Key)
	for _, n := range sources {
		if t := synset.TypeOf(n.Type); t != nil && t.Reverse != nil && t.Reverse != t && convention.Uses(t.Reverse) {
			n.Type = t.Reverse.VisDic
			ends = append(ends, n)
		}
	}
	for _, n := range ends {
		isTwin := func(l link) bool { return l.Key == n.Key && synset.SameType(l.Type, n.Type) }
		if n.Role == lexicon.PartOf || n.Role == lexicon.Loose || n.Dictionary.Code != "" || n.Key == source.Key || slices.ContainsFunc(links, isTwin) {
			continue
		}
		if name, isStored := nameIn(convention, to.Settings.Format, n.Type); isStored {
			links = append(links, link{n, name})
		}
	}
	// The hierarchy comes first.
	slices.SortStableFunc(links, func(a, b link) int { return rank(a) - rank(b) })
	return links, err
}

func rank(l link) int {
	if synset.RoleOf(l.Type) == lexicon.Broader {
		return 0
	}
	return 1
}

// nameIn spells a relation, and reports whether the wordnet stores it in this direction.
func nameIn(convention synset.Convention, format, name string) (string, bool) {
	switch t := synset.TypeOf(name); {
	case format == synset.LMF && (t == nil || !t.Synsets):
		return "", true
	case t == nil:
		return name, true
	case convention.Uses(t):
		return convention.Spell(t), true
	default:
		// A hyponym joins its hypernym from its own end.
		return convention.Spell(t), synset.RoleOf(name) != lexicon.Narrower && (t.Reverse == nil || !convention.Uses(t.Reverse))
	}
}

// nearestAbove gives the counterpart of the nearest synset above one that has any, or nil.
func nearestAbove(ctx context.Context, from *dictionary.Dictionary, key string, to *dictionary.Dictionary) (*lexicon.Hit, error) {
	path, err := from.PathToTop(ctx, key)
	if err != nil {
		return nil, err
	}
	keys := make([]string, len(path))
	for i, hit := range path {
		keys[i] = hit.Key
	}
	counterparts, err := Counterparts(ctx, from, to, keys)
	for _, key := range slices.Backward(keys) {
		if found := counterparts[key]; len(found) > 0 {
			return &found[0].Hit, nil
		}
	}
	return nil, err
}
