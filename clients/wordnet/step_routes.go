package wordnet

import (
	"context"
	"net/http"
	"net/url"
	"strconv"

	"github.com/a-h/templ"

	"github.com/lexarium/lexarium/clients/generic"
	"github.com/lexarium/lexarium/clients/wordnet/edit"
	"github.com/lexarium/lexarium/clients/wordnet/synset"
	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/internal/ui"
	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
)

// The pages of the steps that reshape a wordnet. Each posts to the route of its name.
const (
	mergeStep = "merge-synsets"
	splitStep = "split-synset"
	moveStep  = "move-literal"
)

const (
	rehangField = "rehang"
	// doneParameter names the changeset that the entry's page offers to undo.
	doneParameter = "done"
)

func editing() generic.Extension {
	return generic.Extension{
		Tabs: []generic.Tab{stepTab(mergeStep, mergePage), stepTab(splitStep, splitPage), stepTab(moveStep, movePage)},
		Routes: map[string]generic.Handler{
			"GET /pick-literal":  pickLiteral,
			"POST /check-typing": checkTyping,
			"POST /" + mergeStep: mergeSynsets,
			"POST /" + splitStep: splitSynset,
			"POST /" + moveStep:  moveLiteral,
			"POST /undo-step":    undoStep,
		},
		Buttons: func(ctx context.Context, d *dictionary.Dictionary, entry dictionary.Document) (templ.Component, error) {
			if !d.CanEdit() || !synset.IsEditable(entry.Root) {
				return nil, nil
			}
			return stepButtons(d, entry.Key, generic.Address(ctx)), nil
		},
		Styles: []string{"synset.css"},
	}
}

func stepTab(name string, page func(*dictionary.Dictionary, stepView) templ.Component) generic.Tab {
	show := func(ctx context.Context, d *dictionary.Dictionary, entry dictionary.Document, _ url.Values) (templ.Component, error) {
		if !d.CanEdit() {
			return nil, lexicon.Errorf(lexicon.Forbidden, "You may read %s, but not change it.", d.Name)
		}
		v, err := readStep(ctx, d, entry.Entry)
		return page(d, v), err
	}
	return generic.Tab{Name: name, Show: show}
}

// beginStep gives a batch that holds for the version of the synset that the page showed.
func beginStep(r *http.Request, d *dictionary.Dictionary) (b *edit.Batch, key string) {
	b, key = edit.New(r.Context(), d), r.PostForm.Get("entry")
	version, _ := strconv.Atoi(r.PostForm.Get("version")) // no entry is at version 0
	b.Expect(key, version)
	return b, key
}

// finishStep applies a step, and leads to the synset with the key shown.
func finishStep(w http.ResponseWriter, r *http.Request, d *dictionary.Dictionary, b *edit.Batch, shown, note string) error {
	receipt, err := b.Apply(note)
	if err != nil {
		return err
	}
	more := url.Values{doneParameter: {receipt.Changeset}, "from": {r.PostForm.Get("entry")}}
	return ui.Answer(w, r, ui.Reply{Location: generic.EntryURL(d, shown) + "&" + more.Encode(), Note: note}, nil)
}

func pickedSynset(r *http.Request) (string, error) {
	if key := r.PostForm.Get(relationFields.target); key != "" {
		return key, nil
	}
	return "", lexicon.Errorf(lexicon.Invalid, "Search for the other synset, and pick it from the list.")
}

func titleIn(b *edit.Batch, key string) string {
	return generic.Numbered(lexicon.Hit{Key: key, Headwords: b.Read(key).Headwords()})
}

func mergeSynsets(w http.ResponseWriter, r *http.Request, d *dictionary.Dictionary) error {
	other, err := pickedSynset(r)
	if err != nil {
		return err
	}
	b, key := beginStep(r, d)
	if r.PostForm.Get("stays") == "other" {
		key, other = other, key
	}
	note := ui.T(r.Context(), "“%s” was merged into “%s”.", titleIn(b, other), titleIn(b, key))
	b.Merge(key, other)
	return finishStep(w, r, d, b, key, note)
}

func splitSynset(w http.ResponseWriter, r *http.Request, d *dictionary.Dictionary) (err error) {
	fields := r.PostForm
	part := edit.Offshoot{Examples: origins(fields, exampleField), Definition: at(fields[definitionField], 0), Below: fields.Get("place") == "below"}
	for i := range fields[wordField] {
		part.Literals = append(part.Literals, readEnd(fields[wordField], i))
	}
	if part.Links, err = unpackAll[synset.Link](fields[linkFields.list]); err != nil {
		return err
	}
	if err := xmldoc.CheckText(part.Definition); err != nil {
		return err
	}
	b, key := beginStep(r, d)
	offshoot := b.Split(key, part)
	return finishStep(w, r, d, b, offshoot, ui.T(r.Context(), "“%s” was split from “%s”.", titleIn(b, offshoot), titleIn(b, key)))
}

func moveLiteral(w http.ResponseWriter, r *http.Request, d *dictionary.Dictionary) error {
	target, err := pickedSynset(r)
	if err != nil {
		return err
	}
	b, key := beginStep(r, d)
	note := ui.T(r.Context(), "A literal was moved from “%s” to “%s”.", titleIn(b, key), titleIn(b, target))
	b.MoveLiteral(key, readEnd(r.PostForm[wordField], 0), target)
	return finishStep(w, r, d, b, target, note)
}

func undoStep(w http.ResponseWriter, r *http.Request, d *dictionary.Dictionary) error {
	if _, err := d.Library().Undo(r.Context(), d.User(), r.PostForm.Get("changeset")); err != nil {
		return err
	}
	return ui.Answer(w, r, ui.Reply{Location: generic.EntryURL(d, r.PostForm.Get("entry")), Note: ui.T(r.Context(), "It is undone.")}, nil)
}
