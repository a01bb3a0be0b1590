package store

import (
	"context"
	"regexp"
	"strconv"
)

// Tables are the entries of one dictionary, in one generation.
type Tables struct {
	*Store
	dictionary int64
	generation int64
}

// Tables gives access to the entries of a dictionary.
func (s *Store) Tables(d Dictionary) *Tables {
	return &Tables{Store: s, dictionary: d.ID, generation: d.Generation}
}

var tableName = regexp.MustCompile(`\{([a-z]+)\}`)

// sql turns {entries} into the name of this generation's table. Naming it
// outright keeps other dictionaries out of every plan and lock.
func (t *Tables) sql(text string) string {
	return tableName.ReplaceAllString(text, "${1}_"+strconv.FormatInt(t.generation, 10))
}

func (t *Tables) run(ctx context.Context, sql string, args ...any) error {
	return t.exec(ctx, t.sql(sql), args...)
}

// listed is SQL for the entries that lists show.
const listed = `(SELECT * FROM {listing} WHERE sort IS NOT NULL)`

// maxIndexed is how many characters of a value a B-tree holds; a longer
// value is compared in full afterwards.
const maxIndexed = 200

var indexedValue = `left(folded, ` + strconv.Itoa(maxIndexed) + `)`

// The indexes of a generation. A load builds the first group as soon as the
// entries are in, since settling keys and composites needs it, and the second
// at the end, slowest first.
var (
	earlyIndexes = []string{
		`CREATE INDEX ON {links} (target)`,
		`ALTER TABLE {entries} ADD PRIMARY KEY (id)`,
	}
	lateIndexes = []string{
		`CREATE INDEX ON {fields} USING gin (string_to_array(words, ' ')) WHERE words IS NOT NULL`,
		`CREATE INDEX ON {fields} (path, ` + indexedValue + `)`,
		`CREATE INDEX ON {headwords} USING gin (bare gin_trgm_ops)`,
		`CREATE INDEX ON {fields} (entry)`,
		`CREATE UNIQUE INDEX ON {entries} (key)`,
		`CREATE INDEX ON {entries} (position, id)`,
		`CREATE INDEX ON {entries} (md5(xml)) WHERE derived`,
		`CREATE INDEX ON {entries} (changed_at) WHERE changed_at IS NOT NULL`,
		`CREATE INDEX ON {listing} (sort, entry) WHERE sort IS NOT NULL`,
		`ALTER TABLE {listing} ADD PRIMARY KEY (entry)`,
		`CREATE INDEX ON {headwords} (bare)`,
		`CREATE INDEX ON {headwords} (entry)`,
		`CREATE INDEX ON {links} (entry)`,
		`CREATE INDEX ON {anchors} (anchor)`,
		`CREATE INDEX ON {anchors} (entry)`,
		`CREATE INDEX ON {outlinks} (target)`,
		`CREATE INDEX ON {outlinks} (entry)`,
		`CREATE INDEX ON {identifiers} (scheme, value)`,
		`CREATE INDEX ON {identifiers} (entry)`,
		`ALTER TABLE {invalid} ADD PRIMARY KEY (entry)`,
		`ALTER TABLE {gaps} ADD PRIMARY KEY (position)`,
		`ALTER TABLE {paths} ADD PRIMARY KEY (id)`,
	}
)

var (
	derivedTables = []string{"listing", "headwords", "paths", "fields", "links", "anchors", "outlinks", "identifiers", "invalid"}
	allTables     = append([]string{"entries", "gaps"}, derivedTables...)
)
