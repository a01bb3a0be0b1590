package dictionary

import (
	"context"

	"github.com/lexarium/lexarium/schema"
)

// Check passes all that the dictionary's checks find to report, as of one moment.
func (d *Dictionary) Check(ctx context.Context, report func(Finding) error) error {
	return d.snapshot(ctx, func(d *Dictionary) error { return d.checkSchema(ctx, report) })
}

func (d *Dictionary) checkSchema(ctx context.Context, report func(Finding) error) error {
	r, err := d.reader(ctx)
	if err != nil {
		return err
	}
	severity := Warning
	if d.Settings.Schema.Binds() {
		severity = Error
	}
	return d.each(ctx, d.tables.InvalidAfter, func(e placedDocument) error {
		for _, fault := range r.faults(e.Root, e.container) {
			if err := report(schemaFinding(e.Document, fault, severity)); err != nil {
				return err
			}
		}
		return nil
	})
}

func schemaFinding(entry Document, fault schema.Fault, severity Severity) Finding {
	return Finding{Code: "schema", Severity: severity, Key: entry.Key, Message: faultRefusal(entry.XML, fault).Message}
}
