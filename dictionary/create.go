package dictionary

import (
	"cmp"
	"context"

	"github.com/lexarium/lexarium/lexicon"
)

// Blank is what the file of a dictionary with no entries cannot show.
type Blank struct {
	// For these, see [lexicon.Settings].
	Home, KeyPattern, Template, TargetLanguage string
}

// Create is [Library.Import] for a dictionary that must be new. With a blank it
// starts empty: an entry in the file only marks the place for the first.
func (l *Library) Create(ctx context.Context, user lexicon.User, code string, file File, options ImportOptions, blank *Blank) (Report, error) {
	if err := l.CheckCode(ctx, user, code); err != nil {
		return Report{}, err
	}
	im := &importer{Library: l, ImportOptions: options, user: user, code: code, mustCreate: true, blank: blank}
	return im.run(ctx, []File{file})
}

// CheckCode refuses a code under which the user cannot create a dictionary.
func (l *Library) CheckCode(ctx context.Context, user lexicon.User, code string) error {
	if err := MayCreate(user); err != nil {
		return err
	}
	if err := checkCode(code); err != nil {
		return err
	}
	_, taken, err := l.store.Dictionary(ctx, user, code)
	if taken {
		return codeTaken(code)
	}
	return err
}

// MayCreate refuses a user who may not create dictionaries.
func MayCreate(user lexicon.User) error {
	if !user.Admin {
		return lexicon.Errorf(lexicon.Forbidden, "Only an administrator may create a dictionary.")
	}
	return nil
}

func codeTaken(code string) error {
	return lexicon.Errorf(lexicon.Conflict, "Another dictionary has the code %q. Choose a different one.", code)
}

func (b *Blank) over(s lexicon.Settings) lexicon.Settings {
	if b != nil {
		s.Home, s.KeyPattern = cmp.Or(b.Home, s.Home), cmp.Or(b.KeyPattern, s.KeyPattern)
		s.Template, s.TargetLanguage = b.Template, b.TargetLanguage
	}
	return s
}
