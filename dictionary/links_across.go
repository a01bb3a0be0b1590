package dictionary

import (
	"context"
	"slices"

	"github.com/lexarium/lexarium/lexicon"
)

// Sibling opens another dictionary for the same user. The code "" is this one's.
func (d *Dictionary) Sibling(ctx context.Context, code string) (*Dictionary, error) {
	if code == "" || code == d.Code {
		return d, nil
	}
	return d.library.open(ctx, d.tables.Store, d.user, code)
}

// Describe reads an entry, which need not be saved, as the index does.
func (d *Dictionary) Describe(ctx context.Context, entry *lexicon.Node) (lexicon.Description, error) {
	r, err := d.reader(ctx)
	if err != nil {
		return lexicon.Description{}, err
	}
	return r.Describe(entry, nil), nil
}

// Follow gives where each of the links leads. An entry in a dictionary that the
// user may not read is missing.
func (d *Dictionary) Follow(ctx context.Context, links []lexicon.Link) ([]lexicon.Neighbour, error) {
	ends, byCode := make([]lexicon.Neighbour, len(links)), map[string][]string{}
	for i, link := range links {
		ends[i] = lexicon.Neighbour{Hit: lexicon.Hit{Key: link.Target}, Type: link.Type, Role: link.Role, Missing: true}
		byCode[link.Dictionary] = append(byCode[link.Dictionary], link.Target)
	}
	for code, targets := range byCode {
		other, err := d.Sibling(ctx, code)
		if lexicon.CodeOf(err) == lexicon.NotFound {
			continue
		} else if err != nil {
			return nil, err
		}
		holders, err := other.tables.Holders(ctx, targets)
		if err != nil {
			return nil, err
		}
		for i, link := range links {
			if hit, ok := holders[link.Target]; ok && link.Dictionary == code {
				ends[i].Hit, ends[i].Missing, ends[i].Dictionary = hit, false, d.asSeenFrom(other)
			}
		}
	}
	return ends, nil
}

// asSeenFrom gives what [lexicon.Neighbour] says of another dictionary.
func (d *Dictionary) asSeenFrom(other *Dictionary) lexicon.Dictionary {
	if other.Code == d.Code {
		return lexicon.Dictionary{}
	}
	return other.Dictionary
}

// linksFromOutside gives the entries that link to a key from the other
// dictionaries that the user may read.
func (d *Dictionary) linksFromOutside(ctx context.Context, key string) (sources []lexicon.Neighbour, err error) {
	linking, err := d.tables.Linking(ctx, d.user, d.Code)
	if len(linking) == 0 {
		return nil, err
	}
	anchors, err := d.tables.Anchors(ctx, key)
	for _, other := range linking {
		if err != nil || !other.Role.Includes(lexicon.Reader) {
			continue
		}
		var found []lexicon.Neighbour
		found, err = d.tables.Tables(other).OutlinksTo(ctx, d.Code, append(anchors, key))
		for _, source := range found {
			source.Dictionary = other.Dictionary
			sources = append(sources, source)
		}
	}
	return sources, err
}

// Orphans gives the entries whose links lead to parts of the stored entry that
// a new version of it lacks.
func (d *Dictionary) Orphans(ctx context.Context, key string, version lexicon.Description) ([]lexicon.Hit, error) {
	anchors, err := d.tables.Anchors(ctx, key)
	if anchors = slices.DeleteFunc(anchors, func(id string) bool { return slices.Contains(version.Anchors, id) }); len(anchors) == 0 {
		return nil, err
	}
	links, err := d.tables.LinksAt(ctx, anchors)
	if err != nil {
		return nil, err
	}
	var sources []string
	for _, link := range links {
		if link.Source != key {
			sources = append(sources, link.Source)
		}
	}
	hits, err := d.Hits(ctx, sources...)
	orphans := make([]lexicon.Hit, 0, len(hits))
	for _, source := range slices.Compact(sources) {
		orphans = append(orphans, hits[source])
	}
	return orphans, err
}
