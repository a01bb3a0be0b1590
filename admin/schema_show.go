package admin

import (
	"context"
	"net/http"
	"strings"

	"github.com/lexarium/lexarium/clients/generic/starter"
	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/internal/ui"
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema"
)

// schemaState is what the page shows of a dictionary's schema.
type schemaState struct {
	schema.Source
	shown            string // the file whose text it has
	entries, invalid int
	changed          bool // just now
}

func (p *Pages) showSchema(w http.ResponseWriter, r *http.Request, d *dictionary.Dictionary) error {
	ctx, query := r.Context(), r.URL.Query()
	frame, err := p.frame(ctx, "schema_change.js", ui.T(ctx, "Schema"), d.Name)
	if err != nil {
		return err
	}
	state := schemaState{shown: query.Get("file"), changed: query.Has("changed")}
	if d.Settings.Schema.ID != 0 {
		if state.Source, err = d.SchemaSource(ctx); err != nil {
			return err
		}
	}
	if _, ok := state.Files[state.shown]; !ok {
		state.shown = state.Main
	}
	if state.entries, err = d.Count(ctx); err != nil {
		return err
	}
	invalid, err := d.Search(ctx, "is:invalid", "", 1)
	if err != nil {
		return err
	}
	state.invalid = invalid.Total
	return ui.Render(w, r, schemaPage(frame, d, state))
}

// schemaOrigin says which schema a dictionary has, and where from.
func schemaOrigin(ctx context.Context, s lexicon.Settings) string {
	switch s.Schema.Origin {
	case lexicon.Embedded:
		return ui.T(ctx, "the DTD inside the imported file")
	case lexicon.Inferred:
		return ui.T(ctx, "inferred from the entries, so it only warns")
	case lexicon.Chosen:
		if t, ok := starter.Find(s.Template); ok && t.Schema.Name == s.Schema.Name {
			return ui.T(ctx, "%s, based on the template “%v”", s.Schema.Name, t.Title)
		}
		if !strings.Contains(s.Schema.Name, ".") {
			return ui.T(ctx, "a text that a manager gave")
		}
		return ui.T(ctx, "%s, chosen by a manager", s.Schema.Name)
	}
	return ui.T(ctx, "none, so any well-formed entry can be saved")
}
