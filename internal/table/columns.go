package table

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/lexarium/lexarium/internal/fold"
	"github.com/lexarium/lexarium/internal/xmldoc"
)

// Column is a column of a table, and the element that holds its cells.
type Column struct {
	Name    string `json:"name"`
	Element string `json:"element"`
}

// numbered is the name of a column that has none.
func numbered(index int) string { return "column" + strconv.Itoa(index+1) }

func sameName(a, b string) bool {
	return fold.Case(strings.TrimSpace(a)) == fold.Case(strings.TrimSpace(b))
}

func hasName(columns []Column, name string) bool {
	return strings.TrimSpace(name) != "" && slices.ContainsFunc(columns, func(c Column) bool { return sameName(c.Name, name) })
}

// columns matches the cells of a file to the columns of a dictionary.
type columns struct {
	all   []Column
	at    []int           // the index in all, by that of the cell
	taken map[string]bool // the elements in small letters, since paths ignore case
}

// matchColumns goes by name, and by position if either side has no names.
func matchColumns(known []Column, names []string) *columns {
	c := &columns{all: slices.Clone(known), taken: map[string]bool{}}
	free, named := map[string][]int{}, false
	for i, column := range known {
		name := fold.Case(strings.TrimSpace(column.Name))
		c.taken[fold.Case(column.Element)], free[name] = true, append(free[name], i)
		named = named || column.Name != numbered(i)
	}
	if names == nil || !named {
		for i := range known {
			c.at = append(c.at, i)
		}
	}
	for _, name := range names[min(len(c.at), len(names)):] {
		if folded := fold.Case(strings.TrimSpace(name)); len(free[folded]) > 0 {
			c.at, free[folded] = append(c.at, free[folded][0]), free[folded][1:]
		} else {
			c.add(name)
		}
	}
	return c
}

// widen gives a column to each of so many cells.
func (c *columns) widen(cells int) {
	for len(c.at) < cells {
		name := numbered(len(c.at))
		if i := len(c.at); i < len(c.all) && c.all[i].Name == name && !slices.Contains(c.at, i) {
			c.at = append(c.at, i)
		} else {
			c.add(name)
		}
	}
}

func (c *columns) add(name string) {
	base := elementFor(name)
	if base == "" {
		base = numbered(len(c.all))
	}
	element := base
	if c.taken[fold.Case(element)] {
		element = base + "_2"
	}
	for n := len(c.all) + 1; c.taken[fold.Case(element)]; n++ {
		element = base + "_" + strconv.Itoa(n)
	}
	c.taken[fold.Case(element)] = true
	c.at, c.all = append(c.at, len(c.all)), append(c.all, Column{name, element})
}

// elementFor makes a name that XML, XPath and queries all take, or else gives "".
func elementFor(name string) string {
	const longest = 60
	words := strings.FieldsFunc(norm.NFC.String(name), func(r rune) bool {
		return !unicode.In(r, unicode.L, unicode.M, unicode.Nd) && r != '-' || !xmldoc.IsName("_"+string(r))
	})
	element := fold.Clip(strings.Trim(strings.Join(words, "_"), "-_"), longest)
	if element == "" {
		return ""
	}
	for _, candidate := range []string{element, "_" + element, fold.Accents(element)} {
		if _, err := xmldoc.CompilePath(candidate); err == nil && xmldoc.IsName(candidate) {
			return candidate
		}
	}
	return ""
}
