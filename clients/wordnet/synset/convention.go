package synset

import "github.com/lexarium/lexarium/lexicon"

// Convention is a wordnet's habit with relations: how it spells them, and
// which it stores in both directions.
type Convention struct {
	format   string
	spelling map[*RelationType]string
	counts   map[*RelationType]answers
	// turned are stored both ways under one name, although their reverse has
	// another: so it is with Princeton's attributes as be_in_state.
	turned map[*RelationType]bool
}

type answers struct{ links, answered int }

func (a answers) plus(b answers) answers { return answers{a.links + b.links, a.answered + b.answered} }

func (a answers) mostly() bool { return 2*a.answered > a.links }

// NewConvention reads the habit from tallies of the links, commonest first.
func NewConvention(format string, tallies []lexicon.LinkTally) Convention {
	c := Convention{format, map[*RelationType]string{}, map[*RelationType]answers{}, map[*RelationType]bool{}}
	for _, tally := range tallies {
		t := TypeOf(tally.Type)
		if t == nil {
			continue
		}
		if c.spelling[t] == "" {
			c.spelling[t] = tally.Type
			c.turned[t] = t.VisDic == "be_in_state" && answers{tally.Links, tally.Back[tally.Type]}.mostly()
		}
		count := answers{links: tally.Links}
		for back, n := range tally.Back {
			if c.Answers(tally.Type, back) {
				count.answered += n
			}
		}
		c.counts[t] = c.counts[t].plus(count)
	}
	return c
}

// Spell gives the name under which the wordnet writes a relation, or would.
func (c Convention) Spell(t *RelationType) string {
	if name := c.spelling[t]; name != "" {
		return name
	}
	return t.Name(c.format)
}

// Uses reports whether the wordnet has links of that type.
func (c Convention) Uses(t *RelationType) bool { return c.spelling[t] != "" }

func (c Convention) reverse(t *RelationType) *RelationType {
	if t == nil || c.turned[t] {
		return t
	}
	return t.Reverse
}

// Answers reports whether a link named back is the reverse of one named name.
func (c Convention) Answers(name, back string) bool {
	reverse := c.reverse(TypeOf(name))
	return reverse != nil && reverse == TypeOf(back)
}

// Reverse gives the name of a relation's reverse, or "" if it has none, and
// reports whether the wordnet stores that too: whether most such links have theirs.
func (c Convention) Reverse(name string) (reverse string, stored bool) {
	t := TypeOf(name)
	back := c.reverse(t)
	if back == nil || c.Spell(back) == "" {
		return "", false
	}
	if count := c.counts[t].plus(c.counts[back]); count.links > 0 {
		return c.Spell(back), count.mostly()
	}
	return c.Spell(back), c.storesBoth(back == t)
}

// storesBoth decides for a relation that is not used yet, by those of its sort
// that are, or else by what is usual in the format.
func (c Convention) storesBoth(symmetric bool) bool {
	var all answers
	for t, count := range c.counts {
		if back := c.reverse(t); back != nil && (back == t) == symmetric {
			all = all.plus(count)
		}
	}
	if all.links == 0 {
		return symmetric || c.format == LMF
	}
	return all.mostly()
}
