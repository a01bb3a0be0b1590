package generic

import (
	"context"
	"errors"
	"net/http"
	"slices"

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
	// places has the fields of the form by the offsets that the preview names.
	places map[int]form.Address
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
	finished, err := dr.judge(ctx, d)
	if err != nil {
		return rv, err
	}
	xml := finished.XML
	root, err := xmldoc.Parse(xml, dr.scope)
	if syntax, ok := errors.AsType[*xmldoc.SyntaxError](err); ok {
		return review{broken: true, faults: []form.Fault{{Line: syntax.Line, Column: syntax.Column, Cause: syntax.Cause, Blocks: true}}}, nil
	}
	if rv.faults = finished.Faults; err != nil || !d.hasPreview() {
		return rv, err
	}
	rv.places = placesOf(root, finished.Addresses)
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

func placesOf(root *lexicon.Node, addresses []form.Address) map[int]form.Address {
	places := map[int]form.Address{}
	for i, n := range slices.AppendSeq([]*lexicon.Node{root}, root.Descendants()) {
		if i < len(addresses) {
			places[n.Start] = addresses[i]
			for _, attr := range n.Attrs {
				places[attr.Start] = addresses[i].With(attr.Name)
			}
		}
	}
	return places
}

// judge gives the XML that would be saved, with its faults.
func (dr draft) judge(ctx context.Context, d desk) (f form.Finished, err error) {
	if dr.mode == editTab && d.isReviewed(editTab) {
		edit, err := dr.edit()
		if err != nil {
			return f, err
		}
		return generated{d.Dictionary}.finish(ctx, edit)
	}
	if f.XML = dr.source; dr.typed != nil {
		if f.XML, err = dr.xml(ctx, d); err != nil {
			return f, err
		}
	}
	f.Faults, err = faultsOf(ctx, d, dr.Entry, f.XML)
	return f, err
}
