package convert

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/lexarium/lexarium/clients/wordnet/synset"
)

// word is a LexicalEntry: the literals with one spelling and part of speech.
type word struct {
	lemma
	id     string
	senses []*literal
}

func (lw *lmfWriter) gatherWords(lexicon string) {
	words := map[lemma]*word{}
	for _, c := range lw.concepts {
		for i := range c.literals {
			l := &c.literals[i]
			lw.home[l] = lw.synsetID[c]
			key := lemma{l.word, synset.CommonPOS(lmfPOS(c.pos, false))}
			if words[key] == nil {
				words[key] = &word{lemma: key, id: lw.taken.take(lexicon + "-" + escape(l.word) + "-" + key.pos)}
				lw.words = append(lw.words, words[key])
			}
			words[key].senses = append(words[key].senses, l)
			for _, frame := range l.frames {
				if lw.frameID[frame] == "" {
					lw.frames = append(lw.frames, frame)
					lw.frameID[frame] = lw.taken.take(fmt.Sprint(lexicon, "-frame-", len(lw.frames)))
				}
			}
		}
	}
	for _, w := range lw.words {
		slices.SortStableFunc(w.senses, func(a, b *literal) int { return compareSenses(a.sense, b.sense) })
		for i, l := range w.senses {
			lw.senseID[l] = lw.taken.take(fmt.Sprint(w.id, "-", i+1))
		}
	}
}

// compareSenses puts 2 before 10, and what is no number last.
func compareSenses(a, b string) int {
	digits := func(sense string) uint { return uint(len(sense)-len(strings.TrimLeft(sense, "0123456789"))) - 1 }
	return cmp.Or(cmp.Compare(digits(a), digits(b)), cmp.Compare(a, b))
}

func (lw *lmfWriter) word(w *word) {
	lw.open(atEntry, "LexicalEntry", "id", w.id)
	lw.open(">"+atPart, "Lemma", "writtenForm", w.word, "partOfSpeech", w.pos)
	lw.put("/>")
	for _, l := range w.senses {
		lw.sense(l)
	}
	lw.put(atEntry, "</LexicalEntry>")
}

func (lw *lmfWriter) sense(l *literal) {
	subcat := make([]string, len(l.frames))
	for i, frame := range l.frames {
		subcat[i] = lw.frameID[frame]
	}
	position := l.position
	if position != "" && !slices.Contains(lmfValues["adjposition"], position) {
		lw.add(noPlace, "LITERAL/POSITION")
		position = ""
	}
	lw.open(atPart, "Sense", "id", lw.senseID[l], "synset", lw.home[l], "n", l.sense,
		"adjposition", position, "subcat", strings.Join(subcat, " "), "note", strings.Join(l.notes, "\n"))
	if len(l.links) == 0 {
		lw.put("/>")
		return
	}
	lw.put(">")
	for _, link := range l.links {
		lw.relation(atDetail, "SenseRelation", link, false)
	}
	lw.put(atPart, "</Sense>")
}
