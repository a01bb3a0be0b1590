package table

import (
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// convincing is the evidence that makes a row the header. With less it is an
// entry, where a mistake is easier to see and loses no word.
const convincing = 2

// findHeader gives the index of the header among the first rows, or -1. Rows
// above it are titles.
func findHeader(sample []row, d dialect, known []Column, choice string) int {
	const maxTitles, enough = 5, 2000
	if choice == "no" || len(sample) == 0 {
		return -1
	}
	sample = sample[:min(len(sample), enough)]
	below := slices.IndexFunc(sample, func(r row) bool { return len(r.filled()) > 1 })
	if below > 0 && below <= maxTitles && familiarity(sample[0].cells) < convincing && headerEvidence(sample[below:], known) >= convincing {
		return below
	}
	if choice == "yes" {
		return 0
	}
	if word := sample[0].cells[0]; d.width == 1 && !namesList(word) && !hasName(known, word) && !sample[0].isQuoted() {
		return -1
	}
	if headerEvidence(sample, known) >= convincing {
		return 0
	}
	return -1
}

// namesList is strict, since a list of words may well begin with "note" or "English".
func namesList(cell string) bool {
	return slices.Contains(headwordNames, simplify(cell)) || genericName.MatchString(cell)
}

func headerEvidence(sample []row, known []Column) int {
	first := sample[0].filled()
	body := slices.DeleteFunc(slices.Clone(sample[1:]), func(r row) bool { return slices.Equal(r.filled(), first) })
	evidence := familiarity(first)
	if sample[0].isQuoted() && !slices.ContainsFunc(body, func(r row) bool { return r.marks.needless > 0 }) {
		return convincing // only the header is quoted, as a Writer marks one
	}
	for i, cell := range first {
		var values []string
		for _, r := range body {
			if i < len(r.cells) && strings.TrimSpace(r.cells[i]) != "" {
				values = append(values, strings.TrimSpace(r.cells[i]))
			}
		}
		if cell = strings.TrimSpace(cell); hasName(known, cell) {
			evidence += convincing
		} else if cell != "" {
			evidence += contrast(cell, values)
		}
	}
	return evidence
}

// contrast weighs how a cell stands out from the values below it, or is one of them.
func contrast(cell string, values []string) int {
	const longestName = 40
	distinct := len(slices.Compact(slices.Sorted(slices.Values(values))))
	closed := 3*distinct <= len(values)
	switch {
	case utf8.RuneCountInString(cell) > longestName:
		return -1
	case len(values) == 0, genericName.MatchString(cell):
		return 0
	case closed && slices.Contains(values, cell), mostly(values, hasDigit) && hasDigit(cell):
		return -3
	case mostly(values, hasDigit):
		return 2
	case closed && len(values) >= 10*distinct, isCapitalised(cell) && mostly(values, func(v string) bool { return !isCapitalised(v) }):
		return 1
	}
	return 0
}

var genericName = regexp.MustCompile(`^(?i:col|column|field|sloupec|spalte)[ _]?\d+$`)

// familiarity weighs how much cells read like the names of columns.
func familiarity(cells []string) (evidence int) {
	for _, cell := range cells {
		name := simplify(cell)
		words := strings.Fields(name)
		switch {
		case isColumnName(name), genericName.MatchString(name), languageNamed(name) != "" && len(name) > 3:
			evidence += 2
		case languageNamed(name) != "", len(words) <= 3 && slices.ContainsFunc(words, isColumnName):
			evidence++
		}
	}
	return evidence
}

func mostly(values []string, test func(string) bool) bool {
	passed := 0
	for _, value := range values {
		if test(value) {
			passed++
		}
	}
	return passed > 0 && 10*passed >= 9*len(values)
}

func hasDigit(text string) bool { return strings.ContainsAny(text, "0123456789") }

func isCapitalised(text string) bool {
	first, _ := utf8.DecodeRuneInString(text)
	return unicode.IsUpper(first)
}
