package generic

import (
	"context"
	"slices"

	"github.com/lexarium/lexarium/clients/generic/adjust"
	"github.com/lexarium/lexarium/clients/generic/layout"
	"github.com/lexarium/lexarium/clients/generic/preview"
	"github.com/lexarium/lexarium/clients/generic/starter"
	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
)

// adjustSample is what the page of adjustments learns from some of the entries.
type adjustSample struct {
	*adjust.Catalogue
	keys      map[*lexicon.Node]string
	headwords []string
}

func adjustSampleOf(ctx context.Context, d *dictionary.Dictionary) (*adjustSample, error) {
	edition, err := d.Edition(ctx)
	if err != nil {
		return nil, err
	}
	return dictionary.Remember(d, "parts", edition, func() (*adjustSample, error) {
		entries, err := d.Sample(ctx, sampleSize)
		if err != nil {
			return nil, err
		}
		sample := &adjustSample{Catalogue: new(adjust.Catalogue), keys: map[*lexicon.Node]string{}}
		var roots []*lexicon.Node
		var keys []string
		for _, entry := range entries {
			roots, keys, sample.keys[entry.Root] = append(roots, entry.Root), append(keys, entry.Key), entry.Key
		}
		hits, err := d.Hits(ctx, keys...)
		for _, hit := range hits {
			if len(hit.Headwords) > 0 {
				sample.headwords = append(sample.headwords, hit.Headwords[0].Text)
			}
		}
		if err != nil || d.Settings.OwnEditor {
			return sample, err
		}
		s, err := d.Schema(ctx)
		sample.Catalogue = adjust.NewCatalogue(append(roots, templateSample(d, len(roots))...), s, d.Settings.Entries)
		return sample, err
	})
}

// templateSample stands in for the entries that a new dictionary lacks.
func templateSample(d *dictionary.Dictionary, entries int) []*lexicon.Node {
	const enough = 20
	if template, ok := starter.Find(d.Settings.Template); ok && entries < enough {
		if root, err := xmldoc.Parse(template.Sample, xmldoc.Scope{}); err == nil {
			return []*lexicon.Node{root}
		}
	}
	return nil
}

// printExample sets an entry that has the part, and marks the part in it. It gives nil if none has.
func (v *adjustView) printExample(ctx context.Context) (*preview.Run, error) {
	root := v.part.Example
	if root == nil {
		return nil, nil
	}
	p, err := printWith(ctx, v.Dictionary, v.sheet, dictionary.Document{Entry: lexicon.Entry{Key: v.keys[root]}, Root: root})
	if err != nil {
		return nil, err
	}
	selector, _ := layout.ParseSelector(v.part.Selector)
	places := map[int]bool{}
	for _, n := range slices.AppendSeq([]*lexicon.Node{root}, root.Descendants()) {
		places[n.Start] = n != root && selector.Selects(n, "")
		for _, attr := range n.Attrs {
			places[attr.Start] = selector.Selects(n, attr.Name)
		}
	}
	for run := range p.page.All() {
		if places[run.At] {
			run.Classes = append(run.Classes, "chosen")
		}
	}
	return p.page, nil
}

func (v *adjustView) sortedHeadwords() []string {
	const shown = 30
	language := v.Settings.Language
	// The same words stay as the alphabet is typed, so that one sees them move.
	return adjust.InOrder(adjust.Spread(adjust.InOrder(v.headwords, language, ""), shown), language, v.settings.Alphabet)
}
