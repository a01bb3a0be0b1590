package wordnet

import (
	"context"

	"github.com/a-h/templ"

	"github.com/lexarium/lexarium/clients/generic"
	"github.com/lexarium/lexarium/clients/wordnet/match"
	"github.com/lexarium/lexarium/clients/wordnet/synset"
	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/internal/ui"
	"github.com/lexarium/lexarium/lexicon"
)

func matching() generic.Extension {
	return generic.Extension{
		Buttons: otherWordnets,
		Tabs:    []generic.Tab{{Name: takeKeyStep, Show: chooseKey}, {Name: keyTakenStep, Show: showTakenKey}},
		Panes: []generic.Pane{{
			Name: matchingPane, Label: func(ctx context.Context) string { return ui.T(ctx, "Matching") }, Role: lexicon.Manager, Show: showMatching,
		}},
		Routes: map[string]generic.Handler{
			"POST /take-key": takeKey, "POST /take-key/undo": giveKeyBack, "POST /matching/tag": setEquivalenceTag, "POST /matching/map": uploadMap,
		},
		Styles: []string{"match.css"}, Scripts: []string{"match.js"},
	}
}

func otherWordnets(ctx context.Context, d *dictionary.Dictionary, entry dictionary.Document) (templ.Component, error) {
	others, err := d.Siblings(ctx)
	if len(others) == 0 || !entry.Root.Is("SYNSET") {
		return nil, err
	}
	return otherWordnetsMenu(d, entry.Key, others), nil
}

// arrival is a synset of another wordnet, with what this one has for it.
type arrival struct {
	generic.Source
	synset.Synset
	counterparts []lexicon.Counterpart
	obstacle     *lexicon.Message
	// blind says that a map is missing, so a counterpart may be there unseen.
	blind bool
	copy  match.Copy
}

func (a arrival) hit() lexicon.Hit { return lexicon.Hit{Key: a.Key, Headwords: a.Headwords()} }

func (a arrival) canCopy() bool { return len(a.counterparts) == 0 && !a.blind && a.Root.Is("SYNSET") }

// Arrive implements [generic.Host].
func (Client) Arrive(ctx context.Context, d *dictionary.Dictionary, source generic.Source, copying bool) (generic.Arrival, error) {
	found, err := match.Counterparts(ctx, source.Dictionary, d, []string{source.Key})
	if err != nil {
		return generic.Arrival{}, err
	}
	a := arrival{Source: source, counterparts: found[source.Key]}
	if len(a.counterparts) == 1 && !copying {
		return generic.Arrival{Key: a.counterparts[0].Key}, nil
	}
	if err := a.read(ctx, d); err != nil {
		return generic.Arrival{}, err
	}
	if !copying || !a.canCopy() {
		return generic.Arrival{Instead: counterpartsPane(d, a), Guide: copyGuide(d, a)}, nil
	}
	a.copy, err = match.CopyTo(ctx, match.Source(source), d)
	return generic.Arrival{XML: a.copy.XML, Guide: copyGuide(d, a)}, err
}

func (a *arrival) read(ctx context.Context, d *dictionary.Dictionary) error {
	parts, err := a.Dictionary.Parts(ctx, a.Key)
	words := make([]*lexicon.Node, len(parts))
	for i, part := range parts {
		words[i] = part.Root
	}
	if a.Synset = synset.Read(a.Root, words); err != nil || len(a.counterparts) > 0 {
		return err
	}
	if a.obstacle, err = match.MissingMap(ctx, a.Dictionary, d); err != nil {
		return err
	}
	if a.blind = a.obstacle != nil; !a.blind {
		a.obstacle, err = match.Obstacle(ctx, a.Dictionary, d)
	}
	return err
}
