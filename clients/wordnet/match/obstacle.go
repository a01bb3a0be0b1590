package match

import (
	"context"
	"slices"
	"strings"

	"github.com/lexarium/lexarium/clients/wordnet/synset"
	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/lexicon"
)

// Obstacle says why no synset of one wordnet can have a counterpart in the
// other, and what to do. It is nil if some can.
func Obstacle(ctx context.Context, a, b *dictionary.Dictionary) (*lexicon.Message, error) {
	ours, err := a.Schemes(ctx)
	if err != nil {
		return nil, err
	}
	theirs, err := b.Schemes(ctx)
	if err != nil {
		return nil, err
	}
	shared := func(scheme string) bool { return scheme != synset.IDScheme && slices.Contains(theirs, scheme) }
	if a.Code == b.Code || slices.ContainsFunc(ours, shared) || slices.Contains(ours, lexicon.KeyScheme(b.Code)) || slices.Contains(theirs, lexicon.KeyScheme(a.Code)) {
		return nil, nil
	}
	maps, err := a.Library().Maps(ctx)
	if err != nil {
		return nil, err
	}
	var missing []string
	for _, schemes := range [][]string{ours, theirs} {
		versions, linked := unmapped(schemes, maps)
		if !linked {
			return unlinked(ctx, a, b, slices.Contains(ours, synset.IDScheme) && slices.Contains(theirs, synset.IDScheme))
		}
		missing = append(missing, versions...)
	}
	if len(missing) == 0 {
		return nil, nil
	}
	slices.Sort(missing)
	return new(lexicon.Say("%s and %s can be matched only with the ILI map of Princeton WordNet %s. An administrator can load it on the Matching page, or with: lexarium ili load FILE",
		a.Name, b.Name, strings.Join(missing, ", "))), nil
}

// unmapped gives the versions whose maps would lead from the schemes to the ILI,
// unless they lead there already. It reports whether they can at all.
func unmapped(schemes []string, maps []lexicon.Map) (versions []string, linked bool) {
	for _, scheme := range schemes {
		if scheme == synset.ILIScheme || slices.ContainsFunc(maps, func(m lexicon.Map) bool { return m.Scheme == scheme }) {
			return nil, true
		}
		if version, ok := synset.PrincetonVersion(scheme); ok {
			versions = append(versions, version)
		}
	}
	return versions, len(versions) > 0
}

// unlinked is the obstacle between wordnets of which one knows nothing of Princeton's.
func unlinked(ctx context.Context, a, b *dictionary.Dictionary, bothNamed bool) (*lexicon.Message, error) {
	if bothNamed {
		if shared, err := a.Shares(ctx, b, synset.IDScheme); shared || err != nil {
			return nil, err
		}
	}
	return new(lexicon.Say("%s and %s have no ids, ILIs or equivalence tags in common. A manager can say on the Matching page where their equivalents stand.", a.Name, b.Name)), nil
}
