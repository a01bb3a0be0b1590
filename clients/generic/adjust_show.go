package generic

import (
	"context"
	"net/http"
	"net/url"

	"github.com/lexarium/lexarium/clients/generic/adjust"
	"github.com/lexarium/lexarium/clients/generic/layout"
	"github.com/lexarium/lexarium/clients/generic/preview"
	"github.com/lexarium/lexarium/internal/ui"
	"github.com/lexarium/lexarium/lexicon"
)

// What the page can show in place of a part.
const (
	alphabetSection = "alphabet"
	fileSection     = "file"
)

// adjustView is the page of adjustments as it looks with some unsaved changes.
type adjustView struct {
	desk
	*adjustSample
	desks    []desk
	language string
	query    string
	section  string
	part     *adjust.Part // nil in a section

	settings adjust.Settings
	changes  adjust.Changes
	// unsaved would undo the changes, and so names those that make a difference.
	unsaved     adjust.Changes
	base, sheet *layout.Sheet
	// own and inherited are the settings of the part.
	own, inherited adjust.Fields
	example        *preview.Run
}

func (ws *Workspace) showAdjust(w http.ResponseWriter, r *http.Request, d desk) error {
	v, err := ws.openAdjust(r.Context(), d, r.Form)
	if err != nil {
		return err
	}
	return ui.Render(w, r, adjustPage(adjustFrame(r.Context(), d, v.desks, ui.T(r.Context(), "Adjust"), "adjust.js"), v))
}

// tryAdjustments also names the changes that make no difference. A page that
// kept those would later undo another manager's save with them.
func (ws *Workspace) tryAdjustments(w http.ResponseWriter, r *http.Request, d desk) error {
	v, err := ws.openAdjust(r.Context(), d, r.Form)
	if err != nil {
		return err
	}
	return ui.Answer(w, r, ui.Reply{Text: v.changes.Idle(v.unsaved).String()}, adjustColumns(v))
}

func (ws *Workspace) openAdjust(ctx context.Context, d desk, form url.Values) (v *adjustView, err error) {
	v = &adjustView{desk: d, language: labelLanguage(ctx), query: form.Get("q")}
	if v.desks, err = ws.desks(ctx); err != nil {
		return nil, err
	}
	if v.adjustSample, err = adjustSampleOf(ctx, d.Dictionary); err != nil {
		return nil, err
	}
	if err := v.try(ctx, form.Get("changes")); err != nil {
		return nil, err
	}
	switch section, selector := form.Get("show"), form.Get("part"); {
	case section == alphabetSection || section == fileSection:
		v.section = section
	case len(v.Roots) == 0:
		v.section = alphabetSection
	case selector == "":
		err = v.choose(ctx, v.Roots[0])
	case v.Find(selector) == nil:
		err = lexicon.Errorf(lexicon.NotFound, "There is no such page.")
	default:
		err = v.choose(ctx, v.Find(selector))
	}
	return v, err
}

// try lays changes on the saved settings.
func (v *adjustView) try(ctx context.Context, typed string) (err error) {
	if v.changes, err = adjust.ParseChanges(typed); err != nil {
		return err
	}
	saved, err := v.Adjustments(ctx)
	if err != nil {
		return err
	}
	if v.settings, err = adjust.Read(saved); err != nil {
		return err
	}
	if v.unsaved, err = v.settings.Apply(v.changes); err != nil {
		return err
	}
	base, err := baseLayout(ctx, v.Dictionary)
	v.base = base.Compile()
	v.sheet = v.base.With(v.settings.Layout)
	return err
}

func (v *adjustView) choose(ctx context.Context, p *adjust.Part) (err error) {
	v.part, v.own = p, v.settings.Of(p.Selector)
	below := v.base.With(v.settings.Without(p.Selector))
	v.inherited = adjust.FieldsOf(p.In(below))
	// A text in one language may stand in for another's.
	for _, l := range ui.Languages {
		language, shown := l.Tag.String(), below
		if v.own["label:"+language] == "" {
			shown = v.sheet
		}
		v.inherited["label:"+language] = p.Label(shown, language)
		v.inherited["help:"+language] = p.In(below).Help.In(language)
		for value, label := range p.In(below).Values {
			v.inherited["value:"+language+":"+value] = label.In(language)
		}
	}
	v.example, err = v.printExample(ctx)
	return err
}

func (v *adjustView) address(name, value string) string {
	return v.url("/adjust?" + url.Values{name: {value}}.Encode())
}
