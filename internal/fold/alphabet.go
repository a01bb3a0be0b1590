package fold

import (
	"encoding/binary"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// alphabet is an order of letters that a dictionary has chosen for itself.
type alphabet struct {
	ranks   map[string]int // by the decomposed letter
	longest int            // in bytes
}

const (
	spaceRank = 1
	firstRank = 2
	// foreignRank follows every letter, and is itself followed by a code point.
	foreignRank = 0xFFFE
)

// Letters reads an alphabet such as "a=á b c č ch": its letters in order, where
// those joined by = sort as one.
func Letters(written string) (groups [][]string) {
	separates := func(r rune) bool { return r == ',' || unicode.IsSpace(r) }
	for group := range strings.FieldsFuncSeq(joinEquals(norm.NFD.String(written)), separates) {
		groups = append(groups, strings.FieldsFunc(group, func(r rune) bool { return r == '=' }))
	}
	if len(groups) == 1 && len(groups[0]) == 1 {
		return runTogether(groups[0][0])
	}
	return groups
}

// runTogether reads an alphabet that is written as one word.
func runTogether(word string) (groups [][]string) {
	for _, r := range word {
		if last := len(groups) - 1; last >= 0 && unicode.IsMark(r) {
			groups[last][0] += string(r)
		} else {
			groups = append(groups, []string{string(r)})
		}
	}
	return groups
}

func joinEquals(written string) string {
	parts := strings.Split(written, "=")
	for i, part := range parts {
		parts[i] = strings.TrimSpace(part)
	}
	return strings.Join(parts, "=")
}

func newAlphabet(written string) *alphabet {
	a := &alphabet{ranks: map[string]int{}}
	groups := Letters(written)
	// A capital sorts as its small letter, unless it is a letter of its own.
	for _, form := range []func(string) string{strings.Clone, strings.ToLower} {
		for i, group := range groups {
			for _, letter := range group {
				if letter = form(letter); a.ranks[letter] == 0 {
					a.ranks[letter], a.longest = min(firstRank+i, foreignRank-1), max(a.longest, len(letter))
				}
			}
		}
	}
	return a
}

// appendKey passes over the accents and punctuation that the alphabet does not list.
func (a *alphabet) appendKey(key []byte, decomposed string) []byte {
	for decomposed != "" {
		rank, size := a.letterAt(decomposed)
		if size == 0 {
			var r rune
			if r, size = utf8.DecodeRuneInString(decomposed); unicode.IsSpace(r) {
				rank = spaceRank
			} else if unicode.IsLetter(r) || unicode.IsNumber(r) {
				key = binary.BigEndian.AppendUint32(binary.BigEndian.AppendUint16(key, foreignRank), uint32(unicode.ToLower(r)))
			}
		}
		if decomposed = decomposed[size:]; rank > 0 {
			key = binary.BigEndian.AppendUint16(key, uint16(rank))
		}
	}
	return append(key, 0, 0)
}

// letterAt finds the longest letter that text begins with.
func (a *alphabet) letterAt(text string) (rank, size int) {
	for size = min(a.longest, len(text)); size > 0; size-- {
		if rank = a.ranks[text[:size]]; rank == 0 {
			rank = a.ranks[strings.ToLower(text[:size])]
		}
		if rank > 0 {
			break
		}
	}
	return rank, size
}
