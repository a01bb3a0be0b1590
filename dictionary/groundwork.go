package dictionary

import (
	"cmp"
	"context"
	"maps"
	"slices"

	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/store"
)

// What a client needs to know to put together a changeset over several entries.

// Placed is an entry with the container that it stands in.
type Placed struct {
	Document
	Container Container
}

// Container is an element that holds entries, such as one lexicon of several.
type Container struct {
	Number int
	ID     string // its attribute id, if it has one
}

// PlacedEntries gives those of the entries that exist, in the order of their keys.
func (d *Dictionary) PlacedEntries(ctx context.Context, keys ...string) ([]Placed, error) {
	entries, err := d.tables.Entries(ctx, keys...)
	if err != nil {
		return nil, err
	}
	return d.placed(ctx, slices.SortedFunc(maps.Values(entries), func(a, b store.Entry) int { return cmp.Compare(a.Key, b.Key) }))
}

// Unlisted gives the entries that no list shows and that have just that headword.
func (d *Dictionary) Unlisted(ctx context.Context, headword string) ([]Placed, error) {
	entries, err := d.tables.Unlisted(ctx, headword)
	if err != nil {
		return nil, err
	}
	return d.placed(ctx, entries)
}

func (d *Dictionary) placed(ctx context.Context, entries []store.Entry) ([]Placed, error) {
	frame, err := d.frame(ctx, d.record.Generation)
	if err != nil {
		return nil, err
	}
	documents, err := d.documents(ctx, entries)
	list := make([]Placed, len(documents))
	for i, document := range documents {
		list[i] = Placed{document, Container{entries[i].Container, frame.Containers[entries[i].Container].Key}}
	}
	return list, err
}

// ContainerNear gives the container of an entry or, with no key, the one that takes new entries.
func (d *Dictionary) ContainerNear(ctx context.Context, key string) (Container, error) {
	frame, number, err := d.containerOf(ctx, key)
	if err != nil {
		return Container{}, err
	}
	return Container{number, frame.Containers[number].Key}, nil
}

// NewKey gives a key of the pattern that no entry has or ever had, for a new
// entry that others in its changeset must name.
func (d *Dictionary) NewKey(ctx context.Context, pattern string) (string, error) {
	if err := d.require(lexicon.Editor); err != nil {
		return "", err
	}
	return d.tables.NextKey(ctx, pattern)
}

// Submit makes changes to this dictionary as one changeset, with a comment for the history.
func (d *Dictionary) Submit(ctx context.Context, comment string, changes []lexicon.Change) (lexicon.Receipt, error) {
	changes = slices.Clone(changes)
	for i := range changes {
		changes[i].Dictionary = d.Code
	}
	return d.library.Apply(ctx, d.user, lexicon.Changeset{Comment: comment, Changes: changes})
}
