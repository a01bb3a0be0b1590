package generic

import (
	"context"
	"encoding/json"
	"errors"
	"net/http"
	"slices"

	"github.com/a-h/templ"

	"github.com/lexarium/lexarium/clients/generic/form"
	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/internal/ui"
	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
)

// review is what stands beside an editor and follows the typing: the verdict,
// the preview, and the changes so far.
type review struct {
	faults  []form.Fault
	broken  bool     // the XML is not well-formed, so there is nothing else
	printed *printed // nil for a client that has a view of its own
	changes []lineChange
	orphans []lexicon.Hit
}

// faultReply is a fault as static/review.js reads it.
type faultReply struct {
	At       string `json:"at"`
	Line     int    `json:"line"`
	Column   int    `json:"column"`
	Message  string `json:"message"`
	Blocks   bool   `json:"blocks"`
	Unfilled bool   `json:"unfilled"`
}

func reviewDraft(w http.ResponseWriter, r *http.Request, d desk) error {
	dr, err := readDraft(r.Context(), d, r.PostForm)
	if err != nil {
		return err
	}
	rv, err := dr.review(r.Context(), d)
	if err != nil {
		return err
	}
	return ui.Answer(w, r, ui.Reply{}, reviewPanel(d, dr.mode, rv))
}

// isReviewed reports whether the editor in that mode has a review.
func (d desk) isReviewed(mode string) bool {
	_, isGenerated := d.client.Form(d.Dictionary).(generated)
	return mode == xmlTab || mode == editTab && isGenerated
}

func (d desk) hasPreview() bool {
	_, isPlain := d.client.(Plain)
	return isPlain
}

func (dr draft) review(ctx context.Context, d desk) (rv review, err error) {
	xml, err := dr.judge(ctx, d, &rv)
	if err != nil {
		return rv, err
	}
	root, err := xmldoc.Parse(xml, dr.scope)
	if syntax, ok := errors.AsType[*xmldoc.SyntaxError](err); ok {
		return review{broken: true, faults: []form.Fault{{Line: syntax.Line, Column: syntax.Column, Cause: syntax.Cause, Blocks: true}}}, nil
	}
	if err != nil || !d.hasPreview() {
		return rv, err
	}
	p, err := printEntry(ctx, d.Dictionary, dictionary.Document{Entry: lexicon.Entry{Key: dr.Key, XML: xml}, Root: root, Scope: dr.scope})
	if rv.printed = &p; err != nil || dr.Key == "" {
		return rv, err
	}
	saved, _ := xmldoc.Parse(dr.XML, dr.scope) // of one that cannot be read, all is new
	lines, err := linesOf(ctx, d, []*lexicon.Node{saved, root})
	if err != nil {
		return rv, err
	}
	rv.changes = slices.DeleteFunc(compareLines(lines[0], lines[1]), lineChange.isUnchanged)
	rv.orphans, err = d.Orphans(ctx, dr.Key, p.description)
	return rv, err
}

// judge notes the faults of the draft, and gives the XML that would be saved.
func (dr draft) judge(ctx context.Context, d desk, rv *review) (xml string, err error) {
	if dr.mode == editTab && d.isReviewed(editTab) {
		edit, err := dr.edit()
		if err == nil {
			xml, rv.faults, err = generated{d.Dictionary}.finish(ctx, edit)
		}
		return xml, err
	}
	if xml = dr.source; dr.typed != nil {
		if xml, err = dr.xml(ctx, d); err != nil {
			return "", err
		}
	}
	rv.faults, err = faultsOf(ctx, d, dr.Entry, xml)
	return xml, err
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
		replies[i] = faultReply{string(f.At), f.Line, f.Column, ui.Translate(ctx, f.Message), f.Blocks, f.Unfilled}
	}
	packed, _ := json.Marshal(replies) // it has only texts and numbers
	return string(packed)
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
