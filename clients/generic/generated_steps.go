package generic

import (
	"net/http"

	"github.com/lexarium/lexarium/clients/generic/form"
	"github.com/lexarium/lexarium/internal/ui"
	"github.com/lexarium/lexarium/lexicon"
)

// openDraft gives the entry that a generated form has sent.
func openDraft(r *http.Request, d desk) (*form.Entry, error) {
	dr, err := readDraft(r.Context(), d, r.PostForm)
	if err != nil {
		return nil, err
	}
	g, ok := d.client.Form(d.Dictionary).(generated)
	if !ok || dr.mode != editTab {
		return nil, lexicon.Errorf(lexicon.Usage, "The draft does not fit this dictionary.")
	}
	edit, err := dr.edit()
	if err != nil {
		return nil, err
	}
	return g.open(r.Context(), edit)
}

// reshapeDraft adds, removes or moves a part. It stores nothing: the form is the draft.
func reshapeDraft(w http.ResponseWriter, r *http.Request, d desk) error {
	entry, err := openDraft(r, d)
	if err != nil {
		return err
	}
	asked := r.URL.Query()
	before := entry.Words()
	next, err := entry.Take(form.Step{Verb: form.Verb(asked.Get("verb")), At: form.Address(asked.Get("at")), Object: asked.Get("object")})
	if err != nil {
		return err
	}
	parts, err := generated{d.Dictionary}.parts(r.Context(), entry, nil)
	if err != nil {
		return err
	}
	reply := ui.Reply{Text: pack.EncodeToString([]byte(entry.XML)), Field: string(next)}
	if form.Verb(asked.Get("verb")) == form.Replace && entry.Words() < before {
		reply.Note = ui.T(r.Context(), "Not all that was in it fits the new part. Undo brings it back.")
	}
	return ui.Answer(w, r, reply, parts)
}

// showMenu lists what can be done at a part, or with "marks" what its words can be made into.
func showMenu(w http.ResponseWriter, r *http.Request, d desk) error {
	entry, err := openDraft(r, d)
	if err != nil {
		return err
	}
	at := form.Address(r.URL.Query().Get("at"))
	if r.URL.Query().Has("marks") {
		marks, err := entry.Marks(at)
		if err != nil {
			return err
		}
		return ui.Answer(w, r, ui.Reply{}, menuSection(ui.T(r.Context(), "Mark as"), markVerb, marks))
	}
	menu, err := entry.Menu(at)
	if err != nil {
		return err
	}
	return ui.Answer(w, r, ui.Reply{}, partMenu(at, menu))
}
