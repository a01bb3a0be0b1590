package convert

import (
	"context"

	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/lexicon"
)

// owner is an element with an id.
type owner struct {
	id, name, synset string
	home             *upgraded
}

func appendOwners(owners []owner, n *lexicon.Node, home *upgraded) []owner {
	if id := valueOf(n, "id"); id != "" && lmfShapes[n.Name].allows("id") {
		owners = append(owners, owner{id, n.Name, valueOf(n, "synset"), home})
	}
	for _, child := range lmfShapes[n.Name].admitted(n) {
		owners = appendOwners(owners, child, home)
	}
	return owners
}

// survey finds the ids that links may lead to.
func (u *upgrade) survey(ctx context.Context, x *dictionary.Export) error {
	var owners []owner
	err := x.EachChosen(ctx, func(entry dictionary.Document, container string) error {
		if home := u.home(container); home.admits(entry.Root) {
			home.hasWords = home.hasWords || entry.Root.Name == "LexicalEntry"
			owners = appendOwners(owners, entry.Root, home)
		}
		return nil
	})
	for _, l := range u.lexicons {
		if !l.extends() {
			l.node.Name = "Lexicon"
		}
		owners = appendOwners(owners, l.node, l)
	}
	// Ids that can stay are given out before those that must change.
	u.reserve(owners, isID)
	u.reserve(owners, func(string) bool { return true })
	return err
}

// reserve takes synsets first, since a sense stays only if its synset does.
func (u *upgrade) reserve(owners []owner, chosen func(id string) bool) {
	for _, isSense := range []bool{false, true} {
		for _, o := range owners {
			stays := o.home.stands() && (!isSense || u.present[o.synset] != "")
			if stays && (o.name == "Sense") == isSense && u.present[o.id] == "" && chosen(o.id) {
				u.present[o.id] = u.taken.take(o.id)
			}
		}
	}
}
