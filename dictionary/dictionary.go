package dictionary

import (
	"context"
	"fmt"

	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/store"
)

// Dictionary is one dictionary, opened for one user and one request.
type Dictionary struct {
	lexicon.Dictionary
	library *Library
	user    lexicon.User
	record  store.Dictionary
	tables  *store.Tables
}

// Document is an entry with its tree.
type Document struct {
	lexicon.Entry
	Root *lexicon.Node
	// Scope is what the entry inherits from its file.
	Scope xmldoc.Scope
}

// User is the user for whom the dictionary was opened.
func (d *Dictionary) User() lexicon.User { return d.user }

// CanEdit reports whether the user may change entries.
func (d *Dictionary) CanEdit() bool { return d.Role.Includes(lexicon.Editor) }

func (d *Dictionary) require(role lexicon.Role) error {
	switch {
	case d.Role.Includes(role):
		return nil
	case role == lexicon.Manager:
		return lexicon.Errorf(lexicon.Forbidden, "Only a manager of %s may do that.", d.Name)
	}
	return lexicon.Errorf(lexicon.Forbidden, "You may read %s, but not change it.", d.Name)
}

// Count gives the number of entries that lists show.
func (d *Dictionary) Count(ctx context.Context) (int, error) { return d.tables.Count(ctx) }

// Entry gives an entry in the bytes that are stored.
func (d *Dictionary) Entry(ctx context.Context, key string) (lexicon.Entry, error) {
	entry, err := d.entry(ctx, key)
	return entry.Entry, err
}

func (d *Dictionary) entry(ctx context.Context, key string) (store.Entry, error) {
	entries, err := d.tables.Entries(ctx, key)
	entry, ok := entries[key]
	if err == nil && !ok {
		err = d.noEntry(key)
	}
	return entry, err
}

func (d *Dictionary) noEntry(key string) error {
	return lexicon.Errorf(lexicon.NotFound, "%s has no entry %q.", d.Name, key)
}

// Document gives an entry with its tree.
func (d *Dictionary) Document(ctx context.Context, key string) (Document, error) {
	entry, err := d.entry(ctx, key)
	if err != nil {
		return Document{}, err
	}
	return d.document(ctx, entry.Entry, entry.Place)
}

// Parts gives the entries that contribute to a composite one.
func (d *Dictionary) Parts(ctx context.Context, key string) ([]Document, error) {
	parts, err := d.tables.Parts(ctx, []string{key})
	if err != nil {
		return nil, err
	}
	return d.documents(ctx, parts[key])
}

// Scope gives what the entry with that key inherits or, if there is none, what
// a new entry would.
func (d *Dictionary) Scope(ctx context.Context, key string) (xmldoc.Scope, error) {
	frame, container, err := d.containerOf(ctx, key)
	if err != nil {
		return xmldoc.Scope{}, err
	}
	return frame.Scope(container), nil
}

func (d *Dictionary) containerOf(ctx context.Context, key string) (*store.Frame, int, error) {
	frame, err := d.frame(ctx, d.record.Generation)
	if err != nil {
		return nil, 0, err
	}
	entries, err := d.tables.Entries(ctx, key)
	if entry, ok := entries[key]; ok {
		return frame, entry.Container, nil
	}
	return frame, mainContainer(frame), err
}

func (d *Dictionary) frame(ctx context.Context, generation int64) (*store.Frame, error) {
	return d.library.frame(ctx, d.tables.Store, generation)
}

func (d *Dictionary) document(ctx context.Context, entry lexicon.Entry, place store.Place) (Document, error) {
	frame, err := d.frame(ctx, place.Generation)
	if err != nil {
		return Document{}, err
	}
	return parseStored(entry, frame.Scope(place.Container))
}

func (d *Dictionary) documents(ctx context.Context, entries []store.Entry) (documents []Document, err error) {
	documents = make([]Document, len(entries))
	for i, entry := range entries {
		if documents[i], err = d.document(ctx, entry.Entry, entry.Place); err != nil {
			return nil, err
		}
	}
	return documents, nil
}

func parseStored(entry lexicon.Entry, scope xmldoc.Scope) (Document, error) {
	root, err := xmldoc.Parse(entry.XML, scope)
	if err != nil {
		// It was well-formed when it was stored, so this is no refusal.
		return Document{}, fmt.Errorf("stored entry %q is damaged: %s", entry.Key, err.Error())
	}
	return Document{Entry: entry, Root: root, Scope: scope}, nil
}
