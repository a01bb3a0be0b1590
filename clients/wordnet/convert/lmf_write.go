package convert

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/lexarium/lexarium/clients/wordnet/synset"
	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
)

const (
	lmfStart = declaration + `<!DOCTYPE LexicalResource SYSTEM "http://globalwordnet.github.io/schemas/WN-LMF-1.4.dtd">
<LexicalResource xmlns:dc="https://globalwordnet.github.io/schemas/dc/">`
	lmfEnd = "\n</LexicalResource>\n"

	// What stands before an element at each depth.
	atLexicon, atEntry, atPart, atDetail = "\n  ", "\n    ", "\n      ", "\n        "
)

var noWords = lexicon.Errorf(lexicon.Invalid, "WN-LMF needs at least one word, and the chosen synsets have none.")

// lmfWriter has given out all ids before it writes.
type lmfWriter struct {
	page
	*wordnet
	*losses
	taken    ids
	keyed    map[string]*concept
	synsetID map[*concept]string
	senseID  map[*literal]string
	home     map[*literal]string // the id of its synset
	words    []*word
	frames   []string
	frameID  map[string]string
}

func (p page) lmf(w *wordnet, code string, ls *losses) error {
	w.dropForeign(ls)
	w.addImplied()
	lw := &lmfWriter{
		page: p, wordnet: w, losses: ls, taken: ids{}, keyed: w.byKey(),
		synsetID: map[*concept]string{}, senseID: map[*literal]string{}, home: map[*literal]string{}, frameID: map[string]string{},
	}
	lw.nameSynsets()
	id := lw.taken.take(code)
	if lw.gatherWords(id); len(lw.words) == 0 {
		return noWords
	}
	p.put(lmfStart)
	lw.lexicon(id)
	for _, word := range lw.words {
		lw.word(word)
	}
	for _, c := range w.concepts {
		lw.synset(c)
	}
	for _, frame := range lw.frames {
		p.open(atEntry, "SyntacticBehaviour", "id", lw.frameID[frame], "subcategorizationFrame", frame)
		p.put("/>")
	}
	p.put(atLexicon, "</Lexicon>", lmfEnd)
	return nil
}

// nameSynsets keeps each key that can be an id.
func (lw *lmfWriter) nameSynsets() {
	for _, c := range lw.concepts {
		if isID(c.key) && lw.keyed[c.key] == c {
			lw.synsetID[c] = lw.taken.take(c.key)
		}
	}
	for _, c := range lw.concepts {
		if lw.synsetID[c] == "" {
			lw.synsetID[c] = lw.taken.take(c.key)
			lw.add(changedID, "")
		}
	}
}

func (lw *lmfWriter) lexicon(id string) {
	lw.open(atLexicon, "Lexicon", append([]string{"id", id}, lw.attributes()...)...)
	for _, f := range lw.fields() {
		if *f.value == "" && slices.Contains(lmfShapes["Lexicon"].required, f.name) {
			lw.put(xmldoc.Attribute(f.name, when(f.name == "language", "und")))
			lw.add(unstated, "Lexicon/@"+f.name)
		}
	}
	lw.put(">")
}

var lexicographerFile = regexp.MustCompile(`^(noun|verb|adj|adv)\.\w+$`)

func (lw *lmfWriter) synset(c *concept) {
	id, pos, isFile := lw.synsetID[c], lmfPOS(c.pos, c.satellite), lexicographerFile.MatchString(c.domain)
	members := make([]string, len(c.literals))
	for i := range c.literals {
		members[i] = lw.senseID[&c.literals[i]]
	}
	if pos == "u" && c.pos != "u" {
		lw.add(unknownPOS, cmp.Or(c.pos, "?"))
	}
	lw.open(atEntry, "Synset", "id", id)
	lw.put(xmldoc.Attribute("ili", c.ili))
	lw.attrs("partOfSpeech", pos, "members", strings.Join(members, " "), "lexicalized", when(c.unlexicalized, "false"),
		"lexfile", when(isFile, c.domain), "dc:subject", when(!isFile, c.domain), "dc:identifier", when(id != c.key, c.key),
		"dc:type", when(c.pos != pos && !c.satellite, c.pos), "note", strings.Join(c.notes, "\n"))
	lw.put(">")
	lw.texts(atPart, "Definition", c.definitions...)
	lw.texts(atPart, "ILIDefinition", c.iliDefinition)
	for _, l := range c.links {
		lw.relation(atPart, "SynsetRelation", l, c.pos == "v")
	}
	lw.texts(atPart, "Example", c.examples...)
	lw.put(atEntry, "</Synset>")
}

// relation keeps the wordnet's own name for it, where that would not come back by itself.
func (lw *lmfWriter) relation(before, element string, l link, ofVerbs bool) {
	target := lw.target(l)
	if target == "" {
		lw.add(danglingLink, l.name)
		return
	}
	typ := relType(l.name, element == "SenseRelation", lw.losses)
	lw.open(before, element, "relType", typ, "target", target, "dc:type", when(visdicName(typ, ofVerbs) != l.name, l.name), "status", when(l.implied, impliedStatus))
	lw.put("/>")
}

func (lw *lmfWriter) target(l link) string {
	c := lw.keyed[l.target]
	if c == nil || l.word == "" {
		return lw.synsetID[c]
	}
	if i := c.place(l.word); i >= 0 {
		return lw.senseID[&c.literals[i]]
	}
	return ""
}

func lmfPOS(pos string, satellite bool) string {
	common := synset.CommonPOS(pos)
	switch {
	case satellite && common == "a", strings.EqualFold(pos, "s"):
		return "s"
	case slices.Contains(lmfValues["partOfSpeech"], common):
		return common
	}
	return "u"
}
