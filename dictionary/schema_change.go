package dictionary

import (
	"context"

	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema"
)

// Trial says what a change of schema would do.
type Trial struct {
	// Schema is what [Dictionary.UseSchema] takes to make the change.
	Schema  int64
	Name    string
	Entries int
	// The entries whose verdict would change, and those that would stay invalid.
	Spoilt, Mended, StillInvalid int
	// Findings has the first fault of each of the first entries that would be spoilt.
	Findings []Finding
}

const maxTrialFindings = 500

// RequireManager refuses a user who may not change the dictionary's settings.
func (d *Dictionary) RequireManager() error { return d.require(lexicon.Manager) }

// TrySchema validates all entries against another schema, and changes nothing.
func (d *Dictionary) TrySchema(ctx context.Context, source schema.Source) (Trial, error) {
	if err := d.require(lexicon.Manager); err != nil {
		return Trial{}, err
	}
	settings, err := d.Settings, error(nil)
	if settings.Schema, err = d.library.addSchema(ctx, d.library.store, d.user, source, settings.Entries); err != nil {
		return Trial{}, err
	}
	trial := Trial{Schema: settings.Schema.ID, Name: source.Main}
	err = d.snapshot(ctx, func(d *Dictionary) error {
		present, err := d.reader(ctx)
		if err != nil {
			return err
		}
		next, err := d.library.newReader(ctx, d.tables.Store, settings)
		if err != nil {
			return err
		}
		return d.each(ctx, d.tables.EntriesAfter, func(e placedDocument) error {
			trial.count(e, present.faults(e.Root, e.container), next.faults(e.Root, e.container))
			return nil
		})
	})
	return trial, err
}

func (t *Trial) count(e placedDocument, before, after []schema.Fault) {
	t.Entries++
	switch was, is := len(before) > 0, len(after) > 0; {
	case was && is:
		t.StillInvalid++
	case was:
		t.Mended++
	case is:
		if t.Spoilt++; t.Spoilt <= maxTrialFindings {
			t.Findings = append(t.Findings, schemaFinding(e.Document, after[0], Error))
		}
	}
}

// UseSchema gives the dictionary a schema that the user has tried, and flags
// the entries by it.
func (d *Dictionary) UseSchema(ctx context.Context, id int64) error {
	name, ok, err := d.tables.SchemaOf(ctx, d.user.Login, id)
	if err != nil {
		return err
	}
	if !ok {
		return lexicon.Errorf(lexicon.NotFound, "That schema was tried too long ago. Upload it again.")
	}
	compiled, err := d.library.schema(ctx, d.library.store, id)
	if err != nil {
		return err
	}
	return d.resettle(ctx, func(_ *writer, s *lexicon.Settings) error {
		s.Schema = schemaSettings(id, name, compiled, s.Entries)
		return nil
	})
}

// AdoptSchema makes an inferred schema binding.
func (d *Dictionary) AdoptSchema(ctx context.Context) error {
	return d.resettle(ctx, func(_ *writer, s *lexicon.Settings) error {
		if s.Schema.Origin != lexicon.Inferred {
			return lexicon.Errorf(lexicon.Conflict, "The schema of %s is not an inferred one.", d.Name)
		}
		s.Schema.Origin = lexicon.Chosen
		return nil
	})
}

// InferSchema describes the entries as they are now.
func (d *Dictionary) InferSchema(ctx context.Context) (source schema.Source, err error) {
	if err := d.require(lexicon.Manager); err != nil {
		return source, err
	}
	err = d.snapshot(ctx, func(d *Dictionary) (err error) {
		source, err = d.infer(ctx)
		return err
	})
	return source, err
}

func (d *Dictionary) infer(ctx context.Context) (schema.Source, error) {
	inference, count := schema.NewInference(), 0
	err := d.each(ctx, d.tables.EntriesAfter, func(e placedDocument) error {
		inference.Add(e.Root, e.Scope.Namespaces)
		count++
		return nil
	})
	if err == nil && count == 0 {
		err = lexicon.Errorf(lexicon.Invalid, "%s has no entry to infer a schema from.", d.Name)
	}
	return inference.Source(), err
}
