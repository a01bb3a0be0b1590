package store

import (
	"context"

	"github.com/lexarium/lexarium/lexicon"
)

// Unlisted gives the entries that no list shows and that have just that headword.
func (t *Tables) Unlisted(ctx context.Context, headword string) ([]Entry, error) {
	return t.entries(ctx, `WHERE id IN (SELECT entry FROM {listing} WHERE sort IS NULL AND headwords = $1) ORDER BY position, id`,
		packHeadwords([]lexicon.Headword{{Text: headword}}))
}
