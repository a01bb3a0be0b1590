package wordnet

import (
	"context"

	"github.com/a-h/templ"

	"github.com/lexarium/lexarium/clients/wordnet/match"
	"github.com/lexarium/lexarium/dictionary"
)

// Follow implements [generic.Follower].
func (Client) Follow(ctx context.Context, d, leader *dictionary.Dictionary, key string) (string, templ.Component, error) {
	found, err := match.Counterparts(ctx, leader, d, []string{key})
	switch counterparts := found[key]; {
	case err != nil:
		return "", nil, err
	case len(counterparts) == 1:
		return counterparts[0].Key, nil, nil
	case len(counterparts) > 1:
		return counterparts[0].Key, followedToSeveral(d, counterparts[1:]), nil
	}
	obstacle, err := match.Obstacle(ctx, leader, d)
	if err != nil {
		return "", nil, err
	}
	hits, err := leader.Hits(ctx, key)
	return "", followedToNone(d, leader, hits[key], obstacle), err
}
