// Package account knows who people are: their passwords, logins and tokens,
// and the roles they are given.
package account

import (
	"context"
	"regexp"

	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/store"
)

// Accounts are the users of an installation. Its methods that administer
// users check no rights: the caller must be an administrator.
type Accounts struct {
	store    *store.Store
	verifier *verifier
}

// New gives the accounts in a store.
func New(s *store.Store) *Accounts { return &Accounts{store: s, verifier: newVerifier()} }

// No colon, which HTTP Basic cannot carry, and no space, which marks [lexicon.Operator].
var loginPattern = regexp.MustCompile(`^[\pL\pN][\pL\pM\pN._@+-]{0,63}$`)

// Add creates an account.
func (a *Accounts) Add(ctx context.Context, login, password string, admin bool) (lexicon.User, error) {
	hash, err := checkNew(login, password)
	if err != nil {
		return lexicon.User{}, err
	}
	return a.store.AddUser(ctx, login, hash, admin)
}

func checkNew(login, password string) (hash string, err error) {
	if !loginPattern.MatchString(login) {
		return "", lexicon.Errorf(lexicon.Invalid, "A login has up to 64 letters, digits and the signs . _ @ + -, and begins with a letter or a digit.")
	}
	return hashPassword(password)
}

// List gives all the users, by login.
func (a *Accounts) List(ctx context.Context) ([]lexicon.User, error) { return a.store.Users(ctx) }

// Find gives the user with that login, in any letter case.
func (a *Accounts) Find(ctx context.Context, login string) (lexicon.User, error) {
	account, ok, err := a.store.Account(ctx, login)
	if err == nil && !ok {
		err = lexicon.Errorf(lexicon.NotFound, "There is no user %q.", login)
	}
	return account.User, err
}

// SetPassword changes a password, and logs the user's browsers out.
func (a *Accounts) SetPassword(ctx context.Context, login, password string) error {
	hash, err := hashPassword(password)
	if err != nil {
		return err
	}
	return a.change(ctx, login, func(tx *store.Store, user lexicon.User) error { return tx.SetPassword(ctx, user.ID, hash) })
}

// SetDisabled shuts a user out at once, or lets them back in.
func (a *Accounts) SetDisabled(ctx context.Context, login string, disabled bool) error {
	return a.change(ctx, login, func(tx *store.Store, user lexicon.User) error { return tx.SetDisabled(ctx, user.ID, disabled) })
}

// Grant sets a user's role in a dictionary.
func (a *Accounts) Grant(ctx context.Context, login, code string, role lexicon.Role) error {
	return a.change(ctx, login, func(tx *store.Store, user lexicon.User) error {
		dictionary, ok, err := tx.Dictionary(ctx, user, code)
		if err != nil {
			return err
		}
		if !ok {
			return lexicon.Errorf(lexicon.NotFound, "There is no dictionary %q.", code)
		}
		return tx.Grant(ctx, user.ID, dictionary.ID, role)
	})
}

// change alters what a user may do, and tells the servers that hold their sockets.
func (a *Accounts) change(ctx context.Context, login string, do func(*store.Store, lexicon.User) error) error {
	user, err := a.Find(ctx, login)
	if err != nil {
		return err
	}
	return a.store.Transact(ctx, func(tx *store.Store) error {
		if err := do(tx, user); err != nil {
			return err
		}
		return tx.Announce(ctx, lexicon.Event{Type: lexicon.EventAccess, User: user.Login})
	})
}
