package dictionary

import (
	"context"
	"maps"
	"slices"

	"github.com/lexarium/lexarium/lexicon"
)

// linkedDictionaries gives the others that link fields lead to, as far as the user may read them.
func (d *Dictionary) linkedDictionaries(ctx context.Context) (linked []*Dictionary, err error) {
	codes := slices.AppendSeq(slices.Collect(maps.Values(d.Settings.Links)), maps.Values(d.Settings.Schema.Links))
	slices.Sort(codes)
	for _, code := range slices.Compact(codes) {
		switch other, err := d.Sibling(ctx, code); {
		case err == nil && other != d:
			linked = append(linked, other)
		case err != nil && lexicon.CodeOf(err) != lexicon.NotFound:
			return nil, err
		}
	}
	return linked, nil
}

func (d *Dictionary) danglingLinks(ctx context.Context) (findings []Finding, err error) {
	linked, err := d.linkedDictionaries(ctx)
	if err != nil {
		return nil, err
	}
	codes := []string{""}
	for _, other := range linked {
		codes = append(codes, other.Code)
	}
	// A standard says which attributes refer to ids, but those may stand in the header too.
	isStandard, elsewhere := d.Settings.Format != "", map[string]bool{}
	suspects, err := d.tables.MayDangle(ctx, codes, isStandard)
	if len(suspects) == 0 {
		return nil, err
	}
	ids, err := d.tables.IDsBetweenEntries(ctx)
	if err != nil {
		return nil, err
	}
	for _, id := range ids {
		elsewhere[id] = true
	}
	counts := func(link lexicon.Link) bool {
		return slices.Contains(codes, link.Dictionary) && (link.Role != lexicon.Loose || isStandard) && (link.Dictionary != "" || !elsewhere[link.Target])
	}
	for batch := range slices.Chunk(suspects, batchSize) {
		found, err := d.danglingIn(ctx, batch, counts)
		if err != nil {
			return nil, err
		}
		findings = append(findings, found...)
	}
	return findings, nil
}

// danglingIn follows those links of some entries that count.
func (d *Dictionary) danglingIn(ctx context.Context, ids []int, counts func(lexicon.Link) bool) (findings []Finding, err error) {
	r, err := d.reader(ctx)
	if err != nil {
		return nil, err
	}
	entries, err := d.tables.EntriesByID(ctx, ids)
	if err != nil {
		return nil, err
	}
	documents, err := d.documents(ctx, entries)
	if err != nil {
		return nil, err
	}
	var links []lexicon.Link
	var sources []string
	for _, document := range documents {
		for _, link := range r.Describe(document.Root, nil).Links {
			if counts(link) {
				links, sources = append(links, link), append(sources, document.Key)
			}
		}
	}
	ends, err := d.Follow(ctx, links)
	for i, end := range ends {
		if !end.Missing {
			continue
		}
		f := Finding{Key: sources[i], Message: lexicon.Say("A link leads to %q, which no entry has as its key or id.", end.Key)}
		if f.Mend = d.unlinking(f.Key, links[i].Dictionary, end.Key); end.Role == lexicon.Loose {
			f.Severity = Warning
		}
		findings = append(findings, f)
	}
	return findings, err
}
