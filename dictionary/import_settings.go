package dictionary

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"strings"

	"golang.org/x/text/language"

	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/store"
)

// detect offers the sample to the kind that was chosen, or to each in turn.
func (im *importer) detect(sample *lexicon.Node, replaced *store.Dictionary) (lexicon.Settings, error) {
	if len(sample.Children) == 0 {
		return lexicon.Settings{}, lexicon.Errorf(lexicon.Invalid, "It is empty.")
	}
	kinds := im.kinds
	if im.Kind != "" {
		kind, err := im.kind(im.Kind)
		if err != nil {
			return lexicon.Settings{}, err
		}
		kinds = []lexicon.Kind{kind}
	}
	for _, kind := range kinds {
		if settings, ok := kind.Detect(sample, im.Entries); ok {
			if settings.Kind = kind.Name(); replaced != nil {
				settings = inherit(settings, replaced.Settings, sample, kind, len(im.Entries) > 0)
			}
			return im.choose(settings)
		}
	}
	if im.Kind != "" {
		return lexicon.Settings{}, lexicon.Errorf(lexicon.Invalid, "It is in no format of the kind %s.", im.Kind)
	}
	return lexicon.Settings{}, lexicon.Errorf(lexicon.Invalid, "No entries were found in it. Name their element with --entry.")
}

// inherit keeps the choices made for the replaced file, where the new one is like it.
func inherit(found, old lexicon.Settings, sample *lexicon.Node, kind lexicon.Kind, entriesChosen bool) lexicon.Settings {
	if found.Rules = old.Rules; found.Kind != old.Kind || found.Format != old.Format {
		return withLanguageOf(found, old)
	}
	if !entriesChosen && !slices.Equal(found.Entries, old.Entries) && slices.ContainsFunc(old.Entries, func(name string) bool { return sample.Find(name) != nil }) {
		if again, ok := kind.Detect(sample, old.Entries); ok {
			found, found.Kind, found.Rules = again, old.Kind, old.Rules
		}
	}
	if entry := sample.Find(found.Entries[0]); slices.Equal(found.Entries, old.Entries) {
		if found.Links = old.Links; old.Schema.Origin == lexicon.Chosen {
			found.Schema = old.Schema
		}
		found.Home, found.Template, found.TargetLanguage = cmp.Or(found.Home, old.Home), old.Template, old.TargetLanguage
		found.Identifiers = old.Identifiers
		found.Headword = stillSelects(entry, old.Headword, found.Headword)
		if found.Key = stillSelects(entry, old.Key, found.Key); found.Key == old.Key {
			found.KeyPattern = old.KeyPattern
		}
	}
	return withLanguageOf(found, old)
}

func withLanguageOf(found, old lexicon.Settings) lexicon.Settings {
	if found.Alphabet = old.Alphabet; old.LanguageChosen || found.Language == "" {
		found.Language, found.LanguageChosen = old.Language, old.LanguageChosen
	}
	return found
}

// stillSelects gives the old path, unless only the new one finds anything in the entry.
func stillSelects(entry *lexicon.Node, old, detected string) string {
	if path, err := xmldoc.CompilePath(old); err == nil && entry != nil && path.Value(entry) == "" && detected != "" {
		return detected
	}
	return old
}

// choose lays the user's choices over the settings.
func (im *importer) choose(s lexicon.Settings) (lexicon.Settings, error) {
	if err := im.nameColumns(s); err != nil {
		return s, err
	}
	if im.Language != "" {
		if _, err := language.Parse(im.Language); err != nil && !isUnregistered(err) {
			return s, lexicon.Errorf(lexicon.Usage, "%q is not a language tag such as cs or pt-BR.", im.Language)
		}
		s.LanguageChosen = true
	}
	s.Key, s.Headword, s.Language = cmp.Or(im.Key, s.Key), cmp.Or(im.Headword, s.Headword), cmp.Or(im.Language, s.Language)
	if path, err := xmldoc.CompilePath(s.Key); err == nil && path.IsPlain() && s.KeyPattern == "" {
		// The key must be able to stand in an ID attribute.
		if s.KeyPattern = strings.ToUpper(im.code) + "-[id]"; !xmldoc.IsName(im.code) {
			s.KeyPattern = "ID-" + s.KeyPattern
		}
	}
	return s, nil
}

// isUnregistered reports whether a language tag is well-formed but unknown,
// as that of a newly described language may be.
func isUnregistered(err error) bool {
	_, ok := errors.AsType[language.ValueError](err)
	return ok
}

// resettle opens a dictionary for an import that adds to it, with the choices
// that can change while its entries stay.
func (im *importer) resettle(ctx context.Context, t *transaction) (*writer, error) {
	w, err := t.writer(ctx, im.code, lexicon.Manager)
	if err != nil {
		return nil, err
	}
	old := w.Settings
	if err := im.nameColumns(old); err != nil {
		return nil, err
	}
	if cmp.Or(im.Kind, old.Kind) != old.Kind || cmp.Or(im.Key, old.Key) != old.Key || len(im.Entries) > 0 && !slices.Equal(im.Entries, old.Entries) {
		return nil, lexicon.Errorf(lexicon.Usage, "%s has another kind, entry element or key. Those change only with --replace.", w.Name)
	}
	settings, err := im.choose(old)
	if err == nil && im.Schema != nil {
		settings.Schema, err = im.addSchema(ctx, t.store, im.user, *im.Schema, settings.Entries)
	}
	if err != nil {
		return nil, err
	}
	w.Name = cmp.Or(im.Name, w.Name)
	w.record.Name = w.Name
	return w, w.settle(ctx, settings)
}
