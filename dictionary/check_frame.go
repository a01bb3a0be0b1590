package dictionary

import (
	"context"
	"io"
	"slices"
	"strings"

	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema"
)

// frameFaults validates what stands around the entries, if the schema describes that.
func (d *Dictionary) frameFaults(ctx context.Context) (findings []Finding, err error) {
	s, err := d.Schema(ctx)
	if s == nil || !d.Settings.Schema.Binds() || !slices.ContainsFunc(entryRules(s, d.Settings.Entries), func(r *schema.Rule) bool { return len(s.Home(r.Name)) > 0 }) {
		return nil, err
	}
	file, exported := io.Pipe()
	done := make(chan struct{})
	go func() {
		defer close(done)
		exported.CloseWithError(d.tables.Export(ctx, nil, func(xml []byte) error {
			_, err := exported.Write(xml)
			return err
		}))
	}()
	_, err = s.Validate(file, func(f schema.Fault) {
		if !d.isInEntry(f.Path) {
			findings = append(findings, Finding{Message: lexicon.Say("Line %d, column %d, in %s: %v.", f.Line, f.Column, f.Path, detached(f.Message))})
		}
	})
	_ = file.Close() // which ends an export that is not read to its end
	<-done
	if lexicon.CodeOf(err) == lexicon.Invalid {
		return append(findings, Finding{Message: lexicon.Say("%v", err)}), nil
	}
	return findings, err
}

func (d *Dictionary) isInEntry(path string) bool {
	return slices.ContainsFunc(strings.Split(path, "/"), func(step string) bool {
		name, _, _ := strings.Cut(step, "[")
		return slices.Contains(d.Settings.Entries, lexicon.LocalName(name))
	})
}
