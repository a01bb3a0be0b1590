package infer

import (
	"maps"
	"math/bits"
)

// The limits of one sample, and of all in a survey; a sample may always have the least.
const (
	leastSample  = 1 << 6
	phraseSample = 1 << 10 // of phrases, which are seldom keys
	maxSample    = 1 << 15
	maxSampled   = 1 << 21
)

// sample counts the values whose hashes begin with so many zero bits. Two
// samples thus pick the same values, and can be compared.
type sample struct {
	zeros  int
	counts map[uint64]int
}

func hash(text string) uint64 {
	// FNV-1a, since a schema must come out the same in every run.
	h := uint64(14695981039346656037)
	for i := range len(text) {
		h = (h ^ uint64(text[i])) * 1099511628211
	}
	return (h ^ h>>32) * 0x9E3779B97F4A7C15 // so that the last byte reaches the first bits
}

func (s *sample) picks(h uint64) bool { return bits.LeadingZeros64(h) >= s.zeros }

func (s *sample) add(text string, limit int, total *int) {
	h := hash(text)
	if !s.picks(h) {
		return
	}
	if s.counts == nil {
		s.counts = map[uint64]int{}
	}
	before := len(s.counts)
	s.counts[h]++
	if size := len(s.counts); size > before && (size > limit || size > leastSample && *total > maxSampled) {
		s.thin(s.zeros + 1)
	}
	*total += len(s.counts) - before
}

func (s *sample) thin(zeros int) {
	if zeros > s.zeros {
		s.zeros = zeros
		maps.DeleteFunc(s.counts, func(h uint64, _ int) bool { return !s.picks(h) })
	}
}

func (s *sample) absorb(other *sample) {
	if s.thin(other.zeros); s.counts == nil {
		s.counts = map[uint64]int{}
	}
	for h, count := range other.counts {
		if s.picks(h) {
			s.counts[h] += count
		}
	}
}

// isUnique overlooks one repeat in a hundred: a key that is used twice is a
// fault of the data.
func (s *sample) isUnique() bool {
	all := 0
	for _, count := range s.counts {
		all += count
	}
	return all > 0 && 100*len(s.counts) >= 99*all
}

// shareIn gives the share of the values that are in another sample too.
func (s *sample) shareIn(other *sample) float64 {
	found, all := 0, 0
	for h, count := range s.counts {
		if other.picks(h) {
			all += count
			found += count * one(other.counts[h] > 0)
		}
	}
	return float64(found) / float64(max(all, 1))
}
