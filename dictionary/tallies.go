package dictionary

import (
	"context"
	"time"

	"github.com/lexarium/lexarium/lexicon"
)

// LinkTallies counts, in a sample of each type of link, the links that come
// back from the targets. The commonest type is first.
func (d *Dictionary) LinkTallies(ctx context.Context) ([]lexicon.LinkTally, error) {
	const sample, many, shelfLife = 200, 1000, 10 * time.Minute
	type version struct {
		generation int64
		period     time.Time
	}
	count := func() ([]lexicon.LinkTally, error) { return d.tables.LinkTallies(ctx, sample) }
	tallies, err := Remember(d, "link tallies", version{d.record.Generation, time.Now().Truncate(shelfLife)}, count)
	links := 0
	for _, tally := range tallies {
		links += tally.Links
	}
	// A few edits can tip the balance among few links, and those are quickly counted.
	if err == nil && links < many {
		return count()
	}
	return tallies, err
}
