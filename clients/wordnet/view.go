package wordnet

import (
	"cmp"
	"context"
	"slices"

	"github.com/a-h/templ"

	"github.com/lexarium/lexarium/clients/generic"
	"github.com/lexarium/lexarium/clients/wordnet/edit"
	"github.com/lexarium/lexarium/clients/wordnet/synset"
	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/lexicon"
)

// view is a synset with what surrounds it.
type view struct {
	synset.Synset
	hit       lexicon.Hit
	hierarchy hierarchy
	to, from  []lexicon.Neighbour        // the links that the hierarchy does not show
	words     []lexicon.Neighbour        // WN-LMF's entries for the literals
	linked    map[synset.End]lexicon.Hit // where the links of the literals lead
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
	b := edit.New(ctx, d)
	if ends := endsOf(synset.Synset{Literals: v.Literals}, nil); len(ends) > 0 {
		v.linked = b.Name(ends)
	}
	err = cmp.Or(b.Err(), v.surround(ctx, d))
	return synsetView(d, v), err
}

func (v *view) surround(ctx context.Context, d *dictionary.Dictionary) (err error) {
	if v.hierarchy, err = readHierarchy(ctx, d, v.hit.Key); err != nil {
		return err
	}
	to, err := d.LinksFrom(ctx, v.hit.Key)
	if err != nil {
		return err
	}
	from, err := d.LinksTo(ctx, v.hit.Key)
	language := languageOf(ctx)
	for _, n := range slices.DeleteFunc(to, isShownElsewhere) {
		v.to = append(v.to, labelled(n, synset.RelationLabel(n.Type, language)))
	}
	// The reverse of a relation shows whether or not the file stores it.
	for _, n := range slices.DeleteFunc(from, isShownElsewhere) {
		if t := synset.TypeOf(n.Type); t != nil && t.Reverse != nil && n.Dictionary.Code == "" {
			v.to = append(v.to, labelled(n, synset.ReverseLabel(n.Type, language)))
		} else {
			v.from = append(v.from, labelled(n, synset.RelationLabel(n.Type, language)))
		}
	}
	v.to, v.from = grouped(v.to), grouped(v.from)
	return err
}

func isShownElsewhere(n lexicon.Neighbour) bool {
	return n.Role == lexicon.PartOf || (n.Role == lexicon.Broader || n.Role == lexicon.Narrower) && !n.Missing && n.Dictionary.Code == ""
}

func labelled(n lexicon.Neighbour, label string) lexicon.Neighbour {
	n.Type = label
	return n
}

// grouped puts the links of a type together, and each once.
func grouped(links []lexicon.Neighbour) []lexicon.Neighbour {
	seen := map[[3]string]bool{}
	links = slices.DeleteFunc(links, func(n lexicon.Neighbour) bool {
		link := [3]string{n.Type, n.Dictionary.Code, n.Key}
		repeated := seen[link]
		seen[link] = true
		return repeated
	})
	slices.SortStableFunc(links, func(a, b lexicon.Neighbour) int { return cmp.Compare(a.Type, b.Type) })
	return links
}

func firstWord(hit lexicon.Hit) string {
	hit.Headwords = hit.Headwords[:min(1, len(hit.Headwords))]
	return hit.Title()
}
