package dictionary

import (
	"context"
	"fmt"

	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema"
	"github.com/lexarium/lexarium/store"
)

// schema gives a stored schema, and nil for the ID 0.
func (l *Library) schema(ctx context.Context, s *store.Store, id int64) (*schema.Schema, error) {
	if id == 0 {
		return nil, nil
	}
	if compiled, ok := l.schemas.Load(id); ok {
		return compiled.(*schema.Schema), nil
	}
	main, files, err := s.Schema(ctx, id)
	if err != nil {
		return nil, err
	}
	compiled, err := schema.Compile(schema.Source{Main: main, Files: files})
	if err != nil {
		// It compiled when it was stored, so this is no refusal.
		return nil, fmt.Errorf("stored schema %d is damaged: %s", id, err.Error())
	}
	l.schemas.Store(id, compiled)
	return compiled, nil
}

// addSchema stores a schema for a dictionary with those entry elements to take up.
func (l *Library) addSchema(ctx context.Context, s *store.Store, user lexicon.User, source schema.Source, entries []string) (lexicon.SchemaSettings, error) {
	compiled, err := schema.Compile(source)
	if err != nil {
		return lexicon.SchemaSettings{}, err
	}
	if len(entryRules(compiled, entries)) == 0 {
		return lexicon.SchemaSettings{}, lexicon.Errorf(lexicon.Invalid, "The schema has no element <%s>, which is what the entries are.", entries[len(entries)-1])
	}
	id, err := s.AddSchema(ctx, user.Login, source.Main, source.Files)
	if err != nil {
		return lexicon.SchemaSettings{}, err
	}
	l.schemas.Store(id, compiled)
	return schemaSettings(id, source.Main, compiled, entries), nil
}

// Schema gives the dictionary's schema, or nil if it has none.
func (d *Dictionary) Schema(ctx context.Context) (*schema.Schema, error) {
	return d.library.schema(ctx, d.tables.Store, d.Settings.Schema.ID)
}

// SchemaSource gives the files of the dictionary's schema.
func (d *Dictionary) SchemaSource(ctx context.Context) (source schema.Source, err error) {
	if d.Settings.Schema.ID == 0 {
		return source, lexicon.Errorf(lexicon.NotFound, "%s has no schema.", d.Name)
	}
	source.Main, source.Files, err = d.tables.Schema(ctx, d.Settings.Schema.ID)
	return source, err
}

// Place gives what the schema allows where the entry with that key stands or,
// if there is none, where a new entry would. It is nil without a schema.
func (d *Dictionary) Place(ctx context.Context, key string) (*schema.Place, error) {
	compiled, err := d.Schema(ctx)
	if compiled == nil {
		return nil, err
	}
	frame, container, err := d.containerOf(ctx, key)
	if err != nil {
		return nil, err
	}
	return placeIn(compiled, &frame.Containers[container].Container), nil
}

func placeIn(s *schema.Schema, container *xmldoc.Container) *schema.Place {
	ancestors := make([]schema.Name, len(container.Path))
	for i, name := range container.Path {
		ancestors[i] = schema.Name(name)
	}
	return s.Place(ancestors)
}

// faults gives what the schema has against an entry in a container.
func (r *reader) faults(entry *lexicon.Node, container *xmldoc.Container) []schema.Fault {
	if r.schema == nil {
		return nil
	}
	if r.places[container.ID] == nil {
		r.places[container.ID] = placeIn(r.schema, container)
	}
	return r.places[container.ID].Validate(entry, container.Namespaces)
}
