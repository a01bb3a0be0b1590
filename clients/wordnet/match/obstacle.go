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
	missing, linked, err := bridge(ctx, a, b)
	if err != nil || linked {
		return mapAdvice(a, b, missing), err
	}
	for _, d := range []*dictionary.Dictionary{a, b} {
		if count, err := d.Count(ctx); count == 0 { // its first copy decides how it matches
			return nil, err
		}
	}
	return new(lexicon.Say("%s and %s have no ids, ILIs or equivalence tags in common. A manager can say on the Matching page where their equivalents stand.", a.Name, b.Name)), nil
}

// MissingMap is the [Obstacle] that an ILI map would remove, or nil. While there
// is one, the wordnets may have counterparts that cannot be seen.
func MissingMap(ctx context.Context, a, b *dictionary.Dictionary) (*lexicon.Message, error) {
	missing, _, err := bridge(ctx, a, b)
	return mapAdvice(a, b, missing), err
}

func mapAdvice(a, b *dictionary.Dictionary, missing []string) *lexicon.Message {
	if len(missing) == 0 {
		return nil
	}
	slices.Sort(missing)
	return new(lexicon.Say("%s and %s can be matched only with the ILI map of Princeton WordNet %s. An administrator can load it on the Matching page, or with: lexarium ili load FILE",
		a.Name, b.Name, strings.Join(missing, ", ")))
}

// bridge reports whether two wordnets can match at all, and gives the versions whose maps that needs.
func bridge(ctx context.Context, a, b *dictionary.Dictionary) (missing []string, linked bool, err error) {
	ours, err := a.Schemes(ctx)
	if err != nil {
		return nil, false, err
	}
	theirs, err := b.Schemes(ctx)
	if err != nil {
		return nil, false, err
	}
	shared := func(scheme string) bool { return scheme != synset.IDScheme && slices.Contains(theirs, scheme) }
	if a.Code == b.Code || slices.ContainsFunc(ours, shared) || slices.Contains(ours, lexicon.KeyScheme(b.Code)) || slices.Contains(theirs, lexicon.KeyScheme(a.Code)) {
		return nil, true, nil
	}
	maps, err := a.Library().Maps(ctx)
	if err != nil {
		return nil, false, err
	}
	ourMissing, ourWay := wayToILI(ours, maps)
	theirMissing, theirWay := wayToILI(theirs, maps)
	if ourWay && theirWay {
		return append(ourMissing, theirMissing...), true, nil
	}
	linked, err = a.Shares(ctx, b, synset.IDScheme)
	return nil, linked, err
}

// wayToILI reports whether the schemes can lead to the ILI, and gives the versions whose maps that still needs.
func wayToILI(schemes []string, maps []lexicon.Map) (missing []string, ok bool) {
	for _, scheme := range schemes {
		if scheme == synset.ILIScheme || slices.ContainsFunc(maps, func(m lexicon.Map) bool { return m.Scheme == scheme }) {
			return nil, true
		}
		if version, ok := synset.PrincetonVersion(scheme); ok {
			missing = append(missing, version)
		}
	}
	return missing, len(missing) > 0
}
