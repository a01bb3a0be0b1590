package regex

import (
	_ "embed" // for the ranges
	"slices"
	"strconv"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"
)

// class is a set of characters. As a function it takes no more room than its
// source, however many ranges the categories in it have.
type class func(rune) bool

func between(low, high rune) class { return func(r rune) bool { return low <= r && r <= high } }

func among(chars string) class { return func(r rune) bool { return strings.ContainsRune(chars, r) } }

func (c class) negated() class { return func(r rune) bool { return !c(r) } }

func (c class) without(other class) class { return func(r rune) bool { return c(r) && !other(r) } }

func union(members ...class) class {
	return func(r rune) bool { return slices.ContainsFunc(members, func(c class) bool { return c(r) }) }
}

// charset is a class with its answers for ASCII at hand.
type charset struct {
	ascii [2]uint64
	rest  class
}

func (c class) charset() *charset {
	set := &charset{rest: c}
	for r := range rune(utf8.RuneSelf) {
		if c(r) {
			set.ascii[r/64] |= 1 << (r % 64)
		}
	}
	return set
}

func (s *charset) has(r rune) bool {
	if r < utf8.RuneSelf {
		return s.ascii[r>>6]>>(r&63)&1 == 1
	}
	return s.rest(r)
}

//go:embed ranges.txt
var rangesFile string

var namedRanges = sync.OnceValue(func() map[string]*unicode.RangeTable {
	tables := map[string]*unicode.RangeTable{}
	for line := range strings.Lines(rangesFile) {
		fields := strings.Fields(line)
		if len(fields) == 0 || fields[0] == "#" {
			continue
		}
		if tables[fields[0]] == nil {
			tables[fields[0]] = &unicode.RangeTable{}
		}
		table := tables[fields[0]]
		for _, field := range fields[1:] {
			ends := strings.Split(field, "-")
			table.R32 = append(table.R32, unicode.Range32{Lo: codePoint(ends[0]), Hi: codePoint(ends[len(ends)-1]), Stride: 1})
		}
	}
	return tables
})

func codePoint(hex string) uint32 {
	code, _ := strconv.ParseUint(hex, 16, 32) // a test reads the whole file
	return uint32(code)
}

func inTables(tables ...*unicode.RangeTable) class {
	return func(r rune) bool { return unicode.In(r, tables...) }
}

// property gives the category or the block that \p names, or nil.
func property(name string) class {
	table := unicode.Categories[name]
	if strings.HasPrefix(name, "Is") {
		table = namedRanges()[name]
	}
	if table == nil || name == "Cs" || name == "LC" {
		return nil
	}
	return inTables(table)
}

// shorthand gives the class of an escape such as \d, or nil.
func shorthand(letter rune) class {
	switch letter {
	case 'S', 'D', 'W', 'I', 'C':
		return shorthand(unicode.ToLower(letter)).negated()
	case 's':
		return among(" \t\n\r")
	case 'd':
		return unicode.IsDigit
	case 'w':
		return inTables(unicode.P, unicode.Z, unicode.C).negated()
	case 'i':
		return inTables(namedRanges()["NameStart"])
	case 'c':
		return inTables(namedRanges()["NameStart"], namedRanges()["NameRest"])
	}
	return nil
}
