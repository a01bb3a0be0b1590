package match

import (
	"slices"
	"strings"

	"github.com/lexarium/lexarium/clients/wordnet/synset"
	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
)

// withTies splices the ties into a synset, each in the place of what it said in their scheme.
func withTies(entry dictionary.Document, settings lexicon.Settings, ties []tie) (_ dictionary.Document, err error) {
	for _, t := range ties {
		if t.field == "" {
			key, err := xmldoc.CompilePath(settings.Key)
			if err != nil {
				return entry, err
			}
			entry.XML, _ = key.Set(entry.XML, entry.Root, t.id, entry.Scope)
		} else {
			entry.XML = t.writtenInto(entry, settings)
		}
		if entry.Root, err = xmldoc.Parse(entry.XML, entry.Scope); err != nil {
			return entry, err
		}
	}
	return entry, nil
}

func (t tie) writtenInto(entry dictionary.Document, settings lexicon.Settings) string {
	edit := xmldoc.NewEdit(entry.XML)
	places := statedAs(entry.Root, t.field, t.scheme, settings)
	if len(places) == 0 { // an empty one, or a proposed concept's "in"
		places = slices.DeleteFunc(synset.StatedIn(entry.Root, t.field), func(s synset.Stated) bool { return s.ID != "" && s.ID != "in" })
	}
	attribute, isAttribute := strings.CutPrefix(t.field, "@")
	switch {
	case isAttribute:
		edit.SetAttr(entry.Root, attribute, t.id)
	case len(places) > 0:
		set(edit, places[0], t.id, entry.Scope)
	default:
		name, _, _ := strings.Cut(t.field, "/")
		return synset.Entry{XML: entry.XML, Root: entry.Root, Scope: entry.Scope, Dialect: settings.Dialect}.Adding(name, t.element(entry.Root, settings))
	}
	return edit.String()
}

func set(edit *xmldoc.Edit, at synset.Stated, id string, scope xmldoc.Scope) {
	if at.Attribute != "" {
		edit.SetAttr(at.Holder, at.Attribute, id)
	} else {
		edit.SetOwnText(at.Holder, id, scope)
	}
}

// element writes the tie with the names and the type of its example. Whatever
// else that says is about another synset.
func (t tie) element(entry *lexicon.Node, settings lexicon.Settings) string {
	path, attribute, _ := strings.Cut(t.field, "@")
	steps := strings.Split(strings.Trim(path, "/"), "/")
	var model *lexicon.Node
	if t.example.Root != nil {
		if stated := statedAs(t.example.Root, t.field, t.scheme, settings); len(stated) > 0 {
			model, attribute = stated[0].Holder, stated[0].Attribute
		}
	}
	content, attrs := xmldoc.Escape(t.id), []string(nil)
	if attribute != "" {
		content, attrs = "", []string{attribute, t.id}
	}
	for _, name := range []string{"relType", "type"} {
		if typ := model.Attribute(name); typ != nil {
			attrs = append([]string{typ.Name, typ.Value}, attrs...)
		}
	}
	if typ := model.Child("TYPE"); typ != nil && typ.Start == model.Inner.Start && attribute == "" {
		content = typ.In(t.example.XML) + content
	} else if typ != nil {
		content += typ.In(t.example.XML)
	}
	for _, step := range slices.Backward(steps) {
		if model != nil {
			step, model = model.Name, model.Parent
		} else if step = xmldoc.NameBeside(entry, step); lexicon.LocalName(entry.Name) == "synset" {
			step = strings.ToLower(step)
		}
		content, attrs = xmldoc.Tag(step, content, attrs...), nil
	}
	return content
}
