package store

import (
	"context"
	"slices"
	"strings"

	"github.com/lexarium/lexarium/internal/fold"
	"github.com/lexarium/lexarium/lexicon"
)

// fieldPath is a path at which some entry has had a value.
type fieldPath struct {
	id    int64
	steps []string // the last is "" for an empty element
}

type pathList []fieldPath

func (t *Tables) paths(ctx context.Context) (pathList, error) {
	return all(ctx, t.db, func(p *fieldPath) []any { return []any{&p.id, &p.steps} },
		t.sql(`SELECT id, string_to_array(path, '/') FROM {paths}`))
}

func (l pathList) all() []int64 {
	ids := make([]int64, len(l))
	for i, path := range l {
		ids[i] = path.id
	}
	return ids
}

// atOrBelow gives the paths that show that an entry has the field.
func (l pathList) atOrBelow(field string) []int64 {
	return l.find(field, func([]string, []string) bool { return true })
}

// holding gives the paths that hold the values of a field: its own or, for an
// element that only wraps others, as LIFT's gloss does, theirs. One that never
// has text has those of its attributes.
func (l pathList) holding(field string) []int64 {
	isText := func(at, below []string) bool {
		return len(below) == 0 || !strings.HasSuffix(at[len(at)-1], lexicon.HasText) && !strings.HasPrefix(below[len(below)-1], "@")
	}
	hasText := func(at, below []string) bool { return isText(at, below) && !slices.Contains(below, "") }
	if len(l.find(field, hasText)) > 0 {
		return l.find(field, isText)
	}
	return l.find(field, func(_, below []string) bool { return len(below) == 1 })
}

// find gives the paths that run through the field and that keep accepts. It
// reads the name strictly first, and more loosely only if that finds nothing.
func (l pathList) find(field string, keep func(at, below []string) bool) []int64 {
	field = strings.ReplaceAll(fold.Case(field), "@", ".@")
	dotted := strings.FieldsFunc(field, func(r rune) bool { return r == '.' || r == '/' })
	for i, step := range dotted {
		if _, local, ok := strings.Cut(step, ":"); ok {
			dotted[i] = step[:strings.LastIndexByte(step[:1], '@')+1] + local
		}
	}
	if len(dotted) == 0 {
		return nil
	}
	asAttribute := append(slices.Clone(dotted[:len(dotted)-1]), "@"+dotted[len(dotted)-1])
	for _, reading := range []struct {
		steps []string
		gaps  bool
	}{{dotted, false}, {[]string{field}, false}, {asAttribute, false}, {dotted, true}} {
		var ids []int64
		for _, path := range l {
			for end := 1; end <= len(path.steps); end++ {
				if endsWith(path.steps[:end], reading.steps, reading.gaps) && keep(path.steps[:end], path.steps[end:]) {
					ids = append(ids, path.id)
				}
			}
		}
		if len(ids) > 0 {
			return slices.Compact(ids)
		}
	}
	return nil
}

// endsWith reports whether path ends with steps; with gaps, other steps may
// come between them.
func endsWith(path, steps []string, gaps bool) bool {
	wanted := len(steps) - 1
	for i := len(path) - 1; i >= 0 && wanted >= 0; i-- {
		if fold.Case(strings.TrimSuffix(path[i], lexicon.HasText)) == steps[wanted] {
			wanted--
		} else if !gaps || i == len(path)-1 {
			return false
		}
	}
	return wanted < 0
}
