package store

import (
	"context"
	"slices"
	"strconv"
	"strings"

	"github.com/lexarium/lexarium/internal/fold"
	"github.com/lexarium/lexarium/internal/query"
	"github.com/lexarium/lexarium/lexicon"
)

// compiler turns a query into SQL. What a user typed goes only into args.
type compiler struct {
	Search
	dictionary int64
	paths      pathList
	args       []any
	unknown    []string
}

func (t *Tables) newCompiler(ctx context.Context, search Search) (c *compiler, err error) {
	c = &compiler{Search: search, dictionary: t.dictionary}
	namesField := false
	query.Walk(search.Query, func(n query.Node) {
		_, isHeadword := n.(query.Headword)
		namesField = namesField || !isHeadword
	})
	if namesField {
		c.paths, err = t.paths(ctx)
	}
	return c, err
}

func (c *compiler) arg(value any) string {
	c.args = append(c.args, value)
	return "$" + strconv.Itoa(len(c.args))
}

func isEverything(n query.Node) bool { return n.String() == query.Everything().String() }

// set is SQL for the IDs of the entries that n finds, in a column called entry.
// It may repeat them, and include unlisted ones.
func (c *compiler) set(n query.Node) string {
	switch n := n.(type) {
	case query.And:
		return c.intersection(n.Terms)
	case query.Not:
		return c.intersection([]query.Node{n})
	case query.Or:
		sets := make([]string, len(n.Terms))
		for i, term := range n.Terms {
			sets[i] = "(" + c.set(term) + ")"
		}
		return strings.Join(sets, " UNION ALL ")
	case query.Headword:
		if isEverything(n) {
			return `SELECT entry FROM {listing}`
		}
		return `SELECT entry FROM {headwords} WHERE ` + c.headword(n)
	case query.Equals:
		return c.inField(n.Field, c.paths.holding) + ` AND ` + c.equals(n.Pattern)
	case query.Contains:
		return c.inField(n.Field, c.paths.holding) + ` AND ` + c.contains(n.Pattern)
	case query.Changed:
		return c.changed(n)
	case query.Filter:
		return c.filter(n)
	}
	panic("unknown query node")
}

func (c *compiler) intersection(terms []query.Node) string {
	var conditions []string
	for _, term := range terms {
		test := "EXISTS"
		if not, ok := term.(query.Not); ok {
			test, term = "NOT EXISTS", not.Term
		}
		conditions = append(conditions, test+` (SELECT FROM (`+c.set(term)+`) term WHERE term.entry = candidate.entry)`)
	}
	return `SELECT entry FROM {listing} candidate WHERE ` + strings.Join(conditions, " AND ")
}

func (c *compiler) inField(field string, find func(string) []int64) string {
	ids := find(field)
	for alias, meaning := range c.Aliases {
		if len(ids) == 0 && strings.EqualFold(alias, field) {
			ids = find(meaning)
		}
	}
	if len(ids) == 0 && !slices.Contains(c.unknown, field) {
		c.unknown = append(c.unknown, field)
	}
	if len(ids) == 1 {
		return `SELECT entry FROM {fields} WHERE path = ` + c.arg(ids[0])
	}
	return `SELECT entry FROM {fields} WHERE path = ANY(` + c.arg(ids) + `)`
}

func (c *compiler) filter(n query.Filter) string {
	switch n.Operator {
	case query.Has:
		return c.inField(n.Argument, c.paths.atOrBelow)
	case query.Key:
		return `SELECT id AS entry FROM {entries} WHERE key = ` + c.key(n.Argument)
	case query.Links:
		return `SELECT entry FROM ` + linksTo(c.key(n.Argument)) + ` l`
	case query.Under:
		// The top may be missing from the file, and still have entries below it.
		return `SELECT entry FROM (
			WITH RECURSIVE top AS (SELECT id, k AS key FROM (SELECT ` + c.key(n.Argument) + `) wanted(k) LEFT JOIN {entries} ON key = k),
			below AS (
				SELECT n.* FROM top, LATERAL ` + step("top", lexicon.Narrower, lexicon.Broader) + ` n
				UNION SELECT n.* FROM below, LATERAL ` + step("below", lexicon.Narrower, lexicon.Broader) + ` n
			) SELECT id AS entry FROM below) under`
	case query.List:
		return `SELECT id AS entry FROM {entries} WHERE key = ANY(` + c.arg(c.Lists[n.Argument]) + `)`
	case query.Is:
		// Lists show a composite in the place of its parts.
		return `SELECT entry FROM {invalid} UNION ALL
			SELECT e.id FROM {invalid} JOIN {links} l USING (entry) JOIN {entries} e ON e.key = l.target WHERE l.role = ` + c.arg(lexicon.PartOf)
	case query.By:
		login := c.arg(fold.Case(n.Argument))
		isUser := func(column string) string {
			return column + ` IN (` + login + `, (SELECT login FROM users WHERE folded_login = ` + login + `))`
		}
		return c.lastChange(isUser("changed_by"), isUser("created_by"))
	}
	return `SELECT unnest(` + c.arg(c.XPaths[n.Argument]) + `::int[]) AS entry`
}

// key is SQL for the key that a user means: as typed if there is such an
// entry, and else in the letter case and normal form that the file has.
func (c *compiler) key(typed string) string {
	text, folded := c.arg(typed)+`::text COLLATE "C"`, fold.Clip(fold.Case(typed), maxIndexed)
	return `coalesce(
		(SELECT key FROM {entries} WHERE key = ` + text + `),
		(SELECT key FROM {fields} JOIN {entries} ON id = entry
		 WHERE path = ANY(` + c.arg(c.paths.all()) + `) AND ` + indexedValue + ` = ` + c.arg(folded) + ` AND key = coalesce(written, folded) COLLATE "C" LIMIT 1),
		` + text + `)`
}

func (c *compiler) changed(n query.Changed) string {
	var bounds []string
	if !n.From.IsZero() {
		bounds = append(bounds, `@ >= `+c.arg(n.From))
	}
	if !n.Before.IsZero() {
		bounds = append(bounds, `@ < `+c.arg(n.Before))
	}
	within := strings.Join(bounds, " AND ")
	return c.lastChange(strings.ReplaceAll(within, "@", "changed_at"), strings.ReplaceAll(within, "@", "created_at"))
}

// lastChange selects by the last change of an entry or, for one that has had
// none, by the import that created the dictionary.
func (c *compiler) lastChange(ofEntry, ofDictionary string) string {
	return `SELECT id AS entry FROM {entries} WHERE changed_at IS NOT NULL AND ` + ofEntry + `
		UNION ALL SELECT id FROM {entries} WHERE changed_at IS NULL
		AND EXISTS (SELECT FROM dictionaries WHERE id = ` + c.arg(c.dictionary) + ` AND ` + ofDictionary + `)`
}

// rank is SQL for what orders the hit l before the alphabet does: a headword
// as typed before one with more accents, and a word's senses in their order.
func (c *compiler) rank() string {
	for _, term := range query.Conjuncts(c.Query) {
		headword, ok := term.(query.Headword)
		if !ok || headword.Pattern.Regexp != nil || isEverything(term) {
			continue
		}
		inexact := `CASE WHEN folded LIKE ` + c.arg(likePattern(headword.Pattern, fold.Case)) + ` THEN 0 ELSE 1::bigint << 32 END`
		if headword.Pattern.IsLiteral() {
			inexact += ` + rank`
		}
		return `(SELECT min(` + inexact + `) FROM {headwords} WHERE entry = l.entry AND ` + c.headword(headword) + `)`
	}
	return `0::bigint`
}
