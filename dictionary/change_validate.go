package dictionary

import (
	"context"
	"slices"

	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema"
)

// SchemaError refuses a change that adds faults to an entry.
type SchemaError struct {
	// Faults has a refusal for each, with its line and column in the entry.
	Faults []*lexicon.Error
}

func (e *SchemaError) Error() string { return e.Faults[0].Error() }

// Unwrap lets callers treat the error as the refusal of its first fault.
func (e *SchemaError) Unwrap() error { return e.Faults[0] }

func faultRefusal(xml string, fault schema.Fault) *lexicon.Error {
	located := []schema.Fault{fault}
	schema.Locate(located, xml)
	fault = located[0]
	refusal := lexicon.Errorf(lexicon.Invalid, "Line %d, column %d, in %s: %v.", fault.Line, fault.Column, fault.Path, fault.Message)
	refusal.Line, refusal.Column = fault.Line, fault.Column
	return refusal
}

// admit refuses an edit that makes an entry worse than it was.
func (w *writer) admit(ctx context.Context, s step) error {
	if s.New == nil || s.Action == lexicon.Restore || w.transaction.undoing {
		return nil
	}
	if err := w.checkSchema(s); err != nil {
		return err
	}
	return w.checkIDs(ctx, s)
}

func (w *writer) checkSchema(s step) error {
	added := s.faults
	if len(added) == 0 || !w.Settings.Schema.Binds() {
		return nil
	}
	if s.before != nil {
		added = schema.Added(w.reader.faults(s.before, w.container(s.Old)), added)
	}
	if len(added) == 0 {
		return nil
	}
	refusal := new(SchemaError)
	for _, fault := range added {
		refusal.Faults = append(refusal.Faults, faultRefusal(s.New.XML, fault))
	}
	return refusal
}

// checkIDs keeps links unambiguous: an id that an entry gains is no other entry's.
func (w *writer) checkIDs(ctx context.Context, s step) error {
	gained := slices.DeleteFunc(slices.Clone(s.is.Anchors), func(id string) bool { return id == "" || slices.Contains(s.was.Anchors, id) })
	if !s.New.Derived && (s.Old == nil || s.givesUpKey()) {
		gained = append(gained, s.New.Key)
	}
	if onlyGuessed := w.Settings.Format == "" && !w.Settings.Schema.Binds(); onlyGuessed || len(gained) == 0 {
		return nil
	}
	holders, err := w.tables.Holders(ctx, gained)
	for _, id := range gained {
		if holder, ok := holders[id]; ok && !w.changing[holder.Key] {
			return lexicon.Errorf(lexicon.Conflict, "The id %q is in use in the entry %q.", id, holder.Title())
		}
	}
	return err
}

// checkReferences refuses a new IDREF that leads nowhere. It comes after the
// steps are written, so that they may refer to each other.
func (w *writer) checkReferences(ctx context.Context, steps []step) error {
	var gained []string
	for _, s := range steps {
		for _, link := range s.is.Links {
			had := slices.ContainsFunc(s.was.Links, func(old lexicon.Link) bool { return old.Target == link.Target })
			if link.Required && link.Dictionary == "" && !had && s.Action != lexicon.Restore {
				gained = append(gained, link.Target)
			}
		}
	}
	if len(gained) == 0 || w.transaction.undoing || !w.Settings.Schema.Binds() {
		return nil
	}
	holders, err := w.tables.Holders(ctx, gained)
	for _, target := range gained {
		if _, ok := holders[target]; !ok && err == nil {
			return lexicon.Errorf(lexicon.Invalid, "The link to %q leads nowhere, which the schema does not allow.", target)
		}
	}
	return err
}
