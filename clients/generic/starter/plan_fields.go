package starter

import (
	"slices"
	"strings"

	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema"
)

// field is a place in an entry that holds text.
type field struct {
	path  string
	value *schema.Value
	role  schema.Role
	// single says that it is the entry's own, and occurs at most once.
	single bool
}

func (f field) isNumber() bool {
	return f.value.Kind == schema.Integer || f.value.Kind == schema.Number
}

// TEI has millions of paths, and no headword lies far down.
const maxDepth, maxFields = 4, 200

// fieldsOf gives an entry's fields that take free text, the nearest first.
func fieldsOf(entry *schema.Rule) (fields []field) {
	type step struct {
		*schema.Rule
		path  string
		depth int
	}
	add := func(path string, value *schema.Value, role schema.Role, single bool) {
		path = strings.TrimPrefix(path, "./")
		if value != nil && (len(value.Choices) == 0 || value.Open) && !slices.ContainsFunc(fields, func(f field) bool { return f.path == path }) {
			fields = append(fields, field{path, value, role, single})
		}
	}
	queue := []step{{entry, ".", 0}}
	for i := 0; i < len(queue) && len(fields) < maxFields; i++ {
		at := queue[i]
		add(at.path, at.Text(), at.Role, at.depth == 1 && !entry.Repeats(at.Name))
		for _, a := range at.Attributes() {
			if name, declaration := (xmldoc.Scope{}).SpellAttribute(xmldoc.Name(a.Name)); declaration == nil {
				add(at.path+"/@"+name, a.Value, a.Role, at.depth == 0)
			}
		}
		for _, child := range at.Children() {
			if at.depth < maxDepth && child != entry && len(queue) < maxFields {
				queue = append(queue, step{child, at.path + "/" + child.Name.Local, at.depth + 1})
			}
		}
	}
	return fields
}

// specimen writes an entry with a word in each field, in the order of the schema.
func specimen(entry *schema.Rule, fields []field) string {
	var write func(rule *schema.Rule, path string) string
	write = func(rule *schema.Rule, path string) string {
		var attrs, seen []string
		var content string
		for _, f := range fields {
			word := "word"
			if f.value.Kind != schema.Text || f.role == schema.Link {
				word = "1"
			}
			if name, ok := strings.CutPrefix(f.path, path+"@"); ok {
				attrs = append(attrs, name, word)
			} else if f.path+"/" == path || f.path == "." && path == "" {
				content = word
			}
		}
		for _, child := range rule.Children() {
			below := path + child.Name.Local + "/"
			if !slices.Contains(seen, below) && slices.ContainsFunc(fields, func(f field) bool { return strings.HasPrefix(f.path+"/", below) }) {
				content, seen = content+write(child, below), append(seen, below)
			}
		}
		return xmldoc.Tag(rule.Name.Local, content, attrs...)
	}
	return write(entry, "")
}

// Lacks reports whether a schema gives entries no place for what a plain path selects.
func Lacks(s *schema.Schema, entries []string, path string) bool {
	if compiled, err := xmldoc.CompilePath(path); err != nil || !compiled.IsPlain() {
		return false
	}
	rules := slices.DeleteFunc(slices.Clone(s.Rules()), func(r *schema.Rule) bool { return !slices.Contains(entries, r.Name.Local) })
	for step := range strings.SplitSeq(path, "/") {
		name, isAttribute := strings.CutPrefix(step, "@")
		is := func(n schema.Name) bool { return strings.EqualFold(n.Local, lexicon.LocalName(name)) }
		var next []*schema.Rule
		for _, rule := range rules {
			if isAttribute && slices.ContainsFunc(rule.Attributes(), func(a schema.Attribute) bool { return is(a.Name) }) {
				return false
			}
			for _, child := range rule.Children() {
				if !isAttribute && is(child.Name) && !slices.Contains(next, child) {
					next = append(next, child)
				}
			}
		}
		rules = next
	}
	return len(rules) == 0
}
