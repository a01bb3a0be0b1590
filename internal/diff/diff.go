// Package diff compares sequences, and texts word by word.
package diff

import (
	"regexp"
	"strings"

	"github.com/aymanbagabas/go-udiff/lcs"
)

// Same gives, for each item of a, the index of the item of b that it stayed
// as, or -1. The indexes rise.
func Same(a, b []string) []int {
	match := make([]int, len(a))
	i, j := 0, 0
	for _, hunk := range append(lcs.DiffLines(a, b), lcs.Diff{Start: len(a), End: len(a)}) {
		for ; i < hunk.Start; i, j = i+1, j+1 {
			match[i] = j
		}
		for ; i < hunk.End; i++ {
			match[i] = -1
		}
		j = hunk.ReplEnd
	}
	return match
}

// Item is a named piece of text, such as a field.
type Item struct{ Name, Text string }

// Align is like [Same], but between the items that stayed it also pairs those
// that were edited: each with the likest one of its name.
func Align(a, b []Item) []int {
	match := Same(joined(a), joined(b))
	from := 0
	for i := 0; i < len(a); {
		end := i
		for end < len(a) && match[end] < 0 {
			end++
		}
		to := len(b)
		if end < len(a) {
			to = match[end]
		}
		pair(a[i:end], b[from:to], match[i:end], from)
		i, from = end+1, to+1
	}
	return match
}

func joined(items []Item) []string {
	texts := make([]string, len(items))
	for i, item := range items {
		texts[i] = item.Name + "\x00" + item.Text
	}
	return texts
}

// maxPairing bounds the comparisons of one search for the likest pair.
const maxPairing = 10_000

// pair settles the likest pair first, and then those on either side of it.
func pair(a, b []Item, match []int, offset int) {
	if len(a)*len(b) > maxPairing {
		return
	}
	best, bestI, bestJ := -1, 0, 0
	for i := range a {
		for j := range b {
			if a[i].Name != b[j].Name {
				continue
			}
			if score := likeness(a[i].Text, b[j].Text); score > best {
				best, bestI, bestJ = score, i, j
			}
		}
	}
	if best < 0 {
		return
	}
	match[bestI] = offset + bestJ
	pair(a[:bestI], b[:bestJ], match[:bestI], offset)
	pair(a[bestI+1:], b[bestJ+1:], match[bestI+1:], offset+bestJ+1)
}

// likeness counts the bytes that two texts share at their ends.
func likeness(a, b string) int {
	shortest, head, tail := min(len(a), len(b)), 0, 0
	for head < shortest && a[head] == b[head] {
		head++
	}
	for head+tail < shortest && a[len(a)-1-tail] == b[len(b)-1-tail] {
		tail++
	}
	return head + tail
}

// Op says what became of a stretch of text.
type Op int

// The fates of a stretch.
const (
	Kept Op = iota
	Removed
	Added
)

// Run is a stretch of a comparison.
type Run struct {
	Op   Op
	Text string
}

// Scripts written without spaces are compared by character.
var wordPattern = regexp.MustCompile(`(?s)[\p{Han}\p{Hiragana}\p{Katakana}]\pM*|[^\pP\pS\pZ\pC\p{Han}\p{Hiragana}\p{Katakana}]+|\s+|.`)

// Words compares two texts. The runs that are not Added make up before, and
// those that are not Removed make up after.
func Words(before, after string) []Run {
	a, b := wordPattern.FindAllString(before, -1), wordPattern.FindAllString(after, -1)
	var runs []Run
	add := func(op Op, words []string) {
		if len(words) > 0 {
			runs = append(runs, Run{op, strings.Join(words, "")})
		}
	}
	kept := 0
	for _, hunk := range joinHunks(lcs.DiffLines(a, b), a) {
		add(Kept, a[kept:hunk.Start])
		add(Removed, a[hunk.Start:hunk.End])
		add(Added, b[hunk.ReplStart:hunk.ReplEnd])
		kept = hunk.End
	}
	add(Kept, a[kept:])
	return runs
}

// joinHunks makes one change of those that only a space parts, which reads better.
func joinHunks(hunks []lcs.Diff, words []string) []lcs.Diff {
	var out []lcs.Diff
	for _, hunk := range hunks {
		if last := len(out) - 1; last >= 0 && strings.TrimSpace(strings.Join(words[out[last].End:hunk.Start], "")) == "" {
			out[last].End, out[last].ReplEnd = hunk.End, hunk.ReplEnd
		} else {
			out = append(out, hunk)
		}
	}
	return out
}
