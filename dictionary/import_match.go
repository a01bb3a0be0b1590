package dictionary

import (
	"context"
	"hash/maphash"

	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/store"
)

// keySet holds hashes, which keeps millions of keys small.
type keySet map[uint64]bool

var keySeed = maphash.MakeSeed()

func (s keySet) add(key string) { s[maphash.String(keySeed, key)] = true }

func (s keySet) has(key string) bool { return s[maphash.String(keySeed, key)] }

// candidates are the stored entries that a batch of arrivals may stand for.
type candidates struct {
	holders map[string]store.Entry // of their keys, and of the first key numbered after each
	twins   []store.Entry          // with a derived key and the very same XML
}

func (a *addition) candidates(ctx context.Context, arrivals []arrival) (c candidates, err error) {
	var keys, xmls []string
	for _, e := range arrivals {
		keys, xmls = append(keys, e.Key, store.NumberedKey(e.Key, 2)), append(xmls, e.XML)
	}
	if c.holders, err = a.tables.Entries(ctx, keys...); err != nil {
		return c, err
	}
	c.twins, err = a.tables.Twins(ctx, xmls)
	return c, err
}

// plan matches by the very XML first, and then by the stated key. An entry that
// matches none, or only one that this import has met before, is new.
func (a *addition) plan(ctx context.Context, e arrival, c candidates) (step, error) {
	holder, held := c.holders[e.Key]
	if held && holder.XML == e.XML && !a.seen.has(holder.Key) {
		return a.update(e, &holder)
	}
	for _, twin := range c.twins {
		if twin.XML == e.XML && !a.seen.has(twin.Key) {
			return a.update(e, &twin)
		}
	}
	switch {
	case !held:
		return a.create(ctx, e, e.Key != "" && !a.seen.has(e.Key))
	case holder.Derived || c.holders[store.NumberedKey(e.Key, 2)].Derived:
		return a.planAmongNamesakes(ctx, e)
	case a.mayOverwrite(holder, e):
		return a.update(e, &holder)
	}
	return a.create(ctx, e, false)
}

func (a *addition) mayOverwrite(old store.Entry, e arrival) bool {
	return a.earlier != nil && !a.earlier.has(old.Key) && !a.seen.has(old.Key) && old.Element == lexicon.LocalName(e.Root.Name)
}

// planAmongNamesakes is for a key that entries with numbered keys may state too.
// They are updated in their order, which is right for a file that has them all.
func (a *addition) planAmongNamesakes(ctx context.Context, e arrival) (step, error) {
	namesakes, err := a.tables.Namesakes(ctx, e.Key)
	if err != nil {
		return step{}, err
	}
	var matches []store.Entry
	for _, old := range namesakes {
		document, err := a.parse(&old)
		if err != nil {
			return step{}, err
		}
		if a.reader.statedKey(document.Root) == e.Key && a.mayOverwrite(old, e) {
			matches = append(matches, old)
		}
	}
	if len(matches) == 0 {
		return a.create(ctx, e, false)
	}
	if len(matches) > 1 {
		a.in.fault(Fault{Line: e.line, Key: matches[0].Key, Message: lexicon.Say("several entries had its key, and it took the place of the first")})
	}
	return a.update(e, &matches[0])
}
