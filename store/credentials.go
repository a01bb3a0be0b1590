package store

import (
	"context"
	"time"

	"github.com/lexarium/lexarium/lexicon"
)

// Purpose is what a secret is good for.
type Purpose string

// The purposes of secrets.
const (
	ForLogin Purpose = "login" // a browser's cookie
	ForToken Purpose = "token" // a script's bearer token
	ForSetup Purpose = "setup" // the link that creates the first administrator
)

// Credential is the record of a secret.
type Credential struct {
	Hash     []byte
	Purpose  Purpose
	User     int64         // 0 for ForSetup
	Name     string        // of a token
	Lifetime time.Duration // 0 for no end
}

// AddCredential records a secret.
func (s *Store) AddCredential(ctx context.Context, c Credential) error {
	err := s.exec(ctx, `
		INSERT INTO credentials (hash, purpose, user_id, name, expires_at)
		VALUES ($1, $2, nullif($3::bigint, 0), nullif($4, ''), now() + nullif($5::interval, '0'))`,
		c.Hash, c.Purpose, c.User, c.Name, c.Lifetime)
	if sqlState(err) == uniqueViolation {
		return lexicon.Errorf(lexicon.Conflict, "There is a token named %q already.", c.Name)
	}
	return err
}

const validCredential = `hash = $1 AND purpose = $2 AND (expires_at IS NULL OR expires_at > now())`

// CredentialUser gives the user whom a secret logs in.
func (s *Store) CredentialUser(ctx context.Context, hash []byte, purpose Purpose) (lexicon.User, bool, error) {
	return first(ctx, s.db, userFields, `
		SELECT `+userColumns+` FROM credentials JOIN users u ON u.id = user_id
		WHERE NOT u.disabled AND `+validCredential, hash, purpose)
}

// HasCredential reports whether a secret is valid.
func (s *Store) HasCredential(ctx context.Context, hash []byte, purpose Purpose) (bool, error) {
	_, ok, err := first(ctx, s.db, single[bool], `SELECT true FROM credentials WHERE `+validCredential, hash, purpose)
	return ok, err
}

// DeleteCredential ends a secret.
func (s *Store) DeleteCredential(ctx context.Context, hash []byte) error {
	return s.exec(ctx, `DELETE FROM credentials WHERE hash = $1`, hash)
}

// DeleteToken ends a token, and reports whether there was one.
func (s *Store) DeleteToken(ctx context.Context, user int64, name string) (bool, error) {
	_, ok, err := first(ctx, s.db, single[bool],
		`DELETE FROM credentials WHERE user_id = $1 AND name = $2 AND purpose = 'token' RETURNING true`, user, name)
	return ok, err
}
