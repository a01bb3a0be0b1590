package generic

import (
	"context"
	"encoding/base64"
	"net/url"
	"strconv"

	"github.com/a-h/templ"

	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
)

// mergeMode is, beside the two editing tabs, the third way to show a draft.
const mergeMode = "merge"

// draft is an edit under way. The page carries all of it in its form, so the
// browser can keep it and any server can take it up.
type draft struct {
	lexicon.Entry // the version that the edit began from; zero for a new entry
	// source is the XML that the editor was opened on: that version, or a later
	// state of the edit.
	source string
	annex  string // see [WideForm]
	scope  xmldoc.Scope
	mode   string     // the editor that typed comes from
	typed  url.Values // nil until something was sent
}

// Browsers change the line ends in a form, but not inside base64.
var pack = base64.RawURLEncoding

// hidden gives the fields that carry the draft, in pairs of name and value.
func (dr draft) hidden(mode string) [][2]string {
	return [][2]string{
		{"mode", mode}, {"version", strconv.Itoa(dr.Version)}, {"entry", dr.Key},
		{"annex", dr.annex}, {"base", pack.EncodeToString([]byte(dr.XML))}, {"source", pack.EncodeToString([]byte(dr.source))},
	}
}

func readDraft(ctx context.Context, d desk, form url.Values) (dr draft, err error) {
	base, baseErr := pack.DecodeString(form.Get("base"))
	source, sourceErr := pack.DecodeString(form.Get("source"))
	dr = draft{Entry: lexicon.Entry{Key: form.Get("entry"), XML: string(base)}, source: string(source), annex: form.Get("annex"), mode: form.Get("mode"), typed: form}
	dr.Version, err = strconv.Atoi(form.Get("version"))
	if err != nil || baseErr != nil || sourceErr != nil || dr.mode == editTab && d.editTab() != editTab {
		return dr, lexicon.Errorf(lexicon.Usage, "The draft does not fit this dictionary.")
	}
	dr.scope, err = d.Scope(ctx, dr.Key)
	return dr, err
}

// edit is the draft as a form reads it.
func (dr draft) edit() (Edit, error) {
	root, err := xmldoc.Parse(dr.source, dr.scope)
	source := dictionary.Document{Entry: lexicon.Entry{Key: dr.Key, Version: dr.Version, XML: dr.source}, Root: root, Scope: dr.scope}
	return Edit{source, dr.Entry, dr.typed, dr.annex}, err
}

// history gives the versions of the draft's entry, under whatever key it has now.
func (dr draft) history(ctx context.Context, d desk) ([]dictionary.Revision, error) {
	for key := dr.Key; ; {
		successor, renamed, err := d.Successor(ctx, key)
		if err != nil {
			return nil, err
		}
		if !renamed {
			return d.History(ctx, key)
		}
		key = successor
	}
}

// meanwhile gives the newest change to the draft's entry, if that came after the draft began.
func (dr draft) meanwhile(ctx context.Context, d desk) (*lexicon.Event, error) {
	if dr.Key == "" {
		return nil, nil
	}
	history, err := dr.history(ctx, d)
	if err != nil || history[0].Version == dr.Version {
		return nil, err
	}
	event := &lexicon.Event{Type: lexicon.EventSaved, Key: dr.Key, User: history[0].User, Version: history[0].Version}
	if history[0].Root == nil {
		event.Type = lexicon.EventDeleted
	}
	return event, nil
}

// xml gives the entry as the draft has it.
func (dr draft) xml(ctx context.Context, d desk) (string, error) {
	switch dr.mode {
	case xmlTab:
		return xmldoc.KeepLineEnds(dr.source, dr.typed.Get("xml")), nil
	case editTab:
		edit, err := dr.edit()
		if err != nil {
			return "", err
		}
		return d.client.Form(d.Dictionary).Apply(ctx, edit)
	}
	return dr.source, nil
}

// absorbed gives the draft with what was typed as its source and its annex.
func (dr draft) absorbed(ctx context.Context, d desk) (_ draft, err error) {
	if dr, err = dr.withAnnex(ctx, d); err == nil {
		dr.source, err = dr.xml(ctx, d)
	}
	return dr, err
}

// editor shows the draft in one of the editing tabs.
func (dr draft) editor(ctx context.Context, d desk, tab string) (_ templ.Component, err error) {
	typed := dr.typed
	if dr.mode != tab {
		typed = nil
	}
	// Only a form with fixed fields shows its typing apart from its source.
	if dr.typed != nil && (dr.mode != tab || d.isReviewed(tab)) {
		if dr, err = dr.absorbed(ctx, d); err != nil {
			return nil, err
		}
	}
	dr.mode, dr.typed = tab, nil
	fields, err := dr.fields(ctx, d, typed)
	if err != nil || !d.isReviewed(tab) {
		return editorForm(d, dr, tab, fields, nil), err
	}
	rv, err := dr.review(ctx, d)
	return editorForm(d, dr, tab, fields, reviewPanel(d, tab, rv)), err
}

func (dr draft) fields(ctx context.Context, d desk, typed url.Values) (templ.Component, error) {
	if dr.mode == xmlTab {
		hit, err := d.hit(ctx, dr.Key)
		return xmlField(d, hit, dr.source), err
	}
	edit, err := dr.edit()
	if err != nil {
		return nil, err
	}
	edit.Typed = typed
	return d.client.Form(d.Dictionary).Render(ctx, edit)
}
