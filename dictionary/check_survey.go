package dictionary

import (
	"cmp"
	"context"

	"golang.org/x/sync/errgroup"

	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/store"
)

// Checker is a [lexicon.Kind] with checks of its own.
type Checker interface {
	// Checks names them. One with the code of a general check takes its place.
	Checks(lexicon.Settings) []Check
	// Survey begins one run of them all.
	Survey(lexicon.Settings) Survey
}

// Survey is shown every entry of a dictionary, and then asked what is wrong.
type Survey interface {
	Add(Examined)
	Findings() []Finding
}

// Examined is an entry as a check sees it.
type Examined struct {
	Document
	// Lexicon tells apart the lexicons of a file that has several.
	Lexicon int
}

// Examine gives the entries with those keys. Missing ones are left out.
func (d *Dictionary) Examine(ctx context.Context, keys ...string) ([]Examined, error) {
	byKey, err := d.tables.Entries(ctx, keys...)
	if err != nil {
		return nil, err
	}
	var entries []store.Entry
	for _, key := range keys {
		if entry, ok := byKey[key]; ok {
			entries = append(entries, entry)
			delete(byKey, key)
		}
	}
	return d.examine(ctx, entries)
}

func (d *Dictionary) examine(ctx context.Context, entries []store.Entry) ([]Examined, error) {
	documents, err := d.documents(ctx, entries)
	examined := make([]Examined, len(documents))
	for i, document := range documents {
		if examined[i].Document = document; d.Settings.Separate {
			examined[i].Lexicon = entries[i].Container
		}
	}
	return examined, err
}

// surveyFindings runs the checks of the kind and of the manager, in one pass over the entries.
func (d *Dictionary) surveyFindings(ctx context.Context) (findings []Finding, err error) {
	var surveys []Survey
	if checker := d.checker(); checker != nil {
		surveys = append(surveys, checker.Survey(d.Settings))
	}
	for _, rule := range d.Settings.Rules {
		s, err := d.ruleSurvey(ctx, rule)
		if err != nil {
			return nil, err
		}
		surveys = append(surveys, s)
	}
	if len(surveys) > 0 {
		err = d.survey(ctx, surveys)
	}
	for i := 0; err == nil && i < len(surveys); i++ {
		findings = append(findings, surveys[i].Findings()...)
	}
	return findings, err
}

// survey shows all entries to the surveys, while the next are being read.
func (d *Dictionary) survey(ctx context.Context, surveys []Survey) error {
	var group errgroup.Group
	batches := make(chan []Examined, 1)
	group.Go(func() error {
		defer close(batches)
		return inBatches(ctx, d.tables.EntriesAfter, func(entries []store.Entry) error {
			batch, err := d.examine(ctx, entries)
			batches <- batch
			return err
		})
	})
	for batch := range batches {
		for i := 0; i < len(batch) && ctx.Err() == nil; i++ {
			for _, s := range surveys {
				s.Add(batch[i])
			}
		}
	}
	return cmp.Or(group.Wait(), ctx.Err())
}
