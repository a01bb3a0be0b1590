package convert

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/lexarium/lexarium/clients/wordnet/synset"
	"github.com/lexarium/lexarium/lexicon"
)

type lemma struct{ word, pos string }

// sense is a literal that has yet to find its synset.
type sense struct {
	literal
	id, entry, pos, synset string
	place                  int // among the senses of its word, from 1
	subcat, examples       []string
}

func (r *lmfReader) word(n *lexicon.Node, language string) {
	entry, written := n.Attr("id"), n.Child("Lemma")
	if written != nil {
		r.lemmas[entry] = lemma{written.Attr("writtenForm"), written.Attr("partOfSpeech")}
	}
	head := r.lemmas[entry] // an extension's entry has that of the lexicon before it
	var ids []string
	for i, node := range n.All("Sense") {
		s := &sense{
			literal: literal{word: head.word, sense: node.Attr("n"), language: language, position: node.Attr("adjposition"), notes: notesOf(node)},
			id:      cmp.Or(node.Attr("id"), fmt.Sprint("\n", len(r.senses))), entry: entry, pos: head.pos, synset: node.Attr("synset"), place: i + 1,
			subcat: strings.Fields(node.Attr("subcat")), examples: sentences(node.All("Example")),
		}
		for _, relation := range node.All("SenseRelation") {
			s.links = append(s.links, lmfLink(relation, false, r.losses))
		}
		r.senses, ids = append(r.senses, s), append(ids, s.id)
	}
	if len(ids) == 0 {
		r.add(lexicon.Say("Words left out, as they have no sense"), "")
	}
	r.behaviours(n, ids)
}

// behaviours reads frames. One that names no senses is for all of its word's.
func (r *lmfReader) behaviours(holder *lexicon.Node, all []string) {
	for _, n := range holder.All("SyntacticBehaviour") {
		frame, senses := n.Attr("subcategorizationFrame"), strings.Fields(n.Attr("senses"))
		if r.frames[n.Attr("id")] = frame; len(senses) == 0 {
			senses = all
		}
		for _, id := range senses {
			r.framesOf[id] = append(r.framesOf[id], frame)
		}
	}
}

// join puts the senses into their synsets, and has links name keys and words in place of ids.
func (r *lmfReader) join() {
	r.numberSenses()
	byID, bySynset := map[string]*sense{}, map[*concept][]*sense{}
	for _, s := range r.senses {
		switch c := r.synsets[s.synset]; {
		case c == nil:
			r.add(strandedSense, "")
		case s.word == "":
			r.add(blankWord, "")
		default:
			byID[s.id], bySynset[c] = cmp.Or(byID[s.id], s), append(bySynset[c], s)
		}
	}
	for _, c := range r.concepts {
		for i, l := range c.links {
			if target := r.synsets[l.target]; target != nil {
				c.links[i].target = target.key
			}
		}
		r.fill(c, bySynset[c], byID)
	}
}

func (r *lmfReader) fill(c *concept, senses []*sense, byID map[string]*sense) {
	rank := func(s *sense) uint { // those that are not listed wrap around, to the end
		return uint(max(slices.Index(r.members[c], s.id), slices.Index(r.members[c], s.entry)))
	}
	slices.SortStableFunc(senses, func(a, b *sense) int { return cmp.Compare(rank(a), rank(b)) })
	for _, s := range senses {
		s.links, s.frames = r.senseLinks(s, byID), r.senseFrames(s)
		c.pos, c.literals, c.examples = cmp.Or(c.pos, s.pos), append(c.literals, s.literal), append(c.examples, s.examples...)
		r.addEach(len(s.examples), lexicon.Say("Examples moved from a sense to its synset"), "")
		if s.pos != "" && synset.CommonPOS(lmfPOS(s.pos, false)) != synset.CommonPOS(lmfPOS(c.pos, false)) {
			r.add(noPlace, "Lemma/@partOfSpeech")
		}
	}
}

// numberSenses goes by their places where the file gives no numbers. English WordNet once counted from 0.
func (r *lmfReader) numberSenses() {
	counts := map[string]int{}
	for _, s := range r.senses {
		counts[s.sense]++
	}
	for _, s := range r.senses {
		if n, err := strconv.Atoi(s.sense); err == nil && counts["0"] > counts["1"] {
			s.sense = strconv.Itoa(n + 1)
		} else if s.sense == "" {
			s.sense = strconv.Itoa(s.place)
		}
	}
}

func (r *lmfReader) senseLinks(s *sense, byID map[string]*sense) (links []link) {
	for _, l := range s.links {
		if other := byID[l.target]; other != nil {
			l.target, l.word = other.synset, other.word
		}
		if target := r.synsets[l.target]; target == nil {
			r.add(danglingLink, l.name)
		} else {
			l.target = target.key
			links = append(links, l)
		}
	}
	return links
}

func (r *lmfReader) senseFrames(s *sense) (frames []string) {
	add := func(frame string) {
		if !slices.Contains(frames, frame) {
			frames = append(frames, frame)
		}
	}
	for _, id := range s.subcat {
		if frame := r.frames[id]; frame != "" {
			add(frame)
		} else {
			r.add(danglingLink, "subcat")
		}
	}
	for _, frame := range r.framesOf[s.id] {
		add(frame)
	}
	return frames
}
