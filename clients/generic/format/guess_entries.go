package format

import (
	"cmp"
	"regexp"
	"slices"

	"github.com/lexarium/lexarium/lexicon"
)

var (
	entryName = regexp.MustCompile(`(?i)entry$|^(entrada|eintrag|article|artikel|ar|e|heslo|record|lexeme|character|concept|synset)$`)
	groupName = regexp.MustCompile(`(?i)^(div\d?|section|letter|chapter|part|group|volume|page|body|text|lexicon|entries|words|dictionary)$`)
)

// family is the elements of one name below some parents.
type family struct {
	name    string
	members []*lexicon.Node
	bytes   int
}

// families sorts the children of the parents by name, most bytes first.
func families(parents []*lexicon.Node) []*family {
	byName := map[string]*family{}
	var all []*family
	for _, parent := range parents {
		for child := range parent.Elements() {
			name := lexicon.LocalName(child.Name)
			if byName[name] == nil {
				byName[name] = &family{name: name}
				all = append(all, byName[name])
			}
			byName[name].members = append(byName[name].members, child)
			byName[name].bytes += child.End - child.Start
		}
	}
	slices.SortStableFunc(all, func(a, b *family) int { return cmp.Compare(b.bytes, a.bytes) })
	return all
}

// guessEntryNames follows the bulk of the file down from the top, to the first
// elements that are neither one wrapper nor groups of entries.
func guessEntryNames(sample *lexicon.Node) []string {
	parents := []*lexicon.Node{sample}
	for depth := 0; ; depth++ {
		siblings := families(parents)
		if len(siblings) == 0 {
			return nil
		}
		main := mainFamily(siblings)
		children := families(main.members)
		if len(children) == 0 && len(main.members) == 1 && !entryName.MatchString(main.name) && depth == 0 {
			return nil
		}
		if len(children) == 0 || !wraps(main, mainFamily(children), depth) {
			return withLookalikes(main, siblings)
		}
		parents = main.members
	}
}

// mainFamily passes over a header that outweighs the entries of a short file.
func mainFamily(siblings []*family) *family {
	for _, f := range siblings {
		if len(f.members) > 1 || entryName.MatchString(f.name) || holdsElements(f) && !headerName.MatchString(f.name) {
			return f
		}
	}
	return siblings[0]
}

func holdsElements(f *family) bool { return len(families(f.members)) > 0 }

// wraps reports whether the members of outer hold entries, and are none themselves.
func wraps(outer, inner *family, depth int) bool {
	const crowd = 25 // more members of one name than an entry has on average
	switch {
	case entryName.MatchString(outer.name):
		return false
	case entryName.MatchString(inner.name):
		return true
	case len(outer.members) == 1:
		return depth == 0 || len(inner.members) > 1 || groupName.MatchString(outer.name)
	case groupName.MatchString(outer.name):
		return len(inner.members) > len(outer.members)
	}
	return len(inner.members) >= crowd*len(outer.members) && holdsElements(inner)
}

// withLookalikes adds the siblings that begin as the entries do, such as <verb> beside <noun>.
func withLookalikes(main *family, siblings []*family) []string {
	names := []string{main.name}
	first := func(f *family) string {
		return commonest(f.members, func(n *lexicon.Node) string {
			if child := rootOf(n); child != nil {
				return child.Name
			}
			return ""
		})
	}
	for _, f := range siblings {
		if f != main && first(main) != "" && first(f) == first(main) && !headerName.MatchString(f.name) {
			names = append(names, f.name)
		}
	}
	return names
}

var headerName = regexp.MustCompile(`(?i)head|meta|info|front|back|about`)
