package account

import (
	"context"
	"time"

	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/store"
)

const setupLifetime = 24 * time.Hour

// SetupSecret gives a secret that creates the first administrator, or "" if
// there is one.
func (a *Accounts) SetupSecret(ctx context.Context) (string, error) {
	if done, err := a.store.HasAdmin(ctx); done || err != nil {
		return "", err
	}
	return a.issue(ctx, "", store.Credential{Purpose: store.ForSetup, Lifetime: setupLifetime})
}

// CheckSetup refuses a secret that cannot create the first administrator.
func (a *Accounts) CheckSetup(ctx context.Context, secret string) error {
	return checkSetup(ctx, a.store, secret)
}

func checkSetup(ctx context.Context, s *store.Store, secret string) error {
	done, err := s.HasAdmin(ctx)
	if err != nil {
		return err
	}
	valid, err := s.HasCredential(ctx, hashSecret(secret), store.ForSetup)
	if err == nil && (done || !valid) {
		return lexicon.Errorf(lexicon.NotFound, "This link has been used, or has expired.")
	}
	return err
}

// SetUp creates the first administrator, and uses the secret up.
func (a *Accounts) SetUp(ctx context.Context, secret, login, password string) (user lexicon.User, err error) {
	err = a.store.Transact(ctx, func(tx *store.Store) error {
		if err := checkSetup(ctx, tx, secret); err != nil {
			return err
		}
		hash, err := checkNew(login, password)
		if err != nil {
			return err
		}
		if user, err = tx.AddUser(ctx, login, hash, true); err != nil {
			return err
		}
		return tx.DeleteCredential(ctx, hashSecret(secret))
	})
	return user, err
}
