package store

import (
	"context"
	"encoding/binary"
	"errors"
	"hash/fnv"
	"maps"
	"slices"
	"strings"

	"github.com/jackc/pgx/v5"

	"github.com/lexarium/lexarium/internal/fold"
	"github.com/lexarium/lexarium/lexicon"
)

const (
	maxSummary  = 160 // characters
	maxSortKey  = 400 // bytes
	maxWordSize = 500 // bytes; a longer run of letters is no word
	// MaxKeySize bounds a key, in bytes, so that an index can hold it.
	MaxKeySize = 1000
)

// Index collects the derived rows of some entries. It is used by one goroutine
// at a time.
type Index struct {
	sorter  *fold.Sorter
	entries []int
	paths   map[string]int64

	listing, headwords, fields, links, anchors, outlinks, identifiers, invalid rows
}

// NewIndex begins an index for a dictionary with those settings.
func NewIndex(s lexicon.Settings) *Index {
	return &Index{sorter: fold.NewSorter(s.Language, s.Alphabet), paths: map[string]int64{}}
}

// Add takes in an entry.
func (x *Index) Add(entry int, key string, d lexicon.Description) {
	x.entries = append(x.entries, entry)
	for _, link := range d.Links {
		switch {
		case len(link.Target) > MaxKeySize:
		case link.Dictionary != "":
			x.outlinks.row(4).int4(entry).text(link.Dictionary).text(link.Type).text(link.Target)
		default:
			x.links.row(4).int4(entry).int4(int(link.Role)).text(link.Type).text(link.Target)
		}
	}
	for _, anchor := range d.Anchors {
		if anchor != "" && len(anchor) <= MaxKeySize {
			x.anchors.row(2).int4(entry).text(anchor)
		}
	}
	x.listing.row(4).int4(entry).textUnless(x.sortKey(d), "").text(packHeadwords(d.Headwords)).text(fold.Clip(d.Summary, maxSummary))
	if d.Unlisted {
		return
	}
	for _, headword := range slices.Concat(d.Headwords, d.Variants) {
		folded := fold.Clip(fold.Case(headword.Text), maxIndexed)
		x.headwords.row(5).int4(entry).int4(headword.Order).text(folded).text(fold.Accents(folded)).text(fold.Case(headword.Sense))
	}
	for _, id := range d.Identifiers {
		if len(id.Value) <= MaxKeySize {
			x.identifiers.row(4).int4(entry).text(id.Field).text(id.Scheme).text(id.Value)
		}
	}
	keys := map[string]bool{key: true}
	for _, link := range d.Links {
		keys[link.Target] = true
	}
	for _, field := range d.Fields {
		x.addField(entry, field, keys[field.Value])
	}
}

// Flag marks an entry that was added as one that its schema does not allow.
func (x *Index) Flag(entry int) { x.invalid.row(1).int4(entry) }

func (x *Index) addField(entry int, field lexicon.Field, isKey bool) {
	folded := fold.Case(field.Value)
	row := x.fields.row(5).int8(x.pathID(field.Path)).int4(entry).text(folded).textUnless(field.Value, folded)
	text := folded
	if field.Parted != "" && field.Parted != field.Value {
		text += " " + fold.Case(field.Parted)
	}
	spaced := strings.Contains(text, " ")
	// Ids are a third of a wordnet's values, and nobody looks for words in them.
	if isKey && !spaced {
		row.null()
	} else if words := dropLongWords(fold.Words(text, "")); spaced {
		row.text(words)
	} else {
		row.textUnless(words, folded)
	}
}

func dropLongWords(words string) string {
	if len(words) <= maxWordSize {
		return words
	}
	return strings.Join(slices.DeleteFunc(strings.Fields(words), func(word string) bool { return len(word) > maxWordSize }), " ")
}

func (x *Index) pathID(path string) int64 {
	id, ok := x.paths[path]
	if !ok {
		hash := fnv.New64a()
		hash.Write([]byte(path))
		id = int64(hash.Sum64())
		x.paths[path] = id
	}
	return id
}

// sortKey orders by the first headword and then by its rank. Entries with no
// headword come last, and unlisted ones have no key.
func (x *Index) sortKey(d lexicon.Description) string {
	if d.Unlisted {
		return ""
	}
	headwords := d.Headwords
	if len(headwords) == 0 {
		return "\xff\xff\xff\xff"
	}
	key := x.sorter.Key(fold.Clip(headwords[0].Text, maxIndexed))
	key = append(key[:min(len(key), maxSortKey)], 0)
	return string(binary.BigEndian.AppendUint32(key, uint32(headwords[0].Order)))
}

// No XML text can hold these separators.
const headwordSeparator, senseSeparator = "\x1e", "\x1f"

func packHeadwords(headwords []lexicon.Headword) string {
	packed := make([]string, len(headwords))
	for i, headword := range headwords {
		packed[i] = headword.Text + senseSeparator + headword.Sense
	}
	return strings.Join(packed, headwordSeparator)
}

// packedHeadwords scans what packHeadwords wrote.
type packedHeadwords []lexicon.Headword

func (h *packedHeadwords) Scan(value any) error {
	packed, _ := value.(string)
	for part := range strings.SplitSeq(packed, headwordSeparator) {
		if text, sense, ok := strings.Cut(part, senseSeparator); ok {
			*h = append(*h, lexicon.Headword{Text: text, Sense: sense})
		}
	}
	return nil
}

func (x *Index) rowsOf(table string) rows {
	return map[string]rows{
		"listing": x.listing, "headwords": x.headwords, "fields": x.fields,
		"links": x.links, "anchors": x.anchors, "outlinks": x.outlinks, "identifiers": x.identifiers, "invalid": x.invalid,
	}[table]
}

// Aspect is a part of the index, which a change of settings may alone concern.
type Aspect []string

// The aspects of the index.
var (
	Lists    = Aspect{"listing", "headwords"}
	Links    = Aspect{"links", "anchors", "outlinks"}
	Identity = Aspect{"identifiers"}
	Validity = Aspect{"invalid"}
	Whole    = slices.Concat(Lists, Links, Identity, Validity, Aspect{"fields"})
)

// ReplaceIndex puts the rows of x in the place of those that its entries had,
// and drops those of the deleted entries. It needs a transaction.
func (t *Tables) ReplaceIndex(ctx context.Context, aspect Aspect, x *Index, deleted []int) error {
	tx, ok := t.db.(pgx.Tx)
	if !ok {
		return errors.New("ReplaceIndex needs a transaction")
	}
	var batch pgx.Batch
	for _, table := range aspect {
		batch.Queue(t.sql(`DELETE FROM {`+table+`} WHERE entry = ANY($1)`), slices.Concat(x.entries, deleted))
	}
	t.queuePaths(&batch, x.paths)
	if err := tx.SendBatch(ctx, &batch).Close(); err != nil {
		return err
	}
	for _, table := range aspect {
		if err := x.rowsOf(table).copyInto(ctx, tx.Conn().PgConn(), t.sql("{"+table+"}"), false); err != nil {
			return err
		}
	}
	return nil
}

func (t *Tables) queuePaths(batch *pgx.Batch, paths map[string]int64) {
	names := slices.Sorted(maps.Keys(paths))
	ids := make([]int64, len(names))
	for i, name := range names {
		ids[i] = paths[name]
	}
	batch.Queue(t.sql(`INSERT INTO {paths} SELECT * FROM unnest($1::bigint[], $2::text[]) ON CONFLICT DO NOTHING`), ids, names)
}
