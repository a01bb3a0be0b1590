package dictionary

import (
	"context"

	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/store"
)

// share is the changes of a changeset that concern one dictionary.
type share struct {
	code    string
	indexes []int
	linking []store.Dictionary // whose links may have to follow

	writer *writer
	steps  []step
}

// Apply makes the changes, all of them or none.
func (l *Library) Apply(ctx context.Context, user lexicon.User, changeset lexicon.Changeset) (lexicon.Receipt, error) {
	return l.apply(ctx, user, changeset, 0)
}

// Apply makes changes to this dictionary as one changeset.
func (d *Dictionary) Apply(ctx context.Context, changes ...lexicon.Change) (lexicon.Receipt, error) {
	return d.Submit(ctx, "", changes)
}

func (l *Library) apply(ctx context.Context, user lexicon.User, changeset lexicon.Changeset, undone int64) (lexicon.Receipt, error) {
	shares, codes, err := l.share(ctx, user, changeset.Changes)
	if err != nil {
		return lexicon.Receipt{}, err
	}
	outcomes := make([]lexicon.Entry, len(changeset.Changes))
	id, err := l.write(ctx, user, changeset.Comment, codes, func(t *transaction) error {
		t.undoing, t.undone = undone != 0, undone
		return t.apply(ctx, changeset.Changes, shares, outcomes)
	})
	if err != nil {
		return lexicon.Receipt{}, err
	}
	return lexicon.Receipt{Changeset: id, Entries: outcomes}, nil
}

// share also gives the codes of all the dictionaries that may be written to.
func (l *Library) share(ctx context.Context, user lexicon.User, changes []lexicon.Change) (shares []*share, codes []string, err error) {
	byCode := map[string]*share{}
	for i, change := range changes {
		s := byCode[change.Dictionary]
		if s == nil {
			s = &share{code: change.Dictionary}
			if s.linking, err = l.store.Linking(ctx, user, s.code); err != nil {
				return nil, nil, err
			}
			byCode[s.code], shares, codes = s, append(shares, s), append(codes, s.code)
			for _, other := range s.linking {
				codes = append(codes, other.Code)
			}
		}
		s.indexes = append(s.indexes, i)
	}
	return shares, codes, nil
}

func (t *transaction) apply(ctx context.Context, changes []lexicon.Change, shares []*share, outcomes []lexicon.Entry) (err error) {
	for _, s := range shares {
		if s.writer, err = t.writer(ctx, s.code, lexicon.Editor); err != nil {
			return err
		}
		if s.steps, err = s.writer.apply(ctx, changes, s.indexes); err != nil {
			return err
		}
	}
	// Links are mended last, so that the changes meet the versions that they name.
	for _, s := range shares {
		if err := s.writer.settleLinks(ctx, s.steps, s.linking); err != nil {
			return err
		}
	}
	for _, s := range shares {
		for n, i := range s.indexes {
			outcomes[i] = t.outcome(s.code, s.steps[n])
		}
	}
	return nil
}

func (t *transaction) outcome(code string, s step) lexicon.Entry {
	if s.New == nil {
		return lexicon.Entry{Key: s.Old.Key, Version: s.Old.Version + 1}
	}
	if entry, ok := t.mended[[2]string{code, s.New.Key}]; ok {
		return entry
	}
	return s.New.Entry
}
