package wordnet

import (
	"cmp"
	"context"
	"slices"

	"github.com/a-h/templ"

	"github.com/lexarium/lexarium/clients/generic"
	"github.com/lexarium/lexarium/clients/wordnet/synset"
	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/lexicon"
)

// view is a synset with what surrounds it.
type view struct {
	synset.Synset
	hit          lexicon.Hit
	above, below []lexicon.Hit
	to, from     []lexicon.Neighbour // the links that the hierarchy does not show
	words        []lexicon.Neighbour // WN-LMF's entries for the literals
}

// View implements [generic.Client].
func (Client) View(ctx context.Context, d *dictionary.Dictionary, entry dictionary.Document) (templ.Component, error) {
	if !entry.Root.Is("SYNSET") {
		return generic.Plain{}.View(ctx, d, entry)
	}
	parts, err := d.Parts(ctx, entry.Key)
	if err != nil {
		return nil, err
	}
	words := make([]*lexicon.Node, len(parts))
	for i, part := range parts {
		words[i] = part.Root
	}
	v := view{Synset: synset.Read(entry.Root, words)}
	v.hit = lexicon.Hit{Key: entry.Key, Headwords: v.Headwords()}
	for _, literal := range v.Literals {
		if literal.Entry != "" {
			word := lexicon.Hit{Key: literal.Entry, Headwords: []lexicon.Headword{{Text: cmp.Or(literal.Word, literal.Entry)}}}
			v.words = append(v.words, lexicon.Neighbour{Hit: word})
		}
	}
	err = v.surround(ctx, d)
	return synsetView(d, v), err
}

func (v *view) surround(ctx context.Context, d *dictionary.Dictionary) (err error) {
	if v.above, err = d.PathToTop(ctx, v.hit.Key); err != nil {
		return err
	}
	if v.below, err = d.Below(ctx, v.hit.Key); err != nil {
		return err
	}
	if v.to, err = d.LinksFrom(ctx, v.hit.Key); err != nil {
		return err
	}
	if v.from, err = d.LinksTo(ctx, v.hit.Key); err != nil {
		return err
	}
	v.to = slices.DeleteFunc(v.to, func(n lexicon.Neighbour) bool { return v.shows(n, lexicon.Broader) })
	v.from = slices.DeleteFunc(v.from, func(n lexicon.Neighbour) bool {
		mirrored := slices.ContainsFunc(v.to, func(to lexicon.Neighbour) bool { return to.Key == n.Key && to.Type == n.Type })
		return mirrored || n.Role == lexicon.PartOf || v.shows(n, lexicon.Narrower)
	})
	return nil
}

// shows reports whether the hierarchy has a link already; up is the role that
// such a link has if its other end is above.
func (v *view) shows(n lexicon.Neighbour, up lexicon.LinkRole) bool {
	if n.Role == up {
		return len(v.above) > 0 && v.above[len(v.above)-1].Key == n.Key
	}
	return (n.Role == lexicon.Broader || n.Role == lexicon.Narrower) && !n.Missing
}

func firstWord(hit lexicon.Hit) string {
	hit.Headwords = hit.Headwords[:min(1, len(hit.Headwords))]
	return hit.Title()
}
