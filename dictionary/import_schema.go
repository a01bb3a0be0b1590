package dictionary

import (
	"context"
	"slices"
	"strings"

	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema"
)

// chooseSchema gives a file that becomes a dictionary's content its schema:
// the one that came with the import, else one that was chosen before, else the
// DTD inside it. With none of those it has none yet.
func (im *importer) chooseSchema(ctx context.Context, s lexicon.Settings, in *input, sample *lexicon.Node) (_ lexicon.Settings, err error) {
	switch doctype := in.source.Doctype(); {
	case im.Schema != nil:
		s.Schema, err = im.addSchema(ctx, im.store, im.user, *im.Schema, s.Entries)
	case s.Schema.ID == 0 && strings.Contains(doctype, "<!ELEMENT"):
		embedded := schema.Source{Main: "doctype.dtd", Files: map[string][]byte{"doctype.dtd": []byte(doctype)}}
		s.Schema, err = im.addSchema(ctx, im.store, im.user, embedded, s.Entries)
		if lexicon.CodeOf(err) != "" {
			in.UnusedDTD = err
			return s, nil
		}
		s.Schema.Origin = lexicon.Embedded
	}
	if err != nil || s.Schema.ID == 0 || im.Key != "" || s.Format != "" && s.Key != "" {
		return s, err
	}
	compiled, err := im.schema(ctx, im.store, s.Schema.ID)
	if err != nil {
		return s, err
	}
	if key := keyIn(compiled, s.Entries); key != "" && key != s.Key && isUsed(key, s.Entries, sample) {
		s.Key, s.KeyPattern = key, ""
	}
	return im.choose(s)
}

// isUsed reports whether the first entry, if there is one, has a value at the path.
func isUsed(path string, entries []string, sample *lexicon.Node) bool {
	compiled, err := xmldoc.CompilePath(path)
	for n := range sample.Descendants() {
		if slices.Contains(entries, lexicon.LocalName(n.Name)) {
			return err == nil && compiled.Value(n) != ""
		}
	}
	return err == nil
}

// infers reports whether a dictionary's schema is to follow its entries.
func infers(s lexicon.Settings) bool {
	return s.Schema.Origin == lexicon.Inferred || s.Schema.ID == 0 && !s.OwnEditor
}

// inferSchema gives the dictionary a schema that all its entries satisfy.
func (im *importer) inferSchema(ctx context.Context, w *writer) (err error) {
	var source schema.Source
	if im.inference != nil {
		source = im.inference.Source()
	} else if source, err = w.infer(ctx); err != nil {
		return err
	}
	settings := w.Settings
	if settings.Schema, err = im.addSchema(ctx, w.tables.Store, im.user, source, settings.Entries); err != nil {
		return err
	}
	if settings.Schema.Origin = lexicon.Inferred; settings.Format != "" {
		settings.Schema.Links, settings.Schema.Anchors, settings.Schema.Lists = nil, nil, nil // the kind knows them better
	}
	if err := w.tables.ClearFlags(ctx); err != nil {
		return err
	}
	w.Settings.Schema.ID = settings.Schema.ID // the flags are right for it already
	return w.settle(ctx, settings)
}
