package preview

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/lexarium/lexarium/clients/generic/layout"
	"github.com/lexarium/lexarium/lexicon"
)

func (r *Run) firstRune() rune {
	first, _ := utf8.DecodeRuneInString(r.first().Text)
	return first
}

func (r *Run) lastRune() rune {
	last, _ := utf8.DecodeLastRuneInString(r.last().Text)
	return last
}

func (x piece) isPunctuation() bool { return x.style.Look == layout.Punctuation }

// opens and closes tell the entry's own punctuation that takes no space after it, or before.
func (x piece) opens() bool { return x.isPunctuation() && unicode.Is(unicode.Ps, x.run.lastRune()) }

func (x piece) closes() bool {
	return x.isPunctuation() && unicode.In(x.run.firstRune(), unicode.Pe, unicode.Terminal_Punctuation)
}

// endsInStop knows that in grammar and labels a full stop only ends an abbreviation.
func (x piece) endsInStop() bool {
	if x.style.Look == "" || x.style.Look == layout.Definition {
		return unicode.Is(unicode.Terminal_Punctuation, x.run.lastRune())
	}
	return strings.ContainsRune(",;:", x.run.lastRune())
}

// isEnclosed reports whether the entry has typed what a style would add, or brackets like it.
func isEnclosed(r *Run, before, after string) bool {
	before, after = strings.TrimSpace(before), strings.TrimSpace(after)
	if before != "" && after != "" && strings.ContainsRune("([/", r.firstRune()) {
		return true
	}
	return strings.HasPrefix(r.first().Text, before) && strings.HasSuffix(r.last().Text, after) && before+after != ""
}

// endWith puts a stop at the end of the last line, and not on a line of its own.
func endWith(runs []*Run, stop *Run) []*Run {
	if line := row(runs).lastLine(); line != nil {
		line.Runs = append(line.Runs, stop)
		return runs
	}
	return append(runs, stop)
}

// beginWith moves the sign that ends runs onto the line that it introduces.
func beginWith(runs []*Run, line *Run, isTight bool) []*Run {
	sign, into := []*Run{runs[len(runs)-1]}, line
	if !isTight {
		sign = append(sign, words(" "))
	}
	if line.has(numbered) {
		into = line.Runs[len(line.Runs)-1]
	}
	into.Runs = append(sign, into.Runs...)
	runs[len(runs)-1] = line
	return runs
}

// wholeWords are the looks of parts that never begin inside a word.
var wholeWords = []layout.Look{layout.Pronunciation, layout.Grammar, layout.Usage, layout.Definition, layout.Translation, layout.Example, layout.Note}

// standsApart reports whether x needs the space that the entry has left out.
func standsApart(x, previous piece) bool {
	return slices.Contains(wholeWords, x.style.Look) && unicode.IsLetter(previous.run.lastRune()) && x.run.firstRune() != ' '
}

// squeeze makes each run of white space one space.
func squeeze(text string) string {
	fenced := lexicon.Tidy("|" + text + "|")
	return fenced[1 : len(fenced)-1]
}
