package dictionary

import (
	"context"
	"slices"

	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
)

// Deleting is the mend that deletes an entry.
func Deleting(key string, label lexicon.Message) *Mend {
	return &Mend{Label: label, Key: key, Edit: func(Document) (string, error) { return "", nil }}
}

// unlinking is the mend that cuts a link, as the deletion of its target would.
func (d *Dictionary) unlinking(key, dictionary, target string) *Mend {
	library, settings := d.library, d.Settings
	return &Mend{Label: lexicon.Say("Remove it"), Key: key, Edit: func(document Document) (string, error) {
		kind, err := library.kind(settings.Kind)
		if err != nil {
			return "", err
		}
		describer, err := kind.Describer(settings)
		if err != nil {
			return "", err
		}
		links, edit := describer.Describe(document.Root, nil).Links, xmldoc.NewEdit(document.XML)
		if i := slices.IndexFunc(links, func(l lexicon.Link) bool { return l.Target == target && l.Dictionary == dictionary }); i >= 0 {
			edit.Cut(links[i].Span)
		}
		return edit.String(), nil
	}}
}

// Mend makes, as one changeset, the mend of a check's finding with that ID or,
// with "", of all its findings that have one. It says how many those were.
func (d *Dictionary) Mend(ctx context.Context, code, id string) (_ lexicon.Receipt, mended int, err error) {
	if err := d.require(lexicon.Editor); err != nil {
		return lexicon.Receipt{}, 0, err
	}
	var changes []lexicon.Change
	// In one snapshot, so that each change names the version that was found faulty.
	err = d.snapshot(ctx, func(d *Dictionary) error {
		findings, err := d.findings(ctx, code)
		if err != nil {
			return err
		}
		findings = slices.DeleteFunc(findings, func(f Finding) bool { return f.Mend == nil || f.Code != code || id != "" && f.ID != id })
		if mended = len(findings); mended == 0 {
			return lexicon.Errorf(lexicon.Stale, "There is nothing of that kind left to mend.")
		} else if id != "" {
			mended = 1
		}
		changes, err = d.mendingChanges(ctx, findings[:mended])
		return err
	})
	if err != nil {
		return lexicon.Receipt{}, 0, err
	}
	receipt, err := d.library.Apply(ctx, d.user, lexicon.Changeset{Comment: "check " + code, Changes: changes})
	return receipt, mended, err
}

func (d *Dictionary) mendingChanges(ctx context.Context, findings []Finding) (changes []lexicon.Change, err error) {
	var keys []string
	mends := map[string][]*Mend{}
	for _, f := range findings {
		if mends[f.Mend.Key] == nil {
			keys = append(keys, f.Mend.Key)
		}
		mends[f.Mend.Key] = append(mends[f.Mend.Key], f.Mend)
	}
	for batch := range slices.Chunk(keys, batchSize) {
		entries, err := d.Examine(ctx, batch...)
		if err != nil {
			return nil, err
		}
		for _, entry := range entries {
			change := lexicon.Change{Dictionary: d.Code, Action: lexicon.Update, Key: entry.Key, Version: entry.Version}
			if change.XML, err = entry.mended(mends[entry.Key]); err != nil {
				return nil, err
			} else if change.XML == "" {
				change.Action = lexicon.Delete
			}
			changes = append(changes, change)
		}
	}
	return changes, nil
}

func (d Document) mended(mends []*Mend) (_ string, err error) {
	for _, mend := range mends {
		if d.XML, err = mend.Edit(d); err != nil || d.XML == "" {
			return "", err
		}
		if d.Root, err = xmldoc.Parse(d.XML, d.Scope); err != nil {
			return "", err
		}
	}
	return d.XML, nil
}
