package schema

import (
	"regexp"
	"slices"
	"strings"

	"github.com/lexarium/lexarium/schema/internal/pattern"
)

var (
	innerEntry     = regexp.MustCompile(`(?i)^(sub|related)`)
	collectionName = regexp.MustCompile(`(?i)(dict|dictionary|lexicon|glossary|thesaurus|vocabulary|termbase|wordnet|list|body|entries|words|terms)$`)
)

// Entries guesses which elements are the entries. It goes by their names where
// those say so, and otherwise by what repeats in a root that holds little else.
func (s *Schema) Entries() []Name {
	roots := s.rulesIn(s.start)
	entry := s.namedEntry()
	if entry == nil && len(roots) > 0 {
		entry = collected(roots[0], len(s.rules))
	}
	if entry == nil {
		return nil
	}
	names := []Name{entry.Name}
	if chain := s.chain(entry.Name); len(chain) > 1 {
		home := chain[len(chain)-2]
		for _, sibling := range home.Children() {
			if !slices.Contains(names, sibling.Name) && sibling.hasKey() && len(sibling.Children()) > 0 && home.Repeats(sibling.Name) {
				names = append(names, sibling.Name)
			}
		}
	}
	return names
}

// namedEntry gives the nearest element that is called entry, or else something-entry.
func (s *Schema) namedEntry() *Rule {
	called := func(r *Rule) bool { return strings.EqualFold(r.Name.Local, "entry") }
	suggested := func(r *Rule) bool {
		return strings.HasSuffix(strings.ToLower(r.Name.Local), "entry") && !innerEntry.MatchString(r.Name.Local)
	}
	roots, all := s.rulesIn(s.start), s.Rules()
	if len(roots) == 1 && suggested(roots[0]) {
		return roots[0]
	}
	for _, is := range []func(*Rule) bool{called, suggested} {
		if i := slices.IndexFunc(all, is); i >= 0 {
			return all[i]
		}
	}
	return nil
}

// hasEntriesInside reports whether the start is clearly more than one entry.
func (s *Schema) hasEntriesInside() bool {
	entry := s.namedEntry()
	return entry != nil && !slices.Contains(s.rulesIn(s.start), entry)
}

// collected gives the element that r is a collection of, or else r itself.
func collected(r *Rule, depth int) *Rule {
	children := r.Children()
	if depth == 0 || r.Text() != nil || len(children) != 1 && !collectionName.MatchString(r.Name.Local) && (r.hasKey() || r.hasFields()) {
		return r
	}
	var repeated []*Rule
	for _, child := range children {
		if r.Repeats(child.Name) {
			repeated = append(repeated, child)
		}
	}
	if len(repeated) == 1 || len(repeated) > 1 && collectionName.MatchString(r.Name.Local) {
		return slices.MaxFunc(repeated, func(a, b *Rule) int { return len(a.Children()) - len(b.Children()) })
	}
	if last := len(children) - 1; len(repeated) == 0 && last >= 0 && (last == 0 || collectionName.MatchString(children[last].Name.Local)) {
		if inner := collected(children[last], depth-1); inner != children[last] {
			return inner
		}
	}
	return r
}

func (r *Rule) hasKey() bool {
	return slices.ContainsFunc(r.Attributes(), func(a Attribute) bool { return a.Role == Key && a.Required }) ||
		slices.ContainsFunc(r.Children(), func(child *Rule) bool { return child.Role == Key })
}

// hasFields reports whether some child holds text, as a headword does.
func (r *Rule) hasFields() bool {
	return slices.ContainsFunc(r.Children(), func(child *Rule) bool { return child.content().Has&pattern.Textual != 0 })
}

// Home gives the shortest chain of ancestors that leads from the start to an
// entry. It is empty if the schema describes that entry alone, or not at all.
func (s *Schema) Home(entry Name) (ancestors []Name) {
	for _, rule := range s.chain(entry) {
		if rule.Name != entry {
			ancestors = append(ancestors, rule.Name)
		}
	}
	return ancestors
}

// requiredFirst puts the body of a text before the figures that may stand beside it.
func (r *Rule) requiredFirst() []*Rule {
	c := r.schema.borrow()
	defer c.release()
	required := c.Choice(c.Completion(c.Forgive(r.content()))...)
	return append(r.schema.rulesIn(required), r.Children()...)
}

// chain gives the rules from the start down to an element of some name.
func (s *Schema) chain(name Name) (chain []*Rule) {
	queue, parents := s.rulesIn(s.start), map[*Rule]*Rule{}
	for _, root := range queue {
		parents[root] = nil
	}
	for ; len(queue) > 0 && queue[0].Name != name; queue = queue[1:] {
		for _, child := range queue[0].requiredFirst() {
			if _, seen := parents[child]; !seen {
				parents[child], queue = queue[0], append(queue, child)
			}
		}
	}
	if len(queue) == 0 {
		return nil
	}
	for rule := queue[0]; rule != nil; rule = parents[rule] {
		chain = append(chain, rule)
	}
	slices.Reverse(chain)
	return chain
}
