package dictionary

import (
	"context"
	"slices"

	"golang.org/x/text/unicode/norm"

	"github.com/lexarium/lexarium/internal/fold"
	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema"
	"github.com/lexarium/lexarium/store"
)

// reader reads entries by the settings of one dictionary. It is used by one
// goroutine at a time.
type reader struct {
	lexicon.Describer
	settings lexicon.Settings
	key      *xmldoc.Path
	schema   *schema.Schema        // nil if there is none
	places   map[int]*schema.Place // by container
}

func (d *Dictionary) reader(ctx context.Context) (*reader, error) {
	return d.library.newReader(ctx, d.tables.Store, d.Settings)
}

func (l *Library) newReader(ctx context.Context, s *store.Store, settings lexicon.Settings) (*reader, error) {
	kind, err := l.kind(settings.Kind)
	if err != nil {
		return nil, err
	}
	r := &reader{settings: settings, places: map[int]*schema.Place{}}
	if r.schema, err = l.schema(ctx, s, settings.Schema.ID); err != nil {
		return nil, err
	}
	if r.Describer, err = kind.Describer(settings); err != nil {
		return nil, err
	}
	r.key, err = xmldoc.CompilePath(settings.Key)
	return r, err
}

// statedKey gives the key in the XML, or "" if there is none that can serve.
func (r *reader) statedKey(entry *lexicon.Node) string {
	if key := r.key.Value(entry); len(key) <= store.MaxKeySize {
		return key
	}
	return ""
}

// findsOnlyStrangers reports whether a sample has entries, and none with a key or a headword.
func (r *reader) findsOnlyStrangers(sample *lexicon.Node) (found bool) {
	for n := range sample.Descendants() {
		if !slices.Contains(r.settings.Entries, lexicon.LocalName(n.Name)) {
			continue
		}
		if found = true; r.statedKey(n) != "" || len(r.Describe(n, nil).Headwords) > 0 {
			return false
		}
	}
	return found
}

// baseKey is what the key of an entry that states none is made from.
func baseKey(entry *lexicon.Node, d lexicon.Description) string {
	const maxLength = 100
	if len(d.Headwords) == 0 {
		return fold.Clip(lexicon.LocalName(entry.Name), maxLength)
	}
	return fold.Clip(norm.NFC.String(d.Headwords[0].Text), maxLength)
}

// indexWithParts adds entries to an index, each described with its parts.
func (r *reader) indexWithParts(ctx context.Context, index *store.Index, tables *store.Tables, frame *store.Frame, entries []store.Entry) error {
	keys := make([]string, len(entries))
	for i, entry := range entries {
		keys[i] = entry.Key
	}
	parts, err := tables.Parts(ctx, keys)
	if err != nil {
		return err
	}
	for _, entry := range entries {
		var trees []*lexicon.Node
		for _, e := range slices.Insert(parts[entry.Key], 0, entry) {
			document, err := parseStored(e.Entry, frame.Scope(e.Container))
			if err != nil {
				return err
			}
			trees = append(trees, document.Root)
		}
		index.Add(entry.ID, entry.Key, r.Describe(trees[0], trees[1:]))
		if len(r.faults(trees[0], &frame.Containers[entry.Container].Container)) > 0 {
			index.Flag(entry.ID)
		}
	}
	return nil
}
