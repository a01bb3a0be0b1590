package account

import (
	"context"
	"crypto/rand"
	"crypto/sha256"
	"time"

	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/store"
)

// LoginLifetime is how long a browser stays logged in.
const LoginLifetime = 14 * 24 * time.Hour

// A secret is random enough that a fast hash protects it.
func hashSecret(secret string) []byte {
	sum := sha256.Sum256([]byte(secret))
	return sum[:]
}

func (a *Accounts) issue(ctx context.Context, prefix string, credential store.Credential) (string, error) {
	secret := prefix + rand.Text()
	credential.Hash = hashSecret(secret)
	return secret, a.store.AddCredential(ctx, credential)
}

// LogIn gives the secret for a browser's cookie.
func (a *Accounts) LogIn(ctx context.Context, user lexicon.User) (string, error) {
	return a.issue(ctx, "", store.Credential{Purpose: store.ForLogin, User: user.ID, Lifetime: LoginLifetime})
}

// LogOut ends the login of one browser.
func (a *Accounts) LogOut(ctx context.Context, user lexicon.User, secret string) error {
	return a.change(ctx, user.Login, func(tx *store.Store, _ lexicon.User) error { return tx.DeleteCredential(ctx, hashSecret(secret)) })
}

// ByLogin gives the user whose browser has that secret.
func (a *Accounts) ByLogin(ctx context.Context, secret string) (lexicon.User, error) {
	user, ok, err := a.store.CredentialUser(ctx, hashSecret(secret), store.ForLogin)
	if err == nil && !ok {
		err = lexicon.Errorf(lexicon.Unauthenticated, "Your login has ended. Log in again.")
	}
	return user, err
}

// AddToken gives a new bearer token, which acts as the user until it is
// revoked. It cannot be shown again.
func (a *Accounts) AddToken(ctx context.Context, user lexicon.User, name string) (string, error) {
	if name == "" || len(name) > 200 {
		return "", lexicon.Errorf(lexicon.Invalid, "Give the token a short name.")
	}
	return a.issue(ctx, "lxm_", store.Credential{Purpose: store.ForToken, User: user.ID, Name: name})
}

// RevokeToken ends a token.
func (a *Accounts) RevokeToken(ctx context.Context, user lexicon.User, name string) error {
	return a.change(ctx, user.Login, func(tx *store.Store, user lexicon.User) error {
		ok, err := tx.DeleteToken(ctx, user.ID, name)
		if err == nil && !ok {
			return lexicon.Errorf(lexicon.NotFound, "%s has no token named %q.", user.Login, name)
		}
		return err
	})
}

// ByToken gives the user whose token that is.
func (a *Accounts) ByToken(ctx context.Context, token string) (lexicon.User, error) {
	user, ok, err := a.store.CredentialUser(ctx, hashSecret(token), store.ForToken)
	if err == nil && !ok {
		err = lexicon.Errorf(lexicon.Unauthenticated, "The token is unknown, or was revoked.")
	}
	return user, err
}
