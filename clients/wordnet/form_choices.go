package wordnet

import (
	"context"
	"slices"

	"github.com/lexarium/lexarium/clients/wordnet/synset"
	"github.com/lexarium/lexarium/internal/ui"
)

func languageOf(ctx context.Context) string {
	return ui.VisitOf(ctx).Language.Tag().String()
}

func (f form) partsOfSpeech(ctx context.Context) ([]string, error) {
	const most = 50
	if f.isLMF() {
		return []string{"n", "v", "a", "s", "r", "c", "p", "t", "x", "u"}, nil
	}
	inFile, err := f.Values(ctx, "POS", most)
	return withUsual(inFile, synset.PartsOfSpeech, synset.CommonPOS), err
}

// posLabel knows the further letters of WN-LMF, which mean other things in VisDic files.
func (f form) posLabel(ctx context.Context, pos string) string {
	further := map[string]string{
		"c": ui.T(ctx, "conjunction"), "p": ui.T(ctx, "adposition"), "t": ui.T(ctx, "phrase"), "x": ui.T(ctx, "other"), "u": ui.T(ctx, "unknown"),
	}
	if name, ok := further[pos]; ok && f.isLMF() {
		return name
	}
	return posName(ctx, pos)
}

// withUsual gives the usual values as the file spells them, and then its others.
func withUsual(inFile, usual []string, common func(string) string) (values []string) {
	for _, value := range usual {
		if i := slices.IndexFunc(inFile, func(own string) bool { return common(own) == value }); i >= 0 {
			value = inFile[i]
			inFile = slices.Delete(inFile, i, i+1)
		}
		values = append(values, value)
	}
	return append(values, inFile...)
}

// including makes sure that a drop-down can keep the value that it has.
func including(values []string, value string) []string {
	if slices.Contains(values, value) {
		return values
	}
	return append([]string{value}, values...)
}

// typeChoices are the names of relations that a drop-down offers.
type typeChoices struct{ usual, further []string }

func (c *typeChoices) add(name string, isUsual bool) {
	switch {
	case name == "" || slices.Contains(c.usual, name) || slices.Contains(c.further, name):
	case isUsual:
		c.usual = append(c.usual, name)
	default:
		c.further = append(c.further, name)
	}
}

// relationChoices gives the relations between synsets and those between
// literals, as the wordnet spells them and as far as its format allows them.
func (f form) relationChoices(ctx context.Context, convention synset.Convention) (synsets, literals typeChoices, err error) {
	dialect := synset.Dialect(f.Settings.Dialect)
	for _, t := range synset.RelationTypes() {
		name, isUsed := convention.Spell(t), convention.Uses(t)
		if f.isLMF() && t.Synsets && dialect.AllowsRelation(t, false) || !f.isLMF() && (t.Synsets || isUsed) {
			synsets.add(name, isUsed || slices.Contains(synset.UsualRelations, t.VisDic))
		}
		if t.Literals && (!f.isLMF() || dialect.AllowsRelation(t, true)) {
			literals.add(name, slices.Contains([]string{"antonym", "derivation", "pertainym", "participle", "also"}, t.GWA))
		}
	}
	tallies, err := f.LinkTallies(ctx)
	for _, tally := range tallies {
		if t := synset.TypeOf(tally.Type); t == nil {
			synsets.add(tally.Type, true)
			literals.add(tally.Type, false)
		} else if t.Literals {
			literals.add(convention.Spell(t), false)
		}
	}
	return synsets, literals, err
}
