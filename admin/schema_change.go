package admin

import (
	"context"
	"net/http"
	"strconv"

	"github.com/lexarium/lexarium/clients/generic"
	"github.com/lexarium/lexarium/clients/generic/starter"
	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/internal/ui"
	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema"
)

// The ways to another schema. Each is also the field at which its refusal stands.
const (
	byText      = "schema"
	byFile      = "schema-file"
	byInference = "infer"
)

// trialState is what the page shows of a trial.
type trialState struct {
	dictionary.Trial
	spoilt   []faultyEntry
	inferred bool
	// lost has the paths of the headword and the key, if the schema has no place for them.
	lost []string
}

func trySchema(w http.ResponseWriter, r *http.Request, d *dictionary.Dictionary) error {
	ctx := r.Context()
	u, err := readUpload(r)
	if err != nil {
		return err
	}
	way := u.Get("way")
	source, err := proposedSchema(ctx, d, u)
	if err != nil {
		return at(way, err)
	}
	state := trialState{inferred: way == byInference}
	if state.Trial, err = d.TrySchema(ctx, source); err != nil {
		return at(way, err)
	}
	for _, finding := range state.Findings[:min(len(state.Findings), maxListed)] {
		state.spoilt = append(state.spoilt, faultyEntry{lexicon.Hit{Key: finding.Key}, ui.Translate(ctx, finding.Message)})
	}
	if err := nameEntries(ctx, d, state.spoilt); err != nil {
		return err
	}
	compiled, err := schema.Compile(source)
	if err != nil {
		return err
	}
	for _, path := range []string{d.Settings.Headword, d.Settings.Key} {
		if starter.Lacks(compiled, d.Settings.Entries, path) {
			state.lost = append(state.lost, path)
		}
	}
	return ui.Answer(w, r, ui.Reply{}, trialView(d, state))
}

func proposedSchema(ctx context.Context, d *dictionary.Dictionary, u upload) (schema.Source, error) {
	switch u.Get("way") {
	case byInference:
		return d.InferSchema(ctx)
	case byFile:
		if u.schemaName == "" {
			return schema.Source{}, lexicon.Errorf(lexicon.Usage, "Choose a file.")
		}
		return schema.Unpack(u.schemaName, []byte(u.Get(byFile)))
	}
	if d.Settings.Schema.ID == 0 {
		return pasted(u.Get(byText))
	}
	source, err := d.SchemaSource(ctx)
	if err != nil {
		return source, err
	}
	return edited(source, u.Get("shown"), u.Get(byText))
}

// edited gives a schema with another text in one of its files. A schema of one
// file may also have been pasted over in another syntax.
func edited(source schema.Source, name, text string) (schema.Source, error) {
	old, ok := source.Files[name]
	if !ok {
		return pasted(text)
	}
	source.Files[name] = []byte(xmldoc.KeepLineEnds(string(old), text))
	_, fault := schema.Compile(source)
	if fault != nil && len(source.Files) == 1 {
		if other, err := pasted(text); err == nil {
			return other, nil
		}
	}
	return source, fault
}

func useSchema(w http.ResponseWriter, r *http.Request, d *dictionary.Dictionary) error {
	u, err := readUpload(r)
	if err != nil {
		return err
	}
	if u.Get("present") != strconv.FormatInt(d.Settings.Schema.ID, 10) {
		return lexicon.Errorf(lexicon.Stale, "The dictionary’s schema has changed since this trial. Try yours again.")
	}
	id, _ := strconv.ParseInt(u.Get("tried"), 10, 64) // what is no number names no schema
	return answerChange(w, r, d, d.UseSchema(r.Context(), id))
}

func adoptSchema(w http.ResponseWriter, r *http.Request, d *dictionary.Dictionary) error {
	return answerChange(w, r, d, d.AdoptSchema(r.Context()))
}

func answerChange(w http.ResponseWriter, r *http.Request, d *dictionary.Dictionary, err error) error {
	if err != nil {
		return err
	}
	return ui.Answer(w, r, ui.Reply{Location: generic.URL(d, "/schema?changed")}, nil)
}
