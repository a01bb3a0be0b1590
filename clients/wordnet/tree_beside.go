package wordnet

import (
	"context"
	"fmt"
	"slices"

	"github.com/lexarium/lexarium/clients/wordnet/match"
	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/lexicon"
)

// comparison is the other wordnet, whose words stand beside this one's.
type comparison struct {
	choices []*dictionary.Dictionary
	other   *dictionary.Dictionary // nil for none
	// obstacle says why nothing can match, when every synset would look like a gap.
	obstacle *lexicon.Message
}

// compareWith takes a code that is no other wordnet of the visitor's as none.
func compareWith(ctx context.Context, d *dictionary.Dictionary, code string) (c comparison, err error) {
	if c.choices, err = d.Siblings(ctx); err != nil {
		return c, err
	}
	if i := slices.IndexFunc(c.choices, func(other *dictionary.Dictionary) bool { return other.Code == code }); i >= 0 {
		c.other = c.choices[i]
		c.obstacle, err = match.Obstacle(ctx, d, c.other)
	}
	return c, err
}

func (c comparison) matches() bool { return c.other != nil && c.obstacle == nil }

// edition changes with either wordnet, so that a pane differs after any save,
// and its script reads again the rows that the pane does not come with.
func (c comparison) edition(ctx context.Context, d *dictionary.Dictionary) (string, error) {
	own, err := d.Edition(ctx)
	if c.other == nil || err != nil {
		return fmt.Sprint(own), err
	}
	others, err := c.other.Edition(ctx)
	return fmt.Sprint(own, others), err
}
