package format

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
)

var (
	keyName = regexp.MustCompile(`^(?i:id|key|guid|uuid|uid|seq|nr|.*[-_](id|key|seq))$|[a-z](Id|ID)$`)
	// headwordNames are in the order of how surely they name a headword.
	headwordNames = []string{
		"headword", "hw", "hwd", "lemma", "lemmasign", "orth", "writtenform", "heslo", "stichwort", "lx", "lm", "lexeme",
		"word", "term", "k", "literal", "form", "head", "title", "name", "key",
	}
)

// field is a path at which entries have a value.
type field struct {
	path    string
	entries int // that have it
	bytes   int
	values  map[string]bool
}

func (f *field) name() string {
	return strings.TrimPrefix(f.path[strings.LastIndexByte(f.path, '/')+1:], "@")
}

// survey gives the fields in the order in which they first occur, each with
// the first value of every entry that has it.
func survey(entries []*lexicon.Node) []*field {
	var fields []*field
	var reader xmldoc.FieldReader
	byPath := map[string]*field{}
	for _, entry := range entries {
		seen := map[string]bool{}
		for _, value := range reader.Read(nil, "", entry) {
			_, path, _ := strings.Cut(strings.ReplaceAll(value.Path, lexicon.HasText, ""), "/")
			if path = cmp.Or(path, "."); value.Value == "" || seen[path] {
				continue
			}
			if seen[path] = true; byPath[path] == nil {
				byPath[path] = &field{path: path, values: map[string]bool{}}
				fields = append(fields, byPath[path])
			}
			f := byPath[path]
			f.entries, f.bytes, f.values[value.Value] = f.entries+1, f.bytes+len(value.Value), true
		}
	}
	return fields
}

// guessKey looks for a field of the entry itself that is named like a key and
// is mostly present and unique. Better none than a wrong one, by which an added
// file would overwrite entries.
func guessKey(entries []*lexicon.Node) string {
	for _, f := range survey(entries) {
		if !strings.Contains(f.path, "/") && keyName.MatchString(f.name()) && 2*f.entries >= len(entries) && 2*len(f.values) > f.entries {
			return cmp.Or(commonest(entries, func(n *lexicon.Node) string {
				if attr := n.Attribute(f.name()); attr != nil && strings.HasPrefix(f.path, "@") {
					return "@" + attr.Name // with its prefix, for new entries
				}
				return ""
			}), f.path)
		}
	}
	return ""
}

// guessHeadword goes by the names of the fields, and else takes the first
// that holds short and varied words.
func guessHeadword(entries []*lexicon.Node, key string) string {
	fields := slices.DeleteFunc(survey(entries), func(f *field) bool { return 2*f.entries < len(entries) })
	varied := func(f *field) bool { return 3*len(f.values) > f.entries && f.name() != "lang" }
	for _, name := range headwordNames {
		for _, f := range fields {
			steps := strings.Split(strings.ToLower(strings.ReplaceAll(f.path, "@", "")), "/")
			// The name may be that of a wrapper, as in lemma/text or Lemma/feat/@val.
			wrapped := slices.Contains(steps, name) && (!strings.Contains(f.path, "@") || strings.HasPrefix(f.name(), "val"))
			if varied(f) && (steps[len(steps)-1] == name || wrapped) && (name != "key" || wordy(f)) {
				return f.path
			}
		}
	}
	const longestWord = 60
	for _, attributes := range []bool{false, true} {
		for _, f := range fields {
			if strings.Contains(f.path, "@") == attributes && f.path != key && varied(f) && wordy(f) && f.bytes < longestWord*f.entries {
				return f.path
			}
		}
	}
	return key
}

// wordy reports whether most values are free of digits.
func wordy(f *field) bool {
	words := 0
	for value := range f.values {
		if !strings.ContainsAny(value, "0123456789") {
			words++
		}
	}
	return 2*words > len(f.values)
}

// numericPattern keeps new keys numbers where the old ones are.
func numericPattern(entries []*lexicon.Node, key string) string {
	if key != "" && mostly(0.9, entries, func(entry *lexicon.Node) bool {
		value := valueAt(entry, key)
		return value != "" && strings.Trim(value, "0123456789") == ""
	}) {
		return "[id]"
	}
	return ""
}

// follow gives the first element on a plain path, or the one that has its attribute.
func follow(n *lexicon.Node, path string) *lexicon.Node {
	for step := range strings.SplitSeq(path, "/") {
		if step != "." && !strings.HasPrefix(step, "@") {
			n = n.Child(step)
		}
	}
	return n
}

func valueAt(entry *lexicon.Node, path string) string {
	if _, attr, ok := strings.Cut(path, "@"); ok {
		return follow(entry, path).Attr(lexicon.LocalName(attr))
	}
	return follow(entry, path).Text()
}
