package generic

import (
	"context"
	"encoding/json"
	"slices"

	"github.com/a-h/templ"

	"github.com/lexarium/lexarium/clients/generic/form"
	"github.com/lexarium/lexarium/internal/ui"
	"github.com/lexarium/lexarium/lexicon"
)

// faultReply is a fault as static/review.js reads it.
type faultReply struct {
	At       string            `json:"at"`
	Line     int               `json:"line"`
	Column   int               `json:"column"`
	Message  string            `json:"message"`
	Blocks   bool              `json:"blocks"`
	Unfilled bool              `json:"unfilled"`
	Mend     map[string]string `json:"mend,omitempty"`
}

// faultsOf gives what the schema has against a version of an entry, if that can be read.
func faultsOf(ctx context.Context, d desk, saved lexicon.Entry, xml string) ([]form.Fault, error) {
	if d.Settings.Schema.ID == 0 {
		return nil, nil
	}
	f, err := generated{d.Dictionary}.judge(ctx, saved)
	if err != nil {
		return nil, err
	}
	if entry, _ := f.Open(xml); entry != nil {
		return entry.Faults(), nil
	}
	return nil, nil
}

// faultNote words the faults of a stored entry.
func faultNote(ctx context.Context, d desk, entry lexicon.Entry) (templ.Component, error) {
	faults, err := faultsOf(ctx, d, entry, entry.XML)
	var texts []string
	for _, f := range faults {
		texts = append(texts, ui.Translate(ctx, f.Message))
	}
	return storedFaults(slices.Compact(texts)), err
}

func (rv review) faultsJSON(ctx context.Context, mode string) string {
	replies := make([]faultReply, len(rv.faults))
	for i, f := range rv.faults {
		if mode == xmlTab {
			f.Message = f.Cause
		}
		replies[i] = faultReply{string(f.At), f.Line, f.Column, ui.Translate(ctx, f.Message), f.Blocks, f.Unfilled, mendOf(ctx, f)}
	}
	packed, _ := json.Marshal(replies) // it has only texts and numbers
	return string(packed)
}

func mendOf(ctx context.Context, f form.Fault) map[string]string {
	label := ui.T(ctx, "Remove")
	switch f.Mend.Verb {
	case "":
		return nil
	case form.Add:
		label = ui.T(ctx, "Add")
	}
	return map[string]string{"label": label, "verb": string(f.Mend.Verb), "on": string(f.Mend.At), "object": f.Mend.Object}
}

// verdict gives the text and the class of the tag that sums the faults up.
func (rv review) verdict(ctx context.Context) (text, class string) {
	switch {
	case len(rv.faults) == 0:
		return "✓ " + ui.T(ctx, "valid"), "good"
	case !slices.ContainsFunc(rv.faults, func(f form.Fault) bool { return !f.Unfilled }):
		return ui.T(ctx, "incomplete"), ""
	case slices.ContainsFunc(rv.faults, func(f form.Fault) bool { return f.Blocks }):
		return ui.N(ctx, len(rv.faults), "%d fault", "%d faults"), "bad"
	}
	return ui.N(ctx, len(rv.faults), "%d warning", "%d warnings"), "warn"
}
