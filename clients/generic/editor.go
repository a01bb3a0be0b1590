package generic

import (
	"context"
	"net/http"

	"github.com/lexarium/lexarium/internal/ui"
	"github.com/lexarium/lexarium/lexicon"
)

// resumeDraft shows a draft that the browser has kept, in the tab that is asked
// for or, if it cannot be shown there, in its own.
func resumeDraft(w http.ResponseWriter, r *http.Request, d desk) error {
	ctx := r.Context()
	dr, err := readDraft(ctx, d, r.PostForm)
	if err != nil {
		return err
	}
	tab := r.URL.Query().Get("tab")
	ownTab, err := d.editTabOf(ctx, dr.Entry)
	if err != nil {
		return err
	}
	if dr.mode == mergeMode && (tab == ownTab || tab == editTab) && !r.URL.Query().Has("continue") {
		return showMerge(w, r, d, dr)
	}
	if dr, err = dr.settled(ctx, d); err != nil {
		return err
	}
	p, err := entryPane(ctx, d, dr.Entry, tab)
	if err != nil {
		return err
	}
	if p.tab != editTab {
		p.tab = xmlTab
	}
	var note string
	if p.content, err = dr.editor(ctx, d, p.tab); lexicon.CodeOf(err) == lexicon.Invalid && dr.mode != mergeMode {
		_, refusal := ui.Refusal(ctx, err)
		note, p.tab = ui.Translate(ctx, refusal.Message), dr.mode
		p.content, err = dr.editor(ctx, d, p.tab)
	}
	if err != nil {
		return err
	}
	if p, err = p.guided(ctx, d, r.Form.Get(likeParameter)); err != nil {
		return err
	}
	meanwhile, err := dr.meanwhile(ctx, d)
	if err != nil {
		return err
	}
	return ui.Answer(w, r, ui.Reply{Title: p.title(d), Note: note, Meanwhile: meanwhile}, paneView(d, p))
}

func saveEntry(w http.ResponseWriter, r *http.Request, d desk) error {
	ctx := r.Context()
	dr, err := readDraft(ctx, d, r.PostForm)
	if err != nil {
		return err
	}
	if dr, err = dr.withAnnex(ctx, d); err != nil {
		return err
	}
	change, err := dr.change(ctx, d)
	if err != nil {
		return err
	}
	receipt, err := d.applyWidened(ctx, change, func(f WideForm) ([]lexicon.Change, error) { return f.Saving(ctx, change, dr.annex) })
	if code := lexicon.CodeOf(err); code == lexicon.Stale || code == lexicon.NotFound && dr.Key != "" {
		return showMerge(w, r, d, dr)
	}
	if err != nil {
		return err
	}
	return goTo(w, r, d, receipt.Entries[0].Key, ui.T(ctx, "Saved."))
}

// change is what saving the draft asks for.
func (dr draft) change(ctx context.Context, d desk) (_ lexicon.Change, err error) {
	if dr, err = dr.settled(ctx, d); err != nil {
		return lexicon.Change{}, err
	}
	change := lexicon.Change{Action: lexicon.Update, Key: dr.Key, Version: dr.Version}
	if change.XML, err = dr.finished(ctx, d); err != nil || dr.Key != "" {
		return change, err
	}
	change.Action = lexicon.Create
	blank, err := d.client.Blank(ctx, d.Dictionary)
	if err == nil && dr.annex == "" && lexicon.Tidy(change.XML) == lexicon.Tidy(blank) {
		err = lexicon.Errorf(lexicon.Invalid, "The new entry is still empty.")
	}
	return change, err
}

func (dr draft) finished(ctx context.Context, d desk) (string, error) {
	if dr.mode != editTab {
		return dr.xml(ctx, d)
	}
	edit, err := dr.edit()
	if err != nil {
		return "", err
	}
	return d.client.Form(d.Dictionary).Finish(ctx, edit)
}

// goTo tells the page that its change is made, and what to show now.
func goTo(w http.ResponseWriter, r *http.Request, d desk, key, note string) error {
	return ui.Answer(w, r, ui.Reply{Location: d.tabURL(key, entryTab), Note: note}, nil)
}

func suggestValue(w http.ResponseWriter, r *http.Request, d desk) error {
	form := d.client.Form(d.Dictionary)
	if form == nil {
		return lexicon.Errorf(lexicon.NotFound, "There is no such page.")
	}
	value, err := form.Suggest(r.Context(), r.Form.Get("field"), r.Form)
	if err != nil {
		return err
	}
	return ui.Answer(w, r, ui.Reply{Text: value}, nil)
}
