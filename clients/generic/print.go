package generic

import (
	"context"
	"slices"

	"github.com/lexarium/lexarium/clients/generic/layout"
	"github.com/lexarium/lexarium/clients/generic/preview"
	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/lexicon"
)

// printed is an entry, saved or not, set as a dictionary would print it.
type printed struct {
	page        *preview.Run
	description lexicon.Description
	linkedFrom  []lexicon.Neighbour
	external    []Line
}

func printEntry(ctx context.Context, d *dictionary.Dictionary, entry dictionary.Document) (p printed, err error) {
	sheet, err := sheetOf(ctx, d)
	if err != nil {
		return p, err
	}
	if p, err = printWith(ctx, d, sheet, entry); err != nil || entry.Key == "" {
		return p, err
	}
	if p.linkedFrom, err = d.LinksTo(ctx, entry.Key); err != nil {
		return p, err
	}
	p.linkedFrom = slices.CompactFunc(p.linkedFrom, func(a, b lexicon.Neighbour) bool {
		return a.Key == b.Key && a.Type == b.Type && a.Dictionary.Code == b.Dictionary.Code
	})
	p.external, err = externalLines(ctx, d, sheet, entry)
	return p, err
}

// printWith sets only the entry itself.
func printWith(ctx context.Context, d *dictionary.Dictionary, sheet *layout.Sheet, entry dictionary.Document) (p printed, err error) {
	if p.description, err = d.Describe(ctx, entry.Root); err != nil {
		return p, err
	}
	links := p.description.Links
	ends, err := d.Follow(ctx, links)
	if err != nil {
		return p, err
	}
	options := preview.Options{Sheet: sheet, Interface: labelLanguage(ctx), Language: d.Settings.Language, Headword: entry.Key}
	if len(p.description.Headwords) > 0 {
		options.Headword = p.description.Headwords[0].Text
	}
	options.Resolve = func(n *lexicon.Node, attr *lexicon.Attr) (targets []preview.Target) {
		for i, link := range links {
			if link.Holder == n && (attr == nil && link.Attribute == "" || attr != nil && link.Attribute == attr.Name) && !ends[i].Missing {
				targets = append(targets, preview.Target{URL: NeighbourURL(d, ends[i]), Text: Numbered(ends[i].Hit)})
			}
		}
		return slices.Compact(targets)
	}
	p.page = preview.Render(entry.Root, options)
	return p, nil
}
