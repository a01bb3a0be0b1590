package wordnet

import (
	"context"
	"errors"
	"slices"

	"github.com/a-h/templ"

	"github.com/lexarium/lexarium/clients/wordnet/edit"
	"github.com/lexarium/lexarium/clients/wordnet/synset"
	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/lexicon"
)

// stepView is a synset that is about to be merged, split or deleted, or to lose a literal.
type stepView struct {
	synset.Synset
	hit     lexicon.Hit
	version int
	// links join it to other synsets, each relation once, and leave out those to its hypernyms.
	links               []synset.Link
	hypernyms, hyponyms []synset.Link
	names               map[synset.End]lexicon.Hit
}

func readStep(ctx context.Context, d *dictionary.Dictionary, entry lexicon.Entry) (stepView, error) {
	b, own := edit.New(ctx, d), synset.End{ID: entry.Key}
	v := stepView{Synset: b.Read(entry.Key), version: entry.Version, hypernyms: b.Hypernyms(entry.Key), hyponyms: b.Hyponyms(entry.Key)}
	v.hit = lexicon.Hit{Key: entry.Key, Headwords: v.Headwords()}
	v.links = slices.DeleteFunc(slices.Concat(b.Outgoing(entry.Key), b.Reverses(entry.Key)), func(l synset.Link) bool {
		role := synset.RoleOf(l.Type)
		return l.From != own && l.To != own || l.From == own && role == lexicon.Broader || l.To == own && role == lexicon.Narrower
	})
	v.names = b.Name(endsOf(synset.Synset{}, slices.Concat(v.links, v.hypernyms)))
	return v, b.Err()
}

// other gives the relation as the synset sees it, and its other end.
func (v stepView) other(ctx context.Context, l synset.Link) (string, lexicon.Hit) {
	label, end := synset.RelationLabel(l.Type, languageOf(ctx)), l.To
	if l.From.ID != v.hit.Key {
		label, end = synset.ReverseLabel(l.Type, languageOf(ctx)), l.From
	}
	if hit, ok := v.names[end]; ok {
		return label, hit
	}
	return label, lexicon.Hit{Key: end.ID}
}

// Question shows what points at an entry, and offers to re-hang its hyponyms.
func (f form) Question(ctx context.Context, key string) (templ.Component, error) {
	v, err := readStep(ctx, f.Dictionary, lexicon.Entry{Key: key})
	if err != nil {
		return nil, err
	}
	linking, err := f.LinksTo(ctx, key)
	linking = slices.DeleteFunc(linking, func(n lexicon.Neighbour) bool {
		return n.Dictionary.Code == "" && (n.Key == key || n.Role == lexicon.PartOf)
	})
	// In WN-LMF, the links to its literals lead to other entries.
	b := edit.New(ctx, f.Dictionary)
	toSenses := slices.DeleteFunc(b.Incoming(key), func(l synset.Link) bool { return l.To.ID == key })
	names := b.Name(endsOf(synset.Synset{}, toSenses))
	for _, l := range toSenses {
		linking = append(linking, lexicon.Neighbour{Hit: names[l.From], Type: l.Type})
	}
	for i, n := range linking {
		if n.Dictionary.Code == "" {
			linking[i].Type = synset.ReverseLabel(n.Type, languageOf(ctx))
		}
	}
	return deletionQuestion(f.Dictionary, v, linking), errors.Join(err, b.Err())
}
