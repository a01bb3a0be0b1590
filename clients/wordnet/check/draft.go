package check

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/lexarium/lexarium/clients/wordnet/synset"
	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/internal/query"
	"github.com/lexarium/lexarium/lexicon"
)

// Draft checks an unsaved synset against its wordnet. Key is "" for a new one.
// Items that are still empty are no fault, and count in the indexes.
func Draft(ctx context.Context, d *dictionary.Dictionary, key string, s synset.Synset) ([]Fault, error) {
	n := &net{settings: d.Settings}
	draft := n.readDraft(key, s)
	keys, err := n.rivals(ctx, d, draft)
	if err != nil {
		return nil, err
	}
	keys = append(keys, key)
	for _, l := range draft.links {
		keys = append(keys, l.target)
	}
	if err := n.load(ctx, d, keys); err != nil {
		return nil, err
	}
	// The draft comes last, so that what it shares with others is its fault.
	stored := &entry{}
	if i := slices.IndexFunc(n.entries, func(e *entry) bool { return e.key == key }); i >= 0 {
		stored = n.entries[i]
		n.entries = slices.Delete(n.entries, i, i+1)
	}
	draft.inherit(stored, s)
	n.entries = append(n.entries, draft)
	n.index()
	if err := n.findDraftCycle(ctx, d, draft, stored); err != nil {
		return nil, err
	}
	return n.faults(inDraft, []*entry{draft}), nil
}

func (n *net) readDraft(key string, s synset.Synset) *entry {
	e := &entry{key: key, pos: s.POS, ili: s.ILI}
	for _, l := range s.Literals {
		if n.isLMF() {
			l.Sense = "" // its number follows from its place among the word's senses
		}
		e.literals = append(e.literals, literal{word: norm.NFC.String(l.Word), sense: l.Sense, isBare: l.Note == "" && len(l.Links) == 0})
	}
	for _, r := range s.Relations {
		e.links = append(e.links, link{from: key, name: r.Type, target: r.Target, subtype: r.Word})
	}
	for _, t := range s.Definitions {
		e.addText(Definitions, t.Value, lexicon.Span{})
	}
	for _, other := range s.Others {
		if strings.EqualFold(other.Name, "ILI") {
			e.ili = cmp.Or(e.ili, other.Value)
		}
	}
	return e
}

// inherit takes from the stored entry what a form does not show.
func (e *entry) inherit(stored *entry, s synset.Synset) {
	e.lexicon = stored.lexicon
	for i, l := range s.Literals {
		if len(stored.literals) > 0 { // a new literal joins the last
			e.literals[i].language = stored.literals[min(uint(l.Origin)-1, uint(len(stored.literals)-1))].language
		}
	}
	for i, r := range s.Relations {
		if at := int(r.Origin) - 1; r.Type == "other" && 0 <= at && at < len(stored.links) {
			e.links[i].subtype = stored.links[at].subtype
		}
	}
}

// rivals gives the keys of the synsets that share a word, a definition or the ILI with the draft.
func (n *net) rivals(ctx context.Context, d *dictionary.Dictionary, draft *entry) (keys []string, err error) {
	const mostTerms, mostRivals = 100, 2000
	var terms []query.Node
	if draft.ili != "" && draft.ili != proposed {
		terms = append(terms, query.Equals{Field: "ILI", Pattern: query.Literal(draft.ili)})
	}
	for _, t := range draft.texts {
		if t.value != "" {
			terms = append(terms, query.Equals{Field: "DEF", Pattern: query.Literal(t.value)})
		}
	}
	for _, l := range draft.literals {
		if l.word != "" && l.sense != "" {
			terms = append(terms, query.Headword{Pattern: query.Literal(l.word)})
		}
	}
	if len(terms) == 0 {
		return nil, nil
	}
	page, err := d.Search(ctx, query.Or{Terms: terms[:min(len(terms), mostTerms)]}.String(), "", mostRivals)
	for _, hit := range page.Hits {
		keys = append(keys, hit.Key)
	}
	return keys, err
}

// load adds the synsets with those keys.
func (n *net) load(ctx context.Context, d *dictionary.Dictionary, keys []string) error {
	examined, err := d.Examine(ctx, keys...)
	var hits map[string]lexicon.Hit
	if err == nil && n.isLMF() {
		hits, err = d.Hits(ctx, keys...)
	}
	for _, stored := range examined {
		if e := read(n.settings.Format, stored); !e.isWord {
			for _, headword := range hits[e.key].Headwords {
				e.literals = append(e.literals, literal{word: headword.Text})
			}
			n.entries = append(n.entries, e)
		}
	}
	return err
}
