package dictionary

import (
	"context"

	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema"
	"github.com/lexarium/lexarium/store"
)

func (d *Dictionary) schemaFaults(ctx context.Context) (findings []Finding, err error) {
	r, err := d.reader(ctx)
	if err != nil {
		return nil, err
	}
	if findings, err = d.frameFaults(ctx); err != nil {
		return nil, err
	}
	err = d.each(ctx, d.tables.InvalidAfter, func(e placedDocument) error {
		for _, fault := range r.faults(e.Root, e.container) {
			findings = append(findings, schemaFinding(e.Document, fault, ""))
		}
		return nil
	})
	return findings, err
}

func schemaFinding(entry Document, fault schema.Fault, severity Severity) Finding {
	return Finding{Code: "schema", Severity: severity, Key: entry.Key, Message: faultRefusal(entry.XML, fault).Message}
}

func (d *Dictionary) duplicateKeys(ctx context.Context) (findings []Finding, err error) {
	r, err := d.reader(ctx)
	if err != nil || d.Settings.Key == "" {
		return nil, err
	}
	holders := map[string]string{} // of the keys that only displaced entries state
	err = inBatches(ctx, d.tables.DerivedAfter, func(entries []store.Entry) error {
		found, err := d.displaced(ctx, r, entries, holders)
		findings = append(findings, found...)
		return err
	})
	// As in a save, ids that were only guessed may well count within their entry.
	if err != nil || d.Settings.Format == "" && !d.Settings.Schema.Binds() {
		return findings, err
	}
	shared, err := d.tables.SharedIDs(ctx)
	for _, s := range shared {
		message := lexicon.Say("The id %q is also in %v.", s.ID, Mention{Key: s.Holder})
		if s.Holder == s.Key {
			message = lexicon.Say("The id %q is there more than once.", s.ID)
		}
		findings = append(findings, Finding{Key: s.Key, Message: message})
	}
	return findings, err
}

// displaced finds the entries that state a key which another has.
func (d *Dictionary) displaced(ctx context.Context, r *reader, entries []store.Entry, holders map[string]string) (findings []Finding, err error) {
	documents, err := d.documents(ctx, entries)
	if err != nil {
		return nil, err
	}
	stated := make([]string, len(documents))
	for i, document := range documents {
		stated[i] = r.statedKey(document.Root)
	}
	keyed, err := d.tables.Entries(ctx, stated...)
	for i, key := range stated {
		holder, ok := keyed[key]
		if !ok || holder.Derived {
			holder.Key = holders[key]
		}
		if key == "" || holder.Key == "" {
			holders[key] = entries[i].Key
			continue
		}
		f := Finding{Key: entries[i].Key, Message: lexicon.Say("The key %q is also that of %v.", key, Mention{Key: holder.Key})}
		if holder.XML == entries[i].XML && holder.Container == entries[i].Container {
			f.Mend = Deleting(f.Key, lexicon.Say("Delete this copy"))
		}
		findings = append(findings, f)
	}
	return findings, err
}
