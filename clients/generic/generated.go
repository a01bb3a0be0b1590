package generic

import (
	"context"
	"net/url"
	"slices"

	"github.com/a-h/templ"

	"github.com/lexarium/lexarium/clients/generic/form"
	"github.com/lexarium/lexarium/clients/generic/format"
	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/internal/query"
	"github.com/lexarium/lexarium/internal/ui"
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema"
)

// generated is the [Form] that is made from a dictionary's schema.
type generated struct{ *dictionary.Dictionary }

// form prepares the editor for an entry, or with a zero one for a new entry.
func (g generated) form(ctx context.Context, saved lexicon.Entry) (*form.Form, error) {
	f, err := g.judge(ctx, saved)
	if err == nil {
		f.Usage, err = usageOf(ctx, g.Dictionary)
	}
	return f, err
}

// judge prepares as much of the editor as finding faults needs.
func (g generated) judge(ctx context.Context, saved lexicon.Entry) (f *form.Form, err error) {
	f = &form.Form{Settings: g.Settings, Links: format.NewLinks(g.Settings), Language: labelLanguage(ctx), Saved: saved}
	if f.Place, err = g.Place(ctx, saved.Key); err != nil {
		return nil, err
	}
	if f.Scope, err = g.Scope(ctx, saved.Key); err != nil {
		return nil, err
	}
	f.Sheet, err = sheetOf(ctx, g.Dictionary)
	return f, err
}

// open gives the entry with what was typed.
func (g generated) open(ctx context.Context, edit Edit) (*form.Entry, error) {
	f, err := g.form(ctx, edit.Saved)
	if err != nil {
		return nil, err
	}
	xml, err := g.Apply(ctx, edit)
	if err != nil {
		return nil, err
	}
	return f.Open(xml)
}

func (g generated) blank(ctx context.Context) (string, error) {
	f, err := g.form(ctx, lexicon.Entry{})
	if err != nil {
		return "", err
	}
	s, err := g.Schema(ctx)
	if err != nil {
		return "", err
	}
	entry, err := f.Blank(newEntryName(f, s))
	if err != nil {
		return "", err
	}
	return entry.XML, nil
}

// newEntryName is that of the last kind of entry which the schema has.
func newEntryName(f *form.Form, s *schema.Schema) schema.Name {
	var names []schema.Name
	for _, local := range slices.Backward(f.Settings.Entries) {
		names = append(names, schema.Name(f.Scope.Resolve(local)))
		for _, rule := range s.Rules() {
			if rule.Name.Local == local {
				names = append(names, rule.Name)
			}
		}
	}
	return names[max(0, slices.IndexFunc(names, func(name schema.Name) bool { return f.Place.Rule(name) != nil }))]
}

func (g generated) Apply(_ context.Context, edit Edit) (string, error) {
	return form.Apply(edit.XML, edit.Scope, form.Typed(edit.Typed))
}

// Render shows the source alone, since [draft.editor] has put the typing into that.
func (g generated) Render(ctx context.Context, edit Edit) (templ.Component, error) {
	typed := edit.Typed
	edit.Typed = nil
	entry, err := g.open(ctx, edit)
	if err != nil {
		return nil, err
	}
	return g.parts(ctx, entry, typed)
}

// parts takes from typed only the searches for links, which the entry has no place for.
func (g generated) parts(ctx context.Context, entry *form.Entry, typed url.Values) (templ.Component, error) {
	root := entry.Items()
	links := root.Links()
	ends, err := g.Follow(ctx, links)
	v := partsView{Dictionary: g.Dictionary, typed: form.Typed(typed), targets: map[[2]string]lexicon.Neighbour{}}
	for i, end := range ends {
		v.targets[[2]string{links[i].Dictionary, links[i].Target}] = end
	}
	return partsForm(v, root), err
}

func (g generated) Finish(ctx context.Context, edit Edit) (string, error) {
	finished, err := g.finish(ctx, edit)
	for _, fault := range finished.Faults {
		if fault.Blocks {
			return "", &ui.FieldError{Field: string(fault.At), Err: &lexicon.Error{Code: lexicon.Invalid, Message: fault.Message}}
		}
	}
	return finished.XML, err
}

func (g generated) finish(ctx context.Context, edit Edit) (finished form.Finished, err error) {
	entry, err := g.open(ctx, edit)
	if err != nil {
		return finished, err
	}
	err = entry.Number(func(name, text string) ([]*lexicon.Node, error) { return g.others(ctx, edit.Key, name, text) })
	if err != nil {
		return finished, err
	}
	finished = entry.Finish()
	finished.Faults = append(form.Typed(edit.Typed).Faults(), finished.Faults...)
	return finished, nil
}

// others gives the entries, but for one, in which a field begins with that text.
func (g generated) others(ctx context.Context, except, field, text string) (entries []*lexicon.Node, err error) {
	const most = 500
	page, err := g.Search(ctx, query.Equals{Field: field, Pattern: query.Pattern{Text: query.Literal(text).Text + "*"}}.String(), "", most)
	for _, hit := range page.Hits {
		entry, err := g.Document(ctx, hit.Key)
		if err != nil {
			return nil, err
		}
		if hit.Key != except {
			entries = append(entries, entry.Root)
		}
	}
	return entries, err
}

func (generated) Suggest(context.Context, string, url.Values) (string, error) {
	return "", lexicon.Errorf(lexicon.NotFound, "There is no such page.")
}
