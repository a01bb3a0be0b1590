package visdicdef

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema/internal/syntax"
)

// kind is the type column.
type kind string

const (
	normal      kind = "N"
	integer     kind = "I"
	key         kind = "K"
	link        kind = "L"
	reverseLink kind = "R"
	external    kind = "E"
)

const (
	unbounded = -1
	maxCount  = 10_000
)

// tag is one line.
type tag struct {
	at              syntax.Position
	level, min, max int
	name            string
	kind            kind
	args            string
	path            string // such as SYNSET.ILR
	children        []*tag
}

// computed reports whether VisDic works the tag out from other entries, so that
// a file need not store it.
func (t *tag) computed() bool { return t.kind == reverseLink || t.kind == external }

// Definitions get copied from typeset pages, with their spaces and dashes.
var (
	column  = regexp.MustCompile(`[^\s\p{Z}]+`)
	minuses = strings.NewReplacer("−", "-", "–", "-")
)

func readTag(at syntax.Position, line string) (*tag, error) {
	spans := column.FindAllStringIndex(line, 6)
	text := func(i int) string { return line[spans[i][0]:spans[i][1]] }
	place := func(i int) syntax.Position {
		at.Column = 1 + utf8.RuneCountInString(line[:spans[i][0]])
		return at
	}
	if len(spans) < 5 {
		at.Column = 1
		return nil, at.Refuse(lexicon.Say("a line needs a level, a tag, a minimum, a maximum and a type, as in “%s”", "1 USAGE 0 -1 N"))
	}
	t := &tag{at: place(0), name: text(1), kind: kind(strings.ToUpper(text(4)))}
	t.level, t.min, t.max = number(text(0)), number(text(2)), number(text(3))
	if len(spans) > 5 {
		t.args = lexicon.Tidy(line[spans[5][0]:])
	}
	switch {
	case t.level < 0:
		return nil, place(0).Refuse(lexicon.Say("the level must be a number from 0 up, not “%s”", text(0)))
	case !xmldoc.IsName(t.name) || strings.Contains(t.name, ":"):
		return nil, place(1).Refuse(lexicon.Say("“%s” cannot be the name of a tag", t.name))
	case t.min < 0:
		return nil, place(2).Refuse(lexicon.Say("the minimum must be a number from 0 to %d, not “%s”", maxCount, text(2)))
	case t.max != unbounded && t.max < t.min:
		return nil, place(3).Refuse(lexicon.Say("the maximum must be -1, for no limit, or a number from %d to %d, not “%s”", t.min, maxCount, text(3)))
	case !slices.Contains([]kind{normal, integer, key, link, reverseLink, external}, t.kind):
		return nil, place(4).Refuse(lexicon.Say("the type must be N, I, K, L, R or E, not “%s”", text(4)))
	case t.kind == reverseLink && t.args == "":
		return nil, place(4).Refuse(lexicon.Say("R must be followed by the link that it reverses, such as SYNSET.ILR"))
	case t.kind == external && t.args == "":
		return nil, place(4).Refuse(lexicon.Say("E must be followed by a tag and the dictionary that has it"))
	}
	return t, nil
}

// number gives less than unbounded for a text that no column can hold.
func number(text string) int {
	n, err := strconv.Atoi(minuses.Replace(text))
	if err != nil || n > maxCount {
		return unbounded - 1
	}
	return n
}
