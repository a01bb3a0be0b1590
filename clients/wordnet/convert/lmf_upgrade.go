package convert

import (
	"context"
	"slices"
	"strings"

	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/lexicon"
)

// upgrade copies WN-LMF of any version, with any faults, into a valid 1.4. It
// passes by the model, which has no room for forms, pronunciations or metadata.
type upgrade struct {
	*losses
	ilis     map[string]string // by key
	taken    ids
	present  map[string]string // what the ids that links may lead to become
	given    map[string]bool   // those of them that have been written
	lexicons []*upgraded
}

// upgraded is a lexicon, with its entries as they will be written.
type upgraded struct {
	node           *lexicon.Node
	hasWords       bool
	words, synsets strings.Builder
}

func (p page) upgradeLMF(ctx context.Context, x *dictionary.Export, around *lexicon.Node, ilis map[string]string, ls *losses) error {
	u := &upgrade{losses: ls, ilis: ilis, taken: ids{}, present: map[string]string{}, given: map[string]bool{}}
	for _, n := range lexiconsOf(around) {
		u.lexicons = append(u.lexicons, &upgraded{node: n})
	}
	ls.countRest(around, carried{"": {"LexicalResource"}, "LEXICALRESOURCE": {"Lexicon", "LexiconExtension"}, "LEXICON": {"*"}, "LEXICONEXTENSION": {"*"}})
	if err := u.survey(ctx, x); err != nil {
		return err
	}
	err := x.EachChosen(ctx, func(entry dictionary.Document, container string) error {
		u.entry(entry, u.home(container))
		return nil
	})
	if err != nil {
		return err
	}
	if !slices.ContainsFunc(u.lexicons, (*upgraded).stands) {
		return noWords
	}
	p.put(lmfStart)
	for _, l := range u.lexicons {
		u.lexicon(p, l)
	}
	p.put(lmfEnd)
	return nil
}

func (u *upgrade) home(container string) *upgraded {
	return u.lexicons[max(slices.IndexFunc(u.lexicons, func(l *upgraded) bool { return l.node.Attr("id") == container }), 0)]
}

func (l *upgraded) extends() bool {
	return l.node.Name == "LexiconExtension" && l.node.Child("Extends") != nil
}

// stands reports whether the DTD allows the lexicon.
func (l *upgraded) stands() bool { return l.hasWords || l.extends() }

// admits reports whether the DTD allows the entry in the lexicon.
func (l *upgraded) admits(entry *lexicon.Node) bool {
	if strings.HasPrefix(entry.Name, "External") {
		return l.extends()
	}
	return entry.Name == "Synset" || entry.Name == "LexicalEntry" && slices.ContainsFunc(entry.Children, func(n *lexicon.Node) bool { return n.Name == "Lemma" })
}

func (u *upgrade) entry(entry dictionary.Document, home *upgraded) {
	n := entry.Root
	switch {
	case !home.stands():
		u.add(lexicon.Say("Entries left out, as their lexicon has no words"), n.Name)
	case !home.admits(n):
		u.add(noPlace, home.node.Name+"/"+n.Name)
	case strings.HasSuffix(n.Name, "Synset"):
		u.element(page{&home.synsets}, atEntry, n, u.ilis[entry.Key])
	default:
		u.element(page{&home.words}, atEntry, n, "")
	}
}

func (u *upgrade) lexicon(p page, l *upgraded) {
	if !l.stands() {
		u.add(lexicon.Say("Lexicons left out, as they have no words"), l.node.Attr("id"))
		return
	}
	u.startTag(p, atLexicon, l.node, "")
	p.put(">")
	children := u.children(l.node)
	frames := slices.IndexFunc(children, func(n *lexicon.Node) bool { return n.Name == "SyntacticBehaviour" })
	if frames < 0 {
		frames = len(children)
	}
	for _, n := range children[:frames] {
		u.element(p, atEntry, n, "")
	}
	p.put(l.words.String(), l.synsets.String())
	for _, n := range children[frames:] {
		u.element(p, atEntry, n, "")
	}
	p.put(atLexicon, "</", l.node.Name, ">")
}
