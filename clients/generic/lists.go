package generic

import (
	"context"
	"net/http"
	"net/url"
	"slices"
	"strings"

	"github.com/a-h/templ"

	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/internal/ui"
	"github.com/lexarium/lexarium/lexicon"
)

func listsPane(ctx context.Context, d desk, address url.Values) (pane, error) {
	lists, err := d.Lists(ctx)
	return pane{tab: listsTab, name: ui.T(ctx, "Lists"), content: listsForm(d, lists, address.Get("q"))}, err
}

func addList(w http.ResponseWriter, r *http.Request, d desk) error {
	ctx := r.Context()
	list := lexicon.List{Name: lexicon.Tidy(r.PostForm.Get("name")), Query: strings.TrimSpace(r.PostForm.Get("query"))}
	keys, unknown, err := pastedKeys(ctx, d, r.PostForm.Get("keys"))
	if err != nil {
		return err
	}
	if list.Keys = keys; len(keys) == 0 && len(unknown) > 0 {
		return lexicon.Errorf(lexicon.Invalid, "%s has none of these keys. The first is %q.", d.Name, unknown[0])
	} else if len(keys) > 0 {
		list.Query = ""
	}
	if err := d.AddList(ctx, list); err != nil {
		return err
	}
	note := ui.T(ctx, "The list is kept.")
	if len(unknown) > 0 {
		note += " " + ui.T(ctx, "Lines left out, since no entry has their key: %d. The first is %q.", len(unknown), unknown[0])
	}
	return ui.Answer(w, r, ui.Reply{Location: d.queryURL(dictionary.ListQuery(list)) + "&tab=" + listsTab, Note: note}, nil)
}

// pastedKeys takes from each line the whole of it if that is a key, and else all its cells and words that are.
func pastedKeys(ctx context.Context, d desk, pasted string) (keys, unknown []string, err error) {
	lines := strings.FieldsFunc(strings.TrimPrefix(pasted, "\uFEFF"), func(r rune) bool { return r == '\n' || r == '\r' })
	readings := make([][3][]string, len(lines))
	var asked []string
	for i, line := range lines {
		readings[i] = [3][]string{{lexicon.Tidy(line)}, pieces(line, "\t,;"), pieces(line, "\t,; ")}
		asked = append(asked, slices.Compact(slices.Concat(readings[i][:]...))...)
	}
	hits, err := d.Hits(ctx, asked...)
	for i, line := range lines {
		count := len(keys)
		for _, reading := range readings[i] {
			if len(keys) == count {
				keys = append(keys, slices.DeleteFunc(reading, func(key string) bool { return hits[key].Key == "" })...)
			}
		}
		if len(keys) == count && lexicon.Tidy(line) != "" {
			unknown = append(unknown, lexicon.Tidy(line))
		}
	}
	return keys, unknown, err
}

func pieces(line, separators string) (pieces []string) {
	for piece := range strings.FieldsFuncSeq(line, func(r rune) bool { return strings.ContainsRune(separators, r) }) {
		pieces = append(pieces, strings.Trim(piece, `" `))
	}
	return pieces
}

// removeList answers with the list in a form, so that one click brings it back.
func removeList(w http.ResponseWriter, r *http.Request, d desk) error {
	ctx := r.Context()
	removed, err := d.List(ctx, r.PostForm.Get("name"))
	if err != nil {
		return err
	}
	if err := d.RemoveList(ctx, removed.Name); err != nil {
		return err
	}
	p, err := listsPane(ctx, d, nil)
	if err != nil {
		return err
	}
	p.content = templ.Join(removedList(d, removed), p.content)
	return answerPane(w, r, d, p)
}
