package match

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/lexarium/lexarium/clients/wordnet/synset"
	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/lexicon"
)

// Source is a synset that one of another wordnet is to stand for.
type Source struct {
	Dictionary *dictionary.Dictionary
	dictionary.Document
}

// tie is an id that makes a synset the counterpart of a source, as its wordnet writes it.
type tie struct {
	field, id, scheme string
	// example has an id in that field. It is zero if the wordnet has none yet.
	example dictionary.Document
}

// ties follows the habit of a wordnet: it fills the fields in which most of
// its synsets could name the source, and those that entry has already.
func ties(ctx context.Context, source Source, to *dictionary.Dictionary, entry *lexicon.Node, pos string) (found []tie, err error) {
	uses, err := to.SchemeUses(ctx)
	if err != nil {
		return nil, err
	}
	most := 0
	for _, use := range uses {
		isStated := use.Field != "" && len(statedAs(entry, use.Field, use.Scheme, to.Settings)) > 0
		if 2*use.Entries < most && !isStated || slices.ContainsFunc(found, func(t tie) bool { return t.field == use.Field }) {
			continue
		}
		t, err := tieLike(ctx, source, to, use, pos)
		if err != nil {
			return nil, err
		}
		if t.id != "" {
			found, most = append(found, t), max(most, use.Entries)
		}
	}
	if len(found) > 0 {
		return found, nil
	}
	return firstTie(ctx, source, to)
}

func tieLike(ctx context.Context, source Source, to *dictionary.Dictionary, use lexicon.SchemeUse, pos string) (t tie, err error) {
	t = tie{field: use.Field, scheme: use.Scheme}
	if t.id, err = valueIn(ctx, source, to, use.Scheme); t.id == "" {
		return t, err
	}
	if t.example, err = to.Example(ctx, use); err != nil {
		return t, err
	}
	if _, isPrinceton := synset.PrincetonVersion(use.Scheme); isPrinceton {
		written := t.example.Key
		if stated := statedAs(t.example.Root, use.Field, use.Scheme, to.Settings); use.Field != "" && len(stated) > 0 {
			written = stated[0].ID
		}
		t.id = spellLike(written, t.id, pos)
	}
	return t, nil
}

// valueIn gives the source's value in a scheme, or "".
func valueIn(ctx context.Context, source Source, to *dictionary.Dictionary, scheme string) (string, error) {
	switch id, isNamed := synset.ParseID(source.Key, ""); {
	case scheme == lexicon.KeyScheme(source.Dictionary.Code):
		return source.Key, nil
	case scheme != synset.IDScheme:
		values, err := source.Dictionary.IdentifiersIn(ctx, scheme, []string{source.Key})
		return values[source.Key], err
	case isNamed && id.Scheme == scheme:
		// Most wordnets have such ids, and few take them from each other.
		if shared, err := to.Shares(ctx, source.Dictionary, scheme); !shared {
			return "", err
		}
		return source.Key, nil
	}
	return "", nil
}

// spellLike writes a Princeton id as another is written, for a synset with that part of speech.
func spellLike(written, id, pos string) string {
	written, _, _ = strings.Cut(written, "~") // the second synset with one id has a number
	prefix, _, ok := synset.SplitOffset(written)
	if !ok {
		return id
	}
	offset, letter, _ := strings.Cut(id, "-")
	if synset.CommonPOS(pos) == letter {
		letter = strings.ToLower(pos)
	}
	return prefix + offset + written[len(written)-2:len(written)-1] + letter
}

// firstTie is for a wordnet that has no way yet to name such a source.
func firstTie(ctx context.Context, source Source, to *dictionary.Dictionary) ([]tie, error) {
	if id, ok := synset.ParseID(source.Key, ""); ok && id.Scheme != synset.ILIScheme && to.Settings.Format == synset.VisDic {
		count, err := to.Count(ctx)
		if count == 0 {
			return []tie{{id: source.Key, scheme: id.Scheme}}, err
		}
		if field := equivalenceTag(to.Settings, ""); field != "" && (id.Scheme != synset.IDScheme || source.Dictionary.Settings.Format == synset.VisDic) {
			return []tie{{field: field, id: source.Key, scheme: id.Scheme}}, nil
		}
	}
	scheme := lexicon.KeyScheme(source.Dictionary.Code)
	if field := equivalenceTag(to.Settings, scheme); field != "" {
		return []tie{{field: field, id: source.Key, scheme: scheme}}, nil
	}
	ili, err := valueIn(ctx, source, to, synset.ILIScheme)
	switch {
	case ili == "":
		return nil, err
	case to.Settings.Format == synset.LMF:
		return []tie{{field: "@ili", id: ili, scheme: synset.ILIScheme}}, nil
	}
	return []tie{{field: synset.ILIField, id: ili, scheme: synset.ILIScheme}}, nil
}

// equivalenceTag gives a tag that is set to a scheme, or "". Of the usual ones, ELR is the commonest.
func equivalenceTag(settings lexicon.Settings, scheme string) (found string) {
	for field, set := range synset.EquivalenceTags(settings) {
		if set == scheme && field != "" && found != "ELR" && (field == "ELR" || field < cmp.Or(found, "\xff")) {
			found = field
		}
	}
	return found
}

// statedAs gives the ids of one scheme in a field.
func statedAs(entry *lexicon.Node, field, scheme string, settings lexicon.Settings) []synset.Stated {
	return slices.DeleteFunc(synset.StatedIn(entry, field), func(stated synset.Stated) bool {
		id, ok := synset.ParseID(stated.ID, synset.EquivalenceTags(settings)[field])
		return !ok || id.Scheme != scheme
	})
}
