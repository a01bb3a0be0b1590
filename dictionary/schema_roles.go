package dictionary

import (
	"maps"
	"slices"
	"strings"

	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema"
)

// entryRules gives the declarations of the entry elements.
func entryRules(s *schema.Schema, entries []string) []*schema.Rule {
	return slices.DeleteFunc(slices.Clone(s.Rules()), func(r *schema.Rule) bool { return !slices.Contains(entries, r.Name.Local) })
}

// fieldRole is what a schema says of a field that the index must know.
type fieldRole struct {
	role           schema.Role
	target         string
	list, required bool
}

// schemaSettings notes which fields of the entries a schema calls links and ids.
func schemaSettings(id int64, name string, s *schema.Schema, entries []string) lexicon.SchemaSettings {
	settings := lexicon.SchemaSettings{ID: id, Name: name, Origin: lexicon.Chosen, Links: map[string]string{}}
	fields := fieldRoles(s, entryRules(s, entries))
	for _, selector := range slices.Sorted(maps.Keys(fields)) {
		switch field := fields[selector]; field.role {
		case schema.Key:
			settings.Anchors = append(settings.Anchors, selector)
		case schema.Link:
			if settings.Links[selector] = field.target; field.list {
				settings.Lists = append(settings.Lists, selector)
			}
			if field.required {
				settings.Required = append(settings.Required, selector)
			}
		}
	}
	return settings
}

// fieldRoles covers all that entries can hold, by selector. A selector names
// the parent only where that makes a difference.
func fieldRoles(s *schema.Schema, entries []*schema.Rule) map[string]fieldRole {
	byName := map[string]map[string]fieldRole{}
	note := func(parent *schema.Rule, name string, notes schema.Notes, value *schema.Value) {
		if notes.Role == schema.Key && slices.Contains(entries, parent) {
			return // the entry's own key is no anchor
		}
		if byName[name] == nil {
			byName[name] = map[string]fieldRole{}
		}
		byName[name][parent.Name.Local+"/"+name] = fieldRole{notes.Role, notes.Target, value != nil && value.List, value != nil && strings.HasPrefix(value.Type, "IDREF")}
	}
	var names []schema.Name
	for _, entry := range entries {
		names = append(names, entry.Name)
	}
	for _, rule := range s.Rules(names...) {
		for _, attribute := range rule.Attributes() {
			note(rule, "@"+attribute.Name.Local, attribute.Notes, attribute.Value)
		}
		for _, child := range rule.Children() {
			note(rule, child.Name.Local, child.Notes, nil)
		}
	}
	fields := map[string]fieldRole{}
	for name, uses := range byName {
		if roles := slices.Compact(slices.Collect(maps.Values(uses))); len(roles) > 1 {
			maps.Copy(fields, uses)
		} else {
			fields[name] = roles[0]
		}
	}
	return fields
}

// keyIn gives the XPath to what a schema calls the key of an entry, or "".
func keyIn(s *schema.Schema, entries []string) string {
	for _, rule := range entryRules(s, entries) {
		for _, attribute := range rule.Attributes() {
			if attribute.Role == schema.Key {
				name, _ := xmldoc.Scope{}.SpellAttribute(xmldoc.Name(attribute.Name))
				return "@" + name
			}
		}
		for _, child := range rule.Children() {
			if child.Role == schema.Key {
				return child.Name.Local
			}
		}
	}
	return ""
}
