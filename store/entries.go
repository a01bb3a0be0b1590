package store

import (
	"context"

	"github.com/lexarium/lexarium/lexicon"
)

// Entry is an entry with its place in the file.
type Entry struct {
	lexicon.Entry
	Place
	ID int // within its generation
}

// Place is all that an entry has beside its key, version and XML. The journal
// stores it as JSON.
type Place struct {
	Generation int64  `json:"generation"`
	Derived    bool   `json:"derived"` // the key is not the one in the XML
	Element    string `json:"element"` // the local name
	Container  int    `json:"container"`
	Position   int64  `json:"position"`
	Lead       string `json:"lead"`
	Trail      string `json:"trail"`
}

// Spacing is the distance between the positions of an imported file's pieces,
// which leaves room for new entries.
const Spacing = 1 << 28

const entryColumns = `e.id, e.key, e.version, e.xml, e.derived, e.element, e.container, e.position, e.lead, e.trail`

func (t *Tables) entryFields(e *Entry) []any {
	e.Generation = t.generation
	return []any{&e.ID, &e.Key, &e.Version, &e.XML, &e.Derived, &e.Element, &e.Container, &e.Position, &e.Lead, &e.Trail}
}

func (t *Tables) entries(ctx context.Context, rest string, args ...any) ([]Entry, error) {
	return all(ctx, t.db, t.entryFields, t.sql(`SELECT `+entryColumns+` FROM {entries} e `+rest), args...)
}

// Entries gives the entries with those keys, by key.
func (t *Tables) Entries(ctx context.Context, keys ...string) (map[string]Entry, error) {
	entries, err := t.entries(ctx, `WHERE key = ANY($1)`, keys)
	byKey := make(map[string]Entry, len(entries))
	for _, entry := range entries {
		byKey[entry.Key] = entry
	}
	return byKey, err
}

// EntriesAfter gives the next entries in the order of their IDs.
func (t *Tables) EntriesAfter(ctx context.Context, id, limit int) ([]Entry, error) {
	return t.entries(ctx, `WHERE id > $1 ORDER BY id LIMIT $2`, id, limit)
}

// EntriesByID gives the entries with those IDs.
func (t *Tables) EntriesByID(ctx context.Context, ids []int) ([]Entry, error) {
	return t.entries(ctx, `WHERE id = ANY($1) ORDER BY id`, ids)
}

// Sample gives up to limit entries at even steps, the newest among them.
func (t *Tables) Sample(ctx context.Context, limit int) ([]Entry, error) {
	return t.entries(ctx, `WHERE id = ANY(ARRAY(
		SELECT generate_series(last, 1, -1 - (last - 1) / $1) FROM (SELECT max(id) AS last FROM {entries}) ids)) ORDER BY id`, limit)
}

// Twins gives the entries with a derived key whose XML is one of those given.
func (t *Tables) Twins(ctx context.Context, xmls []string) ([]Entry, error) {
	return t.entries(ctx, `WHERE derived AND md5(xml) = ANY(ARRAY(SELECT md5(x) FROM unnest($1::text[]) x)) ORDER BY id`, xmls)
}

// LastEntries gives the last two entries with that element in a container, last first.
func (t *Tables) LastEntries(ctx context.Context, container int, element string) ([]Entry, error) {
	return t.entries(ctx, `WHERE container = $1 AND element = $2 ORDER BY position DESC, id DESC LIMIT 2`, container, element)
}

// Parts gives, by key, the entries that are parts of those composites, in the
// order of the file.
func (t *Tables) Parts(ctx context.Context, keys []string) (map[string][]Entry, error) {
	type part struct {
		Entry
		of string
	}
	found, err := all(ctx, t.db, func(p *part) []any { return append(t.entryFields(&p.Entry), &p.of) }, t.sql(`
		SELECT `+entryColumns+`, l.target
		FROM (SELECT DISTINCT entry, target FROM {links} WHERE target = ANY($1) AND role = $2) l,
		     LATERAL (SELECT * FROM {entries} WHERE id = l.entry LIMIT 1) e
		ORDER BY e.position, e.id`), keys, lexicon.PartOf)
	parts := map[string][]Entry{}
	for _, p := range found {
		parts[p.of] = append(parts[p.of], p.Entry)
	}
	return parts, err
}

// Count gives the number of listed entries.
func (t *Tables) Count(ctx context.Context) (n int, err error) {
	err = t.db.QueryRow(ctx, t.sql(`SELECT count(*) FROM `+listed+` l`)).Scan(&n)
	return n, err
}

// OpenContainer turns the <a/> of an empty file into <a></a>, unless that was done before.
func (t *Tables) OpenContainer(ctx context.Context, c Container, newline string) error {
	return t.run(ctx, `
		WITH opened AS (UPDATE {gaps} SET xml = $3 WHERE position = $1 AND xml = '/>' RETURNING true)
		INSERT INTO {gaps} SELECT $2, $4 FROM opened`, c.Position-Spacing, c.Position, ">"+newline, "</"+c.Name+">")
}
