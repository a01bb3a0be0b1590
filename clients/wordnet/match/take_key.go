package match

import (
	"context"

	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/lexicon"
)

// TakeKey gives the change that makes a synset the counterpart of the source:
// by its key, its ILI or an equivalence tag, as its wordnet has it. Applying
// the change updates the links to a key that it gives up.
func TakeKey(ctx context.Context, source Source, to *dictionary.Dictionary, entry dictionary.Document) (lexicon.Change, error) {
	if obstacle, err := MissingMap(ctx, source.Dictionary, to); obstacle != nil || err != nil {
		return lexicon.Change{}, refusal(obstacle, err)
	}
	found, err := Counterparts(ctx, source.Dictionary, to, []string{source.Key})
	if err != nil {
		return lexicon.Change{}, err
	}
	if taken := found[source.Key]; len(taken) > 0 {
		return lexicon.Change{}, lexicon.Errorf(lexicon.Conflict, "“%s” stands for that synset already.", taken[0].Title())
	}
	pos, err := posIn(ctx, source, to)
	if err != nil {
		return lexicon.Change{}, err
	}
	ties, err := ties(ctx, source, to, entry.Root, pos)
	if err != nil {
		return lexicon.Change{}, err
	}
	if len(ties) == 0 || !entry.Root.Is("SYNSET") {
		return lexicon.Change{}, lexicon.Errorf(lexicon.Invalid, "That synset has no id or ILI that %s can take. A manager can set an equivalence tag on the Matching page.", to.Name)
	}
	tied, err := withTies(entry, to.Settings, ties)
	return lexicon.Change{Dictionary: to.Code, Action: lexicon.Update, Key: entry.Key, Version: entry.Version, XML: tied.XML}, err
}

func refusal(obstacle *lexicon.Message, err error) error {
	if err != nil {
		return err
	}
	return &lexicon.Error{Code: lexicon.Conflict, Message: *obstacle}
}
