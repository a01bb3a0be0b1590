package match

import (
	"context"
	"slices"

	"github.com/lexarium/lexarium/clients/wordnet/synset"
	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/internal/xmldoc"
)

// Copy is a new synset, not yet saved, that stands for one of another wordnet.
// It has that one's part of speech and relations, and none of its words.
type Copy struct {
	XML string
	// Tied says that it will be the source's counterpart. It cannot be if the
	// wordnets have no way to name each other's synsets.
	Tied bool
	// Gaps are the source's relations that could not be carried over as they are.
	Gaps []Gap
}

// CopyTo makes the synset that a wordnet would have for the source.
func CopyTo(ctx context.Context, source Source, to *dictionary.Dictionary) (c Copy, err error) {
	pos, err := posIn(ctx, source, to)
	if err != nil {
		return c, err
	}
	relations, gaps, err := mapRelations(ctx, source, to)
	if err != nil {
		return c, err
	}
	var entry dictionary.Document
	if entry.Scope, err = to.Scope(ctx, ""); err != nil {
		return c, err
	}
	entry.XML, err = synset.Edit(synset.Blank(to.Settings), entry.Scope, to.Settings.Dialect, synset.Synset{POS: pos, Relations: relations})
	if err != nil {
		return c, err
	}
	if entry.Root, err = xmldoc.Parse(entry.XML, entry.Scope); err != nil {
		return c, err
	}
	ties, err := ties(ctx, source, to, entry.Root, pos)
	if err != nil {
		return c, err
	}
	entry, err = withTies(entry, to.Settings, ties)
	return Copy{entry.XML, len(ties) > 0, gaps}, err
}

// posIn gives the source's part of speech as a wordnet writes it.
func posIn(ctx context.Context, source Source, to *dictionary.Dictionary) (string, error) {
	const mostPartsOfSpeech = 50
	pos := synset.Read(source.Root, nil).POS
	common := synset.CommonPOS(pos)
	field := "POS"
	if to.Settings.Format == synset.LMF {
		field = to.Settings.Aliases[field]
	}
	used, err := to.Values(ctx, field, mostPartsOfSpeech)
	if slices.Contains(used, pos) {
		return pos, err
	}
	// An adjective is no satellite for want of other adjectives.
	if i := slices.IndexFunc(used, func(own string) bool { return own != "s" && synset.CommonPOS(own) == common }); i >= 0 {
		return used[i], err
	}
	if to.Settings.Format == synset.LMF && !slices.Contains([]string{"n", "v", "a", "r", "t", "c", "p", "x"}, common) {
		return "u", err // unknown
	}
	return common, err
}
