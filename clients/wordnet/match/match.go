// Package match finds a synset's counterparts in other wordnets: by id, by
// interlingual id or by an equivalence tag, and through the ILI maps between
// versions of Princeton WordNet. It also carries synsets and keys across.
package match

import (
	"cmp"
	"context"
	"slices"

	"github.com/lexarium/lexarium/clients/wordnet/synset"
	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/lexicon"
)

// Counterparts gives, by key, the synsets of another wordnet that stand for
// those with the keys, surest first. Keys that have none are left out.
func Counterparts(ctx context.Context, from, to *dictionary.Dictionary, keys []string) (map[string][]lexicon.Counterpart, error) {
	return from.Counterparts(ctx, to, keys)
}

// ILIs gives, by key, the interlingual ids of the synsets with those keys, or
// with nil of all: the one that a synset states, or else the surest in the maps.
// Two synsets of Princeton 2.0 that were later merged get the same one.
func ILIs(ctx context.Context, d *dictionary.Dictionary, keys []string) (map[string]string, error) {
	return d.IdentifiersIn(ctx, synset.ILIScheme, keys)
}

// PrincetonIDs is like [ILIs] for the ids in a version of Princeton WordNet, such
// as "3.0". They have the form 00001740-n, where a satellite is a and an adverb r.
func PrincetonIDs(ctx context.Context, d *dictionary.Dictionary, version string, keys []string) (map[string]string, error) {
	return d.IdentifiersIn(ctx, synset.PrincetonScheme(version), keys)
}

// Coverage counts the synsets of a wordnet, and those that have a counterpart in
// another, by part of speech: n, v, a and r, then local ones, where "" is none.
func Coverage(ctx context.Context, of, by *dictionary.Dictionary) (shares []lexicon.Share, err error) {
	written, err := of.Coverage(ctx, by, "SYNSET.POS")
	for _, share := range written {
		share.Value = synset.CommonPOS(share.Value)
		if i := slices.IndexFunc(shares, func(s lexicon.Share) bool { return s.Value == share.Value }); i >= 0 {
			shares[i].Entries += share.Entries
			shares[i].Covered += share.Covered
		} else {
			shares = append(shares, share)
		}
	}
	rank := func(s lexicon.Share) uint { return uint(slices.Index(synset.PartsOfSpeech, s.Value)) } // local ones wrap around, to the end
	slices.SortStableFunc(shares, func(a, b lexicon.Share) int { return cmp.Compare(rank(a), rank(b)) })
	return shares, err
}
