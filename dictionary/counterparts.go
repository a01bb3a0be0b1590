package dictionary

import (
	"context"

	"github.com/lexarium/lexarium/lexicon"
)

// Siblings gives the other dictionaries of this one's kind that the user may read, by code.
func (d *Dictionary) Siblings(ctx context.Context) (siblings []*Dictionary, err error) {
	all, err := d.library.List(ctx, d.user)
	for _, other := range all {
		if other.Code != d.Code && other.Settings.Kind == d.Settings.Kind {
			siblings = append(siblings, other)
		}
	}
	return siblings, err
}

// Counterparts gives, by key, the entries of another dictionary that share an
// identifier with those here or, failing that, meet them through the maps.
// The surest come first, and keys that have none are left out.
func (d *Dictionary) Counterparts(ctx context.Context, other *Dictionary, keys []string) (map[string][]lexicon.Counterpart, error) {
	return d.tables.Counterparts(ctx, d.record, other.record, keys)
}

// Coverage counts the entries, and those with a counterpart in another
// dictionary, by their value of a field.
func (d *Dictionary) Coverage(ctx context.Context, other *Dictionary, field string) ([]lexicon.Share, error) {
	return d.tables.Coverage(ctx, d.record, other.record, field)
}

// IdentifiersIn gives, by key, the value in one scheme of the entries with those
// keys, or with nil of all: the one that they state, or else the surest that the maps give.
func (d *Dictionary) IdentifiersIn(ctx context.Context, scheme string, keys []string) (map[string]string, error) {
	return d.tables.IdentifiersIn(ctx, scheme, keys)
}

// Schemes gives the schemes in which the entries have identifiers.
func (d *Dictionary) Schemes(ctx context.Context) ([]string, error) { return d.tables.Schemes(ctx) }

// Shares reports whether any entry has an identifier in the scheme that one of the other's has too.
func (d *Dictionary) Shares(ctx context.Context, other *Dictionary, scheme string) (bool, error) {
	return d.tables.Shares(ctx, other.record, scheme)
}

// SchemeUses says where the entries keep their identifiers, commonest first.
func (d *Dictionary) SchemeUses(ctx context.Context) ([]lexicon.SchemeUse, error) {
	return d.tables.SchemeUses(ctx)
}

// Example gives an entry that shows how a scheme is written in a field.
func (d *Dictionary) Example(ctx context.Context, use lexicon.SchemeUse) (Document, error) {
	key, _, err := d.tables.Identified(ctx, use.Scheme, use.Field)
	if err != nil {
		return Document{}, err
	}
	return d.Document(ctx, key)
}

// SetIdentifierFields makes [lexicon.Settings.Identifiers] what change gives for
// the present settings, and reads the entries again.
func (d *Dictionary) SetIdentifierFields(ctx context.Context, change func(lexicon.Settings) (map[string]string, error)) error {
	return d.resettle(ctx, func(_ *writer, s *lexicon.Settings) (err error) {
		s.Identifiers, err = change(*s)
		return err
	})
}

// Maps lists the maps of the installation.
func (l *Library) Maps(ctx context.Context) ([]lexicon.Map, error) { return l.store.Maps(ctx) }

// Library is the installation that the dictionary belongs to.
func (d *Dictionary) Library() *Library { return d.library }

// SaveMap adds or replaces the map of a scheme, for the whole installation, and
// gives it with its size. It calls read only for a user who may do that.
func (l *Library) SaveMap(ctx context.Context, user lexicon.User, m lexicon.Map, read func() ([]lexicon.Mapping, error)) (lexicon.Map, error) {
	if !user.Admin {
		return m, lexicon.Errorf(lexicon.Forbidden, "Only an administrator may load a map.")
	}
	mappings, err := read()
	if err != nil {
		return m, err
	}
	m.Size = len(mappings)
	return m, l.store.SaveMap(ctx, m, mappings)
}
