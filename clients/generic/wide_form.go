package generic

import (
	"context"
	"net/url"
	"slices"

	"github.com/a-h/templ"

	"github.com/lexarium/lexarium/internal/diff"
	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
)

// WideForm is a [Form] whose saves and deletions change further entries.
type WideForm interface {
	Form
	// Fits reports whether the form can edit an entry. Others are edited as XML.
	Fits(entry *lexicon.Node) bool
	// Annex gives the edit's annex with what was typed and has no place in the
	// entry's XML. It is "" if there is nothing.
	Annex(ctx context.Context, edit Edit) (string, error)
	// AnnexLines puts into words what an annex found, and what it leaves.
	AnnexLines(ctx context.Context, annex string) (before, after []Line, err error)
	// Saving gives the changeset that a save stands for, with that change first.
	Saving(ctx context.Context, change lexicon.Change, annex string) ([]lexicon.Change, error)
	// Deleting does so for a deletion. It is a [lexicon.Conflict] if there is
	// something to ask first; answers has the fields of the question.
	Deleting(ctx context.Context, change lexicon.Change, answers url.Values) ([]lexicon.Change, error)
	// Question gives the body of the page that asks about a deletion. Its fields are sent with the answer.
	Question(ctx context.Context, key string) (templ.Component, error)
}

func (d desk) wideForm() (WideForm, bool) {
	wide, ok := d.client.Form(d.Dictionary).(WideForm)
	return wide, ok
}

// editTabOf is where one entry is edited.
func (d desk) editTabOf(ctx context.Context, entry lexicon.Entry) (string, error) {
	wide, ok := d.wideForm()
	if !ok || entry.XML == "" {
		return d.editTab(), nil
	}
	scope, err := d.Scope(ctx, entry.Key)
	if root, _ := xmldoc.Parse(entry.XML, scope); root == nil || !wide.Fits(root) {
		return xmlTab, err
	}
	return editTab, err
}

// withAnnex takes into the annex what was typed into the form, so that it
// outlasts the form's fields.
func (dr draft) withAnnex(ctx context.Context, d desk) (draft, error) {
	wide, ok := d.wideForm()
	if !ok || dr.mode != editTab || dr.typed == nil {
		return dr, nil
	}
	edit, err := dr.edit()
	if err == nil {
		dr.annex, err = wide.Annex(ctx, edit)
	}
	return dr, err
}

func (dr draft) annexChanges(ctx context.Context, d desk) ([]lineChange, error) {
	wide, ok := d.wideForm()
	if !ok || dr.annex == "" {
		return nil, nil
	}
	before, after, err := wide.AnnexLines(ctx, dr.annex)
	items := func(lines []Line) (list []diff.Item) {
		for _, line := range lines {
			list = append(list, diff.Item{Name: line.Label, Text: line.Text})
		}
		return list
	}
	return slices.DeleteFunc(compareLines(items(before), items(after)), lineChange.isUnchanged), err
}

// applyWidened makes a change with those that widen adds to it. The further
// entries are read outside the transaction, so if one is stale it tries again.
func (d desk) applyWidened(ctx context.Context, change lexicon.Change, widen func(WideForm) ([]lexicon.Change, error)) (receipt lexicon.Receipt, err error) {
	const attempts = 3
	wide, ok := d.wideForm()
	if !ok {
		return d.Apply(ctx, change)
	}
	for range attempts {
		var changes []lexicon.Change
		if changes, err = widen(wide); err != nil {
			break
		}
		if receipt, err = d.Apply(ctx, changes...); lexicon.CodeOf(err) != lexicon.Stale {
			break
		}
	}
	return receipt, err
}
