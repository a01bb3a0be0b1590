package infer

import (
	"strings"

	"github.com/lexarium/lexarium/schema/internal/datatype"
)

const (
	// maxValue is the length in bytes beyond which a value is only text.
	maxValue = 200
	// maxListed is the length of the longest closed list.
	maxListed = 120
)

// values is what is known of the values of an attribute, or the texts of an element.
type values struct {
	name          name
	filled, blank int
	// So many have a space; have a digit; are only digits; begin with #.
	spaced, coded, numeric, hashed int

	ruledOut uint8           // a bit for each of the candidates
	counts   map[string]*int // nil once unlisted
	unlisted bool
	sample   sample
	role     string
}

// add counts its sample against the total of a survey.
func (v *values) add(text string, total *int) {
	if len(text) > maxValue {
		v.filled++
		v.spaced++
		v.ruledOut, v.unlisted, v.counts = ^uint8(0), true, nil
		return
	}
	if text = datatype.Collapse(text); text == "" {
		v.blank++
		return
	}
	v.filled++
	for i, c := range candidates {
		if v.ruledOut>>i&1 == 0 && !c.fits(text) {
			v.ruledOut |= 1 << i
		}
	}
	v.list(text, 1)
	id, hashed := strings.CutPrefix(text, "#")
	digits := countDigits(id)
	v.hashed += one(hashed)
	v.spaced += one(strings.Contains(id, " "))
	v.coded += one(digits > 0)
	v.numeric += one(digits == len(id))
	if 2*v.spaced > v.filled {
		v.sample.add(id, phraseSample, total)
	} else {
		v.sample.add(id, maxSample, total)
	}
}

func one(holds bool) int {
	if holds {
		return 1
	}
	return 0
}

func countDigits(text string) (n int) {
	for i := range len(text) {
		n += one('0' <= text[i] && text[i] <= '9')
	}
	return n
}

func (v *values) list(text string, times int) {
	switch count := v.counts[text]; {
	case v.unlisted:
	case count != nil:
		*count += times
	case len(v.counts) == maxListed:
		v.unlisted, v.counts = true, nil
	default:
		if v.counts == nil {
			v.counts = map[string]*int{}
		}
		v.counts[strings.Clone(text)] = new(times)
	}
}

func (v *values) absorb(other *values) {
	v.absorbCounts(other)
	v.sample.absorb(&other.sample)
}

func (v *values) absorbCounts(other *values) {
	v.filled += other.filled
	v.blank += other.blank
	v.spaced += other.spaced
	v.coded += other.coded
	v.numeric += other.numeric
	v.hashed += other.hashed
	v.ruledOut |= other.ruledOut
	if other.unlisted {
		v.unlisted, v.counts = true, nil
	}
	for text, count := range other.counts {
		v.list(text, *count)
	}
}
