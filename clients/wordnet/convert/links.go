package convert

import (
	"slices"

	"github.com/lexarium/lexarium/clients/wordnet/synset"
)

// eachList passes the links of every synset and literal. The word of a synset's own is "".
func (w *wordnet) eachList(use func(c *concept, word string, links *[]link)) {
	for _, c := range w.concepts {
		use(c, "", &c.links)
		for i := range c.literals {
			use(c, c.literals[i].word, &c.literals[i].links)
		}
	}
}

// linksOf gives the links of a word, or with "" those of the synset. It is nil if there is no such word.
func (c *concept) linksOf(word string) *[]link {
	if word == "" {
		return &c.links
	}
	if i := c.place(word); i >= 0 {
		return &c.literals[i].links
	}
	return nil
}

func (c *concept) place(word string) int {
	return slices.IndexFunc(c.literals, func(l literal) bool { return l.word == word })
}

// edge is a link of a known type with both its ends.
type edge struct {
	typ                  *synset.RelationType
	from, word, to, onto string
}

func (l link) edge(c *concept, word string) edge {
	return edge{synset.TypeOf(l.name), c.key, word, l.target, l.word}
}

// mirror gives the edge that says the same from the other end, if that goes by another name.
func (e edge) mirror() (edge, bool) {
	if e.typ == nil || e.typ.Reverse == nil || e.typ.Reverse == e.typ {
		return edge{}, false
	}
	return edge{e.typ.Reverse, e.to, e.onto, e.from, e.word}, true
}

// stated gives the edges that could have a mirror, and are not just one.
func (w *wordnet) stated() map[edge]bool {
	edges := map[edge]bool{}
	w.eachList(func(c *concept, word string, links *[]link) {
		for _, l := range *links {
			e := l.edge(c, word)
			if _, ok := e.mirror(); ok && !l.implied {
				edges[e] = true
			}
		}
	})
	return edges
}

// addImplied gives each hypernym its hyponym, and so on, as readers of WN-LMF expect.
func (w *wordnet) addImplied() {
	concepts, edges := w.byKey(), w.stated()
	w.eachList(func(c *concept, word string, links *[]link) {
		for _, l := range *links {
			back, ok := l.edge(c, word).mirror()
			target := concepts[l.target]
			if !ok || l.implied || edges[back] || target == nil || concepts[c.key] != c || (word == "") != (l.word == "") {
				continue
			}
			if list := target.linksOf(l.word); list != nil && hasLMFName(back.typ, word != "") {
				*list, edges[back] = append(*list, link{back.typ.VisDic, c.key, word, true}), true
			}
		}
	})
}

// dropImplied keeps an implied link only if what it mirrors is gone.
func (w *wordnet) dropImplied() {
	edges := w.stated()
	w.eachList(func(c *concept, word string, links *[]link) {
		*links = slices.DeleteFunc(*links, func(l link) bool {
			back, ok := l.edge(c, word).mirror()
			return l.implied && ok && edges[back]
		})
	})
}
