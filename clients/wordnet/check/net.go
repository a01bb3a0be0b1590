package check

import (
	"cmp"
	"strings"

	"github.com/lexarium/lexarium/clients/wordnet/synset"
	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/lexicon"
)

// net is a wordnet, or the part of one that a draft touches.
type net struct {
	settings lexicon.Settings
	entries  []*entry

	synsets map[string]*entry // by key
	senses  map[string]*entry // the words, by the ids of their senses
	// named has the ids that a WN-LMF relation or list of members names.
	named map[string]bool
	// first has, for what only one entry should have, the first that does.
	first map[claim]*entry

	highest    map[claim]int          // sense numbers, by word
	cycles     map[string][]string    // by their first keys
	between    map[[2]string][]string // the names of links, by the ids of their ends
	convention synset.Convention
}

// claim is something that should be unique within a lexicon.
type claim struct {
	lexicon int
	field   Field
	values  [3]string
}

func (e *entry) claim(field Field, values ...string) claim {
	c := claim{lexicon: e.lexicon, field: field}
	copy(c.values[:], values)
	return c
}

func (e *entry) senseClaim(l literal) claim {
	return e.claim(Literals, l.word, l.sense, e.class()+l.language)
}

func (n *net) isLMF() bool { return n.settings.Format == synset.LMF }

func (n *net) index() {
	n.synsets, n.senses, n.named = make(map[string]*entry, len(n.entries)), map[string]*entry{}, map[string]bool{}
	n.first = make(map[claim]*entry, 3*len(n.entries))
	for _, e := range n.entries {
		if !e.isWord {
			n.synsets[e.key] = e
		}
		for member := range strings.FieldsSeq(e.members) {
			n.named[member] = true
		}
	}
	for _, e := range n.entries {
		if e.isWord {
			n.indexWord(e)
		}
		n.stakeClaims(e)
	}
	for _, e := range n.entries {
		n.follow(e)
	}
}

// indexWord makes the senses of a word the literals of their synsets.
func (n *net) indexWord(word *entry) {
	for _, sense := range word.literals {
		n.senses[sense.id] = cmp.Or(n.senses[sense.id], word)
		if s := n.synsets[sense.synset]; s != nil {
			sense.sense = "" // the number is the word's to answer for
			s.literals = append(s.literals, sense)
		}
	}
	for _, l := range word.links {
		n.named[l.target] = true
	}
}

func (n *net) stakeClaims(e *entry) {
	stake := func(c claim) {
		if n.first[c] == nil {
			n.first[c] = e
		} else {
			e.shares = true
		}
	}
	for _, l := range e.literals {
		if l.sense != "" {
			stake(e.senseClaim(l))
		}
	}
	for _, t := range e.texts {
		if t.field == Definitions {
			stake(e.claim(Definitions, t.value))
		}
	}
	if e.ili != "" {
		stake(e.claim(Whole, e.ili))
	}
}

func (n *net) follow(e *entry) {
	for i, l := range e.links {
		if e.links[i].to = n.synsets[l.target]; e.isWord {
			e.links[i].to = cmp.Or(n.senses[l.target], e.links[i].to)
		}
	}
}

func (n *net) mention(key string) dictionary.Mention {
	if e := n.synsets[key]; e != nil {
		return e.mention()
	}
	return dictionary.Mention{Key: key}
}
