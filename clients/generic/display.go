package generic

import (
	"context"
	"net/http"
	"slices"
	"strings"

	"github.com/a-h/templ"

	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/internal/ui"
	"github.com/lexarium/lexarium/lexicon"
)

// displayChoice is a field that a user can have shown.
type displayChoice struct {
	path, label    string
	inLine, inFull bool
}

// optionalTabs gives those that a user can do without.
func optionalTabs(ctx context.Context, d desk) ([]string, error) {
	views, err := viewTabs(ctx, d, "any")
	return slices.DeleteFunc(slices.Concat(d.addedTabNames(), []string{xmlTab, historyTab}, views), func(tab string) bool { return tab == d.editTab() }), err
}

func displayPane(ctx context.Context, d desk) (pane, error) {
	preferred, err := d.Preferences(ctx)
	if err != nil {
		return pane{}, err
	}
	tabs, err := optionalTabs(ctx, d)
	if err != nil {
		return pane{}, err
	}
	paths, err := d.FieldPaths(ctx)
	if err != nil {
		return pane{}, err
	}
	wording, err := d.client.Wording(ctx, d.Dictionary)
	if err != nil {
		return pane{}, err
	}
	choices := make([]displayChoice, len(paths))
	for i, path := range paths {
		choices[i] = displayChoice{path, pathLabel(wording, path), slices.Contains(preferred[linePreference], path), slices.Contains(preferred[fullPreference], path)}
	}
	return pane{tab: displayTab, name: ui.T(ctx, "Your views"), content: displayForm(d, tabs, preferred[hiddenPreference], choices)}, nil
}

// pathLabel names a field by the parts that lead to it from the entry.
func pathLabel(wording Wording, path string) string {
	var n *lexicon.Node
	var labels []string
	for name := range strings.SplitSeq(path, "/") {
		if n = (&lexicon.Node{Name: name, Parent: n}); n.Parent != nil || name == path {
			labels = append(labels, wording.Label(n))
		}
	}
	return strings.Join(slices.Compact(labels), " · ")
}

func keepDisplay(w http.ResponseWriter, r *http.Request, d desk) error {
	ctx := r.Context()
	tabs, err := optionalTabs(ctx, d)
	if err != nil {
		return err
	}
	hidden := slices.DeleteFunc(tabs, func(tab string) bool { return slices.Contains(r.PostForm["shown"], tab) })
	for name, items := range map[string][]string{hiddenPreference: hidden, linePreference: r.PostForm["line"], fullPreference: r.PostForm["full"]} {
		if err := d.Prefer(ctx, name, items); err != nil {
			return err
		}
	}
	return ui.Answer(w, r, ui.Reply{Location: d.tabURL("", displayTab), Note: ui.T(ctx, "Saved.")}, nil)
}

// chosenFields gives, by key, the fields that a preference asks for, with
// headwords for the keys in them. It is nil if that asks for none.
func chosenFields(ctx context.Context, d desk, preference string, keys ...string) (map[string][]lexicon.Field, error) {
	preferred, err := d.Preferences(ctx)
	if len(preferred[preference]) == 0 {
		return nil, err
	}
	fields, err := d.FieldsOf(ctx, keys, preferred[preference])
	if err != nil {
		return nil, err
	}
	var links []string
	for _, key := range keys {
		for _, field := range fields[key] {
			links = append(links, field.Value)
		}
	}
	targets, err := d.Hits(ctx, links...)
	for key, list := range fields {
		for i, field := range list {
			if target, ok := targets[field.Value]; ok && field.Value != key && d.Settings.Key != d.Settings.Headword && d.Settings.Key != "" {
				list[i].Value = Numbered(target)
			}
		}
	}
	return fields, err
}

// summarise gives hits the summaries that the user has chosen, if any.
func summarise(ctx context.Context, d desk, hits []lexicon.Hit) error {
	keys := make([]string, len(hits))
	for i, hit := range hits {
		keys[i] = hit.Key
	}
	fields, err := chosenFields(ctx, d, linePreference, keys...)
	for i := 0; fields != nil && i < len(hits); i++ {
		var values []string
		for _, field := range fields[hits[i].Key] {
			values = append(values, field.Value)
		}
		hits[i].Summary = strings.Join(values, " · ")
	}
	return err
}

// view is the client's view of an entry, unless the user has chosen its fields.
func (d desk) view(ctx context.Context, entry dictionary.Document) (templ.Component, error) {
	fields, err := chosenFields(ctx, d, fullPreference, entry.Key)
	if err != nil {
		return nil, err
	}
	if fields == nil {
		return d.client.View(ctx, d.Dictionary, entry)
	}
	wording, err := d.client.Wording(ctx, d.Dictionary)
	if err != nil {
		return nil, err
	}
	var lines []Line
	for _, field := range fields[entry.Key] {
		lines = append(lines, Line{Label: pathLabel(wording, field.Path), Text: field.Value})
	}
	hit, err := d.hit(ctx, entry.Key)
	return templ.Join(Heading(d.Dictionary, hit), labelledLines(lines)), err
}
