package schema

import (
	"slices"
	"strconv"
	"strings"

	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema/internal/pattern"
)

const (
	maxListed  = 8  // alternatives in a message
	maxExcerpt = 40 // characters of a user's text
)

func excerpt(text string) string {
	count := 0
	for i := range text {
		if count++; count > maxExcerpt {
			return text[:i] + "…"
		}
	}
	return text
}

// namesIn gives the names in a set of leaves, each once and with no wildcards.
func namesIn(set *pattern.Pattern) (names []Name) {
	seen := map[Name]bool{}
	for _, leaf := range set.Members() {
		if name := Name(leaf.Names.Name); name.Local != "" && !seen[name] {
			seen[name], names = true, append(names, name)
		}
	}
	return names
}

// describeElements says that only the namespace is wrong, if that is so.
func (s scope) describeElements(allowed *pattern.Pattern, found Name) any {
	for _, name := range namesIn(allowed) {
		switch {
		case name.Local != found.Local || name == found:
		case name.Space == "":
			return lexicon.Say("<%s> in no namespace", name.Local)
		default:
			return lexicon.Say("<%s> in the namespace %s", name.Local, name.Space)
		}
	}
	return s.describe(allowed, found)
}

// describe lists a set of leaves. Since a long list is cut, the names that are
// most like the one found come first in it.
func (s scope) describe(allowed *pattern.Pattern, found Name) any {
	names := namesIn(allowed)
	if len(names) > maxListed {
		slices.SortStableFunc(names, func(a, b Name) int { return likeness(b.Local, found.Local) - likeness(a.Local, found.Local) })
	}
	spelled := make([]string, len(names))
	for i, name := range names {
		if allowed.Has == pattern.Attribute {
			spelled[i] = s.spell(name, "")
		} else {
			spelled[i] = "<" + s.spell(name, s["xmlns"]) + ">"
		}
	}
	var others []any
	if slices.ContainsFunc(allowed.Members(), func(leaf *pattern.Pattern) bool { return leaf.Names.AnyLocal }) {
		others = append(others, lexicon.Say("one of another name"))
	}
	if allowed.Has&pattern.Textual != 0 {
		others = append(others, lexicon.Say("text"))
	}
	return anyOf(spelled, others)
}

// likeness counts the letters that two names share at their start, if those are two or more.
func likeness(a, b string) (shared int) {
	a, b = strings.ToLower(a), strings.ToLower(b)
	for shared < min(len(a), len(b)) && a[shared] == b[shared] {
		shared++
	}
	return max(shared, 1) - 1
}

// describeValue says what some leaves want in place of a text.
func (s scope) describeValue(allowed *pattern.Pattern, text string) lexicon.Message {
	var values []string
	var types []any
	listed, described := map[string]bool{}, map[string]bool{}
	var visit func(leaf *pattern.Pattern, _ bool)
	visit = func(leaf *pattern.Pattern, _ bool) {
		switch leaf.Kind {
		case pattern.Attribute:
			leaf.A.Walk(pattern.Textual, visit)
		case pattern.Value:
			if !listed[leaf.Literal] {
				listed[leaf.Literal], values = true, append(values, strconv.Quote(excerpt(leaf.Literal)))
			}
		case pattern.Data, pattern.List:
			if wanted := s.describeType(leaf, text); !described[wanted.String()] && len(types) < maxListed {
				described[wanted.String()], types = true, append(types, wanted)
			}
		}
	}
	allowed.Walk(pattern.Textual|pattern.Attribute, visit)
	if len(values)+len(types) == 0 {
		return lexicon.Say("no text")
	}
	return lexicon.Message{Format: "%v", Args: []any{anyOf(values, types)}}
}

func (s scope) describeType(leaf *pattern.Pattern, text string) lexicon.Message {
	if leaf.Is(pattern.List) {
		return lexicon.Say("a list with spaces between its items, each of them %v", s.describeValue(leaf.A, ""))
	}
	switch wanted, ok := leaf.Type.Check(text, s); {
	case !ok:
		return wanted
	case leaf.A != nil: // the text is among its exceptions
		return lexicon.Say("another value")
	}
	return leaf.Type.Expected()
}

// anyOf joins words, which need no translation, and phrases, which do.
func anyOf(words []string, phrases []any) any {
	switch {
	case len(words) > maxListed:
		phrases = append([]any{lexicon.Say("one of %d more", len(words)-maxListed+2)}, phrases...)
		words = words[:maxListed-2]
	case len(phrases) == 0 && len(words) > 0:
		words, phrases = words[:len(words)-1], []any{words[len(words)-1]}
	}
	if len(words) > 0 {
		phrases = append([]any{strings.Join(words, ", ")}, phrases...)
	}
	joined, last := phrases[0], len(phrases)-1
	if last == 0 {
		return joined
	}
	for _, phrase := range phrases[1:last] {
		joined = lexicon.Say("%v, %v", joined, phrase)
	}
	return lexicon.Say("%v or %v", joined, phrases[last])
}
